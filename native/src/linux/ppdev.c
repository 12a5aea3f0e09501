/* A parallel port through Linux's /dev/parportN. */
#include <errno.h>
#include <fcntl.h>
#include <linux/parport.h>
#include <linux/ppdev.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include "../io.h"

enum { CLAIM_TIMEOUT_S = 2, CANCEL_TIMEOUT_S = 1, REFUSED = -1 };

struct ppdev {
  struct io io;
  uint64_t accessed; /* when the last access ended */
  int fd;            /* claimed, or -1 */
  char node[sizeof((struct lcdbus_config *)0)->name];
};

static struct port_result ppdev_port(struct io *io, port_call call, uint8_t value, uint64_t start) {
  struct ppdev *port = (struct ppdev *)io;
  if (!has_come(io, start, port->accessed)) {
    monotonic_wait(io, start);
  }
  int fd = port->fd;
  int word = value;
  int result = 0;
  switch (call) {
  case LCDBUS_HOST_WRITE_DATA:
    result = ioctl(fd, PPWDATA, &value);
    break;
  case LCDBUS_HOST_WRITE_CONTROL:
    result = ioctl(fd, PPWCONTROL, &value);
    break;
  case LCDBUS_HOST_REVERSE: /* PPWCONTROL can set the direction bit but does not clear it */
    result = ioctl(fd, PPDATADIR, &word);
    break;
  case LCDBUS_HOST_READ_DATA:
    result = ioctl(fd, PPRDATA, &value);
    break;
  case LCDBUS_HOST_READ_CONTROL:
    result = ioctl(fd, PPRCONTROL, &value);
    break;
  default: /* PPDATADIR succeeds even where it does nothing, so ask the driver */
    result = ioctl(fd, PPGETMODES, &word);
    value = (word & PARPORT_MODE_TRISTATE) != 0;
  }
  if (result != 0) {
    fail(io->report, errno == ENODEV || errno == ENXIO ? LCDBUS_ABSENT : LCDBUS_IO,
         "the port stopped answering (%s); check it and try again", strerror(errno));
  }
  port->accessed = monotonic_wait(io, 0);
  return (struct port_result){port->accessed, value};
}

static void let_go(struct ppdev *port) {
  if (port->fd >= 0) {
    ioctl(port->fd, PPRELEASE);
    close(port->fd);
  }
  port->fd = -1;
}

static void ppdev_close(struct io *io) {
  let_go((struct ppdev *)io);
  free(io);
}

/* Returns 0 or an errno. PPCLAIM says ENXIO both for no port and for one that it may not share, so
 * PPGETMODES goes first, and says ENODEV for no port. */
static int claim(int fd, bool alone) {
  int modes = 0;
  /* ioctl is no cancellation point, and it is all that runs while cancellation is asynchronous. */
  pthread_setcanceltype(PTHREAD_CANCEL_ASYNCHRONOUS, NULL); /* NOLINT(cert-pos47-c) */
  bool claimed = ioctl(fd, PPGETMODES, &modes) == 0 && (!alone || ioctl(fd, PPEXCL) == 0) &&
                 ioctl(fd, PPCLAIM) == 0;
  int error = claimed ? 0 : errno;
  pthread_setcanceltype(PTHREAD_CANCEL_DEFERRED, NULL);
  return error;
}

/* A thread that may be abandoned can share no memory, so numbers travel as pointers. */
static void *as_pointer(intptr_t number) {
  return (void *)number; /* NOLINT(performance-no-int-to-ptr) */
}

static void *claim_alone(void *fd) { return as_pointer(claim((int)(intptr_t)fd, true)); }

static void *claim_shared(void *fd) { return as_pointer(claim((int)(intptr_t)fd, false)); }

static bool join_within(pthread_t thread, int seconds, void **result) {
  struct timespec deadline;
  clock_gettime(CLOCK_REALTIME, &deadline);
  deadline.tv_sec += seconds;
  return pthread_timedjoin_np(thread, result, &deadline) == 0;
}

/* PPCLAIM waits for ever on a port that a program which ignores our flock holds, and all the while
 * blocks every other ppdev call. Only a signal ends it, so it runs in a thread we can cancel. Not
 * even a signal ends the wait behind such a claim of another program: that thread is left to end
 * when the kernel lets it, which also gives up whatever it has claimed by then. */
static int claim_with_deadline(int fd, void *(*claimer)(void *)) {
  pthread_t thread = 0;
  int error = pthread_create(&thread, NULL, claimer, as_pointer(fd));
  if (error != 0) {
    return error;
  }
  void *result = NULL;
  if (join_within(thread, CLAIM_TIMEOUT_S, &result)) {
    return (int)(intptr_t)result;
  }
  pthread_cancel(thread);
  if (!join_within(thread, CANCEL_TIMEOUT_S, NULL)) {
    pthread_detach(thread);
  }
  return EBUSY;
}

/* Opens, locks and claims the node. Returns 0, an errno, or REFUSED; on failure it holds nothing.
 */
static int acquire(struct ppdev *port, void *(*claimer)(void *)) {
  int fd = open(port->node, O_RDWR | O_CLOEXEC | O_NONBLOCK | O_NOCTTY);
  if (fd < 0) {
    return errno;
  }
  int error = flock(fd, LOCK_EX | LOCK_NB) == 0 ? claim_with_deadline(fd, claimer) : errno;
  if (error == 0) {
    port->fd = fd;
  } else {
    close(fd);
  }
  return error == ENXIO ? REFUSED : error;
}

static void explain(struct lcdbus_report *report, int error) {
  if (error == ENOENT || error == ENXIO || error == ENODEV) {
    fail(report, LCDBUS_ABSENT,
         "no such parallel port; run 'sudo modprobe -a parport_pc ppdev' and look for "
         "/dev/parport* (a USB printer cable cannot do this job)");
  } else if (error == EACCES || error == EPERM) {
    fail(report, LCDBUS_FORBIDDEN,
         "permission denied; run 'sudo usermod -aG lp $USER' and log in again");
  } else if (error == EWOULDBLOCK || error == EBUSY || error == REFUSED) {
    fail(report, LCDBUS_BUSY, "another program is using the port; find it with 'fuser' and end it");
  } else if (error == ENOTTY || error == EISDIR || error == EINVAL) {
    fail(report, LCDBUS_ABSENT, "this is not a parallel port; give a node such as /dev/parport0");
  } else {
    fail(report, LCDBUS_IO, "cannot claim the port: %s", strerror(error));
  }
}

/* Sole use makes a later claim by another program fail, where its wait would stop our accesses.
 * The kernel refuses it once any other driver has the port, as lp has wherever it is loaded. */
static bool take(struct ppdev *port) {
  int error = acquire(port, claim_alone);
  if (error == REFUSED) {
    error = acquire(port, claim_shared);
  }
  if (error != 0) {
    explain(port->io.report, error);
  }
  return error == 0;
}

static void ppdev_reopen(struct io *io) {
  let_go((struct ppdev *)io);
  take((struct ppdev *)io);
}

struct io *ppdev_open(const struct lcdbus_config *config, struct lcdbus_report *report) {
  struct ppdev *port = allocate(report, sizeof *port);
  if (port == NULL) {
    return NULL;
  }
  port->io = (struct io){.report = report,
                         .wait = monotonic_wait,
                         .port = ppdev_port,
                         .reopen = ppdev_reopen,
                         .close = ppdev_close};
  port->fd = -1;
  memcpy(port->node, config->name, sizeof port->node);
  if (!take(port)) {
    ppdev_close(&port->io);
    return NULL;
  }
  return &port->io;
}
