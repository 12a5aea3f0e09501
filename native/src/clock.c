/* Waits that are never short, whatever the clock's tick. Only a reading ends a wait. */
#include "clock.h"

#include "io.h"

enum { TICKS_WATCHED = 64, ROUNDING_NS = 2 };

/* A clock that never gives the same reading twice takes a tick or more to read. The two readings
 * of a wait then make up for the tick themselves. */
static uint64_t watched_tick(void) {
  uint64_t least = UINT64_MAX;
  bool repeats = false;
  uint64_t last = clock_read();
  for (int ticks = 0; ticks < TICKS_WATCHED;) {
    uint64_t now = clock_read();
    if (now == last) {
      repeats = true;
    } else {
      least = now - last < least ? now - last : least;
      last = now;
      ticks++;
    }
  }
  return repeats ? least + ROUNDING_NS : 0;
}

uint64_t clock_tick(void) {
  uint64_t stated = clock_stated_tick();
  uint64_t watched = watched_tick();
  return watched > stated + ROUNDING_NS ? watched : stated;
}

uint64_t monotonic_wait(struct io *io, uint64_t until) {
  uint64_t now = clock_read();
  while (until != 0 && !has_come(io, until, now)) {
    clock_nap(until + io->tick - now);
    now = clock_read();
  }
  return now;
}
