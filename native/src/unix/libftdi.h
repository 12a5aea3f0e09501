/* What the shim needs of libftdi1, declared here so that building needs no libftdi. The tests
 * hold this layout against the real header. */
#ifndef LCDBUS_LIBFTDI_H
#define LCDBUS_LIBFTDI_H

/* libftdi has no setter for the timeouts or the detach mode. */
struct libftdi_context {
  void *usb[2];
  int read_timeout_ms;
  int write_timeout_ms;
  int chip[3];
  void *read_buffer;
  int transfer[10];
  void *eeprom;
  const char *error;
  int module_detach_mode;
};

enum { LIBFTDI_REATTACH_SIO = 2, LIBFTDI_BITMODE_RESET = 0, LIBFTDI_BITMODE_MPSSE = 2 };

#endif
