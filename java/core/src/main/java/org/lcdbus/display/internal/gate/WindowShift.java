package org.lcdbus.display.internal.gate;

import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.Quantity;
import org.lcdbus.module.ModuleSpec;

/**
 * How far a module file moves each edge of the data sheet's window, in nanoseconds. A positive time
 * is later.
 */
public record WindowShift(int start, int end) {
  public static final WindowShift NONE = new WindowShift(0, 0);
  public static final String START_KEY = "window-start";
  public static final String END_KEY = "window-end";

  /** Returns what a module's keys say. */
  public static WindowShift of(ModuleSpec module) {
    return new WindowShift(module.windowStartNanos(), module.windowEndNanos());
  }

  /** Returns the module with these keys. It gains no line that would say nothing. */
  public ModuleSpec fixIn(ModuleSpec module) {
    return fix(fix(module, START_KEY, start), END_KEY, end);
  }

  /** Returns the moved window, which is empty if its edges cross. */
  ScanWindow applyTo(ScanWindow sheet) {
    int opens = sheet.opens() + start;
    int closes = Math.min(sheet.closes() + end, sheet.pause());
    return new ScanWindow(opens, Math.max(closes, opens), sheet.pause(), sheet.line());
  }

  /** Refuses an edge outside the pause, where the chip is reading its memory. */
  void requireWithinPause(ModuleSpec module, ScanWindow sheet) {
    if (start < -sheet.opens()) {
      throw beyond(module, START_KEY, start, "open before the pause begins", -sheet.opens());
    }
    if (end > sheet.pause() - sheet.closes()) {
      throw beyond(
          module, END_KEY, end, "close after the pause ends", sheet.pause() - sheet.closes());
    }
  }

  private static InputException beyond(
      ModuleSpec module, String key, int nanos, String fault, int limit) {
    return new InputException(
        String.format(
            "%s has %s, so its window would %s; at %s the limit is %s",
            module,
            line(key, nanos),
            fault,
            Quantity.hertz(module.oscillatorHertz()),
            Quantity.signedMicros(limit)));
  }

  private static ModuleSpec fix(ModuleSpec module, String key, int nanos) {
    return nanos == 0 && !module.has(key) ? module : module.with(key, Quantity.signedMicros(nanos));
  }

  private static String line(String key, int nanos) {
    return key + " = " + Quantity.signedMicros(nanos);
  }

  /** Returns both keys as a module file has them. */
  @Override
  public String toString() {
    return line(START_KEY, start) + " and " + line(END_KEY, end);
  }
}
