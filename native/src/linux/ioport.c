/* A parallel port through the x86 in and out instructions, which saves a system call per access. */
#include "../io.h"

#if defined(__x86_64__) || defined(__i386__)

#include <errno.h>
#include <fcntl.h>
#include <linux/parport.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/io.h>
#include <unistd.h>

enum { DATA = 0, CONTROL = 2, REGISTERS = 3, CONTROL_PINS = 0x0F, DIRECTION = 0x20 };
enum { LOWEST_BASE = 0x100, HIGHEST_BASE = 0xFFFC };

struct ioport {
  struct io io;
  uint64_t accessed; /* when the last access ended */
  uint16_t base;
  uint8_t control;
  int lock;
  int node; /* the same port's /dev/parportN, held only for its lock */
};

/* The right to a port belongs to a thread, and an access without it kills the process. */
static bool permit(struct ioport *port) {
  static _Thread_local uint16_t permitted;
  if (permitted == port->base) {
    return true;
  }
  if (ioperm(port->base, REGISTERS, 1) == 0) {
    permitted = port->base;
    return true;
  }
  if (errno == EPERM) {
    return fail(port->io.report, LCDBUS_FORBIDDEN,
                "port I/O needs root and a kernel that is not locked down; or use /dev/parport0");
  }
  return fail(port->io.report, LCDBUS_UNSUPPORTED,
              "this kernel offers no port I/O (%s); use /dev/parport0", strerror(errno));
}

static bool latch_shows(const struct ioport *port, uint8_t value) {
  outb(value, port->base + DATA);
  return inb(port->base + DATA) == value;
}

/* A port that cannot turn round goes on reading its own latch. No strobe is active meanwhile. */
static bool can_reverse(const struct ioport *port) {
  uint8_t latch = inb(port->base + DATA);
  outb(port->control | DIRECTION, port->base + CONTROL);
  bool stuck = latch_shows(port, 0x55) && latch_shows(port, 0xAA);
  outb(port->control, port->base + CONTROL);
  outb(latch, port->base + DATA);
  return !stuck;
}

static uint8_t access_register(struct io *io, port_call call, uint8_t value) {
  struct ioport *port = (struct ioport *)io;
  if (!permit(port)) {
    return 0;
  }
  switch (call) {
  case LCDBUS_HOST_WRITE_DATA:
    outb(value, port->base + DATA);
    return 0;
  case LCDBUS_HOST_WRITE_CONTROL:
    port->control = (port->control & DIRECTION) | value;
    break;
  case LCDBUS_HOST_REVERSE:
    port->control = (port->control & CONTROL_PINS) | (value ? DIRECTION : 0);
    break;
  case LCDBUS_HOST_READ_DATA:
    return inb(port->base + DATA);
  case LCDBUS_HOST_READ_CONTROL:
    port->control = inb(port->base + CONTROL) & (DIRECTION | CONTROL_PINS);
    return port->control & CONTROL_PINS;
  default:
    return can_reverse(port);
  }
  outb(port->control, port->base + CONTROL);
  return 0;
}

static struct port_result ioport_port(struct io *io, port_call call, uint8_t value,
                                      uint64_t start) {
  struct ioport *port = (struct ioport *)io;
  if (start > port->accessed) {
    monotonic_wait(io, start);
  }
  value = access_register(io, call, value);
  port->accessed = monotonic_wait(io, 0);
  return (struct port_result){port->accessed, value};
}

static void ioport_close(struct io *io) {
  struct ioport *port = (struct ioport *)io;
  if (port->lock >= 0) {
    close(port->lock);
  }
  if (port->node >= 0) {
    close(port->node);
  }
  free(port);
}

static bool take(struct ioport *port, int fd, const char *path) {
  return flock(fd, LOCK_EX | LOCK_NB) == 0 ||
         fail(port->io.report, LCDBUS_BUSY,
              "another program is using the port; find it with 'fuser %s' and end it", path);
}

/* The kernel does not know that we use the port, so a lock file keeps a second process off it. */
static bool lock(struct ioport *port) {
  static const char *const folders[] = {"/run/lock", "/tmp"};
  char path[64];
  for (size_t i = 0; i < sizeof folders / sizeof *folders && port->lock < 0; i++) {
    (void)snprintf(path, sizeof path, "%s/lcdbus-ioport-%x", folders[i], port->base);
    port->lock = open(path, O_RDONLY | O_CREAT | O_CLOEXEC | O_NOFOLLOW | O_NONBLOCK, 0644);
  }
  if (port->lock < 0) {
    return fail(port->io.report, LCDBUS_IO, "cannot create %s: %s", path, strerror(errno));
  }
  return take(port, port->lock, path);
}

/* Returns the base of the kernel's port with this number, or 0 if it has none. */
static unsigned long base_of(int number) {
  char path[64];
  char text[32] = "";
  (void)snprintf(path, sizeof path, "/proc/sys/dev/parport/parport%d/base-addr", number);
  int fd = open(path, O_RDONLY | O_CLOEXEC);
  if (fd < 0) {
    return 0;
  }
  ssize_t length = read(fd, text, sizeof text - 1);
  close(fd);
  return length > 0 ? strtoul(text, NULL, 10) : 0;
}

/* A process that reaches this port through ppdev locks its node instead, if it has one. */
static bool lock_node(struct ioport *port) {
  for (int number = 0; number < PARPORT_MAX; number++) {
    if (base_of(number) == port->base) {
      char path[32];
      (void)snprintf(path, sizeof path, "/dev/parport%d", number);
      port->node = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK | O_NOCTTY);
      return port->node < 0 || take(port, port->node, path);
    }
  }
  return true;
}

/* An address with nothing behind it reads as all ones, but so may a port that was left that way.
 * Clearing the interrupt enable, which moves no pin, tells them apart. */
static bool present(const struct ioport *port) {
  if (inb(port->base + CONTROL) == 0xFF) {
    outb(DIRECTION | CONTROL_PINS, port->base + CONTROL);
  }
  return inb(port->base + CONTROL) != 0xFF || fail(port->io.report, LCDBUS_ABSENT,
                                                   "no parallel port at this address; look for one "
                                                   "with 'sudo grep parport /proc/ioports'");
}

struct io *ioport_open(const struct lcdbus_config *config, struct lcdbus_report *report) {
  /* Below 100h lie the PC's own timers and controllers, which a slip must not reach. */
  if (config->address < LOWEST_BASE || config->address > HIGHEST_BASE || config->address % 4 != 0) {
    fail(report, LCDBUS_INVALID, "a port's base is a multiple of 4 from 0x100 up, such as 0x378");
    return NULL;
  }
  struct ioport *port = allocate(report, sizeof *port);
  if (port == NULL) {
    return NULL;
  }
  port->io = (struct io){
      .report = report, .wait = monotonic_wait, .port = ioport_port, .close = ioport_close};
  port->base = (uint16_t)config->address;
  port->lock = -1;
  port->node = -1;
  if (!permit(port) || !lock(port) || !lock_node(port) || !present(port)) {
    ioport_close(&port->io);
    return NULL;
  }
  return &port->io;
}

#else

struct io *ioport_open(const struct lcdbus_config *config, struct lcdbus_report *report) {
  (void)config;
  fail(report, LCDBUS_UNSUPPORTED, "only x86 has port I/O; use /dev/parport0");
  return NULL;
}

#endif
