/* Sixteen lines that can be set and sampled at given times: a parallel port or an FT232H.
 *
 * Each link has a timeline on which two edges are never further apart than they were on the pins.
 * For a port it is the host's clock, to which each wait adds a tick. For an FT232H it is the sum of
 * the least times that the queued commands can take. */
#ifndef LCDBUS_LINK_H
#define LCDBUS_LINK_H

#include "io.h"
#include "pins.h"

struct link {
  struct io *io;
  struct pins *pins;
  const struct lcdbus_timing *timing;
  uint64_t now;     /* when the last step ended */
  uint16_t levels;  /* at the connector */
  uint16_t outputs; /* the lines that the link drives */

  /* Takes the device in whatever state it is in, and finds levels and outputs. Moves no pin. */
  void (*start)(struct link *link);
  /* Completes the start, once the control lines are idle. May be NULL. */
  void (*probe)(struct link *link);
  /* Changes some lines, none of them before the given time. */
  void (*drive)(struct link *link, uint16_t levels, uint16_t outputs, uint64_t not_before);
  /* ORs the data lines, shifted left, into a reply byte by the time that finish returns. */
  void (*sample)(struct link *link, uint8_t *reply, int shift, uint64_t not_before);
  /* Takes one step that changes no line. */
  void (*idle)(struct link *link, uint64_t not_before);
  /* Returns once all that was asked has happened on the pins and the given time has come. */
  void (*finish)(struct link *link, uint64_t not_before);
};

static inline uint64_t later(uint64_t a, uint64_t b) { return a > b ? a : b; }

static inline uint64_t before(uint64_t time, uint64_t span) {
  return time > span ? time - span : 0;
}

/* Both return memory for free(), with the first three fields left to the caller. */
struct link *port_link_create(struct lcdbus_report *report);
struct link *mpsse_link_create(struct lcdbus_report *report);

#endif
