#include <time.h>

#include "../io.h"

enum {
  SECOND = 1000000000,
  /* A sleep overruns by about this much, so the last part of a wait spins. */
  SLEEP_SLACK_NS = 150000
};

uint64_t monotonic_wait(struct io *io, uint64_t until) {
  (void)io;
  for (;;) {
    struct timespec time;
    /* RAW, because NTP may speed the ordinary monotonic clock up and so shorten a minimum. */
    clock_gettime(CLOCK_MONOTONIC_RAW, &time);
    uint64_t now = (uint64_t)time.tv_sec * SECOND + (uint64_t)time.tv_nsec;
    if (now >= until) {
      return now;
    }
    if (until - now > SLEEP_SLACK_NS) {
      uint64_t nap = until - now - SLEEP_SLACK_NS;
      time = (struct timespec){.tv_sec = (time_t)(nap / SECOND), .tv_nsec = (long)(nap % SECOND)};
      nanosleep(&time, NULL);
    }
  }
}
