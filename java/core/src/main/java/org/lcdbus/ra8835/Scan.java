package org.lcdbus.ra8835;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.lcdbus.display.internal.gate.ScanSetting;
import org.lcdbus.display.internal.gate.ScanWindow;
import org.lcdbus.display.internal.gate.WindowShift;
import org.lcdbus.error.InputException;
import org.lcdbus.module.ModuleSpec;

/**
 * How the glass is scanned (section 8-1-1). These are counts; the registers hold one less.
 *
 * @param bytesPerLine [C/R]
 * @param lineLength [TC/R], which sets the frame rate
 * @param lines [L/F]
 * @param oscillatorHertz the chip's clock
 * @param shift how far the module moves the window's edges
 */
record Scan(int bytesPerLine, int lineLength, int lines, int oscillatorHertz, WindowShift shift)
    implements ScanSetting {
  private static final int CLOCKS_PER_BYTE = 9;
  private static final int LEAST_BLANKING = 4;
  private static final int LONGEST_LINE = 256;

  /** Refuses a panel that the chip cannot scan. */
  static void check(ModuleSpec module) {
    if (module.width() > 640 || module.height() > 256 || module.height() < 2) {
      throw new InputException(
          String.format(
              "the %s drives up to 640x256 pixels in 2 lines or more, not %dx%d; correct the size",
              module.controller(), module.width(), module.height()));
    }
    if (module.isDualScan() && module.height() % 2 != 0) {
      // Section 6-2-1-12.
      throw new InputException(
          "two panels cannot share " + module.height() + " lines; correct the size or dual-scan");
    }
  }

  /** Takes the module's TC/R, or else the lowest frame rate not below its own that the chip has. */
  static Scan of(ModuleSpec module, int bytes) {
    if (module.tcr().isPresent()) {
      int tcr = module.tcr().getAsInt();
      if (tcr + 1 < bytes + LEAST_BLANKING) {
        throw new InputException(
            String.format(
                Locale.ROOT,
                "%s has tcr = %d, but a line of %d bytes needs %d or more; raise it, or leave it out",
                module,
                tcr,
                bytes,
                bytes + LEAST_BLANKING - 1));
      }
      return new Scan(
          bytes, tcr + 1, module.height(), module.oscillatorHertz(), WindowShift.of(module));
    }
    int clocksPerLine = module.oscillatorHertz() / (module.height() * module.frameRateHertz());
    int wanted = (clocksPerLine - 1) / CLOCKS_PER_BYTE;
    int length = Math.min(Math.max(wanted, bytes + LEAST_BLANKING), LONGEST_LINE);
    return new Scan(
        bytes, length, module.height(), module.oscillatorHertz(), WindowShift.of(module));
  }

  @Override
  public List<ScanSetting> alternatives() {
    return IntStream.rangeClosed(bytesPerLine + LEAST_BLANKING, LONGEST_LINE)
        .<ScanSetting>mapToObj(
            length -> new Scan(bytesPerLine, length, lines, oscillatorHertz, shift))
        .toList();
  }

  @Override
  public ScanSetting with(WindowShift other) {
    return new Scan(bytesPerLine, lineLength, lines, oscillatorHertz, other);
  }

  @Override
  public ModuleSpec fixIn(ModuleSpec module) {
    return module.with("tcr", Integer.toString(lineLength - 1));
  }

  @Override
  public String label() {
    return series() + " " + (lineLength - 1);
  }

  @Override
  public String series() {
    return "TC/R";
  }

  @Override
  public double frameRateHertz() {
    return oscillatorHertz / ((lineLength * CLOCKS_PER_BYTE + 1.0) * lines);
  }

  /** Section 7-7 keeps writes five memory cycles from the pause's start, and seven from its end. */
  @Override
  public ScanWindow sheetWindow() {
    double cycle = 1e9 * CLOCKS_PER_BYTE / oscillatorHertz;
    int pause = lineLength - bytesPerLine;
    return new ScanWindow(
        (int) Math.ceil(5 * cycle),
        (int) ((pause - 7) * cycle),
        (int) (pause * cycle),
        (int) (lineLength * cycle));
  }

  /** Returns tWRL, the longest time from SLEEP IN until the drivers are off (section 10-3-5). */
  long fallAsleepNanos() {
    return (long) Math.ceil(36e9 * lineLength * lines / oscillatorHertz) + 70;
  }
}
