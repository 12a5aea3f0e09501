/* What the encoders spend, exactly, and batches that outgrow the queue or the reply FIFO. */
#include <string.h>

#include "rig.h"

enum { CYCLE_NS = 515, LONGEST_OP = 65535, FENCE_BYTES = 3 };

static void add_distinct(unsigned count, uint32_t ns) {
  uint8_t *bytes = rig_add(LCDBUS_WRITE, 0, count, ns);
  for (unsigned i = 0; i < count; i++) {
    bytes[i] = (uint8_t)(i * 37 + 1);
  }
}

/* Leaves A0 low and 0 on the data lines. */
static void open_and_write(enum lcdbus_device device) {
  rig_prepare(device);
  rig_open();
  rig_add(LCDBUS_WRITE, 0, 64, CYCLE_NS);
  rig_run();
}

static uint64_t port_accesses(void) {
  uint64_t calls = rig.calls;
  uint64_t reported = rig.report.port_accesses;
  rig_run();
  assert_int_equal(rig.report.port_accesses - reported, rig.calls - calls);
  return rig.calls - calls;
}

static uint64_t usb_bytes(void) {
  size_t accepts = rig.adapter.accepts;
  uint64_t reported = rig.report.usb_bytes;
  memset(rig.adapter.commands, 0, sizeof rig.adapter.commands);
  rig_run();
  assert_int_equal(rig.report.usb_bytes - reported, accepts - rig.adapter.accepts);
  return accepts - rig.adapter.accepts;
}

static void port_write_takes_three_accesses_or_two(void **state) {
  (void)state;
  open_and_write(LCDBUS_HOST_PORT);
  rig_add(LCDBUS_WRITE, 0, 100, CYCLE_NS);
  assert_int_equal(port_accesses(), 200);
  add_distinct(100, CYCLE_NS);
  assert_int_equal(port_accesses(), 300);
  assert_int_equal(rig.report.bytes_written, 264);
}

static void port_status_read_and_write_take_ten(void **state) {
  (void)state;
  open_and_write(LCDBUS_HOST_PORT);
  for (uint8_t byte = 1; byte <= 3; byte++) {
    rig_add(LCDBUS_READ, LCDBUS_ADDRESS, 1, 200);
    uint64_t poll = port_accesses();
    *rig_add(LCDBUS_WRITE, 0, 1, 200) = byte;
    assert_int_equal(poll + port_accesses(), 10);
  }
  assert_int_equal(rig.report.bytes_read, 3);
}

static void clocked_write_takes_five_bytes(void **state) {
  (void)state;
  open_and_write(LCDBUS_HOST_USB);
  add_distinct(1000, CYCLE_NS);
  uint64_t thousand = usb_bytes();
  assert_in_range(thousand, 5000, 5020);
  open_and_write(LCDBUS_HOST_USB);
  uint64_t trips = rig.report.round_trips;
  add_distinct(2000, CYCLE_NS);
  assert_int_equal(usb_bytes() - thousand, 5000);
  assert_int_equal(rig.report.round_trips - trips, 1);
}

static void run_is_one_command(void **state) {
  (void)state;
  open_and_write(LCDBUS_HOST_USB);
  memset(rig_add(LCDBUS_WRITE, 0, 1 + 9600, CYCLE_NS), 0x55, 1 + 9600);
  assert_in_range(usb_bytes(), 1, 24);
  assert_int_equal(rig.adapter.commands[0x82], 1);
  assert_int_equal(rig.adapter.commands[0x8E], 1); /* the first byte, with its address */
  assert_int_equal(rig.adapter.commands[0x8F], 1);
}

static void pin_strobes_take_over_when_asked(void **state) {
  (void)state;
  open_and_write(LCDBUS_HOST_USB);
  rig.config.timing.clocked = 0;
  rig.config.timing.pulse = rig.config.timing.data_setup = 50;
  assert_int_equal(lcdbus_set_timing(rig.bus, &rig.config.timing, &rig.report), LCDBUS_OK);
  add_distinct(100, 0);
  usb_bytes();
  add_distinct(100, 0);
  assert_int_equal(usb_bytes(), 100 * 9 + 2 * 3 + FENCE_BYTES); /* /CS falls and rises */
}

static uint64_t nanos_for_distinct(unsigned count) {
  uint64_t start = rig.report.now;
  add_distinct(count, CYCLE_NS);
  usb_bytes();
  return rig.report.now - start;
}

static void strobes_are_chosen_by_cost(void **state) {
  (void)state;
  open_and_write(LCDBUS_HOST_USB);
  rig_time_commands(200, 117);
  assert_in_range(nanos_for_distinct(1000), 583000, 585000);
  assert_int_equal(rig.adapter.commands[0x8E], 1000);
  rig_time_commands(180, 200);
  assert_in_range(nanos_for_distinct(1000), 540000, 541000);
  assert_int_equal(rig.adapter.commands[0x8E], 0);
}

static void checked_write_fits_its_status_read_in_the_spacing(void **state) {
  (void)state;
  open_and_write(LCDBUS_HOST_USB);
  rig_time_commands(200, 117);
  uint64_t start = rig.report.now;
  uint64_t trips = rig.report.round_trips;
  rig_add_checked(0, 2500, 0, (struct lcdbus_check){0, 3255, 0, LCDBUS_ADDRESS, 0});
  rig_run();
  assert_in_range(rig.report.now - start, 2500 * 3255, 2500 * 3355);
  assert_int_equal(rig.report.round_trips - trips, 3);
}

static void checked_write_on_a_port_ends_the_batch_when_busy(void **state) {
  (void)state;
  open_and_write(LCDBUS_HOST_PORT);
  rig.port.status_period = (int64_t)40000 * NS;
  rig.now += rig.port.status_period * 3 / 2 - rig.now % rig.port.status_period;
  rig.module.count = 0;
  rig_add_checked(0, 100, 0, (struct lcdbus_check){3000, 0, 0x40, LCDBUS_ADDRESS, 0});
  rig_add(LCDBUS_WRITE, 0, 1, 0);
  assert_int_equal(rig_try(100), LCDBUS_OK);
  size_t written = rig.report.bytes_written - 64;
  assert_in_range(written, 1, 7);
  assert_int_equal(rig.reply[written - 1], 0x40);
  assert_int_equal(rig.reply[written], 0);
  assert_int_equal(rig.module.count, 2 * written + 1);
}

static void clocked_delay_is_short_and_exact(void **state) {
  (void)state;
  open_and_write(LCDBUS_HOST_USB);
  uint64_t start = rig.report.now;
  rig_add(LCDBUS_DELAY, 0, 0, 5000000);
  assert_in_range(usb_bytes(), 1, 20);
  assert_in_range(rig.report.now - start, 5000000, 5001000);
}

static void empty_batch_costs_nothing(void **state) {
  (void)state;
  open_and_write(LCDBUS_HOST_PORT);
  assert_int_equal(port_accesses(), 0);
  open_and_write(LCDBUS_HOST_USB);
  assert_int_equal(usb_bytes(), 0);
}

/* At the slow cycle a queue lasts 13 s, which its timeout must allow for. */
static void writes_longer_than_the_queue(void **state) {
  (void)state;
  static const uint32_t cycles[] = {CYCLE_NS, LCDBUS_MAX_CYCLE_NS};
  for (size_t i = 0; i < sizeof cycles / sizeof *cycles; i++) {
    open_and_write(LCDBUS_HOST_USB);
    uint64_t trips = rig.report.round_trips;
    add_distinct(LONGEST_OP, cycles[i]);
    rig_add(LCDBUS_WRITE, 0, LONGEST_OP, cycles[i]);
    assert_in_range(usb_bytes(), 5 * LONGEST_OP, 5 * LONGEST_OP + 50);
    assert_int_equal(rig.report.round_trips - trips, 1);
  }
}

static void reads_longer_than_the_fifo(void **state) {
  (void)state;
  open_and_write(LCDBUS_HOST_USB);
  uint64_t trips = rig.report.round_trips;
  rig_add(LCDBUS_READ, LCDBUS_ADDRESS, 5000, CYCLE_NS);
  rig_run();
  assert_int_equal(rig.report.round_trips - trips, 5);

  rig_prepare(LCDBUS_HOST_USB);
  rig.config.line[LCDBUS_DB0] = 1; /* a byte now takes a sample of each bank */
  rig_open();
  rig_add(LCDBUS_READ, LCDBUS_ADDRESS, 5000, CYCLE_NS);
  rig_run();
}

static void null_devices_answer_with_their_level(void **state) {
  (void)state;
  for (int device = LCDBUS_NULL_PORT; device <= LCDBUS_NULL_USB; device++) {
    rig_prepare(device);
    rig.config.address = 0x6B;
    rig.bus = lcdbus_open(&rig.config, &rig.report);
    assert_non_null(rig.bus);
    add_distinct(100, CYCLE_NS);
    rig_add(LCDBUS_READ, 0, 1500, CYCLE_NS);
    assert_int_equal(rig_try(1500), LCDBUS_OK);
    assert_int_equal(rig.reply[0], 0x6B);
    assert_int_equal(rig.reply[1499], 0x6B);
    assert_int_equal(rig.calls, 0);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(port_write_takes_three_accesses_or_two),
      cmocka_unit_test(port_status_read_and_write_take_ten),
      cmocka_unit_test(clocked_write_takes_five_bytes),
      cmocka_unit_test(run_is_one_command),
      cmocka_unit_test(pin_strobes_take_over_when_asked),
      cmocka_unit_test(strobes_are_chosen_by_cost),
      cmocka_unit_test(checked_write_fits_its_status_read_in_the_spacing),
      cmocka_unit_test(checked_write_on_a_port_ends_the_batch_when_busy),
      cmocka_unit_test(clocked_delay_is_short_and_exact),
      cmocka_unit_test(empty_batch_costs_nothing),
      cmocka_unit_test(writes_longer_than_the_queue),
      cmocka_unit_test(reads_longer_than_the_fifo),
      cmocka_unit_test(null_devices_answer_with_their_level)};
  return cmocka_run_group_tests(tests, NULL, rig_close);
}
