/* A checked write on a parallel port. It makes the accesses that cycles.c would for a read and a
 * write in turn, at the same times, without asking again for each edge which lines have to move. */
#include "checked.h"
#include "port_run.h"

/* The times from an edge to the start of a later access. An edge comes at the same point of each
 * access, so the access itself is part of each wait. */
struct waits {
  uint64_t address_setup, address_hold, pulse, recovery, data_setup, data_hold, release;
  uint64_t cycle, settle, spacing;
};

static struct waits waits_for(const struct lcdbus_timing *timing, const struct lcdbus_op *op,
                              const struct lcdbus_check *check) {
  uint32_t step = timing->step;
  return (struct waits){.address_setup = before(timing->address_setup, step),
                        .address_hold = before(timing->address_hold, step),
                        .pulse = before(timing->pulse, step),
                        .recovery = before(timing->recovery, step),
                        .data_setup = before(timing->data_setup, step),
                        .data_hold = before(timing->data_hold, step),
                        .release = before(timing->release, step),
                        .cycle = before(op->ns, step),
                        .settle = before(before(check->settle, timing->access), step),
                        .spacing = before(before(check->spacing, timing->pulse), step)};
}

size_t port_checked_write(struct cycles *bus, const struct lcdbus_op *op,
                          const struct lcdbus_check *check, const uint8_t *bytes, uint8_t *reply) {
  struct link *link = bus->link;
  const struct pins *pins = &bus->pins;
  const struct waits wait = waits_for(&bus->timing, op, check);
  bus->ready = later(bus->ready, bus->trail + before(check->settle, bus->timing.access));
  uint64_t lead = cycles_begin_read(bus, &(struct lcdbus_op){LCDBUS_READ, check->flags, 1, op->ns});
  uint64_t may_trail = before(cycles_earliest_trail(bus), bus->timing.step);
  uint64_t last = bus->trail; /* the end of the strobe before a status read */

  const uint16_t turn = pins->direction | ((op->flags ^ check->flags) ? pins->a0 : 0);
  const uint16_t reading = (link->levels ^ pins->read_strobe[0]) & HIGH_BANK;
  const uint16_t writing = reading ^ turn;
  uint8_t data = (uint8_t)link->levels;
  struct port_run run = port_run_on(link);
  size_t done = 0;
  for (;;) {
    uint8_t sample = port_run_access(&run, LCDBUS_HOST_READ_DATA, 0, lead + bus->timing.access);
    port_run_access(&run, LCDBUS_HOST_WRITE_CONTROL, port_control(reading),
                    later(may_trail, lead + wait.pulse));
    reply[done] = pins->gather[0][sample];
    if ((reply[done] & check->ready) != check->ready) {
      break;
    }

    uint64_t trail = run.now;
    uint64_t may_lead = later(later(lead + wait.cycle, trail + wait.recovery), last + wait.spacing);
    if (turn != 0) {
      port_run_access(&run, LCDBUS_HOST_WRITE_CONTROL, port_control(writing),
                      trail + wait.address_hold);
      may_lead = later(may_lead, run.now + wait.address_setup);
    }
    port_run_access(&run, LCDBUS_HOST_REVERSE, 0, trail + wait.release);
    uint8_t next = (uint8_t)(pins->spread[bytes[done]] ^ pins->idle);
    if (next != data) {
      data = next;
      port_run_access(&run, LCDBUS_HOST_WRITE_DATA, data, 0);
    }
    may_trail = later(trail + wait.cycle, run.now + wait.data_setup);
    port_run_access(&run, LCDBUS_HOST_WRITE_CONTROL, port_control(writing ^ pins->write_strobe[0]),
                    may_lead);
    lead = run.now;
    port_run_access(&run, LCDBUS_HOST_WRITE_CONTROL, port_control(writing),
                    later(may_trail, lead + wait.pulse));
    if (++done == op->count) {
      link->outputs |= pins->data;
      break;
    }

    last = run.now;
    may_lead = later(lead + wait.cycle, last + later(wait.recovery, wait.settle));
    may_trail = last + wait.cycle;
    port_run_access(&run, LCDBUS_HOST_REVERSE, 1, last + wait.data_hold);
    if (turn != 0) {
      port_run_access(&run, LCDBUS_HOST_WRITE_CONTROL, port_control(reading),
                      last + wait.address_hold);
      may_lead = later(may_lead, run.now + wait.address_setup);
    }
    port_run_access(&run, LCDBUS_HOST_WRITE_CONTROL, port_control(reading ^ pins->read_strobe[0]),
                    may_lead);
    lead = run.now;
  }
  link->now = run.now;
  link->levels = (done == op->count ? writing : reading) | data;
  cycles_strobed(bus, lead, op->ns);
  return done;
}
