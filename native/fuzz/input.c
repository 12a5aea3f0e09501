#include "input.h"

#include <string.h>

#include "device.h"

enum { U = LCDBUS_UNWIRED, CABLES = 6, MOST_OPS = 7, LONGEST_RUN = 2047 };

/* DB0-7, A0, /CS, /WR, /RD, R/W, E, E2, /RES, backlight and sense. The last three fit a port. */
static const uint8_t cables[CABLES][LCDBUS_SIGNALS] = {
    {8, 9, 10, 11, 12, 13, 14, 15, 4, 3, 0, 6, U, U, U, 7, 1, 5},
    {8, 9, 10, 11, 12, 13, 14, 15, 4, 3, U, U, 6, 0, 2, 7, 1, 5},
    {U, U, U, U, 1, 2, 8, 9, 4, U, U, U, 6, 0, 3, U, 7, 5},
    {0, 1, 2, 3, 4, 5, 6, 7, 10, 9, 8, 11, U, U, U, U, U, U},
    {0, 1, 2, 3, 4, 5, 6, 7, 10, U, U, U, 9, 8, 11, U, U, U},
    {0, 1, 2, 3, U, U, U, U, 4, 9, U, U, 5, 6, 7, 10, 11, U}};

uint32_t input_number(struct input *input, size_t bytes) {
  uint32_t number = 0;
  for (size_t i = 0; i < bytes && input->left > 0; i++, input->left--) {
    number |= (uint32_t)*input->next++ << 8 * i;
  }
  return number;
}

/* From 0 to 0.9 ms, with as many short times as long ones. */
static uint32_t duration(struct input *input) {
  uint32_t byte = input_number(input, 1);
  return (byte & 15) << (byte >> 4) << (byte >> 7);
}

/* Now and then, overwrites some bytes with anything. */
static void spoil(struct input *input, void *bytes, size_t size) {
  for (uint32_t n = input_number(input, 1); n >= 0xF8 && size > 0; n--) {
    size_t at = input_number(input, 2) % size;
    ((uint8_t *)bytes)[at] = (uint8_t)input_number(input, 1);
  }
}

struct lcdbus_timing input_timing(struct input *input) {
  struct lcdbus_timing timing = {0};
  uint32_t *times[] = {&timing.address_setup, &timing.select_setup, &timing.address_hold,
                       &timing.pulse,         &timing.recovery,     &timing.data_setup,
                       &timing.data_hold,     &timing.access,       &timing.release};
  timing.step = 10 + duration(input);
  timing.clocked = input_number(input, 1) & 1;
  for (size_t i = 0; i < sizeof times / sizeof *times; i++) {
    *times[i] = input_number(input, 1) * timing.step / 16;
  }
  spoil(input, &timing, sizeof timing);
  return timing;
}

struct lcdbus_config input_config(struct input *input) {
  uint32_t kind = input_number(input, 1);
  struct lcdbus_config config = {.abi = LCDBUS_ABI,
                                 .device = kind & 1 ? LCDBUS_HOST_PORT : LCDBUS_HOST_USB};
  memcpy(config.line, cables[(kind >> 1) % CABLES], sizeof *cables);
  for (uint32_t n = input_number(input, 1) % 8; n > 0; n--) {
    size_t signal = input_number(input, 1) % sizeof config.line;
    config.line[signal] = (uint8_t)input_number(input, 1);
  }
  config.inverted = input_number(input, 3);
  memset(config.name, kind == 0xFF ? 'x' : 0, sizeof config.name);
  spoil(input, &config, offsetof(struct lcdbus_config, line));
  uint32_t played = config.device & ~LCDBUS_START_DARK;
  if (played != LCDBUS_HOST_PORT && played != LCDBUS_HOST_USB) {
    config.device |= 0x100;
  }
  config.host = kind == 0xFE ? NULL : device_call;
  config.timing = input_timing(input);
  return config;
}

static void put_gate(struct input *input, uint8_t *payload) {
  struct lcdbus_gate gate = {.opens = duration(input), .mask = 0x40};
  gate.closes = gate.opens + duration(input);
  gate.strobe = duration(input);
  gate.timeout = duration(input);
  gate.open_level = input_number(input, 1) & 1;
  memcpy(payload, &gate, sizeof gate);
}

/* Runs of one value and of many are encoded differently. */
static void put_bytes(struct input *input, uint8_t *payload, size_t count) {
  uint32_t stride = input_number(input, 1);
  size_t run = 1 + input_number(input, 1);
  for (size_t i = 0; i < count; i++) {
    payload[i] = (uint8_t)(i / run * stride);
  }
}

static void put_exercise(struct input *input, uint8_t *payload) {
  struct lcdbus_exercise exercise = {.groups = (uint16_t)input_number(input, 1)};
  exercise.low_sets = input_number(input, 1) % 16;
  exercise.high_sets = input_number(input, 1) % 16;
  exercise.pulses = input_number(input, 1) % 32;
  memcpy(payload, &exercise, sizeof exercise);
}

static void put_check(struct input *input, uint8_t *payload, size_t count) {
  struct lcdbus_check check = {.settle = (uint32_t)(duration(input) / count)};
  check.spacing = (uint32_t)(duration(input) / count);
  check.ready = (uint8_t)input_number(input, 1);
  check.flags = input_number(input, 1) & LCDBUS_ADDRESS;
  memcpy(payload, &check, sizeof check);
  put_bytes(input, payload + sizeof check, count);
}

static size_t put_op(struct input *input, uint8_t *at) {
  uint32_t choice = input_number(input, 1);
  uint32_t count = input_number(input, 1);
  count = count == 0xFF ? input_number(input, 2) % LONGEST_RUN : count % 8;
  uint32_t flags = choice & 15;
  struct lcdbus_op op = {
      .code = (uint8_t)(LCDBUS_WRITE + input_number(input, 1) % LCDBUS_CHECKED_WRITE),
      .ns = duration(input)};
  size_t payload = 0;
  switch (op.code) {
  case LCDBUS_WRITE:
    op.flags = flags & (LCDBUS_ADDRESS | LCDBUS_SECOND | LCDBUS_NIBBLE);
    payload = op.count = (uint16_t)(count + 1);
    put_bytes(input, at + sizeof op, payload);
    break;
  case LCDBUS_READ:
    op.flags = flags & (LCDBUS_ADDRESS | LCDBUS_SECOND);
    op.count = (uint16_t)(count + 1);
    break;
  case LCDBUS_GATE:
    op.flags = flags & (LCDBUS_ADDRESS | LCDBUS_HOLD);
    payload = op.count = sizeof(struct lcdbus_gate);
    put_gate(input, at + sizeof op);
    break;
  case LCDBUS_EXERCISE:
    payload = op.count = sizeof(struct lcdbus_exercise);
    put_exercise(input, at + sizeof op);
    break;
  case LCDBUS_CHECKED_WRITE:
    op.flags = flags & LCDBUS_ADDRESS;
    op.count = (uint16_t)(count / 2 + 1);
    payload = sizeof(struct lcdbus_check) + op.count;
    put_check(input, at + sizeof op, op.count);
    break;
  case LCDBUS_LOOPBACK:
    op.count = (uint8_t)input_number(input, 1);
    break;
  case LCDBUS_LIGHT:
  case LCDBUS_IDLE:
    op.count = (uint16_t)(op.code == LCDBUS_LIGHT ? count & 1 : count + 1);
    op.ns = 0;
    break;
  default:
    op.ns *= count + 1;
  }
  op.ns /= op.count > UINT8_MAX ? op.count : 1; /* or padding would take most of the time */
  memcpy(at, &op, sizeof op);
  return sizeof op + payload;
}

size_t input_batch(struct input *input, uint8_t *batch) {
  _Static_assert(MOST_OPS * (sizeof(struct lcdbus_op) + LONGEST_RUN) <= MOST_BATCH_BYTES, "fits");
  uint32_t choice = input_number(input, 1);
  size_t length = 0;
  if (choice >= 0xC0) { /* the bytes as they are */
    for (uint32_t n = input_number(input, 1); n > 0; n--) {
      batch[length++] = (uint8_t)input_number(input, 1);
    }
    return length;
  }
  for (uint32_t n = 1 + choice % MOST_OPS; n > 0; n--) {
    length += put_op(input, batch + length);
  }
  spoil(input, batch, length);
  return length;
}
