package org.lcdbus.server.scpi;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a unit's parameters as the types that its command takes. */
record Parameters(List<Token> tokens) {
  private static final Pattern DECIMAL =
      Pattern.compile("([+-]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:E[+-]?\\d++)?+)([A-Z]*+)");
  private static final Pattern OTHER_BASE =
      Pattern.compile("#(H[\\dA-F]{1,15}|Q[0-7]{1,20}|B[01]{1,60})");

  int count() {
    return tokens.size();
  }

  /** Takes NRf, or #H, #Q or #B and digits. */
  double number(int index) {
    if (!isNumber(index)) {
      throw wrongType(index, "a number");
    }
    String text = typed(index).toUpperCase(Locale.ROOT);
    if (OTHER_BASE.matcher(text).matches()) {
      int radix = text.charAt(1) == 'H' ? 16 : text.charAt(1) == 'Q' ? 8 : 2;
      return (double) Long.parseLong(text.substring(2), radix);
    }
    Matcher decimal = DECIMAL.matcher(text);
    if (!decimal.matches()) {
      throw ErrorCode.INVALID_NUMBER.because(typed(index));
    }
    if (!decimal.group(2).isEmpty()) {
      throw ErrorCode.SUFFIX_NOT_ALLOWED.because("give " + typed(index) + " without a unit");
    }
    return Double.parseDouble(decimal.group(1));
  }

  /** Rounds a number, as IEEE 488.2 asks. */
  int integer(int index, int least, int most) {
    long number = Math.round(number(index));
    if (number < least || number > most) {
      throw ErrorCode.OUT_OF_RANGE.because(
          "give a number from " + least + " to " + most + ", not " + typed(index));
    }
    return (int) number;
  }

  /** Takes ON, OFF, or a number, which is on unless it rounds to 0. */
  boolean bool(int index) {
    if (!isName(index)) {
      return Math.abs(number(index)) >= 0.5;
    }
    return switch (name(index).toUpperCase(Locale.ROOT)) {
      case "ON" -> true;
      case "OFF" -> false;
      default -> throw ErrorCode.ILLEGAL_VALUE.because("give ON, OFF, 1 or 0, not " + name(index));
    };
  }

  /** Tells whether it can only be meant as a number. */
  boolean isNumber(int index) {
    return tokens.get(index) instanceof Token.Word && !isName(index);
  }

  /** Tells whether it is character data: a word that begins with a letter. */
  boolean isName(int index) {
    return tokens.get(index) instanceof Token.Word word
        && Character.isLetter(word.text().charAt(0));
  }

  /** Takes character data or a string. */
  String name(int index) {
    if (!isName(index) && !(tokens.get(index) instanceof Token.Text)) {
      throw wrongType(index, "a name");
    }
    return typed(index);
  }

  String string(int index) {
    if (tokens.get(index) instanceof Token.Text string) {
      return string.text();
    }
    throw wrongType(index, "text in quotes");
  }

  /** Takes a string, or any word as it was typed. */
  String typed(int index) {
    return tokens.get(index) instanceof Token.Word word ? word.text() : string(index);
  }

  byte[] block(int index) {
    if (tokens.get(index) instanceof Token.Block block) {
      return block.bytes().get();
    }
    throw wrongType(index, "a file's bytes in a definite-length block, as in #15hello");
  }

  private static ScpiException wrongType(int index, String expected) {
    return ErrorCode.DATA_TYPE.because("parameter " + (index + 1) + " must be " + expected);
  }
}
