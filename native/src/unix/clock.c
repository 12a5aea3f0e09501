#include "../clock.h"

#include <time.h>

/* A sleep overruns by about this much, so the last part of a wait spins. */
enum { SLEEP_SLACK_NS = 150000 };

uint64_t clock_read(void) {
  struct timespec time;
  /* RAW, because NTP may speed the ordinary monotonic clock up and so shorten a minimum. */
  clock_gettime(CLOCK_MONOTONIC_RAW, &time);
  return (uint64_t)time.tv_sec * SECOND_NS + (uint64_t)time.tv_nsec;
}

void clock_nap(uint64_t left_ns) {
  if (left_ns > SLEEP_SLACK_NS) {
    uint64_t nap = left_ns - SLEEP_SLACK_NS;
    struct timespec time = {.tv_sec = (time_t)(nap / SECOND_NS),
                            .tv_nsec = (long)(nap % SECOND_NS)};
    nanosleep(&time, NULL);
  }
}

/* Linux's clock_getres describes its timers, which may be far finer or coarser than its clock. */
uint64_t clock_stated_tick(void) { return 0; }
