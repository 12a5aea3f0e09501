package org.lcdbus.ra8806a;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.Store;
import org.lcdbus.display.internal.engine.GlyphMemory;
import org.lcdbus.display.internal.engine.ReadBack;
import org.lcdbus.display.internal.engine.ScreenRam;

/**
 * One image of glyphs in the CGRAM (section 6-10-1), or in DDRAM2 while that is hidden (6-10-2).
 */
final class GlyphRam implements GlyphMemory {
  private static final int CELL_BYTES = 16;
  private static final int LAYER_STRIDE = 40;
  private static final int LAYER_BYTES = 9600;

  /** The examples in 6-10-1 wait so long after each byte, though no table asks for it. */
  private static final int PAUSE_NANOS = 100_000;

  private final Chip chip;
  private final Registers registers;
  private final Content content;
  private final CgramImage image;
  private final boolean inLayer;
  private byte[] written = new byte[0];

  /** The pause is left out only where a read-back would show that it was needed. */
  private boolean pausing;

  private boolean retrying;

  GlyphRam(Chip chip, Content content, CgramImage image) {
    this.chip = chip;
    this.registers = chip.registers;
    this.content = content;
    this.image = image;
    this.inLayer = image.store() == Store.LAYER;
    this.pausing = !chip.session.bus().canRead();
  }

  @Override
  public void prepare() {
    content.makeRoomForGlyphs(inLayer);
    content.recheckText(); // the check of the address lines puts back bytes of characters
  }

  @Override
  public void write(byte[] bytes) {
    written = bytes;
    access(
        () -> {
          chip.ddram.beginWrite();
          if (pausing && !inLayer) {
            for (byte value : bytes) {
              chip.commands.data(value & 0xFF);
              chip.commands.delay(PAUSE_NANOS);
            }
          } else {
            chip.commands.data(bytes, 0, bytes.length);
          }
          return bytes;
        });
  }

  /**
   * If a retry fails too, the CGRAM is tried with LINEAR the other way, which stays if it works.
   */
  @Override
  public void read(byte[] bytes) {
    readAsDrawn(bytes);
    if (retrying && !inLayer && !Arrays.equals(bytes, written)) {
      boolean before = chip.ddram.linearCgram;
      boolean works = false;
      try {
        chip.ddram.linearCgram = !before;
        byte[] again = new byte[bytes.length];
        write(written);
        readAsDrawn(again);
        works = Arrays.equals(again, written);
      } finally {
        chip.ddram.linearCgram = works != before;
      }
      if (works) {
        System.arraycopy(written, 0, bytes, 0, bytes.length);
      }
    }
  }

  /**
   * The character generator may miss bytes that are stored correctly, so the last cell that has
   * dots is read as the chip draws it.
   */
  private void readAsDrawn(byte[] bytes) {
    System.arraycopy(stored(), 0, bytes, 0, bytes.length);
    if (!Arrays.equals(bytes, written) || content.isGrey()) {
      return;
    }
    int cell = bytes.length / CELL_BYTES - 1;
    while (cell > 0 && isBlank(cell)) {
      cell--;
    }
    int row = inLayer ? cell / LAYER_STRIDE : Characters.CGRAM_ROW;
    byte[] drawn = content.renderer().sample(Characters.halfSize(row, cell % LAYER_STRIDE));
    for (int line = 0; line < CELL_BYTES; line++) {
      bytes[offset(cell, line)] = drawn[line];
    }
  }

  /** The CGRAM is counted after the two DDRAMs. */
  @Override
  public int address(int offset) {
    return origin() + offset;
  }

  @Override
  public int origin() {
    return (inLayer ? 1 : 2) * LAYER_BYTES;
  }

  /** A grey picture leaves no room for text, and is read back whole. So is a layer of glyphs. */
  @Override
  public List<ScreenRam> screenRams() {
    if (content.isGrey()) {
      return List.of();
    }
    ScreenRam first = new SpotRam(chip, RamMap.DDRAM1);
    return inLayer ? List.of(first) : List.of(first, new SpotRam(chip, RamMap.DDRAM2));
  }

  @Override
  public void beforeRetry() {
    retrying = true;
    pausing = true;
  }

  @Override
  public void adopt() {
    pausing = true;
    content.adoptGlyphs(image, this);
  }

  /** Writes the glyphs again, after the chip has been set up afresh. */
  void restore() {
    write(written);
  }

  Optional<String> difference() {
    return ReadBack.difference(address(0), written, stored());
  }

  /** Giving the second layer up, or back, redraws the first. */
  @Override
  public boolean rewrotePicture() {
    return true;
  }

  private byte[] stored() {
    return access(() -> chip.ddram.readOn(written.length));
  }

  private boolean isBlank(int cell) {
    return IntStream.range(0, CELL_BYTES).allMatch(line -> written[offset(cell, line)] == 0);
  }

  private int offset(int cell, int line) {
    return inLayer
        ? (cell / LAYER_STRIDE * CELL_BYTES + line) * LAYER_STRIDE + cell % LAYER_STRIDE
        : cell * CELL_BYTES + line;
  }

  /**
   * Makes a transfer from the store's first byte on, and commits it. The cursor cannot leave the
   * display window (6-2-2), and the CGRAM is reached with plain layers showing (figure 6-47). If
   * either setting has to change, the scan no longer suits the panel, which is off meanwhile.
   */
  private byte[] access(Supplier<byte[]> transfer) {
    int stride = inLayer ? LAYER_STRIDE : chip.map.ramStride();
    int lines = Math.max(chip.map.ramLines(), inLayer ? written.length / LAYER_STRIDE : 0);
    int on = registers.get(Field.ZDOFF);
    int mode = registers.get(Field.DISPMD);
    byte[] bytes;
    try {
      if (stride > chip.map.ramStride() || lines > chip.map.ramLines() || mode == RamMap.GREY) {
        registers.set(Field.ZDOFF, false);
        setScan(stride, lines, RamMap.ONLY_DDRAM1);
      }
      chip.ddram.useCorner(inLayer ? RamMap.DDRAM2 : RamMap.CGRAM, stride, lines);
      bytes = transfer.get();
    } finally {
      // After a failure none of this is sent, but it is what the next set-up must find.
      chip.ddram.useGraphics(RamMap.DDRAM1);
      setScan(chip.map.ramStride(), chip.map.ramLines(), mode);
      registers.set(Field.ZDOFF, on);
    }
    chip.ddram.commit();
    return bytes;
  }

  private void setScan(int stride, int lines, int mode) {
    registers.set(Register.DWWR, stride - 1);
    registers.set(Register.DWHR, lines - 1);
    registers.set(Field.DISPMD, mode);
  }
}
