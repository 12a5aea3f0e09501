/* The body of a long write on a parallel port. It makes the accesses that cycles.c would, at the
 * same times, without asking again for each byte which lines have to move. */
#include "cycles.h"
#include "port_run.h"

void port_stream(struct cycles *bus, uint16_t strobe, const uint8_t *bytes, size_t count) {
  struct link *link = bus->link;
  /* An edge comes at the same point of each access, so the access itself is part of each wait. */
  const uint32_t step = bus->timing.step;
  const uint64_t hold = before(bus->timing.data_hold, step);
  const uint64_t setup = before(bus->timing.data_setup, step);
  const uint64_t recovery = before(bus->timing.recovery, step);
  const uint64_t pulse = before(bus->timing.pulse, step);
  const uint64_t cycle = before(bus->cycle, step);
  const uint8_t idle = port_control(link->levels);
  const uint8_t active = port_control(link->levels ^ strobe);
  const uint8_t inverted = (uint8_t)bus->pins.idle;
  uint8_t data = (uint8_t)link->levels;
  uint64_t lead = bus->lead;
  struct port_run run = port_run_on(link);
  for (const uint8_t *end = bytes + count; bytes < end; bytes++) {
    uint64_t may_lead = later(lead + cycle, run.now + recovery);
    uint64_t may_trail = run.now + cycle;
    uint8_t next = (uint8_t)bus->pins.spread[*bytes] ^ inverted;
    if (next != data) {
      data = next;
      port_run_access(&run, LCDBUS_HOST_WRITE_DATA, data, run.now + hold);
      may_trail = later(may_trail, run.now + setup);
    }
    port_run_access(&run, LCDBUS_HOST_WRITE_CONTROL, active, may_lead);
    lead = run.now;
    port_run_access(&run, LCDBUS_HOST_WRITE_CONTROL, idle, later(may_trail, lead + pulse));
  }
  link->now = run.now;
  link->levels = (link->levels & HIGH_BANK) | data;
  cycles_strobed(bus, lead, bus->cycle);
}
