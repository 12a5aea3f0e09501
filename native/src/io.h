/* The lowest layer: port in and out, USB transfer and the clock. All code above it is the same for
 * real and simulated devices. A function that fails records why in the report. */
#ifndef LCDBUS_IO_H
#define LCDBUS_IO_H

#include "report.h"

/* The port accesses of enum lcdbus_host_call, WRITE_DATA to CAN_REVERSE. */
typedef enum lcdbus_host_call port_call;

struct port_result {
  uint64_t now;  /* the clock after the access */
  uint8_t value; /* the byte read */
};

struct io {
  struct lcdbus_report *report;
  bool clock_is_fresh; /* a device may keep its last reading within one call of the API */
  uint64_t tick;       /* how far behind the time a reading of the clock may be */
  /* Waits for a time, which may be past, and returns the clock. */
  uint64_t (*wait)(struct io *io, uint64_t until);
  /* Ports only. Waits for the start, which is usually past, and makes one access. */
  struct port_result (*port)(struct io *io, port_call call, uint8_t value, uint64_t start);
  /* FT232H only. write and read return the number of bytes moved. */
  void (*usb_restart)(struct io *io);
  size_t (*usb_write)(struct io *io, const uint8_t *bytes, size_t length, uint64_t timeout_ns);
  size_t (*usb_read)(struct io *io, uint8_t *bytes, size_t capacity);
  /* Opens the same device again, once it has been found absent. May be NULL. */
  void (*reopen)(struct io *io);
  void (*close)(struct io *io);
};

/* A time is reckoned from an earlier reading, which may have been a tick old. So it is sure to have
 * come only once the clock is a tick past it. */
static inline bool has_come(const struct io *io, uint64_t time, uint64_t reading) {
  return time + io->tick <= reading;
}

/* The wait of every real device, on the host's clock. */
uint64_t monotonic_wait(struct io *io, uint64_t until);

/* Each system has its own first three openers, in the folders beside this file. */
struct io *ppdev_open(const struct lcdbus_config *config, struct lcdbus_report *report);
struct io *ioport_open(const struct lcdbus_config *config, struct lcdbus_report *report);
struct io *adapter_open(const struct lcdbus_config *config, struct lcdbus_report *report);
struct io *host_open(const struct lcdbus_config *config, struct lcdbus_report *report);
struct io *null_open(const struct lcdbus_config *config, struct lcdbus_report *report);

#endif
