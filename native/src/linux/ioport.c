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

#include "../port_registers.h"

struct ioport {
  struct registers registers;
  int lock;
  int node; /* the same port's /dev/parportN, held only for its lock */
};

/* The right to a port belongs to a thread, and an access without it kills the process. */
static bool permit(const struct registers *port) {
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

static uint8_t port_in(const struct registers *port, int offset) {
  return inb(port->base + offset);
}

static void port_out(const struct registers *port, int offset, uint8_t value) {
  outb(value, port->base + offset);
}

static struct port_result ioport_port(struct io *io, port_call call, uint8_t value,
                                      uint64_t start) {
  struct registers *port = (struct registers *)io;
  if (!has_come(io, start, port->accessed)) {
    monotonic_wait(io, start);
  }
  value = permit(port) ? access_register(port, call, value) : 0;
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
         fail(port->registers.io.report, LCDBUS_BUSY,
              "another program is using the port; find it with 'fuser %s' and end it", path);
}

/* The kernel does not know that we use the port, so a lock file keeps a second process off it. */
static bool lock(struct ioport *port) {
  static const char *const folders[] = {"/run/lock", "/tmp"};
  char path[64];
  for (size_t i = 0; i < sizeof folders / sizeof *folders && port->lock < 0; i++) {
    (void)snprintf(path, sizeof path, "%s/lcdbus-ioport-%x", folders[i], port->registers.base);
    port->lock = open(path, O_RDONLY | O_CREAT | O_CLOEXEC | O_NOFOLLOW | O_NONBLOCK, 0644);
  }
  if (port->lock < 0) {
    return fail(port->registers.io.report, LCDBUS_IO, "cannot create %s: %s", path,
                strerror(errno));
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
    if (base_of(number) == port->registers.base) {
      char path[32];
      (void)snprintf(path, sizeof path, "/dev/parport%d", number);
      port->node = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK | O_NOCTTY);
      return port->node < 0 || take(port, port->node, path);
    }
  }
  return true;
}

static bool present(const struct registers *port) {
  return is_present(port) || fail(port->io.report, LCDBUS_ABSENT,
                                  "no parallel port at this address; look for one "
                                  "with 'sudo grep parport /proc/ioports'");
}

struct io *ioport_open(const struct lcdbus_config *config, struct lcdbus_report *report) {
  struct ioport *port = check_base(config->address, report) ? allocate(report, sizeof *port) : NULL;
  if (port == NULL) {
    return NULL;
  }
  struct registers *registers = &port->registers;
  registers->io = (struct io){
      .report = report, .wait = monotonic_wait, .port = ioport_port, .close = ioport_close};
  registers->base = (uint16_t)config->address;
  port->lock = -1;
  port->node = -1;
  if (!permit(registers) || !lock(port) || !lock_node(port) || !present(registers)) {
    ioport_close(&registers->io);
    return NULL;
  }
  return &registers->io;
}

#else

struct io *ioport_open(const struct lcdbus_config *config, struct lcdbus_report *report) {
  (void)config;
  fail(report, LCDBUS_UNSUPPORTED, "only x86 has port I/O; use /dev/parport0");
  return NULL;
}

#endif
