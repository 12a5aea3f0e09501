/* An FT232H through FTDI's D2XX, where a transfer that times out succeeds with a short count. */
#include <stdlib.h>

#include "../io.h"
#include "d2xx_devices.h"

enum { PURGE_IN = 1, PURGE_BOTH = 3, MODE_RESET = 0, MODE_MPSSE = 2 };
enum {
  LATENCY_MS = 2,
  TRANSFER_BYTES = 65536,
  /* A read returns as soon as it has the whole count. The caller keeps the real deadline. */
  READ_TIMEOUT_MS = 100,
  /* Write timeouts are rounded up to this, so that a timed round trip seldom has to set one. */
  TIMEOUT_STEP_MS = 250,
  MPSSE_START_NS = 50000000 /* the pause in FTDI's AN_135 */
};

struct ftdi {
  struct io io;
  struct wanted_adapter wanted;
  struct d2xx_claim claim;
  uint32_t write_timeout_ms;
};

/* D2XX has one status for an unplugged adapter and for a broken transfer, and neither leaves the
 * handle of any use. It is closed at once, and the next batch opens the adapter again. */
static bool check(struct ftdi *ftdi, uint32_t status) {
  if (status == D2XX_OK) {
    return true;
  }
  d2xx_release(&ftdi->claim);
  return fail(ftdi->io.report, LCDBUS_ABSENT,
              "the adapter has been unplugged, or USB has failed (D2XX status %u); plug it in "
              "again, and check the USB cable",
              status);
}

static bool is_open(struct ftdi *ftdi) {
  return ftdi->claim.handle != NULL ||
         fail(ftdi->io.report, LCDBUS_ABSENT, "the adapter has been unplugged; plug it in again");
}

/* Never 0, which would mean no deadline. */
static bool set_timeouts(struct ftdi *ftdi, uint64_t write_ns) {
  uint64_t rounded = (write_ns / 1000000 / TIMEOUT_STEP_MS + 1) * TIMEOUT_STEP_MS;
  uint32_t ms = rounded < INT32_MAX ? (uint32_t)rounded : INT32_MAX;
  if (ms == ftdi->write_timeout_ms) {
    return true;
  }
  ftdi->write_timeout_ms = ms;
  return check(ftdi, ftdi->claim.d2xx->set_timeouts(ftdi->claim.handle, READ_TIMEOUT_MS, ms));
}

/* Leaving MPSSE mode is all that frees an engine that is waiting on a pin. The driver reads ahead,
 * so the last purge drops old replies that were still on their way. */
static void ftdi_restart(struct io *io) {
  struct ftdi *ftdi = (struct ftdi *)io;
  const struct d2xx *d2xx = ftdi->claim.d2xx;
  void *handle = ftdi->claim.handle;
  if (is_open(ftdi) && check(ftdi, d2xx->purge(handle, PURGE_BOTH)) &&
      check(ftdi, d2xx->set_bit_mode(handle, 0, MODE_RESET)) &&
      check(ftdi, d2xx->purge(handle, PURGE_BOTH)) &&
      check(ftdi, d2xx->set_latency(handle, LATENCY_MS)) &&
      check(ftdi, d2xx->set_bit_mode(handle, 0, MODE_MPSSE))) {
    monotonic_wait(io, monotonic_wait(io, 0) + MPSSE_START_NS);
    check(ftdi, d2xx->purge(handle, PURGE_IN));
  }
}

static size_t ftdi_write(struct io *io, const uint8_t *bytes, size_t length, uint64_t timeout_ns) {
  struct ftdi *ftdi = (struct ftdi *)io;
  uint32_t moved = 0;
  bool done =
      is_open(ftdi) && set_timeouts(ftdi, timeout_ns) &&
      check(ftdi, ftdi->claim.d2xx->write(ftdi->claim.handle, bytes, (uint32_t)length, &moved));
  return done ? moved : 0;
}

static size_t ftdi_read(struct io *io, uint8_t *bytes, size_t capacity) {
  struct ftdi *ftdi = (struct ftdi *)io;
  uint32_t moved = 0;
  bool done = is_open(ftdi) && check(ftdi, ftdi->claim.d2xx->read(ftdi->claim.handle, bytes,
                                                                  (uint32_t)capacity, &moved));
  return done ? moved : 0;
}

/* AN_135 also turns RTS/CTS on. That is left out, since RTS is AD2 until the MPSSE starts, and a
 * round trip's replies cannot fill the driver's buffer. */
static bool claim(struct ftdi *ftdi) {
  if (!d2xx_claim(&ftdi->claim, &ftdi->wanted, ftdi->io.report)) {
    return false;
  }
  const struct d2xx *d2xx = ftdi->claim.d2xx;
  void *handle = ftdi->claim.handle;
  ftdi->write_timeout_ms = 0;
  return check(ftdi, d2xx->reset(handle)) &&
         check(ftdi, d2xx->set_usb_parameters(handle, TRANSFER_BYTES, TRANSFER_BYTES)) &&
         check(ftdi, d2xx->set_chars(handle, 0, 0, 0, 0)) && set_timeouts(ftdi, 0);
}

/* Commands that are still queued would go out on AD0 as serial data, so they are purged first. */
static void let_go(struct ftdi *ftdi) {
  if (ftdi->claim.handle != NULL) {
    ftdi->claim.d2xx->purge(ftdi->claim.handle, PURGE_BOTH);
    ftdi->claim.d2xx->set_bit_mode(ftdi->claim.handle, 0, MODE_RESET);
    d2xx_release(&ftdi->claim);
  }
}

static void ftdi_reopen(struct io *io) {
  let_go((struct ftdi *)io);
  claim((struct ftdi *)io);
}

static void ftdi_close(struct io *io) {
  let_go((struct ftdi *)io);
  free(io);
}

struct io *adapter_open(const struct lcdbus_config *config, struct lcdbus_report *report) {
  struct ftdi *ftdi = allocate(report, sizeof *ftdi);
  if (ftdi == NULL) {
    return NULL;
  }
  ftdi->io = (struct io){.report = report,
                         .wait = monotonic_wait,
                         .usb_restart = ftdi_restart,
                         .usb_write = ftdi_write,
                         .usb_read = ftdi_read,
                         .reopen = ftdi_reopen,
                         .close = ftdi_close};
  ftdi->wanted = adapter_wanted_by(config);
  if (!claim(ftdi)) {
    ftdi_close(&ftdi->io);
    return NULL;
  }
  return &ftdi->io;
}
