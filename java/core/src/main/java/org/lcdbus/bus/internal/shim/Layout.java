package org.lcdbus.bus.internal.shim;

/** Constants and field offsets of {@code lcdbus.h} on a 64-bit machine. */
final class Layout {
  static final int ABI = 1;

  static final int STATUS_OK = 0;
  static final int STATUS_INVALID = 1;

  static final int CONFIG_ABI = 0;
  static final int CONFIG_DEVICE = 4;
  static final int CONFIG_ADDRESS = 8;
  static final int CONFIG_INVERTED = 12;
  static final int CONFIG_LINE = 16;
  static final int CONFIG_HOST = 48;
  static final int CONFIG_CONTEXT = 56;
  static final int CONFIG_TIMING = 64;
  static final int CONFIG_NAME = 112;
  static final int CONFIG_SIZE = 368;
  static final int START_DARK = 0x10000;
  static final byte UNWIRED = (byte) 0xFF;

  static final int GATE_SIZE = 20;
  static final int EXERCISE_SIZE = 8;
  static final int CHECK_SIZE = 12;
  static final int COMMAND_TIMES_SIZE = 16;

  static final int REPORT_CUT_BURSTS = 48;
  static final int REPORT_LATE_STROBES = 56;
  static final int REPORT_TRIP = 64;
  static final int REPORT_CAN_READ = 88;
  static final int REPORT_STATUS = 92;
  static final int REPORT_MESSAGE = 96;
  static final int REPORT_SIZE = 512;

  static final int ADAPTER_ADDRESS = 0;
  static final int ADAPTER_FORBIDDEN = 4;
  static final int ADAPTER_SERIAL = 8;
  static final int ADAPTER_SIZE = 136;

  static final int HOST_WAIT = 0;
  static final int HOST_WRITE_DATA = 1;
  static final int HOST_WRITE_CONTROL = 2;
  static final int HOST_REVERSE = 3;
  static final int HOST_READ_DATA = 4;
  static final int HOST_READ_CONTROL = 5;
  static final int HOST_CAN_REVERSE = 6;
  static final int HOST_USB_RESTART = 7;
  static final int HOST_USB_WRITE = 8;
  static final int HOST_USB_READ = 9;

  private Layout() {}
}
