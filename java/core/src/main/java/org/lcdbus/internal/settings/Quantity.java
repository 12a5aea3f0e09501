package org.lcdbus.internal.settings;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcdbus.error.InputException;

/** A number with a unit, as people type it: {@code 10 MHz}, {@code 10mhz}, {@code 4,915 MHz}. */
public enum Quantity {
  HERTZ("a frequency such as 10MHz", Map.of("", 1L, "hz", 1L, "khz", 1_000L, "mhz", 1_000_000L)),
  NANOSECONDS(
      "a time such as 150ns",
      Map.of(
          "ns",
          1L,
          "us",
          1_000L,
          "µs",
          1_000L,
          "μs",
          1_000L,
          "ms",
          1_000_000L,
          "s",
          1_000_000_000L)),
  BYTES("a size such as 32KiB", Map.of("", 1L, "b", 1L, "k", 1024L, "kb", 1024L, "kib", 1024L)),
  MILLIVOLTS("a voltage such as 5V", Map.of("", 1_000L, "v", 1_000L, "mv", 1L)),
  PERCENT("a percentage such as 50%", Map.of("", 1L, "%", 1L));

  private static final Pattern FORM = Pattern.compile("(\\d{1,9}(?:[.,]\\d{1,9})?)\\h*(\\S*)");

  /** A word processor turns a hyphen into a minus sign or a dash. */
  private static final Pattern SIGNED = Pattern.compile("([-+−–]?)\\h*(\\d.*)");

  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

  /** Nothing here comes in thousands of these, so a comma before them is a decimal one. */
  private static final Set<String> LARGE_UNITS = Set.of("mhz", "v", "s");

  private final String example;

  @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable
  private final Map<String, Long> units;

  Quantity(String example, Map<String, Long> units) {
    this.example = example;
    this.units = units;
  }

  /** Returns the amount in this constant's unit, to the nearest whole number. */
  public long parse(String text) {
    Matcher matcher = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
    Long unit = matcher.matches() ? units.get(matcher.group(2)) : null;
    if (unit == null) {
      throw new InputException("'" + text + "' is not " + example);
    }
    String number = matcher.group(1);
    if (GROUPED.matcher(number).matches() && !LARGE_UNITS.contains(matcher.group(2))) {
      throw new InputException(
          String.format(
              "'%s' is ambiguous; write %s or %s",
              text, text.replace(",", ""), text.replace(',', '.')));
    }
    return new BigDecimal(number.replace(',', '.'))
        .multiply(BigDecimal.valueOf(unit))
        .setScale(0, RoundingMode.HALF_UP)
        .longValue();
  }

  /** Returns an amount that may have a sign before it. Zero needs no unit. */
  public long parseSigned(String text) {
    Matcher matcher = SIGNED.matcher(text.strip());
    if (!matcher.matches()) {
      return parse(text);
    }
    long amount = matcher.group(2).equals("0") ? 0 : parse(matcher.group(2));
    return matcher.group(1).isEmpty() || matcher.group(1).equals("+") ? amount : -amount;
  }

  /** Writes a time exactly, with its sign, in the ASCII that {@link #parseSigned} reads. */
  public static String signedMicros(long nanos) {
    return (nanos > 0 ? "+" : "")
        + BigDecimal.valueOf(nanos, 3).stripTrailingZeros().toPlainString()
        + " us";
  }

  /** Writes a frequency exactly, in the largest unit that keeps it at 1 or more. */
  public static String hertz(long hertz) {
    int scale = hertz >= 1_000_000 ? 6 : hertz >= 1_000 ? 3 : 0;
    String unit = scale == 6 ? " MHz" : scale == 3 ? " kHz" : " Hz";
    return BigDecimal.valueOf(hertz, scale).stripTrailingZeros().toPlainString() + unit;
  }
}
