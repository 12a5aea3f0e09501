/* The lines of a PC parallel port, in as few accesses as the registers allow. */
#include "port.h"

enum { CONTROL_LINES = 0x0F00 };

static void port_start(struct link *link) {
  unsigned control = port_access(link, LCDBUS_HOST_READ_CONTROL, 0, 0) ^ INVERTED_CONTROL_BITS;
  link->levels = (uint16_t)(control << 8 & CONTROL_LINES);
  if (link->pins->controls & LOW_BANK) {
    link->levels |= port_access(link, LCDBUS_HOST_READ_DATA, 0, 0);
  }
  link->outputs = link->pins->controls | link->pins->data;
}

/* The last user may have left anything in the data latch, and the bus turned round. Control lines
 * among pins 2-9 must be idle before those are driven, but only a write after the turn is sure to
 * reach the latch. */
static void port_probe(struct link *link) {
  uint64_t start = link->now + later(link->timing->release, link->timing->data_hold);
  if (link->pins->controls & LOW_BANK) {
    port_access(link, LCDBUS_HOST_WRITE_DATA, (uint8_t)link->levels, start);
  }
  port_access(link, LCDBUS_HOST_REVERSE, 0, start);
  port_access(link, LCDBUS_HOST_WRITE_DATA, (uint8_t)link->levels, start);
  if (link->pins->readable && !failed(link->io->report)) {
    bool can_reverse = link->io->port(link->io, LCDBUS_HOST_CAN_REVERSE, 0, 0).value != 0;
    link->pins->readable = can_reverse || failed(link->io->report); /* the restart asks again */
  }
}

static void port_drive(struct link *link, uint16_t levels, uint16_t outputs, uint64_t not_before) {
  /* An edge comes at the same point of each access, so the access itself is part of the wait. */
  uint64_t start = before(not_before, link->timing->step);
  unsigned changed = levels ^ link->levels;
  if (changed & HIGH_BANK) {
    port_access(link, LCDBUS_HOST_WRITE_CONTROL, port_control(levels), start);
  }
  /* Turn first: some chipsets drop a write to the latch while the bus is turned round. */
  if (outputs != link->outputs) {
    port_access(link, LCDBUS_HOST_REVERSE, (outputs & link->pins->data) == 0, start);
  }
  if (changed & LOW_BANK) {
    port_access(link, LCDBUS_HOST_WRITE_DATA, (uint8_t)levels, start);
  }
  link->levels = levels;
  link->outputs = outputs;
}

static void port_sample(struct link *link, uint8_t *reply, int shift, uint64_t not_before) {
  uint8_t levels = port_access(link, LCDBUS_HOST_READ_DATA, 0, not_before);
  *reply |= (uint8_t)(link->pins->gather[0][levels] << shift);
}

/* A read of this register would not do: Linux answers it from memory. */
static void port_idle(struct link *link, uint64_t not_before) {
  port_access(link, LCDBUS_HOST_WRITE_CONTROL, port_control(link->levels), not_before);
}

static void port_finish(struct link *link, uint64_t not_before) {
  if (!has_come(link->io, not_before, link->now) && !failed(link->io->report)) {
    link->now = link->io->wait(link->io, not_before);
  }
}

struct link *port_link_create(struct lcdbus_report *report) {
  struct link *link = allocate(report, sizeof *link);
  if (link != NULL) {
    *link = (struct link){.start = port_start,
                          .probe = port_probe,
                          .drive = port_drive,
                          .sample = port_sample,
                          .idle = port_idle,
                          .finish = port_finish};
  }
  return link;
}
