package org.lcdbus.bus;

import org.lcdbus.bus.internal.shim.Shim;

/** What has crossed a link: since it was opened, or between two readings. */
public final class Traffic {
  private final long nanos;
  private final long bytesWritten;
  private final long bytesRead;
  private final long portAccesses;
  private final long usbBytes;
  private final long roundTrips;
  private final long cutBursts;
  private final long lateStrobes;

  Traffic(Shim shim, long openedAt) {
    nanos = shim.get(Shim.Count.NOW) - openedAt;
    bytesWritten = shim.get(Shim.Count.BYTES_WRITTEN);
    bytesRead = shim.get(Shim.Count.BYTES_READ);
    portAccesses = shim.get(Shim.Count.PORT_ACCESSES);
    usbBytes = shim.get(Shim.Count.USB_BYTES);
    roundTrips = shim.get(Shim.Count.ROUND_TRIPS);
    cutBursts = shim.get(Shim.Count.CUT_BURSTS);
    lateStrobes = shim.get(Shim.Count.LATE_STROBES);
  }

  private Traffic(Traffic later, Traffic earlier) {
    nanos = later.nanos - earlier.nanos;
    bytesWritten = later.bytesWritten - earlier.bytesWritten;
    bytesRead = later.bytesRead - earlier.bytesRead;
    portAccesses = later.portAccesses - earlier.portAccesses;
    usbBytes = later.usbBytes - earlier.usbBytes;
    roundTrips = later.roundTrips - earlier.roundTrips;
    cutBursts = later.cutBursts - earlier.cutBursts;
    lateStrobes = later.lateStrobes - earlier.lateStrobes;
  }

  /** Returns what was added after an earlier reading. */
  public Traffic since(Traffic earlier) {
    return new Traffic(this, earlier);
  }

  /** Returns the time on the link's clock, idle time included. A simulator's is modelled. */
  public long nanos() {
    return nanos;
  }

  /** Returns the bytes written to the module, commands included. */
  public long bytesWritten() {
    return bytesWritten;
  }

  /** Returns the bytes read from the module, status included. */
  public long bytesRead() {
    return bytesRead;
  }

  /** Returns the reads and writes of a parallel port's registers. */
  public long portAccesses() {
    return portAccesses;
  }

  /** Returns the bytes of commands sent to an FT232H. */
  public long usbBytes() {
    return usbBytes;
  }

  /** Returns how often the host waited for an FT232H's reply. */
  public long roundTrips() {
    return roundTrips;
  }

  /** Returns how often a pause in the host made a gated port finish a burst in a later window. */
  public long cutBursts() {
    return cutBursts;
  }

  /** Returns the bytes that such a pause carried beyond their window, and that may show as snow. */
  public long lateStrobes() {
    return lateStrobes;
  }

  @Override
  public String toString() {
    return String.format(
        "%d bytes written, %d read, %d port accesses, %d USB bytes, %d round trips",
        bytesWritten, bytesRead, portAccesses, usbBytes, roundTrips);
  }
}
