/* The body of a long write by pin strobes on an FT232H. The commands for a byte depend only on
 * whether it differs from the last, so both forms are made once and then copied. */
#include <string.h>

#include "cycles.h"

enum {
  COMMAND_BYTES = 3,
  MOST_STEPS = 16,
  FORM_BYTES = MOST_STEPS * COMMAND_BYTES,
  /* A longer pause may be quicker on the clock. */
  MOST_IDLE_BESIDE_CLOCK = 3,
  WRITES_PER_RESERVE = 256
};

struct pin_steps pin_stream_steps(const struct cycles *bus, uint32_t cycle) {
  const struct mpsse *mpsse = bus->mpsse;
  const struct lcdbus_timing *timing = &bus->timing;
  uint64_t active = later(mpsse_steps_in(mpsse, timing->pulse), 1);
  uint64_t hold = later(mpsse_steps_in(mpsse, timing->data_hold), 1);
  uint64_t idle = later(later(mpsse_steps_in(mpsse, timing->recovery), 1),
                        before(mpsse_steps_in(mpsse, cycle), active));
  uint64_t setup = later(before(mpsse_steps_in(mpsse, timing->data_setup), active), 1);
  return (struct pin_steps){
      (uint32_t)active, (uint32_t)hold, {(uint32_t)idle, (uint32_t)later(idle, hold + setup)}};
}

static void make_form(uint8_t *form, const struct link *link, uint16_t strobe, size_t idle,
                      size_t active) {
  for (size_t step = 1; step <= idle + active; step++, form += COMMAND_BYTES) {
    form[0] = MPSSE_SET_LOW;
    form[1] = (uint8_t)(link->levels ^ (step >= idle && step < idle + active ? strobe : 0));
    form[2] = (uint8_t)link->outputs;
  }
}

bool pin_stream(struct cycles *bus, uint16_t strobe, const uint8_t *bytes, size_t count) {
  struct mpsse *mpsse = bus->mpsse;
  struct link *link = &mpsse->link;
  const struct pin_steps steps = pin_stream_steps(bus, bus->cycle);
  if (steps.idle[1] + steps.active > MOST_STEPS ||
      (bus->timing.clocked && steps.idle[1] > MOST_IDLE_BESIDE_CLOCK)) {
    return false;
  }
  uint8_t forms[2][FORM_BYTES] = {{0}};
  size_t sizes[2];
  for (int changed = 0; changed < 2; changed++) {
    make_form(forms[changed], link, strobe, steps.idle[changed], steps.active);
    sizes[changed] = (size_t)(steps.idle[changed] + steps.active) * COMMAND_BYTES;
  }
  size_t data_at = (size_t)(steps.hold - 1) * COMMAND_BYTES;
  forms[1][data_at] = MPSSE_SET_HIGH;
  forms[1][data_at + 2] = 0xFF;
  /* A repeated byte's data goes beyond its form, where the next form covers it. */
  const size_t value_at[] = {FORM_BYTES - 1 + COMMAND_BYTES, data_at + 1};

  /* The clock may have made the first strobe shorter than these. */
  while (link->now + (uint64_t)steps.idle[0] * bus->timing.step < cycles_earliest_lead(bus)) {
    mpsse_set_bank(mpsse, 0);
  }
  const uint8_t *end = bytes + count;
  while (bytes < end) {
    const uint8_t *stop = end - bytes > WRITES_PER_RESERVE ? bytes + WRITES_PER_RESERVE : end;
    uint8_t *start = mpsse_reserve(mpsse, (size_t)(WRITES_PER_RESERVE + 1) * FORM_BYTES);
    uint8_t *out = start;
    for (; bytes < stop; bytes++) {
      int changed = bytes[0] != bytes[-1];
      memcpy(out, forms[changed], FORM_BYTES);
      out[value_at[changed]] = (uint8_t)((bus->pins.spread[*bytes] ^ bus->pins.idle) >> 8);
      out += sizes[changed];
    }
    mpsse->length += (size_t)(out - start);
    /* The next reserve may send the queue, whose timeout comes from the timeline. */
    link->now += (size_t)(out - start) / COMMAND_BYTES * bus->timing.step;
  }
  link->levels =
      (link->levels & LOW_BANK) | ((bus->pins.spread[end[-1]] ^ bus->pins.idle) & HIGH_BANK);
  cycles_strobed(bus, link->now - (uint64_t)steps.active * bus->timing.step, bus->cycle);
  return true;
}
