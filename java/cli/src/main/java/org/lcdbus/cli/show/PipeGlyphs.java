package org.lcdbus.cli.show;

import static java.util.stream.Collectors.joining;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.Store;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.error.InputException;
import org.lcdbus.font.BitmapFont;

/** Keeps in a rehearsal's character RAM the glyphs that the latest lines of a pipe need. */
final class PipeGlyphs {
  private static final int MOST_NOTICES = 8;

  private final TextDisplay rehearsal;
  private final BitmapFont font;
  private final Consumer<String> notices;
  private final Set<String> told = new HashSet<>();

  // The rehearsal answers for the ROM only until a character is flashed, so its answer is kept.
  private final BitSet asked = new BitSet();
  private final BitSet rom = new BitSet();

  private @Nullable CgramImage flashed;

  PipeGlyphs(TextDisplay rehearsal, BitmapFont font, Consumer<String> notices) {
    this.rehearsal = rehearsal;
    this.font = font;
    this.notices = notices;
  }

  /** Returns what is flashed once these lines have their glyphs. The newest get the room first. */
  @Nullable CgramImage flashFor(List<String> log) {
    Set<Integer> wanted = new LinkedHashSet<>();
    for (int i = log.size() - 1; i >= 0; i--) {
      log.get(i)
          .codePoints()
          .limit(rehearsal.columns())
          .filter(c -> inRom(c) || font.glyph(c).isPresent())
          .forEach(wanted::add);
    }
    String fromRom = select(wanted, this::inRom);
    String lacking = select(wanted, c -> !inRom(c));
    // Some letters from the font and the rest from the ROM would stand on two baselines.
    boolean torn =
        flashed != null
            && flashed.font().codePoints().anyMatch(this::inRom)
            && !fromRom.codePoints().filter(Character::isLetterOrDigit).allMatch(this::isFlashed);
    if (flashed != null && torn && lacking.isEmpty()) {
      int any = flashed.font().codePoints().filter(c -> !inRom(c)).findFirst().orElseThrow();
      flash(layOut(Character.toString(any), ""));
      return flashed;
    }
    CgramImage image = layOut(lacking, fromRom);
    if (image == null) {
      String chosen = "";
      for (int c : lacking.codePoints().toArray()) {
        CgramImage larger = layOut(chosen + Character.toString(c), fromRom);
        if (larger != null) {
          chosen += Character.toString(c);
          image = larger;
        }
      }
    }
    if (image != null && (torn || !holds(image))) {
      flash(image);
    }
    return flashed;
  }

  private void flash(@Nullable CgramImage image) {
    if (image == null
        || (flashed != null && holds(image) && flashed.slots().size() == image.slots().size())) {
      return;
    }
    rehearsal.flash(image);
    flashed = image;
    image.notices().forEach(this::tell);
  }

  private void tell(String notice) {
    if (told.size() < MOST_NOTICES && told.add(notice)) {
      notices.accept(notice);
    }
  }

  private boolean holds(CgramImage image) {
    return image.font().codePoints().allMatch(this::isFlashed)
        && image.lookAlikes().keySet().stream().allMatch(rehearsal::canShow);
  }

  private boolean isFlashed(int c) {
    return flashed != null && flashed.font().glyph(c).isPresent();
  }

  private boolean inRom(int c) {
    if (!asked.get(c)) {
      asked.set(c);
      rom.set(c, rehearsal.canShow(c));
    }
    return rom.get(c);
  }

  /** The store is the one that leaves the ROM its codes, and the picture its layers. */
  private @Nullable CgramImage layOut(String lacking, String fromRom) {
    try {
      CgramImage image =
          CgramImage.forText(rehearsal.module(), font, lacking + fromRom, this::inRom).orElse(null);
      if (image == null || image.store() == Store.CGRAM) {
        return image;
      }
      CgramImage mixed = fromRom.isEmpty() ? null : layOut(lacking, "");
      if (mixed != null) {
        tell(
            "the character RAM cannot hold all the letters, so letters from the ROM and from the font may not line up; add --draw to align them");
      }
      return mixed;
    } catch (InputException noRoom) {
      return null;
    }
  }

  private static String select(Set<Integer> characters, IntPredicate wanted) {
    return characters.stream().filter(wanted::test).map(Character::toString).collect(joining());
  }
}
