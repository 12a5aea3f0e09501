package org.lcdbus.error;

import org.jspecify.annotations.Nullable;

/**
 * The port or adapter is absent, busy, forbidden or has failed. If the link works and the module is
 * at fault, the exception is a {@link ModuleException}.
 */
public sealed class DeviceException extends LcdException permits ModuleException {
  private static final long serialVersionUID = 1;

  /** Takes a message that names the cause and the remedy. */
  public DeviceException(String message) {
    this(message, null);
  }

  /** Takes a message that names the cause and the remedy, and the failure behind it. */
  @SuppressWarnings("exports") // callers need no JSpecify
  public DeviceException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
