package org.lcdbus.error;

/** The link works, but the module stays busy or keeps losing what it is sent. */
public final class ModuleException extends DeviceException {
  private static final long serialVersionUID = 1;

  /** Takes a message that names the cause and the remedy. */
  public ModuleException(String message) {
    super(message);
  }
}
