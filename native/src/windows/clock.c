/* The performance counter as the clock. */
#include "../clock.h"

#include <windows.h>

enum {
  TIMER_UNIT_NS = 100,
  MILLISECOND_NS = 1000000,
  /* A sleep overruns by up to about this much, so the last part of a wait spins. */
  FINE_SLACK_NS = 2000000,
  COARSE_SLACK_NS = 17000000,
  HIGH_RESOLUTION = 2 /* CREATE_WAITABLE_TIMER_HIGH_RESOLUTION, from Windows 10 1803 on */
};

static uint64_t hertz(void) {
  LARGE_INTEGER frequency;
  QueryPerformanceFrequency(&frequency);
  return (uint64_t)frequency.QuadPart;
}

uint64_t clock_read(void) {
  LARGE_INTEGER count;
  QueryPerformanceCounter(&count);
  return counter_nanos((uint64_t)count.QuadPart, hertz());
}

void clock_nap(uint64_t left_ns) {
  if (left_ns <= FINE_SLACK_NS) {
    return;
  }
  HANDLE timer = CreateWaitableTimerExW(NULL, NULL, HIGH_RESOLUTION, TIMER_ALL_ACCESS);
  LARGE_INTEGER due = {.QuadPart = -(LONGLONG)((left_ns - FINE_SLACK_NS) / TIMER_UNIT_NS)};
  if (timer != NULL && SetWaitableTimer(timer, &due, 0, NULL, NULL, FALSE)) {
    WaitForSingleObject(timer, (DWORD)(left_ns / MILLISECOND_NS));
  } else if (left_ns > COARSE_SLACK_NS) {
    Sleep((DWORD)((left_ns - COARSE_SLACK_NS) / MILLISECOND_NS));
  }
  if (timer != NULL) {
    CloseHandle(timer);
  }
}

uint64_t clock_stated_tick(void) { return counter_tick(hertz()); }
