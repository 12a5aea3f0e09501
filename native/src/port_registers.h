/* A PC parallel port's registers, for the back ends that reach them by I/O address. The file that
 * includes this defines port_in and port_out, which the compiler can then put in line. */
#ifndef LCDBUS_PORT_REGISTERS_H
#define LCDBUS_PORT_REGISTERS_H

#include "io.h"

enum { DATA, STATUS, CONTROL, REGISTERS };
enum { CONTROL_PINS = 0x0F, DIRECTION = 0x20, NOTHING_THERE = 0xFF };
enum { LOWEST_BASE = 0x100, HIGHEST_BASE = 0xFFFC };

struct registers {
  struct io io;
  uint64_t accessed; /* when the last access ended */
  uint16_t base;
  uint8_t control;
};

static uint8_t port_in(const struct registers *port, int offset);
static void port_out(const struct registers *port, int offset, uint8_t value);

/* Below 100h lie the PC's own timers and controllers, which a slip must not reach. */
static inline bool check_base(uint32_t base, struct lcdbus_report *report) {
  return (base >= LOWEST_BASE && base <= HIGHEST_BASE && base % 4 == 0) ||
         fail(report, LCDBUS_INVALID,
              "a port's base is a multiple of 4 from 0x100 up, such as 0x378");
}

/* An address with nothing behind it reads as all ones, but so may a port that was left that way.
 * Clearing the interrupt enable, which moves no pin, tells them apart. */
static inline bool is_present(const struct registers *port) {
  if (port_in(port, CONTROL) == NOTHING_THERE) {
    port_out(port, CONTROL, DIRECTION | CONTROL_PINS);
  }
  return port_in(port, CONTROL) != NOTHING_THERE;
}

static inline bool latch_shows(const struct registers *port, uint8_t value) {
  port_out(port, DATA, value);
  return port_in(port, DATA) == value;
}

/* A port that cannot turn round goes on reading its own latch. No strobe is active meanwhile. */
static inline bool can_reverse(const struct registers *port) {
  uint8_t latch = port_in(port, DATA);
  port_out(port, CONTROL, port->control | DIRECTION);
  bool stuck = latch_shows(port, 0x55) && latch_shows(port, 0xAA);
  port_out(port, CONTROL, port->control);
  port_out(port, DATA, latch);
  return !stuck;
}

static inline uint8_t access_register(struct registers *port, port_call call, uint8_t value) {
  switch (call) {
  case LCDBUS_HOST_WRITE_DATA:
    port_out(port, DATA, value);
    return 0;
  case LCDBUS_HOST_WRITE_CONTROL:
    port->control = (port->control & DIRECTION) | value;
    break;
  case LCDBUS_HOST_REVERSE:
    port->control = (port->control & CONTROL_PINS) | (value ? DIRECTION : 0);
    break;
  case LCDBUS_HOST_READ_DATA:
    return port_in(port, DATA);
  case LCDBUS_HOST_READ_CONTROL:
    port->control = port_in(port, CONTROL) & (DIRECTION | CONTROL_PINS);
    return port->control & CONTROL_PINS;
  default:
    return can_reverse(port);
  }
  port_out(port, CONTROL, port->control);
  return 0;
}

#endif
