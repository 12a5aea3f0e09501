#include "batch.h"

static const char *cycle_problem(const struct lcdbus_op *op, const struct pins *pins) {
  unsigned allowed =
      LCDBUS_ADDRESS | LCDBUS_SECOND | (op->code == LCDBUS_WRITE ? LCDBUS_NIBBLE : 0);
  if (op->flags & ~allowed) {
    return "has an unknown flag";
  }
  if (op->count == 0 || op->ns > LCDBUS_MAX_CYCLE_NS) {
    return "moves no byte, or has a cycle of over 1 ms";
  }
  if ((op->flags & LCDBUS_SECOND) && !pins->write_strobe[1]) {
    return "needs E2, which is not wired";
  }
  if (op->code == LCDBUS_READ && !pins->readable) {
    return "reads, which this cable or port cannot";
  }
  return NULL;
}

static const char *gate_problem(const struct lcdbus_op *op, const uint8_t *payload,
                                const struct pins *pins) {
  struct lcdbus_gate gate;
  if ((op->flags & ~(LCDBUS_ADDRESS | LCDBUS_HOLD)) || op->count != sizeof gate ||
      op->ns > LCDBUS_MAX_CYCLE_NS) {
    return "has an unknown flag or size, or a cycle of over 1 ms";
  }
  memcpy(&gate, payload, sizeof gate);
  if (gate.opens > gate.closes || gate.closes > LCDBUS_MAX_DELAY_NS ||
      gate.strobe > LCDBUS_MAX_DELAY_NS || gate.timeout > LCDBUS_MAX_DELAY_NS || gate.mask == 0 ||
      gate.open_level > 1 || gate.reserved) {
    return "describes no possible window";
  }
  bool held = op->flags & LCDBUS_HOLD;
  if ((pins->port || held) && (!pins->readable || (held && pins->narrow))) {
    return "reads the status, which this cable or port cannot";
  }
  return pins->port || pins->sense ? NULL : "needs the sense line, which is not wired";
}

static const char *exercise_problem(const struct lcdbus_op *op, const uint8_t *payload,
                                    const struct pins *pins) {
  struct lcdbus_exercise exercise;
  if (pins->port || op->flags || op->count != sizeof exercise || op->ns > LCDBUS_MAX_CYCLE_NS) {
    return "needs an FT232H, or has a flag, an unknown size or a period of over 1 ms";
  }
  memcpy(&exercise, payload, sizeof exercise);
  uint64_t pulses = (uint64_t)exercise.groups * exercise.pulses;
  if (exercise.reserved || (pulses > 0 && op->ns == 0) || pulses * op->ns > LCDBUS_MAX_DELAY_NS) {
    return "has pulses with no period, or for over a second";
  }
  return pulses == 0 || pins_hide_clock(pins) || (pins->idle & CLOCK_LINE)
             ? NULL
             : "pulses AD0, which this cable cannot hide from the module";
}

static const char *check_problem(const struct lcdbus_op *op, const uint8_t *payload,
                                 const struct pins *pins) {
  struct lcdbus_check check;
  memcpy(&check, payload, sizeof check);
  if (((op->flags | check.flags) & ~LCDBUS_ADDRESS) || check.reserved) {
    return "has an unknown flag";
  }
  if (op->count == 0 || op->ns > LCDBUS_MAX_CYCLE_NS || check.settle > LCDBUS_MAX_CYCLE_NS ||
      check.spacing > LCDBUS_MAX_CYCLE_NS) {
    return "moves no byte, or has a time of over 1 ms";
  }
  return pins->readable ? NULL : "reads the status, which this cable or port cannot";
}

static size_t count_replies(const struct lcdbus_op *op) {
  if (op->code == LCDBUS_READ || op->code == LCDBUS_CHECKED_WRITE) {
    return op->count;
  }
  return op->code == LCDBUS_LOOPBACK;
}

static const char *problem(const struct lcdbus_op *op, const uint8_t *payload,
                           const struct pins *pins) {
  switch (op->code) {
  case LCDBUS_GATE:
    return gate_problem(op, payload, pins);
  case LCDBUS_EXERCISE:
    return exercise_problem(op, payload, pins);
  case LCDBUS_CHECKED_WRITE:
    return check_problem(op, payload, pins);
  case LCDBUS_IDLE:
    return op->flags || op->ns || op->count == 0 ? "has flags or a time, or no count" : NULL;
  case LCDBUS_WRITE:
  case LCDBUS_READ:
    return cycle_problem(op, pins);
  case LCDBUS_DELAY:
  case LCDBUS_RESET:
    if (op->flags || op->count || op->ns > LCDBUS_MAX_DELAY_NS) {
      return "has flags or a count, or lasts over a second";
    }
    return op->code == LCDBUS_RESET && !pins->reset ? "needs /RES, which is not wired" : NULL;
  case LCDBUS_LIGHT:
    if (op->flags || op->count > 1 || op->ns) {
      return "is neither on nor off";
    }
    return pins->light ? NULL : "needs the backlight line, which is not wired";
  case LCDBUS_LOOPBACK:
    return op->flags || op->count > UINT8_MAX || op->ns > LCDBUS_MAX_CYCLE_NS
               ? "has flags, is not a byte, or lasts over 1 ms"
               : NULL;
  default:
    return "has an unknown code";
  }
}

bool batch_check(struct batch batch, size_t reply_capacity, const struct pins *pins,
                 struct lcdbus_report *report) {
  size_t index = 0;
  struct lcdbus_op op;
  const uint8_t *payload = NULL;
  for (; batch_next(&batch, &op, &payload); index++) {
    const char *why = problem(&op, payload, pins);
    if (why == NULL) {
      size_t replies = count_replies(&op);
      why = replies > reply_capacity ? "reads more than the reply can hold" : NULL;
      reply_capacity -= replies;
    }
    if (why != NULL) {
      return fail(report, LCDBUS_INVALID, "op %zu of the batch %s", index, why);
    }
  }
  return batch.left == 0 || fail(report, LCDBUS_INVALID, "op %zu of the batch is cut short", index);
}
