package org.lcdbus.server.common;

import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.DeviceException;
import org.lcdbus.error.InputException;
import org.lcdbus.error.LcdException;
import org.lcdbus.error.ModuleException;

/**
 * Makes messages name a device as the user did. A simulator is opened at an address that also has
 * its id.
 */
public record Alias(String opened, String typed) {
  public String asTyped(String message) {
    return message.replaceAll(Pattern.quote(opened) + "(?!\\d)", Matcher.quoteReplacement(typed));
  }

  /** Runs an action, and gives any failure of it the typed address. The failure keeps its class. */
  public <T> T run(Supplier<T> action) {
    try {
      return action.get();
    } catch (LcdException e) {
      String message = asTyped(String.valueOf(e.getMessage()));
      throw message.equals(e.getMessage()) ? e : reworded(e, message);
    }
  }

  private static LcdException reworded(LcdException failure, String message) {
    if (failure instanceof ModuleException) {
      return new ModuleException(message);
    } else if (failure instanceof DeviceException) {
      return new DeviceException(message, failure);
    } else if (failure instanceof CheckException) {
      return new CheckException(message, failure);
    }
    return failure instanceof InputException ? new InputException(message, failure) : failure;
  }
}
