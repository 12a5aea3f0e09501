/* The clock and the socket of a channel, which differ between Linux and Windows. */
#ifndef STANDINS_CHANNEL_SYSTEM_H
#define STANDINS_CHANNEL_SYSTEM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifndef _WIN32
#pragma GCC visibility push(hidden)
#endif

/* Nanoseconds, on the clock that the shim reads. */
uint64_t system_now(void);

bool system_connect(const char *path, intptr_t *connected);

/* These two move every byte, or return false. */
bool system_send(intptr_t connected, void *bytes, size_t length);
bool system_receive(intptr_t connected, void *bytes, size_t length);

/* Ends the sending half. */
void system_hang_up(intptr_t connected);

void system_close(intptr_t connected);

#ifndef _WIN32
#pragma GCC visibility pop
#endif

#endif
