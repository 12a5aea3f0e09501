/* Any cable, timing and batch: the module sees the batch and nothing else, and no rule is broken.
 * The arguments, both optional, are the number of seeds and the first seed. */
#include <stdlib.h>
#include <string.h>

#include "rig.h"

static unsigned long seeds = 1500;
static unsigned long first_seed;
static unsigned long seed;
static uint64_t generator;

static uint32_t below(uint32_t bound) {
  generator = generator * 6364136223846793005U + 1442695040888963407U;
  uint64_t mixed = (generator ^ generator >> 29) * 0xBF58476D1CE4E5B9U;
  return (uint32_t)(mixed >> 32) % bound;
}

static bool one_in(uint32_t cases) { return below(cases) == 0; }

static bool wired(int signal) { return rig.config.line[signal] != LCDBUS_UNWIRED; }

/* Puts a signal on a random free line among the wanted ones, if there is one. */
static void wire(int signal, unsigned *vacant, unsigned wanted) {
  unsigned choices = *vacant & wanted ? *vacant & wanted : *vacant;
  while (choices != 0 && !wired(signal)) {
    unsigned line = below(16);
    if (choices >> line & 1) {
      rig.config.line[signal] = (uint8_t)line;
      *vacant &= ~(1U << line);
    }
  }
}

/* Most cables keep the data in one bank and, if it is to be clocked, the strobe on AD0. The rest
 * are any permutation. */
static void choose_cable(bool port) {
  memset(rig.config.line, LCDBUS_UNWIRED, sizeof rig.config.line);
  unsigned vacant = port ? 0x0FFF : 0xFFFF;
  unsigned data = port || one_in(4) ? 0x00FF : 0xFF00;
  unsigned controls = one_in(4) ? data : ~data;
  if (one_in(4)) {
    data = controls = vacant;
  }
  bool intel = one_in(2);
  wire(intel ? LCDBUS_WR : LCDBUS_E, &vacant, port || one_in(4) ? controls : 1);
  int width = one_in(3) ? 4 : 8;
  int first = width == 4 && one_in(2) ? 4 : 0;
  for (int bit = first; bit < first + width; bit++) {
    wire(bit, &vacant, data);
  }
  wire(LCDBUS_A0, &vacant, controls);
  const int optional[] = {intel ? LCDBUS_RD : LCDBUS_RW, LCDBUS_CS, intel ? LCDBUS_RES : LCDBUS_E2,
                          LCDBUS_RES, LCDBUS_BACKLIGHT};
  for (size_t i = 0; i < sizeof optional / sizeof *optional; i++) {
    if (!one_in(3)) {
      wire(optional[i], &vacant, controls);
    }
  }
  rig.config.inverted = one_in(2) ? below(1 << LCDBUS_SIGNALS) : 0;
}

static uint32_t some_time(void) {
  static const uint32_t bounds[] = {1, 20, 60, 60, 300, 300, 300, 1500};
  return below(one_in(150) ? 150000 : bounds[below(8)]);
}

static void choose_timing(void) {
  struct lcdbus_timing *timing = &rig.config.timing;
  uint32_t *times[] = {&timing->address_setup, &timing->select_setup, &timing->address_hold,
                       &timing->pulse,         &timing->recovery,     &timing->data_setup,
                       &timing->data_hold,     &timing->access,       &timing->release};
  for (size_t i = 0; i < sizeof times / sizeof *times; i++) {
    *times[i] = some_time();
  }
  timing->step = one_in(2) ? timing->step : 10 + below(300);
}

static void add_write(unsigned flags) {
  unsigned count = 1 + below(one_in(3) ? 40 : 3);
  uint32_t cycle = one_in(2) ? below(4000) : some_time();
  uint8_t *bytes = rig_add(LCDBUS_WRITE, flags | (one_in(8) ? LCDBUS_NIBBLE : 0), count, cycle);
  uint32_t run = one_in(2) ? 1 : 12;
  for (unsigned i = 0; i < count; i++) {
    bytes[i] = i > 0 && !one_in(run) ? bytes[i - 1] : (uint8_t)(one_in(8) ? 0 : below(256));
  }
}

/* Few kinds of them, so that their commands are used again. */
static void add_checked_writes(void) {
  const uint32_t times[] = {0, below(4000), some_time()};
  for (uint32_t ops = 1 + below(6); ops > 0; ops--) {
    unsigned count = 1 + below(5);
    struct lcdbus_check check = {times[below(2)], times[below(2)], 0, (uint8_t)below(2), 0};
    uint8_t *bytes = rig_add_checked(below(2), count, times[one_in(4) ? 0 : 2], check);
    for (unsigned i = 0; i < count; i++) {
      bytes[i] = (uint8_t)(one_in(4) ? 0 : below(256));
    }
  }
}

/* The pulses are left out on a cable for which the shim refuses them. */
static void add_exercise(void) {
  int signal = 0;
  while (signal < LCDBUS_SIGNALS && rig.config.line[signal] != 0) {
    signal++;
  }
  bool strobe =
      signal == LCDBUS_WR || signal == LCDBUS_RD || signal == LCDBUS_E || signal == LCDBUS_E2;
  bool hidden = signal <= LCDBUS_A0 || signal == LCDBUS_SIGNALS || (strobe && wired(LCDBUS_CS)) ||
                (signal == LCDBUS_WR && !(rig.config.inverted >> signal & 1));
  rig_add_exercise(1 + below(400), (struct lcdbus_exercise){(uint16_t)below(4), (uint8_t)below(3),
                                                            (uint8_t)below(3),
                                                            (uint16_t)(hidden ? below(20) : 0), 0});
}

static void add_op(void) {
  unsigned flags = below(2) | (wired(LCDBUS_E2) && one_in(2) ? LCDBUS_SECOND : 0);
  uint32_t kind = below(15);
  uint32_t pause = one_in(10) ? below(30000000) : below(20000);
  if (kind < 3 && rig.report.can_read) {
    rig_add(LCDBUS_READ, flags, 1 + below(4), some_time());
  } else if (kind == 3 || kind == 4) {
    rig_add(LCDBUS_DELAY, 0, 0, one_in(2) ? some_time() : pause);
  } else if (kind == 5 && wired(LCDBUS_RES)) {
    rig_add(LCDBUS_RESET, 0, 0, pause);
  } else if (kind == 6 && wired(LCDBUS_BACKLIGHT)) {
    rig_add(LCDBUS_LIGHT, 0, below(2), 0);
  } else if ((kind == 7 || kind == 8) && rig.report.can_read) {
    add_checked_writes();
  } else if (kind == 9 && rig.config.device == LCDBUS_HOST_USB) {
    add_exercise();
  } else {
    add_write(flags);
  }
}

/* A port is found as its last user left it. Control lines on pins 2-9 would float were it turned.
 */
static void choose_port(void) {
  bool may_turn = true;
  for (int signal = LCDBUS_A0; signal < LCDBUS_SIGNALS; signal++) {
    may_turn &= rig.config.line[signal] >= 8;
  }
  rig.port.latch = (uint8_t)below(256);
  rig.port.control = (uint8_t)below(16);
  rig.port.reversed = may_turn && one_in(2);
  rig.port.forgets = one_in(2);
  rig.port.phase = (int64_t)below(3) * rig.config.timing.step * NS / 2;
}

static void run_seed(enum lcdbus_device device, bool clocked, bool slow) {
  generator = seed;
  rig_prepare(device);
  choose_cable(device == LCDBUS_HOST_PORT);
  choose_timing();
  choose_port();
  rig.config.timing.clocked = clocked;
  rig.step_ns = rig.config.timing.step * (slow ? 11 : 1);
  rig_open();
  if (device == LCDBUS_HOST_USB && one_in(2)) {
    rig_time_commands(rig.config.timing.step, below(200));
    struct lcdbus_command_times times = {rig.lead_ns, below(600), below(600), below(3)};
    assert_int_equal(lcdbus_set_command_times(rig.bus, &times, &rig.report), LCDBUS_OK);
    rig.step_ns *= slow ? 11 : 1;
  }
  for (int batch = 0; batch < 3; batch++) {
    for (uint32_t ops = below(8); ops > 0; ops--) {
      add_op();
    }
    rig_run();
  }
  rig.module.count = 0;
  rig_close(NULL);
  assert_null(rig.module.violation);
  assert_int_equal(rig.module.count, 0);
  assert_int_equal(module_is_selected(&rig.module), !wired(LCDBUS_CS));
}

static void run_seeds(enum lcdbus_device device, bool clocked) {
  for (seed = first_seed; seed < first_seed + seeds; seed++) {
    run_seed(device, clocked, false);
    run_seed(device, clocked, true);
  }
}

static void port(void **state) {
  (void)state;
  run_seeds(LCDBUS_HOST_PORT, false);
}

static void pin_strobes(void **state) {
  (void)state;
  run_seeds(LCDBUS_HOST_USB, false);
}

static void clocked_strobes(void **state) {
  (void)state;
  run_seeds(LCDBUS_HOST_USB, true);
}

static int name_failed_seed(void **state) {
  if (seed < first_seed + seeds) {
    print_error("to repeat: property_test 1 %lu\n", seed);
  }
  return rig_close(state);
}

int main(int argc, char **argv) {
  seeds = argc > 1 ? strtoul(argv[1], NULL, 10) : seeds;
  first_seed = argc > 2 ? strtoul(argv[2], NULL, 10) : 0;
  const struct CMUnitTest tests[] = {cmocka_unit_test_teardown(port, name_failed_seed),
                                     cmocka_unit_test_teardown(pin_strobes, name_failed_seed),
                                     cmocka_unit_test_teardown(clocked_strobes, name_failed_seed)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
