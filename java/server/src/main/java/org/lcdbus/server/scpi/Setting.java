package org.lcdbus.server.scpi;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * One of the instrument's options, as a command and its query.
 *
 * @param option its name in {@link org.lcdbus.server.panel.Instrument}
 * @param initial the query's reply after {@code *RST}, when the option is left out
 */
record Setting(String notation, String option, String initial, Function<Parameters, Value> read) {
  /** A value as the query gives it, and as the option takes it, unless that is left out. */
  record Value(String reply, Optional<String> option) {
    static Value of(String text) {
      return new Value(text, Optional.of(text));
    }
  }

  private static final Value AUTO = new Value("AUTO", Optional.empty());

  static Setting flag(String notation, String option) {
    return new Setting(notation, option, "0", given -> Value.of(given.bool(0) ? "1" : "0"));
  }

  static Setting integer(String notation, String option, int least, int most, int step) {
    return new Setting(
        notation,
        option,
        Integer.toString(least),
        given -> {
          int number = given.integer(0, least, most);
          if (number % step != 0) {
            throw ErrorCode.ILLEGAL_VALUE.because("give a multiple of " + step + ", not " + number);
          }
          return Value.of(Integer.toString(number));
        });
  }

  static Setting rate(String notation, String option) {
    return new Setting(
            notation,
            option,
            "",
            given -> {
              double number = given.number(0);
              if (number < 0.001 || number > 100_000) {
                throw ErrorCode.OUT_OF_RANGE.because("give a rate from 0.001 to 100000, or AUTO");
              }
              BigDecimal rounded = BigDecimal.valueOf(number).setScale(6, RoundingMode.HALF_UP);
              return Value.of(rounded.stripTrailingZeros().toPlainString());
            })
        .orAuto();
  }

  /** The instrument checks the text when it is used. An empty one leaves the option out. */
  static Setting text(String notation, String option) {
    return new Setting(
        notation,
        option,
        Response.quoted(""),
        given -> {
          String text = given.typed(0);
          return new Value(Response.quoted(text), Optional.of(text).filter(t -> !t.isEmpty()));
        });
  }

  /**
   * Takes a constant by its mnemonic, or by the command line's name for it. A constant of several
   * words has the mnemonic of the first, unless another begins with that word too.
   */
  static <E extends Enum<E>> Setting choice(String notation, String option, E initial) {
    Map<String, String> names = new LinkedHashMap<>();
    for (E constant : initial.getDeclaringClass().getEnumConstants()) {
      String brief = mnemonic(constant);
      names.put(
          names.containsKey(brief) ? constant.name() : brief, constant.name().replace('_', '-'));
    }
    return new Setting(
        notation,
        option,
        Mnemonics.shortForm(mnemonic(initial)),
        given -> choose(names, given.name(0)));
  }

  /** Returns a copy that takes AUTO as well, which leaves the option out and is the default. */
  Setting orAuto() {
    return new Setting(
        notation,
        option,
        AUTO.reply(),
        given ->
            given.isName(0) && given.name(0).equalsIgnoreCase(AUTO.reply())
                ? AUTO
                : read.apply(given));
  }

  private static String mnemonic(Enum<?> constant) {
    return Mnemonics.of(constant.name().replaceFirst("_.*", ""));
  }

  private static Value choose(Map<String, String> names, String typed) {
    for (Map.Entry<String, String> name : names.entrySet()) {
      if (Mnemonics.matches(name.getKey(), typed) || name.getValue().equalsIgnoreCase(typed)) {
        return new Value(Mnemonics.shortForm(name.getKey()), Optional.of(name.getValue()));
      }
    }
    throw ErrorCode.ILLEGAL_VALUE.because(
        "give one of " + String.join(", ", names.keySet()) + ", not " + typed);
  }
}
