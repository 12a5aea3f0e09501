/* A device that discards everything and never waits, so that benchmarks time the encoders alone. */
#include <stdlib.h>
#include <string.h>

#include "io.h"
#include "mpsse.h"

/* Its clock still moves, so that a caller's deadlines pass. */
enum { TRANSFER_NS = 1000 };

struct null {
  struct io io;
  uint64_t now;
  uint8_t level;
  uint8_t echo; /* of the last fence */
};

static uint64_t null_wait(struct io *io, uint64_t until) {
  struct null *null = (struct null *)io;
  null->now = until > null->now ? until : null->now;
  return null->now;
}

static struct port_result null_port(struct io *io, port_call call, uint8_t value, uint64_t start) {
  (void)value;
  struct null *null = (struct null *)io;
  null->now = null_wait(io, start) + TRANSFER_NS;
  return (struct port_result){null->now, call == LCDBUS_HOST_CAN_REVERSE ? 1 : null->level};
}

static void null_restart(struct io *io) { (void)io; }

static size_t null_write(struct io *io, const uint8_t *bytes, size_t length, uint64_t timeout_ns) {
  (void)timeout_ns;
  struct null *null = (struct null *)io;
  null->now += TRANSFER_NS;
  null->echo = length >= FENCE_COMMANDS ? bytes[length - FENCE_COMMANDS] : 0;
  return length;
}

/* The encoder asks for exactly what it expects, which always ends with the fence's reply. */
static size_t null_read(struct io *io, uint8_t *bytes, size_t capacity) {
  memset(bytes, ((struct null *)io)->level, capacity);
  bytes[capacity - FENCE_REPLIES] = MPSSE_REJECTED;
  bytes[capacity - FENCE_REPLIES + 1] = ((struct null *)io)->echo;
  return capacity;
}

static void null_close(struct io *io) { free(io); }

struct io *null_open(const struct lcdbus_config *config, struct lcdbus_report *report) {
  struct null *null = allocate(report, sizeof *null);
  if (null == NULL) {
    return NULL;
  }
  null->io = (struct io){.report = report,
                         .wait = null_wait,
                         .port = null_port,
                         .usb_restart = null_restart,
                         .usb_write = null_write,
                         .usb_read = null_read,
                         .close = null_close};
  null->level = (uint8_t)config->address;
  return &null->io;
}
