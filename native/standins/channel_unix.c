/* On Linux a device's path is a Unix socket. */
#include <errno.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <sys/un.h>
#include <time.h>
#include <unistd.h>

#include "channel_system.h"

uint64_t system_now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC_RAW, &time);
  return (uint64_t)time.tv_sec * 1000000000 + (uint64_t)time.tv_nsec;
}

bool system_connect(const char *path, intptr_t *connected) {
  struct sockaddr_un address = {.sun_family = AF_UNIX};
  size_t length = strlen(path);
  int fd = length < sizeof address.sun_path ? socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0) : -1;
  if (fd < 0) {
    return false;
  }
  memcpy(address.sun_path, path, length + 1);
  if (connect(fd, (struct sockaddr *)&address, sizeof address) != 0) {
    close(fd);
    return false;
  }
  *connected = fd;
  return true;
}

/* Bare system calls, because ioctl is no cancellation point and send and recv are. */
static bool move(intptr_t connected, long direction, void *bytes, size_t length) {
  for (size_t done = 0; done < length;) {
    long count = syscall(direction, connected, (char *)bytes + done, length - done,
                         direction == SYS_sendto ? MSG_NOSIGNAL : 0, NULL, 0L);
    if (count > 0) {
      done += (size_t)count;
    } else if (count == 0 || errno != EINTR) {
      return false;
    }
  }
  return true;
}

bool system_send(intptr_t connected, void *bytes, size_t length) {
  return move(connected, SYS_sendto, bytes, length);
}

bool system_receive(intptr_t connected, void *bytes, size_t length) {
  return move(connected, SYS_recvfrom, bytes, length);
}

void system_hang_up(intptr_t connected) { shutdown((int)connected, SHUT_WR); }

void system_close(intptr_t connected) { close((int)connected); }
