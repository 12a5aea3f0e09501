/* Answers ppdev's ioctls as Linux does over parport_pc, on a regular file NODE in the stand-ins'
 * folder. The port's registers are behind the socket NODE.port. Other files are left alone. */
#undef _FORTIFY_SOURCE /* it would define open */

#include "ppdev.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/ppdev.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "channel.h"

enum { DESCRIPTORS = 1024, ACCESS_NS = 100 };
enum { CONTROL_PINS = 0x0F, CONTROL_AT_CLAIM = 0x0C, DIRECTION = 0x20 };

struct node {
  struct channel *channel;
  bool claimed;
  bool alone;
  uint8_t control; /* parport_pc keeps a copy, so changing some of the pins takes no read */
};

static struct node nodes[DESCRIPTORS];

static struct node *node_of(int fd) {
  return fd >= 0 && fd < DESCRIPTORS && nodes[fd].channel != NULL ? &nodes[fd] : NULL;
}

static int refuse(int error) {
  errno = error;
  return -1;
}

static bool find_port(const char *node, char port[PATH_MAX]) {
  const char *folder = channel_folder();
  return folder != NULL && strncmp(node, folder, strlen(folder)) == 0 &&
         snprintf(port, PATH_MAX, "%s.port", node) < PATH_MAX && access(port, F_OK) == 0;
}

static int open_node(const char *path, int flags, const char *port) {
  /* Root too is held to the node's mode, so that a test sees the same whoever runs it. */
  struct stat status;
  if (stat(path, &status) == 0 && !(status.st_mode & S_IWUSR)) {
    return refuse(EACCES);
  }
  int fd = (int)syscall(SYS_openat, AT_FDCWD, path, flags, 0);
  if (fd < 0) {
    return fd;
  }
  struct channel *channel = fd < DESCRIPTORS ? channel_open(port, ACCESS_NS) : NULL;
  if (channel == NULL) {
    close(fd);
    return refuse(ENXIO);
  }
  nodes[fd] = (struct node){.channel = channel};
  return fd;
}

/* Returns the port's answer, or -1 with errno set. */
static int ask(struct node *node, enum call call, uint32_t value) {
  struct reply reply = {0};
  if (!channel_call(node->channel, (struct request){.call = call, .value = value}, NULL, &reply)) {
    return refuse(ENODEV);
  }
  return reply.result < 0 ? refuse(-reply.result) : reply.result;
}

/* Once the port is claimed, the kernel lets no write fail. */
static int tell(struct node *node, enum call call, uint32_t value) {
  channel_post(node->channel, (struct request){.call = call, .value = value});
  return 0;
}

static int read_register(struct node *node, enum call call, uint8_t *byte) {
  int value = ask(node, call, 0);
  if (value < 0) {
    return -1;
  }
  *byte = (uint8_t)value;
  return 0;
}

static int write_control(struct node *node, unsigned control) {
  node->control = control & CONTROL_PINS;
  return tell(node, PORT_WRITE_CONTROL, node->control);
}

static int frob_control(struct node *node, const struct ppdev_frob_struct *frob) {
  if (frob->mask & DIRECTION) {
    tell(node, PORT_REVERSE, (frob->val & DIRECTION) != 0);
  }
  return write_control(node, (node->control & ~frob->mask) ^ frob->val);
}

static int claimed_ioctl(struct node *node, unsigned long request, void *argument) {
  uint8_t *byte = argument;
  switch (request) {
  case PPRELEASE:
    node->claimed = false;
    return ask(node, PORT_RELEASE, 0);
  case PPWDATA:
    return tell(node, PORT_WRITE_DATA, *byte);
  case PPWCONTROL: /* bit 5 turns the bus round when set, and does nothing when clear */
    if (*byte & DIRECTION) {
      tell(node, PORT_REVERSE, 1);
    }
    return write_control(node, *byte);
  case PPFCONTROL:
    return frob_control(node, argument);
  case PPDATADIR:
    return tell(node, PORT_REVERSE, *(int *)argument != 0);
  case PPRDATA:
    return read_register(node, PORT_READ_DATA, byte);
  case PPRCONTROL:
    return read_register(node, PORT_READ_CONTROL, byte);
  default:
    return refuse(EINVAL);
  }
}

static int node_ioctl(struct node *node, unsigned long request, void *argument) {
  if (request == PPGETMODES) {
    int modes = ask(node, PORT_MODES, 0);
    if (modes < 0) {
      return -1;
    }
    *(unsigned *)argument = (unsigned)modes;
    return 0;
  }
  if (node->claimed) {
    return claimed_ioctl(node, request, argument);
  }
  if (request == PPEXCL) {
    node->alone = true;
    return 0;
  }
  if (request != PPCLAIM) {
    return refuse(EINVAL);
  }
  /* A port that is held sends no reply, unless either side wants it alone. */
  node->claimed = ask(node, PORT_CLAIM, node->alone) == 0;
  node->control = CONTROL_AT_CLAIM;
  return node->claimed ? 0 : -1;
}

void ppdev_drain(void) {
  for (int fd = 0; fd < DESCRIPTORS; fd++) {
    if (node_of(fd) != NULL) {
      ask(&nodes[fd], PORT_MODES, 0); /* a round trip that touches no register */
    }
  }
}

int open(const char *file, int oflag, ...) {
  va_list arguments;
  va_start(arguments, oflag);
  bool creates = (oflag & O_CREAT) || (oflag & O_TMPFILE) == O_TMPFILE;
  mode_t mode = creates ? va_arg(arguments, mode_t) : 0;
  va_end(arguments);
  char port[PATH_MAX];
  return find_port(file, port) ? open_node(file, oflag, port)
                               : (int)syscall(SYS_openat, AT_FDCWD, file, oflag, mode);
}

int ioctl(int fd, unsigned long request, ...) {
  va_list arguments;
  va_start(arguments, request);
  void *argument = va_arg(arguments, void *);
  va_end(arguments);
  struct node *node = node_of(fd);
  return node != NULL ? node_ioctl(node, request, argument)
                      : (int)syscall(SYS_ioctl, fd, request, argument);
}

int close(int fd) {
  struct node *node = node_of(fd);
  if (node != NULL) {
    struct channel *channel = node->channel;
    node->channel = NULL;
    channel_close(channel);
  }
  return (int)syscall(SYS_close, fd);
}

/* Whatever a test asks for, it never gains the right to a real I/O address. While the file
 * "ioperm" is in the stand-ins' folder the answer is yes all the same, and an in or out faults. */
int ioperm(unsigned long from, unsigned long count, int on);
int ioperm(unsigned long from, unsigned long count, int on) {
  (void)from, (void)count, (void)on;
  char path[PATH_MAX];
  const char *folder = channel_folder();
  bool pretend = folder != NULL &&
                 snprintf(path, sizeof path, "%s/ioperm", folder) < (int)sizeof path &&
                 access(path, F_OK) == 0;
  return pretend ? 0 : refuse(ENOSYS);
}
