package org.lcdbus.module;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.Quantity;

/** Reads the kinds of value that a module file holds. */
final class Values {
  private static final Pattern SIZE = Pattern.compile("([1-9]\\d{0,3}) ?[xX×*] ?([1-9]\\d{0,3})");

  private static final Pattern HEX =
      Pattern.compile("(?i)0x(\\p{XDigit}{1,4})|(\\p{XDigit}{1,4})h");

  /** Ground, supply, four data lines, an address line and a strobe. */
  private static final int FEWEST_PINS = 8;

  private static final int LONGEST_SHIFT_NANOS = 1_000_000;

  record Size(int width, int height) {}

  private Values() {}

  static Size size(String text) {
    Matcher matcher = SIZE.matcher(text);
    if (!matcher.matches()) {
      throw new InputException("'" + text + "' is not a size such as 320x240");
    }
    return new Size(Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2)));
  }

  static int within(Quantity quantity, String text, String least, String most) {
    long value = quantity.parse(text);
    if (value < quantity.parse(least) || value > quantity.parse(most)) {
      throw new InputException("'" + text + "' is not between " + least + " and " + most);
    }
    return (int) value;
  }

  /** Takes a time with a sign, in nanoseconds. */
  static int shift(String text) {
    long nanos = Quantity.NANOSECONDS.parseSigned(text);
    if (Math.abs(nanos) > LONGEST_SHIFT_NANOS) {
      throw new InputException("'" + text + "' is not between -1 ms and +1 ms; check the unit");
    }
    return (int) nanos;
  }

  /** Takes a byte as data sheets and drivers write it: 75, 4Bh or 0x4B. */
  static int register(String text, int least) {
    Matcher hex = HEX.matcher(text);
    int value = text.matches("\\d{1,4}") ? Integer.parseInt(text) : -1;
    if (hex.matches()) {
      value = Integer.parseInt(hex.group(hex.group(1) != null ? 1 : 2), 16);
    }
    if (value < least || value > 255) {
      throw new InputException(
          "'" + text + "' is not a number from " + least + " to 255, such as 75, 4Bh or 0x4B");
    }
    return value;
  }

  static int ram(int bytes) {
    if (Integer.bitCount(bytes) != 1) {
      throw new InputException(bytes + " bytes is not a power of two, as a RAM chip's size is");
    }
    return bytes;
  }

  static String oneOf(String text, String... choices) {
    String choice = text.toLowerCase(Locale.ROOT);
    if (!List.of(choices).contains(choice)) {
      throw new InputException("'" + text + "' is not one of " + String.join(", ", choices));
    }
    return choice;
  }

  static boolean yesOrNo(String text) {
    return List.of("yes", "true", "on")
        .contains(oneOf(text, "yes", "no", "true", "false", "on", "off"));
  }

  /** A name too few or too many would give every later pin the wrong number. */
  static String pins(String text) {
    List<String> names = list(text);
    if (!names.isEmpty() && (names.size() < FEWEST_PINS || names.contains(""))) {
      throw new InputException(
          "name every pin from pin 1 on, with commas between them and NC for an unused one");
    }
    return text;
  }

  static List<String> list(String text) {
    return text.isBlank() ? List.of() : List.of(text.split(" ?, ?", -1));
  }
}
