/* The public functions: they check their arguments, pick the layers and keep the report. */
#include <stdlib.h>

#include "batch.h"
#include "checked.h"
#include "clock.h"
#include "gate.h"

enum { LEAST_STEP_NS = 10 };

struct lcdbus {
  struct cycles cycles;
  struct io *io;
  struct lcdbus_report report;
  bool lost; /* a batch failed on the way, so the lines may be in any state */
  bool gone; /* and the device's handle is dead */
};

static uint32_t device_kind(const struct lcdbus_config *config) {
  return config->device & ~LCDBUS_START_DARK;
}

static struct io *open_device(const struct lcdbus_config *config, struct lcdbus_report *report) {
  switch (device_kind(config)) {
  case LCDBUS_PPDEV:
    return ppdev_open(config, report);
  case LCDBUS_IOPORT:
    return ioport_open(config, report);
  case LCDBUS_FTDI:
    return adapter_open(config, report);
  case LCDBUS_HOST_PORT:
  case LCDBUS_HOST_USB:
    return host_open(config, report);
  case LCDBUS_NULL_PORT:
  case LCDBUS_NULL_USB:
    return null_open(config, report);
  default:
    fail(report, LCDBUS_INVALID, "unknown kind of device %u", config->device);
    return NULL;
  }
}

static bool set_timing(struct lcdbus *bus, const struct lcdbus_timing *timing) {
  uint32_t words[sizeof *timing / sizeof(uint32_t)];
  memcpy(words, timing, sizeof words);
  bool valid = timing->step >= LEAST_STEP_NS && timing->clocked <= 1 && timing->reserved == 0;
  for (size_t i = 0; i < sizeof words / sizeof *words; i++) {
    valid &= words[i] <= LCDBUS_MAX_CYCLE_NS;
  }
  if (!valid) {
    return fail(&bus->report, LCDBUS_INVALID,
                "a bus timing is over 1 ms, the step under 10 ns, or a flag unknown");
  }
  bus->cycles.timing = *timing;
  checked_forget(bus->cycles.checks);
  return true;
}

/* Hands the report over, and clears the failure for the next call. */
static int32_t conclude(struct lcdbus *bus, struct lcdbus_report *report) {
  if (bus->io != NULL) {
    bus->report.now = bus->io->wait(bus->io, 0);
    bus->io->clock_is_fresh = false;
  }
  bus->report.can_read = bus->cycles.pins.readable;
  memcpy(report, &bus->report,
         failed(&bus->report) ? sizeof *report : offsetof(struct lcdbus_report, message));
  bus->report.status = LCDBUS_OK;
  return (int32_t)report->status;
}

static void release(struct lcdbus *bus) {
  if (bus->io != NULL) {
    bus->io->close(bus->io);
  }
  free(bus->cycles.checks);
  free(bus->cycles.link);
  free(bus);
}

static void assemble(struct lcdbus *bus, const struct lcdbus_config *config) {
  struct lcdbus_report *report = &bus->report;
  struct cycles *cycles = &bus->cycles;
  if (config->abi != LCDBUS_ABI) {
    fail(report, LCDBUS_INVALID, "the shim has ABI %d, not %u", LCDBUS_ABI, config->abi);
    return;
  }
  if (memchr(config->name, '\0', sizeof config->name) == NULL) {
    fail(report, LCDBUS_INVALID, "the device's name is too long");
    return;
  }
  uint32_t kind = device_kind(config);
  bool usb = kind == LCDBUS_FTDI || kind == LCDBUS_HOST_USB || kind == LCDBUS_NULL_USB;
  if (!set_timing(bus, &config->timing) || !pins_init(&cycles->pins, config, !usb, report)) {
    return;
  }
  cycles->dark = (config->device & LCDBUS_START_DARK) != 0;
  if (cycles->dark && !cycles->pins.light) {
    fail(report, LCDBUS_INVALID, "starting dark needs the backlight line, which is not wired");
    return;
  }
  struct link *link = cycles->link = usb ? mpsse_link_create(report) : port_link_create(report);
  cycles->checks = usb ? checked_create(report) : NULL;
  bus->io = !failed(report) ? open_device(config, report) : NULL;
  if (bus->io == NULL) {
    return;
  }
  bus->io->tick = bus->io->wait == monotonic_wait ? clock_tick() : 0;
  link->io = bus->io;
  link->pins = &cycles->pins;
  link->timing = &cycles->timing;
  cycles->mpsse = usb ? (struct mpsse *)link : NULL;
  cycles_start(cycles);
  link->finish(link, 0);
}

uint32_t lcdbus_abi(void) { return LCDBUS_ABI; }

struct lcdbus *lcdbus_open(const struct lcdbus_config *config, struct lcdbus_report *report) {
  *report = (struct lcdbus_report){0};
  struct lcdbus *bus = allocate(report, sizeof *bus);
  if (bus == NULL) {
    return NULL;
  }
  assemble(bus, config);
  if (conclude(bus, report) != LCDBUS_OK) {
    release(bus);
    return NULL;
  }
  return bus;
}

static size_t count_bytes(struct lcdbus *bus, const struct lcdbus_op *op) {
  bool read = op->code == LCDBUS_READ;
  *(read ? &bus->report.bytes_read : &bus->report.bytes_written) += op->count;
  return read ? op->count : 0;
}

/* Runs a gate, takes any burst after it out of the batch, and returns the number of replies. */
static size_t execute_gate(struct lcdbus *bus, const struct lcdbus_op *op, const uint8_t *gate,
                           struct batch *batch, uint8_t *reply) {
  struct batch rest = *batch;
  struct lcdbus_op burst;
  const uint8_t *bytes = NULL;
  if (!batch_next(&rest, &burst, &bytes) ||
      (burst.code != LCDBUS_WRITE && burst.code != LCDBUS_READ)) {
    gate_run(&bus->cycles, op, gate, NULL, NULL, NULL);
    return 0;
  }
  *batch = rest;
  gate_run(&bus->cycles, op, gate, &burst, bytes, reply);
  return count_bytes(bus, &burst);
}

/* Runs a checked write, ends the batch if that stops short, and returns the number of replies. */
static size_t execute_checked(struct lcdbus *bus, const struct lcdbus_op *op,
                              const uint8_t *payload, struct batch *batch, uint8_t *reply) {
  size_t written = checked_write(&bus->cycles, op, payload, reply);
  bus->report.bytes_written += written;
  bus->report.bytes_read += written + (written < op->count);
  if (written < op->count) {
    batch->left = 0;
  }
  return op->count;
}

static void execute(struct lcdbus *bus, struct batch batch, uint8_t *reply) {
  struct cycles *cycles = &bus->cycles;
  struct lcdbus_op op;
  const uint8_t *payload = NULL;
  /* A delay at the head of a batch runs from now, however long ago the last batch ended. */
  if (cycles->mpsse == NULL) {
    cycles->ready = later(cycles->ready, bus->io->wait(bus->io, 0));
  }
  cycles->gated = false;
  while (!failed(&bus->report) && batch_next(&batch, &op, &payload)) {
    switch (op.code) {
    case LCDBUS_WRITE:
      cycles_write(cycles, &op, payload);
      count_bytes(bus, &op);
      break;
    case LCDBUS_READ:
      cycles_read(cycles, &op, reply);
      reply += count_bytes(bus, &op);
      break;
    case LCDBUS_LOOPBACK:
      cycles_loopback(cycles, &op, reply++);
      break;
    case LCDBUS_GATE:
      reply += execute_gate(bus, &op, payload, &batch, reply);
      break;
    case LCDBUS_CHECKED_WRITE:
      reply += execute_checked(bus, &op, payload, &batch, reply);
      break;
    case LCDBUS_EXERCISE:
      cycles_exercise(cycles, &op, payload);
      break;
    case LCDBUS_IDLE:
      cycles_idle(cycles, op.count);
      break;
    case LCDBUS_DELAY:
      cycles_delay(cycles, op.ns);
      break;
    case LCDBUS_RESET:
      cycles_reset(cycles, op.ns);
      break;
    default:
      cycles_light(cycles, op.count != 0);
    }
  }
  /* On a port /CS stays low, or a status poll would pay two more accesses for every byte. */
  if (cycles->mpsse != NULL) {
    cycles_deselect(cycles);
  }
  cycles->link->finish(cycles->link, cycles->ready);
  cycles->ready = later(cycles->ready, cycles->link->now);
}

static bool reconnect(struct lcdbus *bus) {
  if (bus->gone) {
    bus->io->reopen(bus->io);
    bus->gone = failed(&bus->report);
  }
  return !bus->gone;
}

int32_t lcdbus_run(struct lcdbus *bus, const uint8_t *batch, size_t length, uint8_t *reply,
                   size_t reply_capacity, struct lcdbus_report *report) {
  struct batch ops = {batch, length};
  if (batch_check(ops, reply_capacity, &bus->cycles.pins, &bus->report) && reconnect(bus)) {
    if (bus->lost) {
      cycles_start(&bus->cycles);
    }
    uint8_t none = 0; /* C forbids adding even 0 to a null pointer */
    execute(bus, ops, reply != NULL ? reply : &none);
    bus->lost = failed(&bus->report);
    bus->gone = bus->report.status == LCDBUS_ABSENT && bus->io->reopen != NULL;
  }
  return conclude(bus, report);
}

int32_t lcdbus_set_timing(struct lcdbus *bus, const struct lcdbus_timing *timing,
                          struct lcdbus_report *report) {
  set_timing(bus, timing);
  return conclude(bus, report);
}

int32_t lcdbus_set_command_times(struct lcdbus *bus, const struct lcdbus_command_times *times,
                                 struct lcdbus_report *report) {
  if (later(times->lead, later(times->usual_step, times->usual_lead)) > LCDBUS_MAX_CYCLE_NS ||
      times->strobing > LCDBUS_CLOCK_NEVER) {
    fail(&bus->report, LCDBUS_INVALID, "a command's time is over 1 ms, or a field unknown");
  } else if (bus->cycles.mpsse != NULL) {
    bus->cycles.mpsse->times = *times;
    checked_forget(bus->cycles.checks);
  }
  return conclude(bus, report);
}

void lcdbus_close(struct lcdbus *bus) {
  if (bus == NULL) {
    return;
  }
  if (!bus->gone) {
    if (bus->lost) {
      cycles_start(&bus->cycles);
    }
    cycles_deselect(&bus->cycles);
    bus->cycles.link->finish(bus->cycles.link, 0);
  }
  release(bus);
}
