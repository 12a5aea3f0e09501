package org.lcdbus.server.scpi;

import java.util.Objects;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.DeviceException;
import org.lcdbus.error.InputException;
import org.lcdbus.server.web.Refusal;

/** An entry for the error queue. */
final class ScpiException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** SCPI's limit on an error's description. */
  private static final int MOST_CHARACTERS = 255;

  private final ErrorCode code;

  ScpiException(ErrorCode code, String detail) {
    super(describe(code, detail), null, false, false);
    this.code = code;
  }

  /** Gives any failure of a command its standard code. */
  static ScpiException of(Throwable failure) {
    String message = Objects.toString(failure.getMessage(), "");
    if (failure instanceof ScpiException known) {
      return known;
    } else if (failure instanceof InputException) {
      return ErrorCode.ILLEGAL_VALUE.because(message);
    } else if (failure instanceof DeviceException) {
      return ErrorCode.HARDWARE.because(message);
    } else if (failure instanceof CheckException) {
      return ErrorCode.MEMORY.because(message);
    } else if (failure instanceof Refusal refusal) {
      boolean large = refusal.status() == Refusal.TOO_LARGE;
      return (large ? ErrorCode.TOO_MUCH_DATA : ErrorCode.EXECUTION).because(message);
    } else if (failure instanceof OutOfMemoryError) {
      return ErrorCode.OUT_OF_MEMORY.because("send a smaller file, or give Java a larger heap");
    }
    return ErrorCode.SYSTEM.because(failure.toString());
  }

  ErrorCode code() {
    return code;
  }

  /** Returns the reply to {@code SYSTem:ERRor?}. */
  String entry() {
    return code.number + "," + Response.quoted(Objects.toString(getMessage(), ""));
  }

  /** The text is one line of ASCII, as VISA libraries fail on anything else by default. */
  private static String describe(ErrorCode code, String detail) {
    StringBuilder text = new StringBuilder(code.text).append(detail.isEmpty() ? "" : ";");
    detail
        .codePoints()
        .limit(MOST_CHARACTERS)
        .map(c -> c == '\n' ? ' ' : c)
        .forEach(c -> text.append(c >= ' ' && c <= '~' ? (char) c : String.format("<U+%04X>", c)));
    return text.substring(0, Math.min(text.length(), MOST_CHARACTERS));
  }
}
