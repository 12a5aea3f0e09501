package org.lcdbus.server.web;

/** A request that is turned away before it reaches the panel, with its HTTP status. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  public static final int TOO_LARGE = 413;
  public static final int BUSY = 503;

  private final int status;

  /** Takes a message that names the cause and the remedy. */
  public Refusal(int status, String message) {
    super(message, null, false, false);
    this.status = status;
  }

  public int status() {
    return status;
  }
}
