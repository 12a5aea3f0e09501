package org.lcdbus.cgram;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.lcdbus.error.InputException;
import org.lcdbus.font.BitmapFont;
import org.lcdbus.module.ModuleSpec;

/** Chooses which characters of a text come from a font, and which from the ROM. */
record TextGlyphs(ModuleSpec module, BitmapFont font, String text, IntPredicate inRom) {
  /** Letters with a flat foot on the baseline: Latin, Cyrillic and Greek. */
  private static final String FLAT_FOOTED = "HELxНЕΗΕ1";

  Optional<CgramImage> layOut() {
    String lacking = only(text, inRom.negate());
    if (lacking.isEmpty()) {
      return Optional.empty();
    }
    Optional<CgramImage> sparing = withLookAlikes(lacking);
    CgramImage image = sparing.orElseGet(() -> image(lacking));
    if (image.store() == Store.WHOLE) {
      return Optional.of(image(text.replace(" ", "")));
    }
    boolean mixed =
        sparing.isPresent() || text.codePoints().anyMatch(c -> inRom.test(c) && hasBaseline(c));
    if (!mixed
        || image.isLevelWithRom()
        || lacking.codePoints().noneMatch(TextGlyphs::hasBaseline)) {
      return Optional.of(image);
    }
    return Optional.of(
        allFromFont()
            .orElseGet(
                () ->
                    image.withNotice(
                        String.format(
                            "the letters of %s may not stand on the ROM's baseline, and the font or"
                                + " the character RAM cannot supply the others too; try a %s font",
                            font, image.shape().romBaseline().isPresent() ? "5x8" : "fuller"))));
  }

  /** Gives up one letter after another to the ROM, but only if no store shows them all at once. */
  private Optional<CgramImage> withLookAlikes(String lacking) {
    BitmapFont needed = font.select(lacking);
    if (hasRoom(needed)) {
      return Optional.empty();
    }
    Map<Integer, Integer> taken = new LinkedHashMap<>();
    for (Map.Entry<Integer, Integer> pair : LookAlikes.of(lacking, inRom).entrySet()) {
      taken.put(pair.getKey(), pair.getValue());
      String rest = only(lacking, c -> !taken.containsKey(c));
      if (!rest.isEmpty() && hasRoom(needed.select(rest))) {
        return Optional.of(
            image(rest)
                .withLookAlikes(taken)
                .withNotice(
                    "the character RAM is full, so look-alikes from the ROM stand in: "
                        + taken.entrySet().stream()
                            .map(each -> String.format("%c for %c", each.getValue(), each.getKey()))
                            .collect(joining(", "))));
      }
    }
    return Optional.empty();
  }

  private boolean hasRoom(BitmapFont glyphs) {
    Typesetter setter = new Typesetter(glyphs);
    return CgramImage.shapes(module, setter).stream()
        .filter(shape -> shape.store() != Store.BANKS)
        .anyMatch(shape -> setter.cells(shape) <= shape.capacity());
  }

  /** Leaves to the ROM only ideographs, and those signs that the font lacks. */
  private Optional<CgramImage> allFromFont() {
    String all =
        only(
            text,
            c ->
                !inRom.test(c)
                    || hasBaseline(c)
                    || (c != ' ' && !Character.isIdeographic(c) && font.glyph(c).isPresent()));
    try {
      CgramImage image = image(all);
      return switch (image.store()) {
        case CGRAM, LAYER -> Optional.of(image);
        case WHOLE -> Optional.of(image(text.replace(" ", "")));
        case BANKS -> Optional.empty();
      };
    } catch (InputException missingOrTooLarge) {
      return Optional.empty();
    }
  }

  private CgramImage image(String characters) {
    BitmapFont chosen = font.select(characters);
    OptionalInt foot =
        FLAT_FOOTED
            .codePoints()
            .mapToObj(font::glyph)
            .flatMap(Optional::stream)
            .filter(glyph -> glyph.height() > 0)
            .mapToInt(glyph -> glyph.height() - glyph.ascent())
            .findFirst();
    // Beside the ROM's letters, those of an array or a PSF are measured. Its icons stay as drawn.
    boolean measured =
        foot.isPresent() && characters.codePoints().anyMatch(TextGlyphs::hasBaseline);
    return CgramImage.of(
        module, chosen, measured ? new Typesetter(chosen, foot) : new Typesetter(chosen));
  }

  private static boolean hasBaseline(int c) {
    return Character.isLetterOrDigit(c) && !Character.isIdeographic(c);
  }

  private static String only(String text, IntPredicate wanted) {
    int[] left = text.codePoints().filter(wanted).toArray();
    return new String(left, 0, left.length);
  }
}
