/* A cable, as masks over the link's sixteen lines. Lines 0-7 and 8-15 are the two banks, each of
 * which changes in one step. */
#ifndef LCDBUS_PINS_H
#define LCDBUS_PINS_H

#include "report.h"

enum { LOW_BANK = 0x00FF, HIGH_BANK = 0xFF00, CLOCK_LINE = 1 /* AD0 */ };

/* The mask of a signal that is not wired is 0. */
struct pins {
  uint16_t data;
  uint16_t controls; /* every output but the data */
  uint16_t a0, select, direction, reset, light, sense;
  uint16_t write_strobe[2], read_strobe[2]; /* by controller; on a 6800 bus both are E */
  /* The levels at rest: data 0, A0 low, not selected, writing, no strobe, no reset, light on. */
  uint16_t idle;
  bool port;              /* and not an FT232H */
  bool narrow;            /* four data lines */
  bool readable;          /* as far as the cable goes */
  uint16_t spread[256];   /* the lines that differ from idle for a byte or a nibble */
  uint8_t gather[2][256]; /* the data bits in a sample of each bank */
};

/* Tells whether a module that is deselected and not strobed ignores pulses on AD0. */
static inline bool pins_hide_clock(const struct pins *pins) {
  unsigned strobes = pins->write_strobe[0] | pins->write_strobe[1] | pins->read_strobe[0];
  unsigned heeded = pins->controls & ~pins->a0 & ~(pins->select ? strobes : 0);
  return !(heeded & CLOCK_LINE);
}

bool pins_init(struct pins *pins, const struct lcdbus_config *config, bool port,
               struct lcdbus_report *report);

#endif
