package org.lcdbus.server.scpi;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.lcdbus.server.scpi.Token.Mark;

/** Takes the units of a whole message one by one, and gives each its full header. */
final class Parser {
  /**
   * One command or query.
   *
   * @param header in capitals, from the root, without a leading colon, and with any question mark
   */
  record Unit(String header, List<Token> parameters) {
    boolean isQuery() {
      return header.endsWith("?");
    }
  }

  private static final int LONGEST_MNEMONIC = 12;
  private static final Pattern HEADER_CHARACTERS = Pattern.compile("[\\w:*?]+");
  private static final Pattern HEADER =
      Pattern.compile("\\*[A-Z]\\w*\\??|(?!.*:(?![A-Z]))[:A-Z][\\w:]*\\??");

  /** IEEE 488.2 allows white space on both sides of a number's E. */
  private static final Pattern NUMBER_SO_FAR = Pattern.compile("[+-]?[\\d.]++[eE]?");

  private static final Pattern EXPONENT = Pattern.compile("[eE]([+-]?\\d+)?");

  private final List<Token> tokens;
  private int at;
  private String path = "";

  Parser(List<Token> tokens) {
    this.tokens = tokens;
  }

  /** Passes over empty units, as many programs end each command with a semicolon. */
  boolean hasNext() {
    while (sees(Mark.SPACE) || sees(Mark.SEMICOLON)) {
      at++;
    }
    return at < tokens.size();
  }

  /** Returns the next unit, or throws the command error that it has. */
  Unit next() {
    if (!(tokens.get(at++) instanceof Token.Word word)) {
      throw ErrorCode.SYNTAX.because("a command begins with a header, such as DISP:PATT");
    }
    String header = resolve(checked(word.text()));
    if (!skip(Mark.SPACE) && !unitEnds()) {
      throw ErrorCode.HEADER_SEPARATOR.because("put a space after " + word.text());
    }
    List<Token> parameters = new ArrayList<>();
    while (!unitEnds()) {
      if (!parameters.isEmpty() && !skip(Mark.COMMA)) {
        throw ErrorCode.INVALID_SEPARATOR.because(
            "put a comma between parameters, a semicolon between commands, and text in quotes");
      }
      parameters.add(parameter());
    }
    return new Unit(header, parameters);
  }

  private static String checked(String typed) {
    if (typed.startsWith("\u00FF\u00FE") || typed.startsWith("\u00FE\u00FF")) {
      throw ErrorCode.INVALID_CHARACTER.because("the message is UTF-16; send ASCII or UTF-8");
    }
    if (!HEADER_CHARACTERS.matcher(typed).matches()) {
      throw ErrorCode.INVALID_CHARACTER.because("commands are ASCII words, unlike " + typed);
    }
    String header = typed.toUpperCase(Locale.ROOT);
    if (!HEADER.matcher(header).matches()) {
      throw ErrorCode.SYNTAX.because(typed + " is no header");
    }
    for (String mnemonic : header.split("[:*?]", -1)) {
      if (mnemonic.length() > LONGEST_MNEMONIC) {
        throw ErrorCode.MNEMONIC_TOO_LONG.because(typed);
      }
    }
    return header;
  }

  /** A header counts from the branch of the one before. Common commands stand outside the tree. */
  private String resolve(String header) {
    if (header.startsWith("*")) {
      return header;
    }
    String full = header.startsWith(":") ? header.substring(1) : path + header;
    path = full.substring(0, full.lastIndexOf(':') + 1);
    return full;
  }

  private Token parameter() {
    skip(Mark.SPACE);
    if (unitEnds() || sees(Mark.COMMA)) {
      throw ErrorCode.SYNTAX.because("a comma needs a parameter on each side");
    }
    Token token = tokens.get(at++);
    if (token instanceof Token.Flaw flaw) {
      throw flaw.error();
    }
    while (skip(Mark.SPACE)
        && at < tokens.size()
        && token instanceof Token.Word number
        && tokens.get(at) instanceof Token.Word more
        && continues(number.text(), more.text())) {
      token = new Token.Word(number.text() + more.text());
      at++;
    }
    return token;
  }

  private static boolean continues(String number, String more) {
    return NUMBER_SO_FAR.matcher(number).matches()
        && (number.matches(".*[eE]") || EXPONENT.matcher(more).matches());
  }

  private boolean unitEnds() {
    return at == tokens.size() || sees(Mark.SEMICOLON);
  }

  private boolean sees(Mark mark) {
    return at < tokens.size() && tokens.get(at) == mark;
  }

  private boolean skip(Mark mark) {
    boolean there = sees(mark);
    at += there ? 1 : 0;
    return there;
  }
}
