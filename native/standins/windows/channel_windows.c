/* Wine has no Unix sockets, so a device's path is a file with the number of a loopback TCP port. */
#include <stdio.h>
#include <stdlib.h>
#include <winsock2.h>

#include "../channel_system.h"

enum { SECOND = 1000000000 };

uint64_t system_now(void) {
  LARGE_INTEGER frequency;
  LARGE_INTEGER counter;
  QueryPerformanceFrequency(&frequency);
  QueryPerformanceCounter(&counter);
  uint64_t hertz = (uint64_t)frequency.QuadPart;
  uint64_t ticks = (uint64_t)counter.QuadPart;
  return ticks / hertz * SECOND + ticks % hertz * SECOND / hertz;
}

static u_short read_port(const char *path) {
  char digits[8] = "";
  FILE *file = fopen(path, "rb");
  if (file != NULL) {
    (void)fread(digits, 1, sizeof digits - 1, file);
    (void)fclose(file);
  }
  return (u_short)strtoul(digits, NULL, 10);
}

bool system_connect(const char *path, intptr_t *connected) {
  WSADATA version;
  u_short port = read_port(path);
  if (port == 0 || WSAStartup(MAKEWORD(2, 2), &version) != 0) {
    return false;
  }
  struct sockaddr_in address = {
      .sin_family = AF_INET, .sin_port = htons(port), .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
  SOCKET tcp = socket(AF_INET, SOCK_STREAM, 0);
  BOOL on = TRUE;
  if (setsockopt(tcp, IPPROTO_TCP, TCP_NODELAY, (const char *)&on, sizeof on) != 0 ||
      connect(tcp, (struct sockaddr *)&address, sizeof address) != 0) {
    closesocket(tcp);
    return false;
  }
  *connected = (intptr_t)tcp;
  return true;
}

static bool move(intptr_t connected, bool out, char *bytes, size_t length) {
  for (size_t done = 0; done < length;) {
    int left = (int)(length - done);
    int count = out ? send((SOCKET)connected, bytes + done, left, 0)
                    : recv((SOCKET)connected, bytes + done, left, 0);
    if (count <= 0) {
      return false;
    }
    done += (size_t)count;
  }
  return true;
}

bool system_send(intptr_t connected, void *bytes, size_t length) {
  return move(connected, true, bytes, length);
}

bool system_receive(intptr_t connected, void *bytes, size_t length) {
  return move(connected, false, bytes, length);
}

void system_hang_up(intptr_t connected) { shutdown((SOCKET)connected, SD_SEND); }

void system_close(intptr_t connected) { closesocket((SOCKET)connected); }
