package org.lcdbus.hd44780;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.display.internal.engine.GlyphMemory;
import org.lcdbus.display.internal.engine.ScreenRam;

/** The 64 bytes of CGRAM, in both chips of a module that has two. */
final class Cgram implements GlyphMemory {
  private final Updater updater;
  private final Text text;
  private final Characters characters;
  private final CgramImage image;
  private byte[] written = new byte[0];

  Cgram(Updater updater, Text text, Characters characters, CgramImage image) {
    this.updater = updater;
    this.text = text;
    this.characters = characters;
    this.image = image;
  }

  @Override
  public void prepare() {
    Hd44780.Font font = image.cellHeight() > 8 ? Hd44780.Font.TALL : Hd44780.Font.NORMAL;
    characters.forgetGlyphs();
    text.eraseGlyphs();
    if (font != characters.font()) {
      characters.setFont(font);
      updater.restore();
    }
  }

  /** The glyphs join the state first, so that setting the chip up again writes them too. */
  @Override
  public void write(byte[] bytes) {
    written = bytes;
    characters.load(bytes);
    updater.update(chip -> chip.writeCgram(0, bytes));
  }

  /** Gives the first chip's that differ, or else the last's. */
  @Override
  public void read(byte[] bytes) {
    updater.inspect(
        chip -> {
          if (updater.chips().indexOf(chip) == 0 || Arrays.equals(bytes, written)) {
            System.arraycopy(chip.readCgram(0, bytes.length), 0, bytes, 0, bytes.length);
          }
        });
  }

  @Override
  public int address(int offset) {
    return offset;
  }

  @Override
  public List<ScreenRam> screenRams() {
    return IntStream.range(0, updater.chips().size())
        .<ScreenRam>mapToObj(number -> new SpotRam(updater, number))
        .toList();
  }

  @Override
  public void adopt() {
    characters.adopt(image);
  }
}
