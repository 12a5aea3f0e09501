/* Reads and checks batches. Nothing here touches a device. */
#ifndef LCDBUS_BATCH_H
#define LCDBUS_BATCH_H

#include <string.h>

#include "pins.h"

struct batch {
  const uint8_t *next;
  size_t left;
};

static inline size_t batch_payload_size(const struct lcdbus_op *op) {
  if (op->code == LCDBUS_CHECKED_WRITE) {
    return sizeof(struct lcdbus_check) + op->count;
  }
  bool counted = op->code == LCDBUS_WRITE || op->code == LCDBUS_GATE || op->code == LCDBUS_EXERCISE;
  return counted ? op->count : 0;
}

/* Takes the next op and its payload. Returns false, taking nothing, if no whole op is left. */
static inline bool batch_next(struct batch *batch, struct lcdbus_op *op, const uint8_t **payload) {
  if (batch->left < sizeof *op) {
    return false;
  }
  memcpy(op, batch->next, sizeof *op);
  size_t size = sizeof *op + batch_payload_size(op);
  if (batch->left < size) {
    return false;
  }
  *payload = batch->next + sizeof *op;
  batch->next += size;
  batch->left -= size;
  return true;
}

/* Tells whether this cable can run the whole batch with this much room for the reply. */
bool batch_check(struct batch batch, size_t reply_capacity, const struct pins *pins,
                 struct lcdbus_report *report);

#endif
