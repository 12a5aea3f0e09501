package org.lcdbus.sim.internal.link;

import java.util.Locale;
import org.lcdbus.wiring.Link;

/** A fault that happens once, at some point of a transfer. */
public enum TransientFault {
  /**
   * The adapter or port goes away until the fault is cleared. The module has a supply of its own.
   */
  UNPLUGGED,
  /** Likewise, and the module loses its supply with it. */
  UNPOWERED,
  /** A glitch on /RES, or whatever sets an HD44780's own reset circuit off. */
  RESET,
  /** The module's supply fails for a moment, so the RAM is lost too. */
  BROWNOUT,
  /** The module misses the strobes of the next byte written. */
  LOST_BYTE,
  /** It misses one write strobe, which on eight lines is a byte. */
  LOST_NIBBLE,
  /** A USB write ends early. */
  SHORT_WRITE,
  /** The adapter does nothing more until it is restarted. */
  TIMEOUT,
  /** The last USB reply comes again, ahead of the next. */
  STALE_REPLY,
  /** A byte of a command or a reply vanishes. */
  LOST_USB_BYTE,
  /** The thread that is using the link is interrupted. */
  INTERRUPT;

  public boolean appliesTo(Link link) {
    return link == Link.FT232H || !(isInPipe() || this == TIMEOUT || this == STALE_REPLY);
  }

  /** Tells whether it meets a command on its way to the adapter, and not as that runs it. */
  boolean isInPipe() {
    return this == SHORT_WRITE || this == LOST_USB_BYTE;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
