/* Lets time pass on an FT232H: by pin commands that change nothing, by the chip's clock where the
 * module cannot see it, or by a sleep in the host. */
#include "mpsse.h"

enum {
  COARSEST_TICKS = 30,           /* a slower clock would round a delay up by too much */
  MOST_PADS = 8,                 /* beyond this, the clock saves USB bytes even if not time */
  MOST_SHORT_PULSES = 24,        /* up to here by 8Eh, whose lead counts towards the wait */
  LONGEST_PADDING_NS = 100000,   /* beyond this, a round trip and a sleep take less time */
  LONGEST_CLOCKING_NS = 15000000 /* fits one command at the fastest clock */
};

static bool clock_is_strobe(const struct link *link) {
  return link->timing->clocked && link->pins->write_strobe[0] == CLOCK_LINE;
}

static bool clock_is_unseen(const struct link *link) {
  const struct pins *pins = link->pins;
  if (clock_is_strobe(link)) {
    return pins->select && (link->outputs & pins->select) &&
           !((link->levels ^ pins->idle) & pins->select);
  }
  return link->timing->clocked && !((pins->controls | pins->data) & CLOCK_LINE);
}

static uint64_t padding_cost(const struct mpsse *mpsse, uint64_t span) {
  return mpsse_steps_in(mpsse, span) * mpsse_usual_step(mpsse);
}

static uint64_t delay_period(const struct mpsse *mpsse) {
  return ticks_to_ns(mpsse->ticks > COARSEST_TICKS ? FINE_TICKS : mpsse->ticks);
}

static void pad(struct mpsse *mpsse, uint64_t until) {
  while (mpsse_end(mpsse) < until) {
    mpsse_set_bank(mpsse, 0);
  }
}

/* Queues one clocking command towards a time, unless pin commands would get there sooner. */
static bool pulse_towards(struct mpsse *mpsse, uint64_t until) {
  uint64_t span = before(until, mpsse_end(mpsse));
  uint64_t period = ticks_to_ns(mpsse->ticks);
  if (span > MOST_SHORT_PULSES * period) {
    mpsse_pulses(mpsse, span * 3 / 100 / mpsse->ticks / 8 * 8);
    return true;
  }
  uint64_t clocked = before(span, mpsse->times.lead);
  uint64_t count = clocked * 3 / 100 / mpsse->ticks;
  uint64_t rest = clocked - ticks_to_ns(count * mpsse->ticks);
  if (count == 0) {
    count = padding_cost(mpsse, span) > mpsse_usual_lead(mpsse) + period;
  } else if (padding_cost(mpsse, rest) > period) {
    count++;
  }
  if (count > 0) {
    mpsse_pulses(mpsse, count < 8 ? count : 8);
  }
  return count >= 8;
}

/* Where the clock is the strobe, only /CS hides these pulses. They keep its set-up and hold times,
 * or the module might take the first or the last for a write. */
static void idle_on_clock(struct mpsse *mpsse, uint64_t until) {
  struct link *link = &mpsse->link;
  uint64_t first = 0;
  uint64_t hold = 0;
  if (clock_is_strobe(link)) {
    first = link->now + before(link->timing->select_setup, delay_period(mpsse) / 2);
    hold = before(link->timing->address_hold, link->timing->step / 2);
  }
  if (later(first, mpsse_end(mpsse)) + hold >= until) {
    return;
  }
  if (mpsse->ticks > COARSEST_TICKS) {
    mpsse_set_ticks(mpsse, FINE_TICKS);
  }
  pad(mpsse, first);
  while (pulse_towards(mpsse, until - hold)) {
  }
  pad(mpsse, link->now + hold);
}

void mpsse_idle(struct mpsse *mpsse, uint64_t until) {
  struct link *link = &mpsse->link;
  if (until <= mpsse_end(mpsse)) {
    return;
  }
  uint64_t span = until - mpsse_end(mpsse);
  bool clocked = clock_is_unseen(link);
  if (span > (clocked ? LONGEST_CLOCKING_NS : LONGEST_PADDING_NS)) {
    mpsse_fence(mpsse);
    if (!failed(link->io->report)) {
      link->io->wait(link->io, link->io->wait(link->io, 0) + span);
    }
    link->now = mpsse->fenced_at = until;
  } else if (clocked) {
    idle_on_clock(mpsse, until);
  }
  pad(mpsse, until);
}

bool mpsse_worth_deselecting(const struct mpsse *mpsse, uint64_t until) {
  const struct link *link = &mpsse->link;
  uint64_t span = before(until, link->now + 2 * (uint64_t)link->timing->step); /* both edges */
  if (span == 0 || !link->pins->select || !clock_is_strobe(link)) {
    return false;
  }
  uint64_t clocking =
      mpsse_usual_lead(mpsse) + later(delay_period(mpsse), before(span, mpsse->times.lead));
  return mpsse_steps_in(mpsse, span) > MOST_PADS || clocking < padding_cost(mpsse, span);
}
