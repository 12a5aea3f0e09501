/* Turns bus cycles into edges on a link, each as early as the timing allows. */
#ifndef LCDBUS_CYCLES_H
#define LCDBUS_CYCLES_H

#include "mpsse.h"

/* Times are on the link's timeline. */
struct cycles {
  struct link *link;
  struct mpsse *mpsse; /* the same link, or NULL on a port */
  struct pins pins;
  struct lcdbus_timing timing;
  uint64_t lead, trail; /* the edges of the last strobe */
  uint32_t cycle;       /* the least time from each of them to the same edge of the next strobe */
  uint64_t ready;       /* the end of the last delay, reset or strobe */
  uint64_t address_valid, data_valid; /* when the set-up times will have passed */
  bool gated;                         /* this batch has had a gate, so its writes keep one pace */
  struct check_cache *checks;         /* NULL on a port */
  bool dark;                          /* the backlight has been turned off */
};

/* Brings the lines to rest from any state, without driving against a module that is being read. */
void cycles_start(struct cycles *bus);
void cycles_write(struct cycles *bus, const struct lcdbus_op *op, const uint8_t *bytes);
void cycles_read(struct cycles *bus, const struct lcdbus_op *op, uint8_t *reply);
void cycles_loopback(struct cycles *bus, const struct lcdbus_op *op, uint8_t *reply);
/* The two halves of one read strobe. The first returns when it began. */
uint64_t cycles_begin_read(struct cycles *bus, const struct lcdbus_op *op);
void cycles_end_read(struct cycles *bus, const struct lcdbus_op *op, uint64_t lead);
/* Strobes one byte or nibble by pin commands or port accesses. */
void cycles_pin_strobe(struct cycles *bus, const struct lcdbus_op *op, uint8_t value);
void cycles_idle(struct cycles *bus, size_t steps);
void cycles_exercise(struct cycles *bus, const struct lcdbus_op *op, const uint8_t *exercise);
void cycles_delay(struct cycles *bus, uint32_t ns);
void cycles_reset(struct cycles *bus, uint32_t ns);
void cycles_light(struct cycles *bus, bool on);
void cycles_deselect(struct cycles *bus);

/* Sets the address and the data for a write strobe, and returns when that strobe may begin. The
 * strobe's own command takes head_start before its leading edge. */
uint64_t cycles_prepare_write(struct cycles *bus, const struct lcdbus_op *op, uint8_t value,
                              uint64_t head_start);

/* When the next strobe may begin, leaving the address aside. */
static inline uint64_t cycles_earliest_lead(const struct cycles *bus) {
  return later(later(bus->ready, bus->lead + bus->cycle), bus->trail + bus->timing.recovery);
}

/* When the next strobe may end, leaving its own width aside. */
static inline uint64_t cycles_earliest_trail(const struct cycles *bus) {
  return later(bus->trail + bus->cycle, bus->data_valid);
}

/* Starts the set-up times of lines that have just changed. */
static inline void cycles_moved(struct cycles *bus, unsigned lines) {
  uint64_t now = bus->link->now;
  if (lines & (bus->pins.a0 | bus->pins.direction)) {
    bus->address_valid = later(bus->address_valid, now + bus->timing.address_setup);
  }
  if (lines & bus->pins.select) {
    bus->address_valid = later(bus->address_valid, now + bus->timing.select_setup);
  }
  if (lines & bus->pins.data) {
    bus->data_valid = now + bus->timing.data_setup;
  }
}

static inline void cycles_strobed(struct cycles *bus, uint64_t lead, uint32_t cycle) {
  bus->lead = lead;
  bus->trail = bus->ready = bus->link->now;
  bus->cycle = cycle;
}

/* Strobes one byte or nibble. */
typedef void strobe_function(struct cycles *bus, const struct lcdbus_op *op, uint8_t value);

static inline void cycles_write_byte(struct cycles *bus, const struct lcdbus_op *op, uint8_t byte,
                                     strobe_function *strobe) {
  if (!bus->pins.narrow) {
    strobe(bus, op, byte);
    return;
  }
  strobe(bus, op, byte >> 4);
  if (!(op->flags & LCDBUS_NIBBLE)) {
    strobe(bus, op, byte & 0x0F);
  }
}

/* Tells whether the FT232H's clock may make an op's write strobes. */
static inline bool cycles_clock_strobes(const struct cycles *bus, const struct lcdbus_op *op) {
  return bus->mpsse != NULL && bus->timing.clocked &&
         bus->mpsse->times.strobing != LCDBUS_CLOCK_NEVER &&
         bus->pins.write_strobe[(op->flags & LCDBUS_SECOND) != 0] == CLOCK_LINE;
}

/* Writes with the clock as the strobe, unless pin strobes would be quicker. Tells whether it did.
 */
bool clocked_write(struct cycles *bus, const struct lcdbus_op *op, const uint8_t *bytes);

/* Returns the clock's period for gated writes. */
uint32_t clocked_burst_ticks(const struct cycles *bus, uint32_t cycle);

/* The pin commands that make one write strobe on an FT232H, in a stream of them. */
struct pin_steps {
  uint32_t active;  /* from the strobe's start to its end */
  uint32_t hold;    /* from there until the data changes */
  uint32_t idle[2]; /* from there to the next start: with the same byte, and with another */
};

struct pin_steps pin_stream_steps(const struct cycles *bus, uint32_t cycle);

/* Continues a write by pin strobes on an FT232H whose ACBUS is the data lines, once its first byte
 * has gone. Does nothing and returns false if the strobes are too far apart to gain by it. */
bool pin_stream(struct cycles *bus, uint16_t strobe, const uint8_t *bytes, size_t count);

/* Writes on a port whose pins 2-9 are the data lines. */
void port_stream(struct cycles *bus, const struct lcdbus_op *op, const uint8_t *bytes);

#endif
