package org.lcdbus.module;

import static org.lcdbus.module.Controller.HD44780;
import static org.lcdbus.module.Controller.RA8806A;
import static org.lcdbus.module.Controller.RA8835;
import static org.lcdbus.module.Controller.SED1335;
import static org.lcdbus.module.Controller.T6963C;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A chip that is driven as another.
 *
 * @param difference what is known to differ, or empty
 */
record Compatible(String name, Controller drivenAs, String difference) {
  /** The chips with the extended function set that selects four lines. */
  private static final List<String> FOUR_LINES = List.of("KS0073", "S6A0073");

  static final List<Compatible> ALL =
      Stream.of(
              group(RA8835, "", "RA8835A"),
              group(SED1335, "", "S1D13305", "SED1335F"),
              group(
                  SED1335,
                  "one such chip has been seen to switch its display off, which --scrub repairs",
                  "SED1330",
                  "SED1330F"),
              group(T6963C, "", "T6963", "T6963CFG", "RA6963"),
              group(
                  RA8806A,
                  "lcdbus follows the RA8806A's data sheet, and BUSY may behave otherwise",
                  "RA8806"),
              group(HD44780, "", "HD44780U", "HD44780S"),
              group(
                  HD44780,
                  "it is made with several ROMs, so set 'rom' or 'rom-table' if characters beyond"
                      + " ASCII are wrong",
                  "ST7066",
                  "ST7066U",
                  "KS0066",
                  "KS0066U",
                  "S6A0069",
                  "SPLC780",
                  "SPLC780C",
                  "SPLC780D",
                  "AIP31066",
                  "NT3881D",
                  "LC7985"),
              group(
                  HD44780,
                  "its address counter settles later, and lcdbus allows for the delay",
                  "SED1278"),
              group(
                  HD44780,
                  "four rows use its four-line mode; it has no tall font, and its ROM may need a"
                      + " 'rom-table'",
                  FOUR_LINES.toArray(String[]::new)))
          .flatMap(group -> group)
          .toList();

  /** Common chips with other instructions, whatever letters follow their number. */
  private static final Pattern UNSUPPORTED =
      Pattern.compile(
          "(KS010[78]|S6B010[78]|NT710[78]|SBN0064|HD6120[23]|HD61830|LC7981|SED15[0-9]{2}"
              + "|ST7920|ST75[0-9]{2,3}|ST77[0-9]{2}|ST703[26]|SSD1[0-9]{3}|SH110[67]|UC1[67][0-9]{2}"
              + "|PCD8544|ILI9[0-9]{3}|RA88(03|22|7[0-9])|S1D137[0-9]{2}|WS0010|US2066)[A-Z]*");

  static Optional<Compatible> named(String text) {
    String name = text.strip().toUpperCase(Locale.ROOT);
    return ALL.stream().filter(chip -> chip.name.equals(name)).findFirst();
  }

  /** Tells whether a name in capitals is that of a real chip which no engine drives. */
  static boolean isUnsupported(String name) {
    return UNSUPPORTED.matcher(name).matches();
  }

  boolean hasFourLines() {
    return FOUR_LINES.contains(name);
  }

  String notice() {
    return "the "
        + name
        + " is driven as the "
        + drivenAs
        + (difference.isEmpty() ? "" : "; " + difference);
  }

  private static Stream<Compatible> group(Controller as, String difference, String... names) {
    return Stream.of(names).map(name -> new Compatible(name, as, difference));
  }
}
