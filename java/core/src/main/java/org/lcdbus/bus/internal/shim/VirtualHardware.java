package org.lcdbus.bus.internal.shim;

/**
 * What the shim's lowest layer calls for a {@code sim:} device, in place of the operating system.
 * Time is virtual, in nanoseconds, and moves only inside these calls.
 */
public sealed interface VirtualHardware {
  /** The result of a call to a device that has been unplugged. */
  int GONE = -1;

  /** Returns the time on the host's clock. */
  long now();

  /** Lets the host sleep until a time, if it is still ahead. */
  void waitUntil(long time);

  /** Says whether the host is breaking the timing on purpose, to find a cable's limit. */
  default void overrun(boolean deliberate) {}

  /** Ends the host's use of the device, which may be connected to again. */
  void release();

  /** The registers of a PC parallel port. Each call but {@link #canTristate} is one access. */
  non-sealed interface Port extends VirtualHardware {
    /** Tells whether {@link #setReversed} has any effect on the pins. */
    boolean canTristate();

    /** Writes the data register, and returns 0 or {@link #GONE}. */
    int writeData(int value);

    /** Writes bits 0-3 of the control register, and returns 0 or {@link #GONE}. */
    int writeControl(int value);

    /** Lets go of pins 2-9 or drives them again, and returns 0 or {@link #GONE}. */
    int setReversed(boolean reversed);

    /** Returns the levels on pins 2-9, or {@link #GONE}. */
    int readData();

    /** Returns bits 0-3 of the control register, or {@link #GONE}. */
    int readControl();
  }

  /** An FT232H behind its bulk endpoints, without the status bytes that the driver strips. */
  non-sealed interface Usb extends VirtualHardware {
    /**
     * Empties both FIFOs, leaves MPSSE mode and enters it again with every pin an input. Returns 0
     * or {@link #GONE}.
     */
    int restart();

    /**
     * Blocks until the chip has taken the bytes into its FIFO or the timeout has passed. Returns
     * how many it took, or {@link #GONE}.
     */
    int write(byte[] bytes, int length, long timeoutNanos);

    /**
     * Blocks until the chip sends replies or its latency timer runs out. Returns how many bytes
     * came, which may be 0, or {@link #GONE}.
     */
    int read(byte[] bytes, int capacity);
  }
}
