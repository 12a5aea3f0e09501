/* Puts a program with one thread, such as lcd4linux, on a virtual clock. The channel reads the same
 * clock, so a delay loop reaches the device at the length that the program asked for, and a busy
 * machine cannot stretch a wait that is too short. */
#undef _FORTIFY_SOURCE /* it would define ppoll */

#include <poll.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

#include "ppdev.h"

/* Time passes only in a sleep and when the clock is read, which takes about this long on a PC. */
enum { READING_NS = 25, SECOND_NS = 1000000000 };

static int64_t elapsed_ns;

static struct timespec read_clock(void) {
  elapsed_ns += READING_NS;
  return (struct timespec){.tv_sec = elapsed_ns / SECOND_NS, .tv_nsec = elapsed_ns % SECOND_NS};
}

/* Hidden, so that it serves the channel and leaves the program's libraries alone. */
__attribute__((visibility("hidden"))) int clock_gettime(clockid_t clock_id, struct timespec *tp) {
  (void)clock_id;
  *tp = read_clock();
  return 0;
}

int gettimeofday(struct timeval *restrict tv, void *restrict tz) {
  (void)tz;
  struct timespec time = read_clock();
  *tv = (struct timeval){.tv_sec = time.tv_sec, .tv_usec = time.tv_nsec / 1000};
  return 0;
}

/* The sleep of a main loop. It writes a byte to standard output, and times out when a byte comes on
 * standard input. The end of that input ends the program, which so cannot outlive its test. */
int ppoll(struct pollfd *fds, nfds_t nfds, const struct timespec *timeout, const sigset_t *ss) {
  (void)fds, (void)nfds, (void)ss;
  ppdev_drain();
  char byte = '\n';
  if (timeout == NULL || write(STDOUT_FILENO, &byte, 1) != 1 || read(STDIN_FILENO, &byte, 1) != 1) {
    _exit(EXIT_FAILURE);
  }
  elapsed_ns += timeout->tv_sec * SECOND_NS + timeout->tv_nsec;
  return 0;
}
