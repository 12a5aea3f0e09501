/* Layouts that are declared twice. This file has no code: it passes by compiling. The Makefile
 * makes java_layout.h from Layout.java. */
#include <libftdi1/ftdi.h>

#include "../src/unix/libftdi.h"
#include "java_layout.h"
#include "lcdbus.h"

#define SAME(ours, theirs) _Static_assert((long)(ours) == (long)(theirs), #ours " is not " #theirs)

#define SAME_FIELD(ours, theirs)                                                                   \
  SAME(offsetof(struct libftdi_context, ours), offsetof(struct ftdi_context, theirs));             \
  SAME(sizeof((struct libftdi_context *)0)->ours, sizeof((struct ftdi_context *)0)->theirs)

SAME_FIELD(read_timeout_ms, usb_read_timeout);
SAME_FIELD(write_timeout_ms, usb_write_timeout);
SAME_FIELD(error, error_str);
SAME_FIELD(module_detach_mode, module_detach_mode);
SAME(sizeof(struct libftdi_context), sizeof(struct ftdi_context));
SAME(LIBFTDI_REATTACH_SIO, AUTO_DETACH_REATACH_SIO_MODULE);
SAME(LIBFTDI_BITMODE_RESET, BITMODE_RESET);
SAME(LIBFTDI_BITMODE_MPSSE, BITMODE_MPSSE);

SAME(JAVA_ABI, LCDBUS_ABI);
SAME(JAVA_UNWIRED, LCDBUS_UNWIRED);
SAME(JAVA_STATUS_OK, LCDBUS_OK);
SAME(JAVA_STATUS_INVALID, LCDBUS_INVALID);

SAME(JAVA_CONFIG_ABI, offsetof(struct lcdbus_config, abi));
SAME(JAVA_CONFIG_DEVICE, offsetof(struct lcdbus_config, device));
SAME(JAVA_CONFIG_ADDRESS, offsetof(struct lcdbus_config, address));
SAME(JAVA_CONFIG_INVERTED, offsetof(struct lcdbus_config, inverted));
SAME(JAVA_CONFIG_LINE, offsetof(struct lcdbus_config, line));
SAME(JAVA_CONFIG_HOST, offsetof(struct lcdbus_config, host));
SAME(JAVA_CONFIG_CONTEXT, offsetof(struct lcdbus_config, context));
SAME(JAVA_CONFIG_TIMING, offsetof(struct lcdbus_config, timing));
SAME(JAVA_CONFIG_NAME, offsetof(struct lcdbus_config, name));
SAME(JAVA_CONFIG_SIZE, sizeof(struct lcdbus_config));

SAME(JAVA_REPORT_CUT_BURSTS, offsetof(struct lcdbus_report, cut_bursts));
SAME(JAVA_REPORT_LATE_STROBES, offsetof(struct lcdbus_report, late_strobes));
SAME(JAVA_REPORT_TRIP, offsetof(struct lcdbus_report, trip_ns));
SAME(JAVA_REPORT_CAN_READ, offsetof(struct lcdbus_report, can_read));
SAME(JAVA_REPORT_STATUS, offsetof(struct lcdbus_report, status));
SAME(JAVA_REPORT_MESSAGE, offsetof(struct lcdbus_report, message));
SAME(JAVA_REPORT_SIZE, sizeof(struct lcdbus_report));

SAME(JAVA_ADAPTER_ADDRESS, offsetof(struct lcdbus_adapter, address));
SAME(JAVA_ADAPTER_FORBIDDEN, offsetof(struct lcdbus_adapter, forbidden));
SAME(JAVA_ADAPTER_SERIAL, offsetof(struct lcdbus_adapter, serial));
SAME(JAVA_ADAPTER_SIZE, sizeof(struct lcdbus_adapter));

/* Batch.java writes a gate's fields in this order, with nothing between them. */
SAME(JAVA_GATE_SIZE, sizeof(struct lcdbus_gate));
SAME(4, offsetof(struct lcdbus_gate, closes));
SAME(8, offsetof(struct lcdbus_gate, strobe));
SAME(12, offsetof(struct lcdbus_gate, timeout));
SAME(16, offsetof(struct lcdbus_gate, mask));
SAME(17, offsetof(struct lcdbus_gate, open_level));

SAME(JAVA_EXERCISE_SIZE, sizeof(struct lcdbus_exercise));
SAME(2, offsetof(struct lcdbus_exercise, low_sets));
SAME(3, offsetof(struct lcdbus_exercise, high_sets));
SAME(4, offsetof(struct lcdbus_exercise, pulses));
SAME(JAVA_CHECK_SIZE, sizeof(struct lcdbus_check));
SAME(4, offsetof(struct lcdbus_check, spacing));
SAME(8, offsetof(struct lcdbus_check, ready));
SAME(9, offsetof(struct lcdbus_check, flags));
SAME(1, LCDBUS_CLOCK_ALWAYS);
SAME(2, LCDBUS_CLOCK_NEVER);
SAME(JAVA_COMMAND_TIMES_SIZE, sizeof(struct lcdbus_command_times));

SAME(JAVA_HOST_WAIT, LCDBUS_HOST_WAIT);
SAME(JAVA_HOST_WRITE_DATA, LCDBUS_HOST_WRITE_DATA);
SAME(JAVA_HOST_WRITE_CONTROL, LCDBUS_HOST_WRITE_CONTROL);
SAME(JAVA_HOST_REVERSE, LCDBUS_HOST_REVERSE);
SAME(JAVA_HOST_READ_DATA, LCDBUS_HOST_READ_DATA);
SAME(JAVA_HOST_READ_CONTROL, LCDBUS_HOST_READ_CONTROL);
SAME(JAVA_HOST_CAN_REVERSE, LCDBUS_HOST_CAN_REVERSE);
SAME(JAVA_HOST_USB_RESTART, LCDBUS_HOST_USB_RESTART);
SAME(JAVA_HOST_USB_WRITE, LCDBUS_HOST_USB_WRITE);
SAME(JAVA_HOST_USB_READ, LCDBUS_HOST_USB_READ);
