package org.lcdbus.ra8806a;

import java.util.ArrayList;
import java.util.List;
import org.lcdbus.display.internal.gate.ScanSetting;
import org.lcdbus.display.internal.gate.ScanWindow;
import org.lcdbus.display.internal.gate.WindowShift;
import org.lcdbus.module.ModuleSpec;

/**
 * How the glass is scanned (section 6-2-4 and appendix B).
 *
 * @param hertz the chip's clock
 * @param divider from that clock to XCK: 1, 2, 4 or 8
 * @param busy COM_SCAN, the periods of XCK in which a line is shifted out
 * @param idle ITCR, the periods that follow them, which set the frame rate
 * @param lines those of one DDRAM; an extension mode scans both in each line
 * @param shift how far the module moves the window's edges
 */
record Scan(int hertz, int divider, int busy, int idle, int lines, WindowShift shift)
    implements ScanSetting {
  private static final int LEAST_IDLE = 1;
  private static final int MOST_IDLE = 255;
  private static final int SLOWEST = 8;
  private static final int GUARD_CLOCKS = 4;

  /**
   * Takes the fastest XCK of appendix B that reaches the module's frame rate, which leaves most of
   * each line idle. The undivided clock serves only a panel that needs it. What the module fixes
   * comes first.
   */
  static Scan of(ModuleSpec module) {
    Scan scan = at(module, module.xckDivider().orElseGet(() -> bestDivider(module)));
    int idle = module.itcr().orElse(Math.max(LEAST_IDLE, Math.min(scan.idle, MOST_IDLE)));
    return new Scan(scan.hertz, scan.divider, scan.busy, idle, scan.lines, scan.shift);
  }

  private static int bestDivider(ModuleSpec module) {
    Scan scan = at(module, 2);
    if (scan.idle < LEAST_IDLE) {
      scan = at(module, 1);
    }
    while (scan.idle > MOST_IDLE && scan.divider < SLOWEST) {
      scan = at(module, scan.divider * 2);
    }
    return scan.divider;
  }

  /** Returns the ITCR nearest to the module's frame rate, even if the register cannot hold it. */
  static Scan at(ModuleSpec module, int divider) {
    RamMap map = RamMap.of(module);
    int hertz = module.oscillatorHertz();
    int busy = map.ramStride() * 8 / module.driverWidth() * (map.isExtended() ? 2 : 1);
    double line = (double) hertz / (divider * module.frameRateHertz() * map.ramLines());
    return new Scan(
        hertz,
        divider,
        busy,
        (int) Math.round(line) - busy,
        map.ramLines(),
        WindowShift.of(module));
  }

  /** Returns MISC's XCK_SEL. */
  int clockSelect() {
    return Integer.numberOfTrailingZeros(SLOWEST / divider);
  }

  /** The sheet gives no margins (6-14), so two bus cycles are kept clear at each end of ITCR. */
  @Override
  public ScanWindow sheetWindow() {
    double clock = 1e9 / hertz;
    int pause = idle * divider;
    return new ScanWindow(
        (int) Math.ceil(GUARD_CLOCKS * clock),
        (int) ((pause - GUARD_CLOCKS) * clock),
        (int) (pause * clock),
        (int) ((busy + idle) * divider * clock));
  }

  @Override
  public List<ScanSetting> alternatives() {
    List<ScanSetting> all = new ArrayList<>();
    for (int by = 1; by <= SLOWEST; by *= 2) {
      for (int periods = LEAST_IDLE; periods <= MOST_IDLE; periods++) {
        all.add(new Scan(hertz, by, busy, periods, lines, shift));
      }
    }
    return all;
  }

  @Override
  public ScanSetting with(WindowShift other) {
    return new Scan(hertz, divider, busy, idle, lines, other);
  }

  @Override
  public ModuleSpec fixIn(ModuleSpec module) {
    return module
        .with("xck-divider", Integer.toString(divider))
        .with("itcr", Integer.toString(idle));
  }

  @Override
  public String label() {
    return series() + " ITCR " + idle;
  }

  @Override
  public String series() {
    return "CLK/" + divider;
  }

  /** Appendix B has no column for the undivided clock. */
  @Override
  public boolean isUsual() {
    return divider > 1;
  }

  @Override
  public double frameRateHertz() {
    return (double) hertz / (divider * (busy + idle) * lines);
  }
}
