/* An FT232H's command engine, after FTDI AN_108. It is as fast as the shim must allow for: USB
 * takes no time, and nor does any command but those that set, sample or clock. Pins move half way
 * through their command. */
#include <string.h>

#include "rig.h"

enum { PACKET_PAYLOAD = 510, LATENCY_NS = 2000000, HALF_TICK = 50, SAMPLE_NS = 50 };

static void show(unsigned levels) { module_see(&rig.module, rig.now, levels, rig.adapter.outputs); }

static void reply(struct adapter *chip, unsigned byte) {
  module_require(&rig.module, chip->unread < REPLY_FIFO, "the unread replies fit the FIFO");
  if (chip->unread < REPLY_FIFO && !chip->mute) {
    chip->replies[chip->unread++] = (uint8_t)byte;
  }
}

static void set_bank(struct adapter *chip, unsigned shift, unsigned value, unsigned direction) {
  unsigned others = ~(0xFFU << shift);
  unsigned levels = (chip->levels & others) | value << shift;
  unsigned outputs = (chip->outputs & others) | direction << shift;
  module_require(&rig.module, !(chip->outputs & ~outputs & (levels ^ chip->levels)),
                 "a pin keeps its value as it turns to input");
  chip->levels = levels;
  chip->outputs = outputs;
  rig.now += (int64_t)rig.step_ns * NS / 2;
  show(levels);
  rig.now += (int64_t)rig.step_ns * NS - (int64_t)rig.step_ns * NS / 2;
}

static void sample_bank(struct adapter *chip, unsigned shift) {
  reply(chip, module_answer(&rig.module, rig.now, chip->levels | ~chip->outputs) >> shift);
  rig.now += (int64_t)(rig.step_ns < SAMPLE_NS ? rig.step_ns : SAMPLE_NS) * NS;
}

static void pulse(const struct adapter *chip, int64_t count) {
  module_require(&rig.module, rig.config.timing.clocked || rig.exercising,
                 "the clock runs only when allowed");
  int64_t half = chip->half_period * (chip->fast_base ? 1 : 5);
  /* Pulses that select no module are all alike, so only the first and the last are shown. */
  bool alike = !(chip->outputs & 1) || !module_is_selected(&rig.module);
  for (int64_t i = 0; i < count; i++) {
    if (alike && i == 1) {
      rig.now += (count - 2) * 2 * half;
      i = count - 1;
    }
    rig.now += half;
    show(chip->levels ^ 1);
    rig.now += half;
    show(chip->levels);
  }
}

static void await_sense(struct adapter *chip, bool high) {
  if (chip->sense_period == 0) {
    chip->blocked = high;
    return;
  }
  int64_t half = chip->sense_period / 2;
  if ((rig.now / half % 2 == 1) != high) {
    rig.now += half - rig.now % half;
  }
}

static size_t size_of(uint8_t command) {
  if (command == 0x80 || command == 0x82 || command == 0x86 || command == 0x8F) {
    return 3;
  }
  return command == 0x8E ? 2 : 1;
}

static void execute(struct adapter *chip, const uint8_t *command) {
  chip->commands[command[0]]++;
  switch (command[0]) {
  case 0x80:
  case 0x82:
    set_bank(chip, command[0] == 0x82 ? 8 : 0, command[1], command[2]);
    break;
  case 0x81:
  case 0x83:
    sample_bank(chip, command[0] == 0x83 ? 8 : 0);
    break;
  case 0x86:
    chip->half_period = (int64_t)(command[1] + 256 * command[2] + 1) * HALF_TICK;
    break;
  case 0x88:
  case 0x89:
    await_sense(chip, command[0] == 0x88);
    break;
  case 0x8A:
    chip->fast_base = true;
    break;
  case 0x8E:
    module_require(&rig.module, command[1] < 8, "8Eh gives at most 8 pulses");
    rig.now += (int64_t)rig.lead_ns * NS;
    pulse(chip, command[1] + 1);
    break;
  case 0x8F:
    pulse(chip, (int64_t)(command[1] + 256 * command[2] + 1) * 8);
    break;
  case 0x85: /* these select what is the default, or flush replies, which never wait here */
  case 0x87:
  case 0x8D:
  case 0x97:
    break;
  default:
    module_require(&rig.module, (command[0] & 0xFE) == 0xAA, "no unknown command but AAh or ABh");
    reply(chip, 0xFA);
    reply(chip, command[0]);
  }
}

static size_t take(struct adapter *chip, const uint8_t *bytes, size_t length, int64_t timeout_ns) {
  int64_t deadline = rig.now + timeout_ns * NS;
  size_t taken = 0;
  while (taken < length) {
    size_t size = size_of(bytes[taken]);
    module_require(&rig.module, size <= length - taken, "a transfer holds whole commands");
    if (size > length - taken || size > chip->accepts || chip->blocked || rig.now > deadline) {
      break;
    }
    execute(chip, bytes + taken);
    taken += size;
    chip->accepts -= size;
  }
  return taken;
}

static size_t give(struct adapter *chip, uint8_t *bytes, size_t capacity) {
  size_t count = chip->unread < capacity ? chip->unread : capacity;
  count = count < PACKET_PAYLOAD ? count : PACKET_PAYLOAD;
  memcpy(bytes, chip->replies, count);
  chip->unread -= count;
  memmove(chip->replies, chip->replies + count, chip->unread);
  rig.now += count == 0 ? (int64_t)LATENCY_NS * NS : 0;
  return count;
}

static void restart(struct adapter *chip) {
  *chip = (struct adapter){
      .half_period = HALF_TICK, .accepts = SIZE_MAX, .restarts = chip->restarts + 1};
  /* The pull-ups take over, which may look like a strobe and is not the shim's doing. */
  unsigned begun = rig.module.strobes_begun;
  show(0);
  rig.module.strobes_begun = begun;
}

int64_t adapter_call(int32_t call, uint8_t *bytes, size_t length, int64_t timeout_ns) {
  if (call == LCDBUS_HOST_USB_WRITE) {
    return (int64_t)take(&rig.adapter, bytes, length, timeout_ns);
  }
  if (call == LCDBUS_HOST_USB_READ) {
    return (int64_t)give(&rig.adapter, bytes, length);
  }
  module_require(&rig.module, call == LCDBUS_HOST_USB_RESTART, "an adapter gets USB calls");
  restart(&rig.adapter);
  return rig.now / NS * 256;
}
