package org.lcdbus.ra8863;

import java.util.Arrays;
import java.util.Optional;
import org.lcdbus.display.internal.engine.Diagnosis;
import org.lcdbus.display.internal.engine.ReadBack;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.display.internal.engine.ShortRam;
import org.lcdbus.error.CheckException;

/** Brings the chip up: checks that it answers, finds how much RAM it has, and blanks the glass. */
final class Startup {
  private static final int SMALLEST_RAM = 1024;

  /** Lasts for a dozen lines of the scan or more, at whose ends the chip has other work. */
  private static final int TRIAL_BYTES = 512;

  private final Chip chip;
  private final Session session;
  private final Content content;

  Startup(Chip chip, Content content) {
    this.chip = chip;
    this.session = chip.session();
    this.content = content;
  }

  void initialise() {
    if (session.connection().keep()) {
      chip.attach();
    } else {
      chip.reset();
    }
  }

  /** Under keep the status has answered already, and the RAM is not this program's to write. */
  Optional<String> probe() {
    if (session.connection().keep()) {
      return Optional.empty();
    }
    byte[] pattern = ReadBack.probePattern();
    chip.write(0, pattern, 0, pattern.length);
    return Diagnosis.ofProbe(pattern, read(0, pattern.length), at -> at);
  }

  void start() {
    boolean keep = session.connection().keep();
    if (!session.connection().isSimulated() && !session.connection().module().has("font-width")) {
      session.notice(
          session.connection()
              + " is taken to have 8 pixels to a byte, but many boards have 6. If the picture is"
              + " torn, put 'font-width = 6' in a module file; 'font-width = 8' ends this notice");
    }
    if (!session.bus().canRead()) {
      session.notice(
          session.connection()
              + " is written with fixed delays, as its status cannot be read. The data sheet does not"
              + " allow that; if bytes go missing, wire /RD or give a lower oscillator setting");
    } else if (session.connection().probe() && !keep) {
      chip.registers().setMap(measureRam());
      tryOverlap();
      chip.forgetRam();
    }
    session.checks().start();
    if (keep) {
      content.text.keepAll();
    } else {
      content.clear();
      // Zeros that went to a wrong address pass the spot check, and a flash reads no picture.
      if (session.checks().isActive() && content.picture.difference().isPresent()) {
        session.checks().fail();
      }
    }
    chip.registers().setLayers(Layers.BOTH);
  }

  /**
   * The data sheet gives one byte to a machine cycle, but not that a chip keeps to it without fail.
   * So the quicker writes are used only if they bring a pattern in which any loss would show.
   */
  private void tryOverlap() {
    if (session.connection().margin() > 0 || !chip.overlap(true)) {
      return;
    }
    byte[] pattern = new byte[TRIAL_BYTES];
    for (int i = 0; i < pattern.length; i++) {
      pattern[i] = (byte) (i * 37 + i / 256);
    }
    for (int at = 0, run = 0, length; at < pattern.length; at += length) {
      length = at < pattern.length / 4 ? 1 + run++ % 3 : pattern.length - at;
      chip.write(at, pattern, at, length);
    }
    if (!Arrays.equals(read(0, pattern.length), pattern)) {
      chip.overlap(false);
      session.checks().fail();
      session.supervisor().recoverIfFailed();
    }
  }

  /** A fault can make the RAM look smaller than it is, so such a result is measured again. */
  private RamMap measureRam() {
    RamMap declared = chip.registers().map();
    int size = measureBank(declared.banks());
    if (size < declared.bankBytes()) {
      size = Math.max(size, measureBank(declared.banks()));
    }
    if (declared.banks() == 2 && !isDistinct(RamMap.SECOND_BANK)) {
      throw new CheckException(
          session.connection()
              + " has no RAM of its own at 8000h, which dual scan needs; correct the module's"
              + " dual-scan line, or check address line A15");
    }
    String found = session.connection() + " has " + size * declared.banks() / 1024 + " KiB of RAM";
    if (size < declared.end()) {
      throw new CheckException(
          found
              + ", too little for its text and picture; check its size and font-width, and whether address line A"
              + Integer.numberOfTrailingZeros(size)
              + " is dead");
    }
    if (size < declared.bankBytes()) {
      chip.shortRam =
          Optional.of(new ShortRam(size, 2 * size < declared.bankBytes() && isDistinct(2 * size)));
      session.notice(
          found + ", less than its description says; correct the 'ram' line in its module file");
    }
    return declared.withBankBytes(size);
  }

  /**
   * Marks address 0 and each power of two, upwards as a repair would. The RAM ends at the first
   * that loses its mark or passes it to address 0.
   */
  private int measureBank(int banks) {
    mark(0);
    for (int address = SMALLEST_RAM; address < RamMap.ADDRESS_SPACE; address *= 2) {
      mark(address);
    }
    int size = SMALLEST_RAM;
    while (size < RamMap.ADDRESS_SPACE / banks && isDistinct(size)) {
      size *= 2;
    }
    return size;
  }

  private boolean isDistinct(int address) {
    byte[] mark = markFor(address);
    return Arrays.equals(read(address, mark.length), mark)
        && !Arrays.equals(read(0, mark.length), mark);
  }

  private void mark(int address) {
    byte[] mark = markFor(address);
    chip.write(address, mark, 0, mark.length);
  }

  /** Two unlike bytes, which a floating memory bus cannot give back. */
  private static byte[] markFor(int address) {
    return new byte[] {(byte) (address >> 8), (byte) ~(address >> 8)};
  }

  private byte[] read(int address, int length) {
    byte[] found = new byte[length];
    chip.read(address, found, 0, length);
    return found;
  }
}
