package org.lcdbus.ra8863;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.Store;
import org.lcdbus.display.internal.engine.Blanks;
import org.lcdbus.display.internal.engine.GlyphMemory;
import org.lcdbus.display.internal.engine.ScreenRam;
import org.lcdbus.display.internal.engine.ShortRam;
import org.lcdbus.error.InputException;

/**
 * The CG RAM (section 6-6-2): its upper half beside the ROM, or all of it in external CG mode. With
 * dual scan, each half of the glass takes its glyphs from its own bank.
 */
final class GlyphRam implements GlyphMemory {
  private final Chip chip;
  private final Content content;
  private final CgramImage image;
  private final RamMap map;
  private final int start;
  private byte[] written = new byte[0];
  private int lastRead;
  private boolean wasScrolled;

  GlyphRam(Chip chip, Content content, CgramImage image) {
    this.chip = chip;
    this.content = content;
    this.image = image;
    this.map = chip.registers().map();
    this.start = map.glyphs() + image.slots().get(0).codes().get(0) * RamMap.CELL_HEIGHT;
  }

  @Override
  public void prepare() {
    if (start < map.end() || map.bankBytes() < RamMap.GLYPH_BYTES) {
      throw new InputException(
          String.format(
              "%s has no room for the %s store beside its picture, in %d bytes of RAM; correct the 'ram' line in its module file%s",
              chip.module(),
              image.store(),
              map.bankBytes() * map.banks(),
              image.store() == Store.WHOLE ? ", or flash at most 128 glyphs" : ""));
    }
    if (chip.session().connection().keep()) {
      chip.registers().setMap(map);
    }
    wasScrolled = content.picturePlane.isScrolled();
    content.reserve(start);
    content.dropGlyphs();
  }

  @Override
  public void write(byte[] bytes) {
    written = bytes;
    if (chip.session().checks().isActive()) {
      // Glyphs that went astray would pass unseen if the same were here already.
      queue(bytes.length - 1, new byte[] {(byte) ~bytes[bytes.length - 1]});
      chip.commit();
    }
    queue(0, bytes);
    chip.commit();
  }

  /** Gives the first bank that differs, or else the last. */
  @Override
  public void read(byte[] bytes) {
    for (int bank = 0; bank < map.banks() && (bank == 0 || Arrays.equals(bytes, written)); bank++) {
      lastRead = bank;
      chip.read(address(0), bytes, 0, bytes.length);
    }
  }

  @Override
  public int address(int offset) {
    return start + lastRead * RamMap.SECOND_BANK + offset;
  }

  @Override
  public List<ScreenRam> screenRams() {
    return List.of(new SpotRam(chip, start, image.toBytes().length));
  }

  @Override
  public Optional<ShortRam> shortRam() {
    return chip.shortRam;
  }

  /** Nothing else would show where a write to missing RAM went, if it lost its address. */
  @Override
  public boolean rewrotePicture() {
    return wasScrolled || chip.shortRam.isPresent();
  }

  /** Compares every bank with the image, or with a blank glyph that has taken one's place. */
  Optional<String> difference() {
    return IntStream.range(0, map.banks())
        .mapToObj(bank -> chip.difference(start + bank * RamMap.SECOND_BANK, written.length))
        .flatMap(Optional::stream)
        .findFirst();
  }

  @Override
  public void adopt() {
    content.adoptGlyphs(image, this, new Blanks(image, this::queue));
  }

  private void queue(int offset, byte[] bytes) {
    for (int bank = 0; bank < map.banks(); bank++) {
      chip.write(start + bank * RamMap.SECOND_BANK + offset, bytes, 0, bytes.length);
    }
  }
}
