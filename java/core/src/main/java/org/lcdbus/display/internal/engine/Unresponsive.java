package org.lcdbus.display.internal.engine;

import org.lcdbus.error.DeviceException;

/** The cause of a device error that is the module's doing, on a link that works. */
public final class Unresponsive extends Exception {
  private static final long serialVersionUID = 1;

  private Unresponsive() {
    super("the link works, but the module does not respond", null, false, false);
  }

  /** Returns the error to throw when a controller stays busy or keeps losing its place. */
  public static DeviceException error(String message) {
    return new DeviceException(message, new Unresponsive());
  }
}
