/* What lcdbus.h promises of each op, held against the events that the module saw. */
#include <string.h>

#include "rig.h"

/* This outlives a batch, because an op's times bind the next batch too. */
static struct {
  size_t next;
  int64_t ready;       /* the end of the last op */
  int64_t lead, trail; /* the earliest edges of the next strobe */
  int64_t strobed;     /* the end of the last one */
  bool dark;
} expected;

static void require(bool holds, const char *rule) { module_require(&rig.module, holds, rule); }

static struct event next_event(enum lcdbus_code code) {
  bool exists = expected.next < rig.module.count;
  struct event event = exists ? rig.module.events[expected.next++] : (struct event){0};
  require(event.code == code, "each op reaches the module, in order");
  require(event.begin >= expected.ready, "a delay lasts its time");
  expected.ready = event.end;
  return event;
}

static void expect_strobe(const struct lcdbus_op *op, unsigned value) {
  struct event event = next_event(op->code);
  require(event.flags == (op->flags & ~LCDBUS_NIBBLE), "a cycle has its op's A0 and controller");
  require(event.value == value, "the host and the module agree on the data");
  require(event.begin >= expected.lead && event.end >= expected.trail, "a cycle lasts its time");
  expected.strobed = event.end;
  expected.lead = event.begin + (int64_t)op->ns * NS;
  expected.trail = event.end + (int64_t)op->ns * NS;
}

static void expect_bytes(const struct lcdbus_op *op, const uint8_t *bytes) {
  bool narrow = module_is_narrow(&rig.module);
  for (size_t i = 0; i < op->count; i++) {
    expect_strobe(op, narrow ? bytes[i] >> 4 : bytes[i]);
    if (narrow && !(op->flags & LCDBUS_NIBBLE)) {
      expect_strobe(op, bytes[i] & 0x0F);
    }
  }
}

static void expect_checked(const struct lcdbus_op *op, const uint8_t *payload,
                           const uint8_t *statuses) {
  struct lcdbus_check check;
  memcpy(&check, payload, sizeof check);
  for (size_t i = 0; i < op->count; i++) {
    int64_t last = expected.strobed;
    int64_t sampled =
        rig.module.events[expected.next].begin + (int64_t)rig.config.timing.access * NS;
    require(sampled >= last + (int64_t)check.settle * NS, "a status has its time to settle");
    expect_bytes(&(struct lcdbus_op){LCDBUS_READ, check.flags, 1, op->ns}, statuses + i);
    expect_bytes(&(struct lcdbus_op){LCDBUS_WRITE, op->flags, 1, op->ns},
                 payload + sizeof check + i);
    require(expected.strobed >= last + (int64_t)check.spacing * NS, "bytes keep their spacing");
  }
}

void expect_start(void) { memset(&expected, 0, sizeof expected); }

void expect_batch(void) {
  const uint8_t *reply = rig.reply;
  expected.next = 0;
  for (size_t at = 0; at < rig.length;) {
    struct lcdbus_op op;
    memcpy(&op, rig.batch + at, sizeof op);
    at += sizeof op;
    if (op.code == LCDBUS_WRITE) {
      expect_bytes(&op, rig.batch + at);
      at += op.count;
    } else if (op.code == LCDBUS_READ) {
      expect_bytes(&op, reply);
      reply += op.count;
    } else if (op.code == LCDBUS_CHECKED_WRITE) {
      expect_checked(&op, rig.batch + at, reply);
      at += sizeof(struct lcdbus_check) + op.count;
      reply += op.count;
    } else if (op.code == LCDBUS_EXERCISE) {
      at += op.count;
    } else if (op.code == LCDBUS_DELAY) {
      expected.ready += (int64_t)op.ns * NS;
    } else if (op.code == LCDBUS_RESET) {
      struct event event = next_event(LCDBUS_RESET);
      require(event.end - event.begin >= (int64_t)op.ns * NS, "a reset lasts its time");
    } else if (expected.dark != (op.count == 0)) {
      expected.dark = op.count == 0;
      require(next_event(LCDBUS_LIGHT).value == op.count, "the light follows its op");
    }
  }
  require(expected.next == rig.module.count, "the module sees nothing but the batch");
  require(rig.now >= expected.ready, "a batch outlasts its last delay");
}
