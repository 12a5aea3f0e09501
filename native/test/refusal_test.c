/* A bad configuration, timing or batch is refused with its reason before the device is touched. */
#include <string.h>

#include "rig.h"

static void assert_refused(const char *reason, uint64_t calls) {
  assert_int_equal(rig.report.status, LCDBUS_INVALID);
  if (strstr(rig.report.message, reason) == NULL) {
    fail_msg("'%s' does not say '%s'", rig.report.message, reason);
  }
  assert_int_equal(rig.calls, calls);
}

static void assert_open_refused(const char *reason) {
  assert_null(lcdbus_open(&rig.config, &rig.report));
  assert_refused(reason, 0);
}

/* Nothing of the refused batch may be left over for the next one. */
static void assert_batch_refused(const char *reason, size_t reply_capacity) {
  uint64_t calls = rig.calls;
  rig_try(reply_capacity);
  assert_refused(reason, calls);
  *rig_add(LCDBUS_WRITE, 0, 1, 0) = 0x5A;
  rig_run();
}

static void dark_start_with_no_backlight(void **state) {
  (void)state;
  rig_prepare(LCDBUS_HOST_USB);
  rig.config.device |= LCDBUS_START_DARK;
  assert_open_refused("needs the backlight");
}

static void bad_ops(void **state) {
  (void)state;
  static const struct {
    struct lcdbus_op op;
    const char *reason;
  } cases[] = {{{0, 0, 0, 0}, "op 1 of the batch has an unknown code"},
               {{0xFF, 0, 0, 0}, "unknown code"},
               {{LCDBUS_WRITE, 0x80, 1, 0}, "unknown flag"},
               {{LCDBUS_READ, LCDBUS_NIBBLE, 1, 0}, "unknown flag"},
               {{LCDBUS_WRITE, 0, 0, 0}, "moves no byte"},
               {{LCDBUS_READ, 0, 0, 0}, "moves no byte"},
               {{LCDBUS_WRITE, 0, 1, LCDBUS_MAX_CYCLE_NS + 1}, "over 1 ms"},
               {{LCDBUS_WRITE, LCDBUS_SECOND, 1, 0}, "needs E2"},
               {{LCDBUS_READ, 0, 1, 0}, "this cable or port cannot"},
               {{LCDBUS_CHECKED_WRITE, 0, 1, 0}, "this cable or port cannot"},
               {{LCDBUS_CHECKED_WRITE, 0, 0, 0}, "moves no byte"},
               {{LCDBUS_CHECKED_WRITE, LCDBUS_SECOND, 1, 0}, "unknown flag"},
               {{LCDBUS_EXERCISE, 0, 4, 0}, "an unknown size"},
               {{LCDBUS_DELAY, 1, 0, 0}, "has flags"},
               {{LCDBUS_DELAY, 0, 1, 0}, "a count"},
               {{LCDBUS_DELAY, 0, 0, LCDBUS_MAX_DELAY_NS + 1}, "over a second"},
               {{LCDBUS_RESET, 0, 0, 1000}, "needs /RES"},
               {{LCDBUS_LOOPBACK, 1, 0, 0}, "has flags"},
               {{LCDBUS_LOOPBACK, 0, 256, 0}, "not a byte"},
               {{LCDBUS_LOOPBACK, 0, 0, LCDBUS_MAX_CYCLE_NS + 1}, "over 1 ms"},
               {{LCDBUS_LIGHT, 0, 2, 0}, "neither on nor off"},
               {{LCDBUS_LIGHT, 1, 1, 0}, "neither on nor off"},
               {{LCDBUS_LIGHT, 0, 1, 1}, "neither on nor off"},
               {{LCDBUS_LIGHT, 0, 1, 0}, "needs the backlight"}};
  for (int device = LCDBUS_HOST_PORT; device <= LCDBUS_HOST_USB; device++) {
    rig_prepare(device);
    rig.config.line[LCDBUS_RD] = rig.config.line[LCDBUS_RES] = LCDBUS_UNWIRED;
    rig_open();
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
      const struct lcdbus_op *op = &cases[i].op;
      rig_add(LCDBUS_WRITE, 0, 1, 0);
      rig_add(op->code, op->flags, op->count, op->ns);
      assert_batch_refused(cases[i].reason, 1);
    }
  }
}

static void batch_cut_anywhere(void **state) {
  (void)state;
  rig_prepare(LCDBUS_HOST_USB);
  rig_open();
  for (size_t missing = 1; missing < sizeof(struct lcdbus_op) + 3; missing++) {
    rig_add(LCDBUS_WRITE, 0, 1, 0);
    rig_add(LCDBUS_WRITE, 0, 3, 0);
    rig.length -= missing;
    assert_batch_refused("op 1 of the batch is cut short", 0);
  }
}

static void reply_one_byte_short(void **state) {
  (void)state;
  rig_prepare(LCDBUS_HOST_USB);
  rig_open();
  rig_add(LCDBUS_READ, 0, 2, 0);
  rig_add(LCDBUS_READ, 0, 3, 0);
  assert_batch_refused("op 1 of the batch reads more", 4);
  rig_add(LCDBUS_READ, 0, 5, 0);
  assert_int_equal(rig_try(5), LCDBUS_OK);
}

static void read_on_a_one_way_port(void **state) {
  (void)state;
  rig_prepare(LCDBUS_HOST_PORT);
  rig.port.one_way = true;
  rig_open();
  assert_false(rig.report.can_read);
  rig_add(LCDBUS_READ, 0, 1, 0);
  assert_batch_refused("this cable or port cannot", 1);
}

static void bad_cables(void **state) {
  (void)state;
  static const struct {
    enum lcdbus_device device;
    uint8_t signal, line;
    const char *reason;
  } cases[] = {{LCDBUS_HOST_PORT, LCDBUS_CS, 12, "line 12 does not exist"},
               {LCDBUS_HOST_USB, LCDBUS_CS, 16, "line 16 does not exist"},
               {LCDBUS_HOST_USB, LCDBUS_CS, 200, "line 200 does not exist"},
               {LCDBUS_HOST_USB, LCDBUS_CS, 4, "two signals"},
               {LCDBUS_HOST_USB, LCDBUS_DB0, LCDBUS_UNWIRED, "data lines"},
               {LCDBUS_HOST_USB, LCDBUS_A0, LCDBUS_UNWIRED, "needs A0"},
               {LCDBUS_HOST_USB, LCDBUS_WR, LCDBUS_UNWIRED, "either /WR"},
               {LCDBUS_HOST_USB, LCDBUS_E, 1, "either /WR"},
               {LCDBUS_HOST_USB, LCDBUS_E2, 1, "either /WR"},
               {LCDBUS_HOST_USB, LCDBUS_RW, 1, "either /WR"},
               {LCDBUS_HOST_USB, LCDBUS_SENSE, 1, "AD5"}};
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    rig_prepare(cases[i].device);
    rig.config.line[cases[i].signal] = cases[i].line;
    assert_open_refused(cases[i].reason);
  }
}

static void bad_devices(void **state) {
  (void)state;
  rig_prepare(LCDBUS_HOST_PORT);
  rig.config.device = 99;
  assert_open_refused("unknown kind of device 99");
  rig_prepare(LCDBUS_HOST_PORT);
  rig.config.host = NULL;
  assert_open_refused("needs a host function");
  rig_prepare(LCDBUS_HOST_PORT);
  memset(rig.config.name, 'x', sizeof rig.config.name);
  assert_open_refused("name is too long");
}

static void other_abi(void **state) {
  (void)state;
  assert_int_equal(lcdbus_abi(), LCDBUS_ABI);
  rig_prepare(LCDBUS_HOST_USB);
  rig.config.abi = 77;
  assert_open_refused("not 77");
}

static void bad_timings(void **state) {
  (void)state;
  static const struct lcdbus_timing cases[] = {{.step = 9},
                                               {.step = 50, .clocked = 2},
                                               {.step = 50, .reserved = 1},
                                               {.step = 50, .release = LCDBUS_MAX_CYCLE_NS + 1}};
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    rig_prepare(LCDBUS_HOST_USB);
    struct lcdbus_timing good = rig.config.timing;
    rig.config.timing = cases[i];
    assert_open_refused("timing");

    rig.config.timing = good;
    rig_open();
    uint64_t calls = rig.calls;
    assert_int_equal(lcdbus_set_timing(rig.bus, &cases[i], &rig.report), LCDBUS_INVALID);
    assert_refused("timing", calls);
    rig_add(LCDBUS_WRITE, 0, 4, 0);
    rig_run(); /* the good timing still holds */
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(dark_start_with_no_backlight),
                                     cmocka_unit_test(bad_ops),
                                     cmocka_unit_test(batch_cut_anywhere),
                                     cmocka_unit_test(reply_one_byte_short),
                                     cmocka_unit_test(read_on_a_one_way_port),
                                     cmocka_unit_test(bad_cables),
                                     cmocka_unit_test(bad_devices),
                                     cmocka_unit_test(other_abi),
                                     cmocka_unit_test(bad_timings)};
  return cmocka_run_group_tests(tests, NULL, rig_close);
}
