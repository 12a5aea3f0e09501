/* Waits for the edge at which a module's window opens, and runs a burst within it. Only an edge
 * tells how much of a window is left, so the closed level must always be seen first. */
#include "gate.h"

enum {
  /* A wait on a port fails only after both, so that a pause in the host cannot fail it. */
  GRACE_NS = 100000000,
  LEAST_SAMPLES = 1000,
  WAITS_IN_A_CYCLE = 3, /* for each edge of the strobe, and for the data */
  /* More than the commands of any burst that a window of a scan line holds. */
  BURST_QUEUE_BYTES = 16384
};

struct wait {
  struct cycles *bus;
  const struct lcdbus_op *op;
  struct lcdbus_gate gate;
  uint64_t deadline;
  size_t samples;
  uint64_t closes; /* the earliest that the present window can end */
};

static void pass_on_sense(struct wait *wait, const struct lcdbus_op *burst) {
  struct cycles *bus = wait->bus;
  struct mpsse *mpsse = bus->mpsse;
  /* Neither a round trip nor the gap between two USB transfers may fall within the burst. */
  size_t samples = burst != NULL && burst->code == LCDBUS_READ ? 2 * (size_t)burst->count : 0;
  if (mpsse->samples + samples > MAX_SAMPLES) {
    mpsse_fence(mpsse);
  }
  mpsse_reserve(mpsse, BURST_QUEUE_BYTES);
  bus->gated = true;

  bool held = wait->op->flags & LCDBUS_HOLD;
  uint64_t lead = held ? cycles_begin_read(bus, wait->op) : 0;
  /* The timeline does not know how long a wait lasts, so all that the read needs is spent first.
   * Afterwards it would be pin commands of unknown length, within the window. */
  uint64_t shortest = later(bus->timing.access, bus->timing.pulse);
  mpsse_idle(mpsse, held ? later(lead + shortest, cycles_earliest_trail(bus)) : bus->ready);
  if (bus->timing.clocked) { /* the clock's rate is changed before the window, and not in it */
    bool strobes = burst != NULL && burst->code == LCDBUS_WRITE && cycles_clock_strobes(bus, burst);
    mpsse_set_ticks(mpsse, strobes ? clocked_burst_ticks(bus, burst->ns) : FINE_TICKS);
  }
  bool high = (wait->gate.open_level != 0) != ((bus->pins.idle & bus->pins.sense) != 0);
  mpsse_await(mpsse, !high, wait->gate.timeout);
  mpsse_await(mpsse, high, 0);
  uint64_t edge = bus->link->now;
  if (held) {
    cycles_end_read(bus, wait->op, lead);
  }
  bus->ready = later(bus->link->now, edge + wait->gate.opens);
}

static bool sample_is_open(struct wait *wait, uint64_t lead) {
  struct cycles *bus = wait->bus;
  uint8_t status = 0;
  if (wait->op->flags & LCDBUS_HOLD) {
    bus->link->sample(bus->link, &status, 0, lead + bus->timing.access);
  } else {
    struct lcdbus_op read = {LCDBUS_READ, wait->op->flags, 1, wait->op->ns};
    cycles_read(bus, &read, &status);
  }
  wait->samples++;
  return ((status & wait->gate.mask) != 0) == (wait->gate.open_level != 0);
}

static bool may_go_on(const struct wait *wait) {
  struct link *link = wait->bus->link;
  if (link->now > wait->deadline && wait->samples > LEAST_SAMPLES) {
    fail(link->io->report, LCDBUS_TIMEOUT,
         "no window for a write came in time: the module's status flag does not move, or the port "
         "is too slow for it; check the cable, or use another write policy");
  }
  return !failed(link->io->report);
}

static void pass_on_port(struct wait *wait) {
  struct cycles *bus = wait->bus;
  bool held = wait->op->flags & LCDBUS_HOLD;
  uint64_t lead = held ? cycles_begin_read(bus, wait->op) : 0;
  bool seen_closed = false;
  while (may_go_on(wait)) {
    uint64_t start = bus->link->now;
    if (!sample_is_open(wait, lead)) {
      seen_closed = true;
      wait->closes = start + wait->gate.closes; /* the edge may come at once */
    } else if (seen_closed) {
      break;
    }
  }
  uint64_t edge = bus->link->now; /* at the latest */
  if (held) {
    cycles_end_read(bus, wait->op, lead);
  }
  bus->ready = later(bus->ready, edge + wait->gate.opens);
}

static void restart_deadline(struct wait *wait) {
  wait->deadline = wait->bus->link->now + wait->gate.timeout + GRACE_NS;
  wait->samples = 0;
}

/* Sets a write's address and data first, so that little is left between the look and the strobe. */
static bool next_byte_fits(struct wait *wait, const struct lcdbus_op *one, const uint8_t *byte) {
  struct cycles *bus = wait->bus;
  if (byte != NULL) {
    cycles_prepare_write(bus, one, bus->pins.narrow ? *byte >> 4 : *byte, bus->timing.step);
  }
  struct io *io = bus->link->io;
  /* Each wait adds a tick, and then ends only as the clock next moves. */
  uint64_t overrun = 2 * io->tick * WAITS_IN_A_CYCLE * (bus->pins.narrow ? 2 : 1);
  uint64_t now = io->wait(io, 0);
  return later(now, cycles_earliest_lead(bus)) + wait->gate.strobe + overrun <= wait->closes;
}

static void burst_on_port(struct wait *wait, const struct lcdbus_op *burst, const uint8_t *bytes,
                          uint8_t *reply) {
  struct cycles *bus = wait->bus;
  struct lcdbus_report *report = bus->link->io->report;
  struct lcdbus_op one = *burst;
  one.count = 1;
  for (size_t i = 0; i < burst->count && !failed(report); i++) {
    const uint8_t *byte = burst->code == LCDBUS_WRITE ? bytes + i : NULL;
    if (!next_byte_fits(wait, &one, byte)) {
      report->cut_bursts++;
      do {
        pass_on_port(wait);
      } while (!failed(report) && !next_byte_fits(wait, &one, byte));
    }
    if (byte != NULL) {
      cycles_write(bus, &one, byte);
    } else {
      cycles_read(bus, &one, reply + i);
    }
    report->late_strobes += !failed(report) && bus->link->now + bus->link->io->tick > wait->closes;
    restart_deadline(wait);
  }
}

void gate_run(struct cycles *bus, const struct lcdbus_op *op, const uint8_t *gate,
              const struct lcdbus_op *burst, const uint8_t *bytes, uint8_t *reply) {
  struct wait wait = {.bus = bus, .op = op};
  memcpy(&wait.gate, gate, sizeof wait.gate);
  if (bus->mpsse == NULL) {
    bus->link->now = bus->link->io->wait(bus->link->io, 0);
    restart_deadline(&wait);
    pass_on_port(&wait);
    if (burst != NULL) {
      burst_on_port(&wait, burst, bytes, reply);
    }
    return;
  }
  pass_on_sense(&wait, burst);
  if (burst != NULL && burst->code == LCDBUS_WRITE) {
    cycles_write(bus, burst, bytes);
  } else if (burst != NULL) {
    cycles_read(bus, burst, reply);
  }
}
