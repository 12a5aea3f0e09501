/* The real clock code and ppdev back end, over a counter of any frequency and phase and a sleep
 * that is early or late. This file stands in for the system calls, all in the rig's time. */
#include <linux/parport.h>
#include <linux/ppdev.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

#include "../src/clock.h"
#include "rig.h"

enum { PHASES = 7, LATE_NS = 15600000, LINE = 200000, OPENS = 3000, CLOSES = 60000 };

/* A TSC, Apple silicon, Windows' usual counter, the ACPI timer, Microsoft's 333 ns, and worse. */
static const uint64_t FREQUENCIES[] = {1000000000, 24000000, 10000000, 3579545,
                                       3000000,    1193182,  250000};

static uint64_t hertz;
static int64_t phase;
static int64_t reading_ns;
static unsigned sleeps;

static uint64_t reading_at(int64_t time) {
  uint64_t nanos = (uint64_t)((time + phase) / NS);
  return counter_nanos(nanos / SECOND_NS * hertz + nanos % SECOND_NS * hertz / SECOND_NS, hertz);
}

int clock_gettime(clockid_t clock_id, struct timespec *tp) {
  if (clock_id != CLOCK_MONOTONIC_RAW) {
    return (int)syscall(SYS_clock_gettime, clock_id, tp);
  }
  rig.now += reading_ns * NS;
  uint64_t now = reading_at(rig.now);
  *tp = (struct timespec){.tv_sec = (time_t)(now / SECOND_NS), .tv_nsec = (long)(now % SECOND_NS)};
  return 0;
}

int nanosleep(const struct timespec *requested_time, struct timespec *remaining) {
  (void)remaining;
  int64_t asked = requested_time->tv_sec * SECOND_NS + requested_time->tv_nsec;
  rig.now += (++sleeps % 3 == 0 ? asked + LATE_NS : asked / 2) * NS;
  return 0;
}

int ioctl(int fd, unsigned long request, ...) {
  (void)fd;
  va_list arguments;
  va_start(arguments, request);
  void *argument = va_arg(arguments, void *);
  va_end(arguments);
  uint8_t *byte = argument;
  if (request == PPGETMODES) {
    *(int *)argument = PARPORT_MODE_TRISTATE;
  } else if (request == PPDATADIR) {
    port_call(LCDBUS_HOST_REVERSE, *(int *)argument != 0);
  } else if (request == PPWDATA || request == PPWCONTROL) {
    port_call(request == PPWDATA ? LCDBUS_HOST_WRITE_DATA : LCDBUS_HOST_WRITE_CONTROL, *byte);
  } else if (request == PPRDATA || request == PPRCONTROL) {
    *byte = (uint8_t)port_call(
        request == PPRDATA ? LCDBUS_HOST_READ_DATA : LCDBUS_HOST_READ_CONTROL, 0);
  }
  return 0;
}

/* The times are no multiples of a tick, and several outlast an access or two. */
static void open_port(void) {
  rig_prepare(LCDBUS_HOST_PORT);
  port_show();
  rig.config.timing.address_setup = 140;
  rig.config.timing.pulse = 230;
  rig.config.timing.recovery = 270;
  rig.config.timing.data_setup = 410;
  rig.config.timing.access = 190;
  rig.config.device = LCDBUS_PPDEV;
  int node = memfd_create("parport", 0);
  (void)snprintf(rig.config.name, sizeof rig.config.name, "/proc/self/fd/%d", node);
  rig_open();
  close(node);
}

static void with_every_counter(void (*check)(void)) {
  for (size_t i = 0; i < sizeof FREQUENCIES / sizeof *FREQUENCIES; i++) {
    for (int part = 0; part < PHASES; part++) {
      hertz = FREQUENCIES[i];
      phase = (int64_t)(SECOND_NS / hertz) * NS * part / PHASES;
      reading_ns = 3 + 11 * part; /* some take longer than Apple's tick */
      open_port();
      check();
    }
  }
}

static void run_cycles(void) {
  for (uint32_t cycle = 0; cycle < 2000; cycle += 97) {
    memcpy(rig_add(LCDBUS_WRITE, cycle % 2, 4, cycle), "\x12\x12\x34\x56", 4);
    rig_add(LCDBUS_READ, LCDBUS_ADDRESS, 2, cycle);
    rig_add(LCDBUS_DELAY, 0, 0, cycle + 1);
    rig_add_checked(0, 2, cycle, (struct lcdbus_check){.settle = cycle, .spacing = 2 * cycle});
    rig_run();
  }
}

static void no_bus_time_is_short(void **state) {
  (void)state;
  with_every_counter(run_cycles);
}

static void run_delays(void) {
  for (uint32_t delay = 1; delay < LCDBUS_MAX_DELAY_NS / 3; delay += delay / 2 + 1) {
    int64_t start = rig.now;
    rig_add(LCDBUS_DELAY, 0, 0, delay);
    assert_int_equal(rig_try(0), LCDBUS_OK);
    assert_in_range((rig.now - start) / NS, delay, delay + LATE_NS + 20000);
  }
}

static void no_delay_is_short_however_a_sleep_ends(void **state) {
  (void)state;
  with_every_counter(run_delays);
  assert_true(sleeps > 100);
}

static void run_bursts(void) {
  /* A byte takes two accesses and the wait for its data, and a few readings. */
  struct lcdbus_gate gate = {OPENS, CLOSES, 510 + 6 * (uint32_t)reading_ns, 4 * LINE, 0x40, 1, 0};
  rig.port.status_period = (int64_t)LINE * NS;
  rig.module.count = 0;
  memcpy(rig_add(LCDBUS_GATE, LCDBUS_HOLD, sizeof gate, 500), &gate, sizeof gate);
  rig_add(LCDBUS_WRITE, 0, 400, 500);
  assert_int_equal(rig_try(0), LCDBUS_OK);
  unsigned writes = 0;
  for (size_t i = 0; i < rig.module.count; i++) {
    const struct event *event = &rig.module.events[i];
    if (event->code == LCDBUS_WRITE) {
      assert_in_range(event->begin / NS % LINE, LINE / 2 + OPENS, LINE / 2 + CLOSES);
      assert_in_range(event->end / NS % LINE, LINE / 2 + OPENS, LINE / 2 + CLOSES);
      writes++;
    }
  }
  assert_int_equal(writes, 400);
  assert_int_not_equal(rig.report.cut_bursts, 0);
  assert_int_equal(rig.report.late_strobes, 0);
}

static void bursts_stay_within_their_window(void **state) {
  (void)state;
  with_every_counter(run_bursts);
}

static void a_fine_clock_costs_no_allowance(void **state) {
  (void)state;
  hertz = SECOND_NS;
  reading_ns = 20;
  assert_int_equal(clock_tick(), 0);
}

/* Windows reckons so. The first count is ten years from boot. */
static void a_stated_tick_covers_every_count(void **state) {
  (void)state;
  for (size_t i = 0; i < sizeof FREQUENCIES / sizeof *FREQUENCIES; i++) {
    uint64_t rate = FREQUENCIES[i];
    uint64_t seconds = 10ULL * 365 * 24 * 3600;
    assert_int_equal(counter_nanos(seconds * rate, rate), seconds * SECOND_NS);
    for (uint64_t first = seconds * rate - 50; first < seconds * rate + 50; first++) {
      for (uint64_t counts = 1; counts < 50; counts++) {
        uint64_t reckoned = counter_nanos(first + counts, rate) - counter_nanos(first, rate);
        /* The first reading may have been taken at the very end of its count. */
        assert_true(reckoned * rate <= (counts - 1) * SECOND_NS + counter_tick(rate) * rate);
      }
    }
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(no_bus_time_is_short),
                                     cmocka_unit_test(no_delay_is_short_however_a_sleep_ends),
                                     cmocka_unit_test(bursts_stay_within_their_window),
                                     cmocka_unit_test(a_fine_clock_costs_no_allowance),
                                     cmocka_unit_test(a_stated_tick_covers_every_count)};
  return cmocka_run_group_tests(tests, NULL, rig_close);
}
