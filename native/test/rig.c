#include "rig.h"

#include <stdlib.h>
#include <string.h>

struct rig rig;

static bool plays_port(void) {
  return (rig.config.device & ~LCDBUS_START_DARK) == LCDBUS_HOST_PORT;
}

static int64_t host(int64_t context, int32_t call, int64_t a, int64_t b, int64_t c) {
  module_require(&rig.module, context == rig.config.context, "the context is passed on");
  if (call == LCDBUS_HOST_WAIT) {
    rig.now = a * NS > rig.now ? a * NS : rig.now;
    rig.now += (NS - rig.now % NS) % NS;
    return rig.now / NS;
  }
  if (++rig.calls == rig.failing_call) {
    return -1;
  }
  if (plays_port()) {
    return port_call(call, (uint8_t)a);
  }
  /* NOLINTNEXTLINE(performance-no-int-to-ptr): the host function takes addresses as integers */
  return adapter_call(call, (uint8_t *)(intptr_t)a, (size_t)b, c);
}

int rig_close(void **state) {
  (void)state;
  lcdbus_close(rig.bus);
  rig.bus = NULL;
  return 0;
}

void rig_prepare(enum lcdbus_device device) {
  rig_close(NULL);
  memset(&rig, 0, offsetof(struct rig, module.events));
  rig.length = 0;
  bool port = device == LCDBUS_HOST_PORT || device == LCDBUS_NULL_PORT;
  rig.config = (struct lcdbus_config){.abi = LCDBUS_ABI,
                                      .device = device,
                                      .host = host,
                                      .context = 0x123456789,
                                      .timing = {.address_hold = 10,
                                                 .pulse = 120,
                                                 .data_setup = 120,
                                                 .data_hold = 5,
                                                 .access = 50,
                                                 .release = 50,
                                                 .step = port ? 100 : 50,
                                                 .clocked = !port}};
  uint8_t *line = rig.config.line;
  memset(line, LCDBUS_UNWIRED, sizeof rig.config.line);
  for (int bit = 0; bit < 8; bit++) {
    line[bit] = (uint8_t)(port ? bit : 8 + bit);
  }
  line[LCDBUS_WR] = port ? 8 : 0;
  line[LCDBUS_CS] = port ? 9 : 3;
  line[LCDBUS_A0] = port ? 10 : 4;
  line[LCDBUS_RD] = port ? 11 : 6;
  line[LCDBUS_RES] = port ? LCDBUS_UNWIRED : 7;
  rig.step_ns = rig.config.timing.step;
  rig.port.control = 0x0C; /* as ppdev's first claim leaves it */
  rig.module.config = &rig.config;
  rig.now = (int64_t)LCDBUS_MAX_DELAY_NS * NS;
}

void rig_open(void) {
  if (plays_port()) {
    port_show();
  }
  rig.module.strobes_begun = 0;
  rig.bus = lcdbus_open(&rig.config, &rig.report);
  assert_string_equal(rig.report.message, "");
  assert_non_null(rig.bus);
  assert_int_equal(rig.module.strobes_begun, 0);
  assert_false(module_is_strobed(&rig.module));
  assert_int_equal(module_is_lit(&rig.module), !(rig.config.device & LCDBUS_START_DARK));
  assert_int_equal(module_is_selected(&rig.module), rig.config.line[LCDBUS_CS] == LCDBUS_UNWIRED);
  rig.module.checking = true;
  expect_start();
}

uint8_t *rig_add(unsigned code, unsigned flags, unsigned count, uint32_t ns) {
  struct lcdbus_op op = {(uint8_t)code, (uint8_t)flags, (uint16_t)count, ns};
  size_t payload =
      code == LCDBUS_WRITE || code == LCDBUS_GATE || code == LCDBUS_EXERCISE ? count : 0;
  payload += code == LCDBUS_CHECKED_WRITE ? sizeof(struct lcdbus_check) + count : 0;
  assert_true(rig.length + sizeof op + payload <= MAX_BATCH);
  uint8_t *end = rig.batch + rig.length;
  memcpy(end, &op, sizeof op);
  rig.length += sizeof op + payload;
  return memset(end + sizeof op, 0, payload);
}

uint8_t *rig_add_checked(unsigned flags, unsigned count, uint32_t ns, struct lcdbus_check check) {
  uint8_t *payload = rig_add(LCDBUS_CHECKED_WRITE, flags, count, ns);
  memcpy(payload, &check, sizeof check);
  return payload + sizeof check;
}

void rig_add_exercise(uint32_t period, struct lcdbus_exercise exercise) {
  memcpy(rig_add(LCDBUS_EXERCISE, 0, sizeof exercise, period), &exercise, sizeof exercise);
  rig.exercising = true;
}

void rig_time_commands(uint32_t step, uint32_t lead) {
  rig.step_ns = rig.config.timing.step = step;
  rig.lead_ns = lead;
  struct lcdbus_command_times times = {lead, step, lead, 0};
  assert_int_equal(lcdbus_set_timing(rig.bus, &rig.config.timing, &rig.report), LCDBUS_OK);
  assert_int_equal(lcdbus_set_command_times(rig.bus, &times, &rig.report), LCDBUS_OK);
}

/* Both buffers are of the exact size and freed at once, so that ASan sees any stray access. */
int32_t rig_try(size_t reply_capacity) {
  uint8_t *batch = rig.length > 0 ? malloc(rig.length) : NULL;
  uint8_t *reply = reply_capacity > 0 ? malloc(reply_capacity) : NULL;
  if (batch != NULL) {
    memcpy(batch, rig.batch, rig.length);
  }
  if (reply != NULL) {
    memset(reply, 0xEE, reply_capacity);
  }
  int32_t status = lcdbus_run(rig.bus, batch, rig.length, reply, reply_capacity, &rig.report);
  if (reply != NULL) {
    memcpy(rig.reply, reply, reply_capacity);
  }
  free(batch);
  free(reply);
  rig.length = 0;
  rig.exercising = false;
  assert_int_equal(status, rig.report.status);
  return status;
}

void rig_run(void) {
  size_t length = rig.length;
  rig.module.count = 0;
  if (rig_try(MAX_REPLY) != LCDBUS_OK) {
    fail_msg("%s", rig.report.message);
  }
  rig.length = length;
  expect_batch();
  rig.length = 0;
  if (rig.module.violation != NULL) {
    fail_msg("broken rule: %s", rig.module.violation);
  }
  assert_false(module_is_strobed(&rig.module));
  assert_int_equal(rig.adapter.unread, 0);
}
