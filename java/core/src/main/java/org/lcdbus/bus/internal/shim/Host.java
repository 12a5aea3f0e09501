package org.lcdbus.bus.internal.shim;

import org.jspecify.annotations.Nullable;

/** Answers the shim's host calls from a virtual device. */
final class Host {
  private final Binding binding;
  private final VirtualHardware hardware;
  private byte[] transfer = new byte[0];
  private @Nullable Throwable thrown;

  Host(Binding binding, VirtualHardware hardware) {
    this.binding = binding;
    this.hardware = hardware;
  }

  /** An exception that crossed the native frames would end the JVM, so it waits here instead. */
  long call(int call, long a, long b, long c) {
    try {
      if (call == Layout.HOST_WAIT) {
        hardware.waitUntil(a);
        return hardware.now();
      }
      return hardware instanceof VirtualHardware.Port port
          ? port(port, call, (int) a)
          : usb((VirtualHardware.Usb) hardware, call, a, (int) b, c);
    } catch (Throwable e) {
      thrown = thrown == null ? e : thrown;
      return VirtualHardware.GONE;
    }
  }

  /** Throws what the virtual device threw during the last native call, if anything. */
  void rethrow() {
    Throwable first = thrown;
    if (first != null) {
      thrown = null;
      throw Hosts.unchecked(first);
    }
  }

  void overrun(boolean deliberate) {
    hardware.overrun(deliberate);
  }

  void release() {
    hardware.release();
  }

  private static long port(VirtualHardware.Port port, int call, int value) {
    int result =
        switch (call) {
          case Layout.HOST_WRITE_DATA -> port.writeData(value);
          case Layout.HOST_WRITE_CONTROL -> port.writeControl(value & 0x0F);
          case Layout.HOST_REVERSE -> port.setReversed(value != 0);
          case Layout.HOST_READ_DATA -> port.readData();
          case Layout.HOST_READ_CONTROL -> port.readControl();
          case Layout.HOST_CAN_REVERSE -> port.canTristate() ? 1 : 0;
          default -> throw new IllegalArgumentException("host call " + call + " on a port");
        };
    return result < 0 ? result : port.now() << 8 | result;
  }

  private long usb(VirtualHardware.Usb usb, int call, long address, int length, long timeout) {
    if (transfer.length < length) {
      transfer = new byte[Math.max(length, 2 * transfer.length)];
    }
    return switch (call) {
      case Layout.HOST_USB_RESTART -> usb.restart() < 0 ? VirtualHardware.GONE : usb.now() << 8;
      case Layout.HOST_USB_WRITE -> {
        binding.copyFrom(address, transfer, length);
        yield usb.write(transfer, length, timeout);
      }
      case Layout.HOST_USB_READ -> {
        int count = Math.min(length, usb.read(transfer, length));
        binding.copyTo(address, transfer, Math.max(count, 0));
        yield count;
      }
      default -> throw new IllegalArgumentException("host call " + call + " on an FT232H");
    };
  }
}
