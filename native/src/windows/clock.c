/* The performance counter as the clock. A sleep only passes time; the counter alone ends a wait. */
#include <windows.h>

#include "../io.h"

enum {
  SECOND = 1000000000,
  TIMER_UNIT_NS = 100,
  /* A sleep overruns by up to about this much, so the last part of a wait spins. */
  FINE_SLACK_NS = 2000000,
  COARSE_SLACK_NS = 17000000,
  HIGH_RESOLUTION = 2 /* CREATE_WAITABLE_TIMER_HIGH_RESOLUTION, from Windows 10 1803 on */
};

/* Ticks times 10^9 would overflow within the hour. */
static uint64_t nanos(uint64_t ticks, uint64_t hertz) {
  return ticks / hertz * SECOND + ticks % hertz * SECOND / hertz;
}

static uint64_t count(void) {
  LARGE_INTEGER ticks;
  QueryPerformanceCounter(&ticks);
  return (uint64_t)ticks.QuadPart;
}

static void nap(uint64_t left_ns) {
  HANDLE timer = CreateWaitableTimerExW(NULL, NULL, HIGH_RESOLUTION, TIMER_ALL_ACCESS);
  LARGE_INTEGER due = {.QuadPart = -(LONGLONG)((left_ns - FINE_SLACK_NS) / TIMER_UNIT_NS)};
  if (timer != NULL && SetWaitableTimer(timer, &due, 0, NULL, NULL, FALSE)) {
    WaitForSingleObject(timer, (DWORD)(left_ns / 1000000));
  } else if (left_ns > COARSE_SLACK_NS) {
    Sleep((DWORD)((left_ns - COARSE_SLACK_NS) / 1000000));
  }
  if (timer != NULL) {
    CloseHandle(timer);
  }
}

/* A reading is up to a tick old. A time that was reckoned from an earlier reading is therefore sure
 * to have come only a tick later. */
uint64_t monotonic_wait(struct io *io, uint64_t until) {
  (void)io;
  LARGE_INTEGER frequency;
  QueryPerformanceFrequency(&frequency);
  uint64_t hertz = (uint64_t)frequency.QuadPart;
  uint64_t end = until == 0 ? 0 : until + SECOND / hertz + 1;
  for (;;) {
    uint64_t now = nanos(count(), hertz);
    if (now >= end) {
      return now;
    }
    if (end - now > FINE_SLACK_NS) {
      nap(end - now);
    }
  }
}
