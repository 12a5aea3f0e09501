/* A write on a parallel port. It makes the accesses that cycles.c would, at the same times, without
 * asking again for each edge which lines have to move. */
#include "cycles.h"
#include "port_run.h"

/* Sets A0, R/W and /CS. After a read, the data lines have to be taken back as well. */
static void prepare(struct cycles *bus, const struct lcdbus_op *op, uint8_t first) {
  struct link *link = bus->link;
  const struct pins *pins = &bus->pins;
  if (!(link->outputs & pins->data)) {
    cycles_prepare_write(bus, op, first, bus->timing.step);
    return;
  }
  uint16_t active = (op->flags & LCDBUS_ADDRESS ? pins->a0 : 0) | pins->select;
  uint16_t lines = pins->a0 | pins->direction | pins->select;
  uint16_t changed = (link->levels ^ pins->idle ^ active) & lines;
  if (changed != 0) {
    link->levels ^= changed;
    port_access(link, LCDBUS_HOST_WRITE_CONTROL, port_control(link->levels),
                before(bus->trail + bus->timing.address_hold, bus->timing.step));
    cycles_moved(bus, changed);
  }
}

void port_stream(struct cycles *bus, const struct lcdbus_op *op, const uint8_t *bytes) {
  prepare(bus, op, bytes[0]);
  struct link *link = bus->link;
  const struct lcdbus_timing *timing = &bus->timing;
  /* An edge comes at the same point of each access, so the access itself is part of each wait. */
  const uint32_t step = timing->step;
  const uint64_t hold = before(timing->data_hold, step);
  const uint64_t setup = before(timing->data_setup, step);
  const uint64_t recovery = before(timing->recovery, step);
  const uint64_t pulse = before(timing->pulse, step);
  const uint64_t cycle = before(op->ns, step);
  uint64_t may_change = bus->trail + hold;
  uint64_t may_lead = before(later(cycles_earliest_lead(bus), bus->address_valid), step);
  uint64_t may_trail = before(cycles_earliest_trail(bus), step);

  const uint16_t strobe = bus->pins.write_strobe[(op->flags & LCDBUS_SECOND) != 0];
  const uint8_t idle = port_control(link->levels);
  const uint8_t active = port_control(link->levels ^ strobe);
  const uint8_t inverted = (uint8_t)bus->pins.idle;
  uint8_t data = (uint8_t)link->levels;
  uint64_t lead = 0;
  struct port_run run = port_run_on(link);
  for (const uint8_t *end = bytes + op->count; bytes < end; bytes++) {
    uint8_t next = (uint8_t)bus->pins.spread[*bytes] ^ inverted;
    if (next != data) {
      data = next;
      port_run_access(&run, LCDBUS_HOST_WRITE_DATA, data, may_change);
      may_trail = later(may_trail, run.now + setup);
    }
    port_run_access(&run, LCDBUS_HOST_WRITE_CONTROL, active, may_lead);
    lead = run.now;
    port_run_access(&run, LCDBUS_HOST_WRITE_CONTROL, idle, later(may_trail, lead + pulse));
    may_change = run.now + hold;
    may_lead = later(lead + cycle, run.now + recovery);
    may_trail = run.now + cycle;
  }
  link->now = run.now;
  link->levels = (link->levels & HIGH_BANK) | data;
  cycles_strobed(bus, lead, op->ns);
}
