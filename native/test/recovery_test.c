/* A fault ends in a status, and the next batch restarts the link and arrives whole. */
#include <string.h>

#include "rig.h"

static void add_traffic(void) {
  rig_add(LCDBUS_WRITE, LCDBUS_ADDRESS, 1, 550);
  memset(rig_add(LCDBUS_WRITE, 0, 2, 515), 0xC3, 2);
  rig_add(LCDBUS_READ, LCDBUS_ADDRESS, 2, 515);
  rig_add(LCDBUS_WRITE, 0, 1, 515);
}

/* The cycle that the fault cut short is lost, so the module is held to the rules only after it. */
static void assert_recovers(void) {
  rig.module.checking = rig.module.in_cycle = false;
  rig.module.released = 0;
  rig.module.strobes_begun = 0;
  assert_int_equal(rig_try(0), LCDBUS_OK);
  assert_int_equal(rig.module.strobes_begun, 0);
  assert_false(module_is_strobed(&rig.module));
  rig.module.checking = true;
  add_traffic();
  rig_run();
}

static void stall_at_every_byte(void **state) {
  (void)state;
  size_t accepts = 0;
  for (;; accepts++) {
    rig_prepare(LCDBUS_HOST_USB);
    rig_open();
    rig.adapter.accepts = accepts;
    add_traffic();
    if (rig_try(2) == LCDBUS_OK) {
      break;
    }
    assert_int_equal(rig.report.status, LCDBUS_TIMEOUT);
    assert_recovers();
    assert_int_equal(rig.adapter.restarts, 2);
  }
  rig.adapter.accepts = SIZE_MAX;
  assert_in_range(accepts, 40, 200);
}

static void lost_replies(void **state) {
  (void)state;
  rig_prepare(LCDBUS_HOST_USB);
  rig_open();
  rig.adapter.mute = true;
  uint64_t start = rig.report.now;
  add_traffic();
  assert_int_equal(rig_try(2), LCDBUS_TIMEOUT);
  assert_in_range(rig.report.now - start, 1000000000, 2000000000);
  assert_recovers();
}

static void stale_replies(void **state) {
  (void)state;
  for (size_t stale = 1; stale <= 8; stale++) {
    rig_prepare(LCDBUS_HOST_USB);
    rig_open();
    rig.adapter.unread = stale;
    add_traffic();
    assert_int_equal(rig_try(2), LCDBUS_IO);
    assert_non_null(strstr(rig.report.message, "out of step"));
    assert_recovers();
  }
}

static void assert_restart_stays_dark(bool from_the_start) {
  rig_prepare(LCDBUS_HOST_USB);
  rig.config.line[LCDBUS_BACKLIGHT] = 1;
  rig.config.device |= from_the_start ? LCDBUS_START_DARK : 0;
  rig_open();
  if (!from_the_start) {
    rig_add(LCDBUS_LIGHT, 0, 0, 0);
    rig_run();
  }
  rig.adapter.accepts = 0;
  add_traffic();
  assert_int_equal(rig_try(2), LCDBUS_TIMEOUT);
  assert_recovers();
  assert_false(module_is_lit(&rig.module));
}

static void restart_keeps_the_light_off(void **state) {
  (void)state;
  assert_restart_stays_dark(false);
  assert_restart_stays_dark(true);
}

/* Fails the batch at one call, and the restart that follows at another. */
static bool fail_twice(enum lcdbus_device device, unsigned first, unsigned second) {
  rig_prepare(device);
  rig.port.forgets = true;
  rig_open();
  rig.failing_call = rig.calls + first;
  add_traffic();
  if (rig_try(2) == LCDBUS_OK) {
    rig.failing_call = 0;
    return false;
  }
  assert_int_equal(rig.report.status, LCDBUS_ABSENT);
  assert_int_equal(rig.calls, rig.failing_call);
  rig.module.checking = false;
  rig.failing_call = rig.calls + second;
  int32_t status = rig_try(0);
  assert_int_equal(status, rig.calls >= rig.failing_call ? LCDBUS_ABSENT : LCDBUS_OK);
  rig.failing_call = 0;
  assert_recovers();
  return true;
}

static void device_gone_at_every_call(void **state) {
  (void)state;
  for (int device = LCDBUS_HOST_PORT; device <= LCDBUS_HOST_USB; device++) {
    for (unsigned second = 1; second <= 8; second++) {
      unsigned first = 1;
      while (fail_twice(device, first, second)) {
        first++;
      }
      assert_true(first > 2);
    }
  }
}

static void device_gone_while_opening(void **state) {
  (void)state;
  for (int device = LCDBUS_HOST_PORT; device <= LCDBUS_HOST_USB; device++) {
    rig_prepare(device);
    rig_open();
    for (uint64_t call = rig.calls; call > 0; call--) {
      rig_prepare(device);
      rig.failing_call = call;
      assert_null(lcdbus_open(&rig.config, &rig.report));
      assert_int_equal(rig.report.status, LCDBUS_ABSENT);
    }
  }
}

/* A write that a fault left open still ends by the rules, so the module takes the byte meant. */
static void restart_ends_an_open_write(void **state) {
  (void)state;
  rig_prepare(LCDBUS_HOST_PORT);
  rig.config.timing.address_hold = 300;
  rig.config.timing.data_hold = 2000;
  rig_open();
  rig.failing_call = rig.calls + 4; /* /CS, data, /WR low, /WR high */
  *rig_add(LCDBUS_WRITE, 0, 1, 0) = 0xA5;
  assert_int_equal(rig_try(0), LCDBUS_ABSENT);
  assert_true(module_is_strobed(&rig.module));
  rig_close(NULL);
  assert_null(rig.module.violation);
  assert_int_equal(rig.module.count, 1);
  assert_int_equal(rig.module.events[0].value, 0xA5);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(stall_at_every_byte),
                                     cmocka_unit_test(lost_replies),
                                     cmocka_unit_test(stale_replies),
                                     cmocka_unit_test(restart_keeps_the_light_off),
                                     cmocka_unit_test(device_gone_at_every_call),
                                     cmocka_unit_test(device_gone_while_opening),
                                     cmocka_unit_test(restart_ends_an_open_write)};
  return cmocka_run_group_tests(tests, NULL, rig_close);
}
