/* Commands that the module cannot see, by which the caller times an FT232H. */
#include <string.h>

#include "cycles.h"

/* Pulses may move a line that the module looks at around a strobe, so they keep clear of one. */
static uint64_t clearance(const struct lcdbus_timing *timing) {
  return later(later(timing->address_setup, timing->select_setup),
               later(later(timing->address_hold, timing->data_hold), timing->data_setup));
}

void cycles_exercise(struct cycles *bus, const struct lcdbus_op *op, const uint8_t *exercise) {
  struct mpsse *mpsse = bus->mpsse;
  struct link *link = &mpsse->link;
  struct lcdbus_exercise group;
  memcpy(&group, exercise, sizeof group);

  cycles_deselect(bus);
  mpsse_idle(mpsse, later(bus->ready, link->now + clearance(&bus->timing)));
  uint16_t outputs = link->outputs;
  if (group.pulses > 0) {
    if (!pins_hide_clock(&bus->pins)) { /* the chip's pull-up holds the line meanwhile */
      link->drive(link, link->levels, outputs & ~CLOCK_LINE, 0);
    }
    mpsse_set_ticks(mpsse, (uint32_t)ns_to_ticks(op->ns));
  }
  for (size_t i = 0; i < group.groups; i++) {
    for (size_t set = 0; set < (size_t)group.low_sets + group.high_sets; set++) {
      mpsse_set_bank(mpsse, set >= group.low_sets);
    }
    if (group.pulses > 0) {
      mpsse_pulses(mpsse, group.pulses);
    }
  }
  mpsse_set_ticks(mpsse, FINE_TICKS);
  link->drive(link, link->levels, outputs, 0);
  bus->ready = link->now + clearance(&bus->timing);
  while (mpsse_end(mpsse) < bus->ready) {
    mpsse_set_bank(mpsse, 0);
  }
}
