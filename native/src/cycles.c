/* A strobe always changes alone. Data sheets allow the address to change with it, but on a cable
 * either edge may arrive first. */
#include "cycles.h"

/* Gives the masked lines their idle level, or its opposite where active has a bit. */
static uint16_t with_lines(const struct cycles *bus, uint16_t mask, uint16_t active) {
  return (uint16_t)((bus->link->levels & ~mask) | ((bus->pins.idle ^ active) & mask));
}

static void set_lines(struct cycles *bus, uint16_t mask, uint16_t active, uint64_t not_before) {
  struct link *link = bus->link;
  uint16_t levels = with_lines(bus, mask, active);
  uint16_t outputs = link->outputs | mask;
  unsigned changed = (levels ^ link->levels) | (outputs ^ link->outputs);
  if (changed == 0) {
    return;
  }
  link->drive(link, levels, outputs, not_before);
  cycles_moved(bus, changed);
}

static uint64_t address_free(const struct cycles *bus) {
  return bus->trail + bus->timing.address_hold;
}

/* When the host may change the data lines, or take them back from the module. */
static uint64_t data_free(const struct cycles *bus) {
  bool driving = bus->link->outputs & bus->pins.data;
  return bus->trail + (driving ? bus->timing.data_hold : bus->timing.release);
}

/* The lines to select the module with, unless it is to stay deselected while the clock waits. */
static uint16_t select_now(const struct cycles *bus, uint64_t head_start) {
  bool wait = bus->mpsse != NULL &&
              mpsse_worth_deselecting(bus->mpsse, before(cycles_earliest_lead(bus), head_start));
  return wait ? 0 : bus->pins.select;
}

static uint64_t select_for_strobe(struct cycles *bus, uint64_t head_start) {
  uint64_t at = before(cycles_earliest_lead(bus), later(head_start, bus->timing.select_setup));
  set_lines(bus, bus->pins.select, bus->pins.select, at);
  return later(cycles_earliest_lead(bus), bus->address_valid);
}

uint64_t cycles_prepare_write(struct cycles *bus, const struct lcdbus_op *op, uint8_t value,
                              uint64_t head_start) {
  const struct pins *pins = &bus->pins;
  uint16_t address_lines = pins->a0 | pins->direction | pins->select;
  uint16_t active = (op->flags & LCDBUS_ADDRESS ? pins->a0 : 0) | select_now(bus, head_start) |
                    pins->spread[value];
  bool one_bank = (address_lines | pins->data) <= LOW_BANK;
  if (one_bank) {
    set_lines(bus, address_lines | pins->data, active, later(address_free(bus), data_free(bus)));
  } else {
    set_lines(bus, address_lines, active, address_free(bus));
    set_lines(bus, pins->data, active, data_free(bus));
  }
  return select_for_strobe(bus, head_start);
}

static uint64_t prepare_read(struct cycles *bus, const struct lcdbus_op *op) {
  const struct pins *pins = &bus->pins;
  struct link *link = bus->link;
  /* The levels stay as they are: changing one while it turns to input makes it glitch. */
  if (link->outputs & pins->data) {
    link->drive(link, link->levels, link->outputs & ~pins->data, data_free(bus));
  }
  uint16_t active = (op->flags & LCDBUS_ADDRESS ? pins->a0 : 0) | pins->direction |
                    select_now(bus, bus->timing.step);
  set_lines(bus, pins->a0 | pins->direction | pins->select, active, address_free(bus));
  return select_for_strobe(bus, bus->timing.step);
}

static void end_strobe(struct cycles *bus, const struct lcdbus_op *op, uint16_t strobe,
                       uint64_t lead) {
  set_lines(bus, strobe, 0, later(lead + bus->timing.pulse, cycles_earliest_trail(bus)));
  cycles_strobed(bus, lead, op->ns);
}

void cycles_pin_strobe(struct cycles *bus, const struct lcdbus_op *op, uint8_t value) {
  uint16_t strobe = bus->pins.write_strobe[(op->flags & LCDBUS_SECOND) != 0];
  set_lines(bus, strobe, strobe, cycles_prepare_write(bus, op, value, bus->timing.step));
  end_strobe(bus, op, strobe, bus->link->now);
}

void cycles_write(struct cycles *bus, const struct lcdbus_op *op, const uint8_t *bytes) {
  uint16_t strobe = bus->pins.write_strobe[(op->flags & LCDBUS_SECOND) != 0];
  if (cycles_clock_strobes(bus, op) && clocked_write(bus, op, bytes)) {
    return;
  }
  if (bus->mpsse == NULL && bus->pins.data == LOW_BANK) {
    port_stream(bus, op, bytes);
    return;
  }
  cycles_write_byte(bus, op, bytes[0], cycles_pin_strobe);
  if (op->count == 1) {
    return;
  }
  if (bus->mpsse != NULL && bus->pins.data == HIGH_BANK &&
      pin_stream(bus, strobe, bytes + 1, op->count - 1)) {
    return;
  }
  for (size_t i = 1; i < op->count; i++) {
    cycles_write_byte(bus, op, bytes[i], cycles_pin_strobe);
  }
}

uint64_t cycles_begin_read(struct cycles *bus, const struct lcdbus_op *op) {
  uint16_t strobe = bus->pins.read_strobe[(op->flags & LCDBUS_SECOND) != 0];
  set_lines(bus, strobe, strobe, prepare_read(bus, op));
  return bus->link->now;
}

void cycles_end_read(struct cycles *bus, const struct lcdbus_op *op, uint64_t lead) {
  end_strobe(bus, op, bus->pins.read_strobe[(op->flags & LCDBUS_SECOND) != 0], lead);
}

void cycles_read(struct cycles *bus, const struct lcdbus_op *op, uint8_t *reply) {
  for (size_t i = 0; i < op->count; i++) {
    reply[i] = 0;
    for (int shift = bus->pins.narrow ? 4 : 0; shift >= 0; shift -= 4) {
      uint64_t lead = cycles_begin_read(bus, op);
      bus->link->sample(bus->link, &reply[i], shift, lead + bus->timing.access);
      cycles_end_read(bus, op, lead);
    }
  }
}

void cycles_loopback(struct cycles *bus, const struct lcdbus_op *op, uint8_t *reply) {
  const struct pins *pins = &bus->pins;
  struct link *link = bus->link;
  /* R/W goes to "write" first, since it may turn a level shifter. */
  set_lines(bus, pins->direction | pins->select, 0, address_free(bus));
  *reply = 0;
  for (int shift = pins->narrow ? 4 : 0; shift >= 0; shift -= 4) {
    unsigned value = op->count >> shift & (pins->narrow ? 0x0F : 0xFF);
    set_lines(bus, pins->data, pins->spread[value], later(bus->ready, data_free(bus)));
    link->sample(link, reply, shift, link->now + op->ns);
  }
  bus->ready = later(bus->ready, link->now);
}

void cycles_idle(struct cycles *bus, size_t steps) {
  cycles_deselect(bus);
  for (size_t i = 0; i < steps; i++) {
    bus->link->idle(bus->link, bus->ready);
  }
  bus->ready = bus->link->now;
}

void cycles_delay(struct cycles *bus, uint32_t ns) { bus->ready += ns; }

void cycles_deselect(struct cycles *bus) { set_lines(bus, bus->pins.select, 0, address_free(bus)); }

void cycles_reset(struct cycles *bus, uint32_t ns) {
  cycles_deselect(bus);
  set_lines(bus, bus->pins.reset, bus->pins.reset, bus->ready);
  set_lines(bus, bus->pins.reset, 0, bus->link->now + ns);
  bus->ready = bus->link->now;
}

void cycles_light(struct cycles *bus, bool on) {
  bus->dark = !on;
  set_lines(bus, bus->pins.light, on ? 0 : bus->pins.light, bus->ready);
  bus->ready = later(bus->ready, bus->link->now);
}

void cycles_start(struct cycles *bus) {
  const struct pins *pins = &bus->pins;
  struct link *link = bus->link;
  link->start(link);
  /* The lines may have been found in the middle of a cycle. End it before anything else moves. */
  uint16_t strobes = pins->write_strobe[0] | pins->write_strobe[1] | pins->read_strobe[0];
  uint16_t idle_select = pins->select & ~(link->levels ^ pins->idle); /* driving it is no edge */
  set_lines(bus, strobes | idle_select, 0, 0);
  cycles_strobed(bus, link->now, bus->cycle);
  set_lines(bus, pins->controls, bus->dark ? pins->light : 0, address_free(bus));
  if (link->probe != NULL) {
    link->probe(link);
    bus->data_valid = link->now + bus->timing.data_setup;
  }
}
