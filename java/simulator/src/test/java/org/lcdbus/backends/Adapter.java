package org.lcdbus.backends;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.lcdbus.bus.internal.shim.FtdiChip;
import org.lcdbus.bus.internal.shim.VirtualHardware;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.wiring.Link;

/** The FT232H behind a stand-in libusb or D2XX, and the kernel's record of who has it. */
final class Adapter extends Device {
  static final int ERROR_IO = -1;
  static final int ERROR_ACCESS = -3;
  private static final int ERROR_NOT_FOUND = -5;
  static final int ERROR_BUSY = -6;
  private static final int ERROR_PIPE = -9;

  private static final int PACKET = 512;
  private static final byte[] STATUS = {0x32, 0x60};
  private static final int PAYLOAD = PACKET - STATUS.length;

  // Vendor requests, each with its type in the high byte.
  private static final int RESET_OR_FLUSH = 0x4000;
  private static final int SET_BAUD_RATE = 0x4003;
  private static final int SET_LATENCY = 0x4009;
  private static final int SET_BIT_MODE = 0x400B;
  private static final int MODE_UART = 0;
  private static final int MODE_MPSSE = 2;

  enum Driver {
    FTDI_SIO,
    NONE,
    PROGRAM
  }

  private final int product;
  private final String serial;
  private VirtualHardware.Usb chip;
  private Driver driver = Driver.FTDI_SIO;
  private Object owner;
  private boolean mpsse;
  private int longestReply;

  /** An empty serial number is that of a blank EEPROM. */
  Adapter(Path socket, ModuleSpec module, FtdiChip type, String serial) {
    super(socket, Link.FT232H, ",pin=50ns,clock-bits=0ns,clock-bytes=0ns", module);
    this.product = type.product();
    this.serial = serial;
    this.chip = (VirtualHardware.Usb) connect();
  }

  synchronized Driver driver() {
    return driver;
  }

  /** Lets a program outside the test have the adapter, as a terminal has a COM port. */
  synchronized void occupy() {
    claim(this, true);
  }

  synchronized void vacate() {
    release(this, true);
  }

  /** Answers a write as one that times out part of the way through. */
  synchronized Reply takePart(Request request, int percent) {
    byte[] bytes = request.bytes().array();
    return Reply.of(chip.write(bytes, bytes.length * percent / 100, TimeUnit.SECONDS.toNanos(1)));
  }

  /** Returns the packet that the chip sends when its latency timer runs out. */
  static Reply nothingToRead() {
    return Reply.of(STATUS.length, STATUS);
  }

  synchronized boolean inMpsseMode() {
    return mpsse;
  }

  /** Returns the most packets with data that one transfer has brought. */
  synchronized int mostPackets() {
    return (longestReply + PAYLOAD - 1) / PAYLOAD;
  }

  @Override
  Reply answer(Object handle, Request request) {
    return switch (request.call()) {
      case USB_DESCRIBE -> Reply.of(product, serial.getBytes(US_ASCII));
      case USB_IS_CLAIMED -> Reply.of(owner == null ? 0 : 1);
      case USB_OPEN -> Reply.of(0);
      case USB_DETACH -> Reply.of(detach());
      case USB_CLAIM -> Reply.of(claim(handle, request.value() != 0));
      case USB_RELEASE -> Reply.of(release(handle, request.value() != 0));
      case USB_CONTROL -> Reply.of(control(request));
      case USB_WRITE -> Reply.of(handle.equals(owner) ? write(request) : ERROR_IO);
      case USB_READ -> handle.equals(owner) ? read(request.wanted()) : Reply.of(ERROR_IO);
      default -> throw new IllegalArgumentException("not a call for an adapter");
    };
  }

  /** Closing frees the interface, but brings no driver back. */
  @Override
  void closed(Object handle) {
    release(handle, false);
  }

  private int detach() {
    if (driver != Driver.FTDI_SIO) {
      return ERROR_NOT_FOUND;
    }
    driver = Driver.NONE;
    return 0;
  }

  private int claim(Object handle, boolean detachFirst) {
    if (detachFirst) {
      detach();
    }
    if (driver != Driver.NONE && !handle.equals(owner)) {
      return ERROR_BUSY;
    }
    driver = Driver.PROGRAM;
    owner = handle;
    return 0;
  }

  private int release(Object handle, boolean attachAgain) {
    if (!handle.equals(owner)) {
      return ERROR_NOT_FOUND;
    }
    owner = null;
    driver = attachAgain ? Driver.FTDI_SIO : Driver.NONE;
    return 0;
  }

  /** The virtual chip empties its FIFOs only with a change of mode, and has one latency: 2 ms. */
  private int control(Request request) {
    if ((request.index() & 0xFF) != 1) {
      return ERROR_PIPE;
    }
    return switch (request.code()) {
      case RESET_OR_FLUSH, SET_BAUD_RATE, SET_LATENCY -> 0;
      case SET_BIT_MODE -> setMode(request.value() >> 8, request.value() & 0xFF);
      default -> ERROR_PIPE;
    };
  }

  private int setMode(int mode, int outputs) {
    if ((mode != MODE_UART && mode != MODE_MPSSE) || outputs != 0) {
      throw new IllegalArgumentException("mode " + mode + " with outputs " + outputs);
    }
    if (mode == MODE_UART) {
      chip.release();
      chip = (VirtualHardware.Usb) connect();
    } else if (!mpsse) {
      chip.restart();
    }
    mpsse = mode == MODE_MPSSE;
    return 0;
  }

  private int write(Request request) {
    if (request.timeoutMillis() == 0) {
      throw new IllegalArgumentException("a write with no deadline");
    }
    byte[] bytes = request.bytes().array();
    return chip.write(bytes, bytes.length, TimeUnit.MILLISECONDS.toNanos(request.timeoutMillis()));
  }

  /** A transfer ends when it is full, or with a short packet, which may be status alone. */
  private Reply read(int capacity) {
    chip.waitUntil(chip.now() + 500_000); // a host that asks late finds several packets waiting
    byte[] data = new byte[capacity / PACKET * PAYLOAD];
    int count = chip.read(data, data.length);
    longestReply = Math.max(longestReply, count);
    ByteArrayOutputStream packets = new ByteArrayOutputStream();
    for (int start = 0; start <= count && start < data.length; start += PAYLOAD) {
      packets.writeBytes(STATUS);
      packets.write(data, start, Math.min(PAYLOAD, count - start));
    }
    return Reply.of(packets.size(), packets.toByteArray());
  }
}
