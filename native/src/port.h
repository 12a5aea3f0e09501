/* One access to a parallel port's registers. */
#ifndef LCDBUS_PORT_H
#define LCDBUS_PORT_H

#include "link.h"

enum { INVERTED_CONTROL_BITS = 0x0B /* pins 1, 14 and 17 */ };

/* The control register's value for these levels at the connector. */
static inline uint8_t port_control(uint16_t levels) {
  return (uint8_t)(levels >> 8 ^ INVERTED_CONTROL_BITS);
}

static inline uint8_t port_access(struct link *link, port_call call, uint8_t value,
                                  uint64_t start) {
  struct io *io = link->io;
  if (failed(io->report)) {
    return 0;
  }
  struct port_result result = io->port(io, call, value, start);
  io->report->port_accesses++;
  link->now = result.now;
  return result.value;
}

#endif
