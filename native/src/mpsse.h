/* The FT232H's command engine (FTDI AN_108), as a queue of commands that knows nothing of USB but
 * the functions in struct io. Queueing cannot fail: a failed transfer is kept in the report, and
 * what is queued after it is dropped. */
#ifndef LCDBUS_MPSSE_H
#define LCDBUS_MPSSE_H

#include "link.h"

enum mpsse_command {
  MPSSE_SET_LOW = 0x80,  /* value, direction */
  MPSSE_GET_LOW = 0x81,  /* the high bank's commands are these plus 2 */
  MPSSE_SET_HIGH = 0x82, /* value, direction */
  MPSSE_NO_LOOPBACK = 0x85,
  MPSSE_DIVISOR = 0x86, /* ticks - 1, low byte first */
  MPSSE_SEND_NOW = 0x87,
  MPSSE_AWAIT_HIGH = 0x88, /* on AD5, for ever; only a restart ends it */
  MPSSE_AWAIT_LOW = 0x89,
  MPSSE_60_MHZ = 0x8A,
  MPSSE_TWO_PHASE = 0x8D,
  MPSSE_PULSES = 0x8E,    /* count - 1, up to 8 */
  MPSSE_PULSES_X8 = 0x8F, /* count / 8 - 1, low byte first */
  MPSSE_NOT_ADAPTIVE = 0x97,
  MPSSE_INVALID = 0xAA, /* and so is ABh (AN_135) */
  MPSSE_REJECTED = 0xFA /* the reply to an invalid command, which follows it */
};

enum {
  QUEUE_BYTES = 65536,
  /* The chip stops when its 1 KiB of replies is full, and a blocking write then never returns. */
  MAX_SAMPLES = 1000,
  FENCE_COMMANDS = 3,
  FENCE_REPLIES = 3,
  FINE_TICKS = 3 /* 100 ns, for waits that should be close */
};

struct sample {
  uint8_t *reply;
  uint8_t bank;
  uint8_t shift;
};

struct mpsse {
  struct link link;
  struct lcdbus_command_times times;
  uint32_t tail;      /* what is left of a pin command after its edge, which is link.now */
  uint32_t ticks;     /* the clock's period in thirtieths of a microsecond */
  uint64_t fenced_at; /* on the link's timeline */
  uint64_t allowance; /* for the waits since then, which the timeline leaves out */
  uint8_t fences;     /* counts them, round and round */
  size_t length;
  size_t samples;
  struct sample sample[MAX_SAMPLES];
  uint8_t queue[QUEUE_BYTES];
};

static inline uint64_t ticks_to_ns(uint64_t ticks) { return ticks * 100 / 3; }

static inline uint64_t ns_to_ticks(uint64_t ns) { return (ns * 3 + 99) / 100; }

static inline uint64_t mpsse_usual_step(const struct mpsse *mpsse) {
  return later(mpsse->link.timing->step, mpsse->times.usual_step);
}

static inline uint64_t mpsse_usual_lead(const struct mpsse *mpsse) {
  return later(mpsse->times.lead, mpsse->times.usual_lead);
}

/* When the next command starts. */
static inline uint64_t mpsse_end(const struct mpsse *mpsse) {
  return mpsse->link.now + mpsse->tail;
}

/* Accounts for a command that sets no pin. */
static inline void mpsse_spend(struct mpsse *mpsse, uint64_t ns) {
  mpsse->link.now = mpsse_end(mpsse) + ns;
  mpsse->tail = 0;
}

/* Returns the pin commands that fill a time. */
static inline uint32_t mpsse_steps_in(const struct mpsse *mpsse, uint64_t ns) {
  uint32_t step = mpsse->link.timing->step;
  return ns <= step ? ns > 0 : (uint32_t)((ns + step - 1) / step);
}

/* Sends the queue. Its commands may not have run yet when this returns. */
void mpsse_send(struct mpsse *mpsse);

/* Sends the queue, waits until it has run, and delivers the samples: one round trip. */
void mpsse_fence(struct mpsse *mpsse);

/* Makes room for this many bytes, and returns where they go. The caller adds to length. */
static inline uint8_t *mpsse_reserve(struct mpsse *mpsse, size_t bytes) {
  if (mpsse->length + bytes > QUEUE_BYTES) {
    mpsse_send(mpsse);
  }
  return mpsse->queue + mpsse->length;
}

/* Writes the commands for up to 524,288 pulses, at most 5 bytes, and returns their end. */
static inline uint8_t *mpsse_put_pulses(uint8_t *out, size_t count) {
  if (count > 8) {
    *out++ = MPSSE_PULSES_X8;
    *out++ = (uint8_t)(count / 8 - 1);
    *out++ = (uint8_t)((count / 8 - 1) >> 8);
    count %= 8;
  }
  if (count > 0) {
    *out++ = MPSSE_PULSES;
    *out++ = (uint8_t)(count - 1);
  }
  return out;
}

/* Queues the present levels and directions of bank 0 or 1. */
void mpsse_set_bank(struct mpsse *mpsse, int bank);

void mpsse_set_ticks(struct mpsse *mpsse, uint32_t ticks);

/* Queues 1 to 524,288 periods on AD0, each half idle and then half active. */
void mpsse_pulses(struct mpsse *mpsse, size_t count);

/* Queues a wait for a level on AD5, and gives the transfer that much more time. */
void mpsse_await(struct mpsse *mpsse, bool high, uint64_t allowance);

/* Lets time pass with no edge that the module can see, so that the next command starts no sooner.
 */
void mpsse_idle(struct mpsse *mpsse, uint64_t until);

/* Tells whether a wait is shorter if /CS goes high, so that the clock can time it. */
bool mpsse_worth_deselecting(const struct mpsse *mpsse, uint64_t until);

#endif
