/* Writes in which every byte follows a read of the module's status. */
#ifndef LCDBUS_CHECKED_H
#define LCDBUS_CHECKED_H

#include "cycles.h"

/* Returns memory for free(), in which an FT232H's commands for such bytes are kept. */
struct check_cache *checked_create(struct lcdbus_report *report);

/* Drops those commands, as the timing has changed. NULL is allowed. */
void checked_forget(struct check_cache *cache);

/* Runs a CHECKED_WRITE op, and returns how many of its bytes were written. */
size_t checked_write(struct cycles *bus, const struct lcdbus_op *op, const uint8_t *payload,
                     uint8_t *reply);

/* The same on a port whose pins 2-9 are the data lines. */
size_t port_checked_write(struct cycles *bus, const struct lcdbus_op *op,
                          const struct lcdbus_check *check, const uint8_t *bytes, uint8_t *reply);

#endif
