/* A checked byte is a dozen commands on an FT232H, and they are the same from one byte to the next
 * but for the data. So the commands that cycles.c makes for one are kept, and copied for its like.
 */
#include "checked.h"

#include <string.h>

enum { FORMS = 16, FORM_BYTES = 64, MOST_BYTES_TO_MAKE = 8192 };

/* All that a checked byte's commands depend on, if it directly follows a write by pin strobes. */
struct situation {
  uint32_t settle, spacing, cycle;
  uint32_t last_cycle, last_width, ticks;
  uint16_t flags;
  uint16_t levels; /* of the control lines */
};

struct form {
  struct situation before;
  uint32_t duration, width;
  uint16_t levels;
  uint8_t size;
  uint8_t value_at[2]; /* the last byte, as the lines are let go of; and this one */
  uint8_t commands[FORM_BYTES];
};

struct check_cache {
  size_t count;
  struct form forms[FORMS];
};

struct checked {
  struct cycles *bus;
  const struct lcdbus_op *op;
  struct lcdbus_check check;
};

struct check_cache *checked_create(struct lcdbus_report *report) {
  return allocate(report, sizeof(struct check_cache));
}

void checked_forget(struct check_cache *cache) {
  if (cache != NULL) {
    cache->count = 0;
  }
}

/* Returns false if a port found the module busy, and so did not write. */
static bool write_one(const struct checked *write, uint8_t byte, uint8_t *status) {
  struct cycles *bus = write->bus;
  uint64_t last = bus->trail;
  struct lcdbus_op read = {LCDBUS_READ, write->check.flags, 1, write->op->ns};
  bus->ready = later(bus->ready, last + before(write->check.settle, bus->timing.access));
  cycles_read(bus, &read, status);
  if (bus->mpsse == NULL && (*status & write->check.ready) != write->check.ready) {
    return false;
  }
  uint64_t width = later(bus->timing.pulse, bus->mpsse != NULL ? bus->timing.step : 0);
  bus->ready = later(bus->ready, last + before(write->check.spacing, width));
  cycles_write_byte(bus, write->op, byte, cycles_pin_strobe);
  return true;
}

static bool follows_pin_write(const struct cycles *bus) {
  const struct link *link = bus->link;
  return bus->pins.data == HIGH_BANK && link->outputs == (bus->pins.controls | HIGH_BANK) &&
         bus->mpsse->tail > 0 && bus->trail == link->now && bus->ready == link->now &&
         later(bus->address_valid, bus->data_valid) <= link->now;
}

static struct situation describe(const struct checked *write) {
  const struct cycles *bus = write->bus;
  return (struct situation){write->check.settle,
                            write->check.spacing,
                            write->op->ns,
                            bus->cycle,
                            (uint32_t)(bus->trail - bus->lead),
                            bus->mpsse->ticks,
                            (uint16_t)(write->op->flags << 8 | write->check.flags),
                            bus->link->levels & LOW_BANK};
}

static const struct form *find(const struct check_cache *cache, const struct situation *now) {
  for (size_t i = 0; i < cache->count && i < FORMS; i++) {
    if (memcmp(&cache->forms[i].before, now, sizeof *now) == 0) {
      return &cache->forms[i];
    }
  }
  return NULL;
}

/* Finds the data among a form's commands. Returns false unless it is there exactly twice. */
static bool find_values(struct form *form) {
  size_t found = 0;
  for (size_t at = 0; at < form->size;) {
    uint8_t command = form->commands[at];
    if (command == MPSSE_SET_HIGH) {
      form->value_at[found++ % 2] = (uint8_t)(at + 1);
    }
    if (command == MPSSE_GET_LOW + 2) {
      at += 1;
    } else {
      at += command == MPSSE_PULSES ? 2 : 3;
    }
  }
  return found == 2;
}

static void write_and_keep(const struct checked *write, const struct situation *before_it,
                           uint8_t byte, uint8_t *status) {
  struct cycles *bus = write->bus;
  struct mpsse *mpsse = bus->mpsse;
  const uint8_t *commands = mpsse_reserve(mpsse, MOST_BYTES_TO_MAKE);
  size_t length = mpsse->length;
  uint64_t sent = mpsse->link.io->report->usb_bytes;
  uint64_t start = bus->trail;
  write_one(write, byte, status);
  if (failed(mpsse->link.io->report) || mpsse->link.io->report->usb_bytes != sent ||
      mpsse->length - length > FORM_BYTES || mpsse->ticks != before_it->ticks) {
    return;
  }
  struct form form = {.before = *before_it,
                      .duration = (uint32_t)(bus->trail - start),
                      .width = (uint32_t)(bus->trail - bus->lead),
                      .levels = bus->link->levels & LOW_BANK,
                      .size = (uint8_t)(mpsse->length - length)};
  memcpy(form.commands, commands, form.size);
  if (follows_pin_write(bus) && find_values(&form)) {
    bus->checks->forms[bus->checks->count++ % FORMS] = form;
  }
}

/* Copies a form for some bytes, all of whose samples must fit the round trip. */
static void repeat(const struct checked *write, const struct form *form, const uint8_t *bytes,
                   size_t count, uint8_t *reply) {
  struct cycles *bus = write->bus;
  struct mpsse *mpsse = bus->mpsse;
  uint8_t *out = mpsse_reserve(mpsse, count * FORM_BYTES);
  struct sample *sample = &mpsse->sample[mpsse->samples];
  uint8_t value = (uint8_t)(bus->link->levels >> 8);
  memset(reply, 0, count);
  for (size_t i = 0; i < count; i++, out += form->size) {
    memcpy(out, form->commands, FORM_BYTES);
    out[form->value_at[0]] = value;
    value = (uint8_t)((bus->pins.spread[bytes[i]] ^ bus->pins.idle) >> 8);
    out[form->value_at[1]] = value;
    sample[i] = (struct sample){reply + i, 1, 0};
  }
  mpsse->samples += count;
  mpsse->length += count * form->size;
  bus->link->now += count * form->duration;
  bus->link->levels = (uint16_t)(value << 8 | form->levels);
  cycles_strobed(bus, bus->link->now - form->width, write->op->ns);
}

/* Writes one byte or more, and returns how many. */
static size_t write_some(const struct checked *write, const uint8_t *bytes, size_t count,
                         uint8_t *reply) {
  struct cycles *bus = write->bus;
  size_t room = MAX_SAMPLES - bus->mpsse->samples;
  if (room == 0) { /* between two bytes, so that no strobe waits for USB */
    mpsse_fence(bus->mpsse);
  }
  if (!follows_pin_write(bus)) {
    return write_one(write, *bytes, reply);
  }
  struct situation now = describe(write);
  const struct form *form = find(bus->checks, &now);
  if (form == NULL) {
    write_and_keep(write, &now, *bytes, reply);
    return 1;
  }
  bool follows_itself =
      form->levels == now.levels && form->width == now.last_width && now.cycle == now.last_cycle;
  size_t most = follows_itself ? room : 1;
  count = count < most ? count : most;
  repeat(write, form, bytes, count, reply);
  return count;
}

size_t checked_write(struct cycles *bus, const struct lcdbus_op *op, const uint8_t *payload,
                     uint8_t *reply) {
  struct checked write = {.bus = bus, .op = op};
  memcpy(&write.check, payload, sizeof write.check);
  const uint8_t *bytes = payload + sizeof write.check;
  if (bus->mpsse == NULL && bus->pins.data == LOW_BANK) {
    return port_checked_write(bus, op, &write.check, bytes, reply);
  }
  size_t done = 0;
  if (bus->mpsse == NULL) {
    while (done < op->count && write_one(&write, bytes[done], reply + done)) {
      done++;
    }
    return done;
  }
  if (bus->timing.clocked) {
    mpsse_set_ticks(bus->mpsse, FINE_TICKS);
  }
  while (done < op->count) {
    done += write_some(&write, bytes + done, op->count - done, reply + done);
  }
  return done;
}
