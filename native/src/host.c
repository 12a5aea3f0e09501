/* A device played by the calling program, in that program's own time. */
#include <stdlib.h>

#include "io.h"

struct host {
  struct io io;
  lcdbus_host function;
  int64_t context;
  /* A port access returns the clock as well, which saves a call up for every edge. */
  uint64_t now;
};

static uint64_t call_up(struct io *io, int32_t call, int64_t a, int64_t b, int64_t c) {
  struct host *host = (struct host *)io;
  int64_t result = host->function(host->context, call, a, b, c);
  io->clock_is_fresh = false;
  if (result < 0) {
    fail(io->report, LCDBUS_ABSENT, "the device has been unplugged; plug it in again");
    return 0;
  }
  return (uint64_t)result;
}

static uint64_t host_wait(struct io *io, uint64_t until) {
  struct host *host = (struct host *)io;
  if (!io->clock_is_fresh || until > host->now) {
    uint64_t now = call_up(io, LCDBUS_HOST_WAIT, (int64_t)until, 0, 0);
    host->now = now > host->now ? now : host->now;
    io->clock_is_fresh = true;
  }
  return host->now;
}

static struct port_result host_port(struct io *io, port_call call, uint8_t value, uint64_t start) {
  struct host *host = (struct host *)io;
  if (start > host->now) {
    host_wait(io, start);
  }
  uint64_t result = call_up(io, (int32_t)call, value, 0, 0);
  if (!failed(io->report)) {
    host->now = result >> 8;
    io->clock_is_fresh = true;
  }
  return (struct port_result){host_wait(io, 0), (uint8_t)result};
}

static void host_restart(struct io *io) { call_up(io, LCDBUS_HOST_USB_RESTART, 0, 0, 0); }

static size_t host_write(struct io *io, const uint8_t *bytes, size_t length, uint64_t timeout_ns) {
  return call_up(io, LCDBUS_HOST_USB_WRITE, (intptr_t)bytes, (int64_t)length, (int64_t)timeout_ns);
}

static size_t host_read(struct io *io, uint8_t *bytes, size_t capacity) {
  size_t count = call_up(io, LCDBUS_HOST_USB_READ, (intptr_t)bytes, (int64_t)capacity, 0);
  return count < capacity ? count : capacity;
}

static void host_close(struct io *io) { free(io); }

struct io *host_open(const struct lcdbus_config *config, struct lcdbus_report *report) {
  if (config->host == NULL) {
    fail(report, LCDBUS_INVALID, "a host device needs a host function");
    return NULL;
  }
  struct host *host = allocate(report, sizeof *host);
  if (host == NULL) {
    return NULL;
  }
  host->io = (struct io){.report = report,
                         .wait = host_wait,
                         .port = host_port,
                         .usb_restart = host_restart,
                         .usb_write = host_write,
                         .usb_read = host_read,
                         .close = host_close};
  host->function = config->host;
  host->context = config->context;
  return &host->io;
}
