package org.lcdbus.server.scpi;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Knows the protocols in which a web page can have a browser send to any port. SCPI skips a bad
 * line and goes on, so it would run the body of a POST.
 */
final class ForeignProtocols {
  private static final String HTTP = "the client speaks HTTP";
  private static final Pattern METHOD = Pattern.compile("[\\w!#$%&'*+.^`|~-]+");
  private static final Pattern URL = Pattern.compile("[a-zA-Z]+://");
  private static final Pattern VERSION_OR_HOST = Pattern.compile("(?i)HTTP/\\d|Host:$");

  private ForeignProtocols() {}

  /** Refuses a connection that opens with a control code, as TLS and WebRTC's TURN do. */
  static void checkFirstByte(int first) throws Hangup {
    if (first >= 0 && first < ' ' && first != '\t' && first != '\r' && first != '\n') {
      throw new Hangup("the client speaks a binary protocol");
    }
  }

  /** Refuses HTTP by a word and what came before it, so that the line need not end. */
  static void checkWord(List<Token> before, String word) throws Hangup {
    if ((isMethod(before) && URL.matcher(word).lookingAt())
        || VERSION_OR_HOST.matcher(word).lookingAt()) {
      throw new Hangup(HTTP);
    }
  }

  /** Refuses HTTP by the first byte of its target, which may be longer than any message. */
  static void checkByte(List<Token> before, int next) throws Hangup {
    if (next == '/' && isMethod(before)) {
      throw new Hangup(HTTP);
    }
  }

  private static boolean isMethod(List<Token> tokens) {
    return tokens.size() == 2
        && tokens.get(0) instanceof Token.Word first
        && tokens.get(1) == Token.Mark.SPACE
        && METHOD.matcher(first.text()).matches();
  }
}
