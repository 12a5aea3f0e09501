/* The host's clock. Each system gives the first three functions, and clock.c builds on them. */
#ifndef LCDBUS_CLOCK_H
#define LCDBUS_CLOCK_H

#include <stdint.h>

enum { SECOND_NS = 1000000000 };

/* Nanoseconds from some start. A reading is never ahead of the time, and up to a tick behind. */
uint64_t clock_read(void);

/* Passes some of the time that is left, or none. It may also return early or late. */
void clock_nap(uint64_t left_ns);

/* The tick that the system states, or 0 if it states none that can be used. */
uint64_t clock_stated_tick(void);

/* The most by which two readings can overstate the time between what came before the first and
 * what comes after the second. */
uint64_t clock_tick(void);

/* The seconds are taken apart, as the count times 10^9 would overflow within the hour. */
static inline uint64_t counter_nanos(uint64_t count, uint64_t hertz) {
  return count / hertz * SECOND_NS + count % hertz * SECOND_NS / hertz;
}

/* Unless a count is whole nanoseconds, rounding a reading down loses up to one more. */
static inline uint64_t counter_tick(uint64_t hertz) {
  return SECOND_NS / hertz + (SECOND_NS % hertz == 0 ? 0 : 2);
}

#endif
