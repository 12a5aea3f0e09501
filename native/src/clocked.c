/* Write strobes from the FT232H's clock. A pulse then needs no pin command and has an exact width,
 * and a run of one value is a single command. */
#include "cycles.h"

enum { BYTES_PER_WRITE = 8, WRITES_PER_RESERVE = 512, SHORT_WRITES = 4 };

/* The commands between two pulses are part of the cycle, so the more of them a stream has, the
 * shorter its period can be. */
enum method {
  EACH,    /* 82h and 8Eh for every byte: the best for data that always changes */
  CHANGES, /* 8Eh for every byte, and 82h where it differs from the last */
  RUNS,    /* 82h and one clocking command for every run */
  BY_PINS
};

struct choice {
  enum method method;
  uint32_t ticks;
};

static size_t count_changes(const uint8_t *bytes, size_t count) {
  size_t changes = 1;
  for (size_t i = 1; i < count; i++) {
    changes += bytes[i] != bytes[i - 1];
  }
  return changes;
}

static uint32_t least_ticks(const struct cycles *bus, uint32_t cycle, enum method method) {
  const struct lcdbus_timing *timing = &bus->timing;
  uint64_t between =
      (method <= CHANGES ? bus->mpsse->times.lead : 0) + (method == EACH ? timing->step : 0);
  uint64_t shortest =
      later(later(2 * later(timing->pulse, timing->recovery), timing->data_setup), 1);
  return (uint32_t)ns_to_ticks(later(shortest, before(cycle, between)));
}

uint32_t clocked_burst_ticks(const struct cycles *bus, uint32_t cycle) {
  return least_ticks(bus, cycle, EACH);
}

static struct choice choose(const struct cycles *bus, const struct lcdbus_op *op,
                            const uint8_t *bytes) {
  const struct mpsse *mpsse = bus->mpsse;
  if (bus->gated) { /* the caller has sized its bursts for this pace */
    return (struct choice){EACH, clocked_burst_ticks(bus, op->ns)};
  }
  uint64_t count = op->count;
  uint64_t changes = count_changes(bytes, count);
  uint64_t step = mpsse_usual_step(mpsse);
  uint64_t lead = mpsse_usual_lead(mpsse);
  const uint64_t commands[] = {[EACH] = count * (step + lead),
                               [CHANGES] = changes * step + count * lead,
                               [RUNS] = changes * (step + lead)};
  struct pin_steps pins = pin_stream_steps(bus, op->ns);
  /* Short writes come in rows, such as a command and its parameters, which share one 86h. */
  uint64_t retiming = count < SHORT_WRITES ? step * count / SHORT_WRITES : step;
  struct choice best = {BY_PINS, 0};
  uint64_t best_cost = mpsse->times.strobing == LCDBUS_CLOCK_ALWAYS
                           ? UINT64_MAX
                           : step * (count * pins.active + changes * pins.idle[1] +
                                     (count - changes) * pins.idle[0]);
  for (enum method method = EACH; method < BY_PINS; method++) {
    uint32_t ticks = least_ticks(bus, op->ns, method);
    uint64_t cost = ticks_to_ns(ticks * count) + retiming;
    if (mpsse->ticks >= ticks && ticks_to_ns(mpsse->ticks * count) <= cost) {
      ticks = mpsse->ticks;
      cost = ticks_to_ns(ticks * count);
    }
    if (cost + commands[method] < best_cost) {
      best = (struct choice){method, ticks};
      best_cost = cost + commands[method];
    }
  }
  return best;
}

static void clocked_strobe(struct cycles *bus, const struct lcdbus_op *op, uint8_t value) {
  struct mpsse *mpsse = bus->mpsse;
  uint32_t ticks = mpsse->ticks;
  uint64_t period = ticks_to_ns(ticks);
  uint64_t half = period / 2;
  uint64_t wait = mpsse->times.lead;
  uint64_t lead = cycles_prepare_write(bus, op, value, bus->timing.step / 2 + wait + half);
  mpsse_idle(mpsse,
             before(later(before(lead, half), before(cycles_earliest_trail(bus), period)), wait));
  mpsse_set_ticks(mpsse, ticks); /* a long wait may have changed it */
  mpsse_pulses(mpsse, 1);
  cycles_strobed(bus, mpsse->link.now - half, op->ns);
}

static uint8_t *put_data(uint8_t *out, const struct pins *pins, uint8_t value) {
  out[0] = MPSSE_SET_HIGH;
  out[1] = (uint8_t)((pins->spread[value] ^ pins->idle) >> 8);
  out[2] = 0xFF;
  return out + 3;
}

/* What one reserve's worth of commands has taken from a write. */
struct progress {
  uint8_t *out;
  size_t bytes;
  size_t steps; /* 82h */
  size_t leads; /* 8Eh, at least */
};

static struct progress put_each(uint8_t *out, const struct pins *pins, const uint8_t *bytes,
                                size_t count) {
  size_t writes = count < WRITES_PER_RESERVE ? count : WRITES_PER_RESERVE;
  for (size_t i = 0; i < writes; i++) {
    out = mpsse_put_pulses(put_data(out, pins, bytes[i]), 1);
  }
  return (struct progress){out, writes, writes, writes};
}

static struct progress put_changes(uint8_t *out, const struct pins *pins, const uint8_t *bytes,
                                   size_t count) {
  size_t writes = count < WRITES_PER_RESERVE ? count : WRITES_PER_RESERVE;
  size_t steps = 0;
  for (size_t i = 0; i < writes; i++) {
    size_t changed = bytes[i] != (bytes - 1)[i];
    put_data(out, pins, bytes[i]);
    out = mpsse_put_pulses(out + 3 * changed, 1);
    steps += changed;
  }
  return (struct progress){out, writes, steps, writes};
}

/* In text the lengths of runs cannot be predicted, so their ends are found first, with no branch.
 */
static struct progress put_runs(uint8_t *out, const struct pins *pins, const uint8_t *bytes,
                                size_t count) {
  uint16_t ends[WRITES_PER_RESERVE];
  size_t runs = 0;
  for (size_t at = 1; at < count && runs < WRITES_PER_RESERVE; at++) {
    ends[runs] = (uint16_t)at;
    runs += bytes[at] != bytes[at - 1];
  }
  if (runs < WRITES_PER_RESERVE) {
    ends[runs++] = (uint16_t)count;
  }
  size_t first = bytes[0] == bytes[-1]; /* such a run needs only its pulses */
  size_t done = first ? ends[0] : 0;
  out = mpsse_put_pulses(out, done);
  for (size_t run = first; run < runs; run++) {
    out = mpsse_put_pulses(put_data(out, pins, bytes[done]), ends[run] - done);
    done = ends[run];
  }
  return (struct progress){out, done, runs - first, 0};
}

/* Continues a write whose bytes have ACBUS to themselves. bytes[-1] is on the pins already. */
static void write_rest(struct cycles *bus, const uint8_t *bytes, size_t count, enum method method) {
  struct mpsse *mpsse = bus->mpsse;
  struct link *link = &mpsse->link;
  static struct progress (*const writers[])(uint8_t *, const struct pins *, const uint8_t *,
                                            size_t) = {
      [EACH] = put_each, [CHANGES] = put_changes, [RUNS] = put_runs};
  const uint8_t *end = bytes + count;
  while (bytes < end) {
    uint8_t *out = mpsse_reserve(mpsse, (size_t)BYTES_PER_WRITE * WRITES_PER_RESERVE);
    size_t left = (size_t)(end - bytes);
    struct progress put = writers[method](out, &bus->pins, bytes, left);
    bytes += put.bytes;
    mpsse->length = (size_t)(put.out - mpsse->queue);
    /* The next reserve may send the queue, whose timeout comes from the timeline. */
    link->now += put.steps * bus->timing.step + put.leads * mpsse->times.lead +
                 ticks_to_ns((uint64_t)put.bytes * mpsse->ticks);
  }
  link->levels =
      (link->levels & LOW_BANK) | ((bus->pins.spread[end[-1]] ^ bus->pins.idle) & HIGH_BANK);
  cycles_strobed(bus, link->now - ticks_to_ns(mpsse->ticks) / 2, bus->cycle);
}

bool clocked_write(struct cycles *bus, const struct lcdbus_op *op, const uint8_t *bytes) {
  struct choice choice = choose(bus, op, bytes);
  if (choice.method == BY_PINS) {
    return false;
  }
  mpsse_set_ticks(bus->mpsse, choice.ticks);
  cycles_write_byte(bus, op, bytes[0], clocked_strobe);
  if (op->count == 1) {
    return true;
  }
  if (bus->pins.data == HIGH_BANK && bus->timing.data_hold <= bus->timing.step / 2) {
    write_rest(bus, bytes + 1, op->count - 1, choice.method);
    return true;
  }
  for (size_t i = 1; i < op->count; i++) {
    cycles_write_byte(bus, op, bytes[i], clocked_strobe);
  }
  return true;
}
