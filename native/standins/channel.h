/* A stand-in's line to the test that plays its device, which is found in the folder that
 * LCDBUS_STANDINS names. Request.java is the other end. One thread may use a channel at a time. */
#ifndef STANDINS_CHANNEL_H
#define STANDINS_CHANNEL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifndef _WIN32
#pragma GCC visibility push(hidden)
#endif

enum call {
  PORT_MODES,
  PORT_CLAIM, /* value: 1 for sole use */
  PORT_RELEASE,
  PORT_WRITE_DATA, /* these three are posted, and have no reply */
  PORT_WRITE_CONTROL,
  PORT_REVERSE,
  PORT_READ_DATA,
  PORT_READ_CONTROL,
  USB_DESCRIBE, /* the result is the product, and the bytes are the serial number */
  USB_IS_CLAIMED,
  USB_OPEN,
  USB_DETACH,
  USB_CLAIM,   /* value: 1 to detach the kernel's driver first */
  USB_RELEASE, /* value: 1 to attach it again */
  USB_CONTROL,
  USB_WRITE,
  USB_READ
};

struct request {
  uint64_t idle_ns; /* the real time since the last request ended; the channel fills it in */
  uint32_t call;
  uint32_t code; /* a control transfer's type and request */
  uint32_t value;
  uint32_t index;
  uint32_t timeout_ms;
  uint32_t sent;   /* how many bytes follow */
  uint32_t wanted; /* how many the reply may bring */
  uint32_t unused;
};

struct reply {
  int32_t result;
  uint32_t length;
};

struct channel;

/* Returns the folder, or NULL if none is named, and then there are no devices. */
const char *channel_folder(void);

/* Each request takes access_ns of the device's time, and all other real time counts as idle. With
 * 0, the device says how long a request takes, and only the time between requests counts. */
struct channel *channel_open(const char *path, uint32_t access_ns);

/* Queues a request that has no reply. It goes out with the next that has one. */
void channel_post(struct channel *channel, struct request request);

/* Sends or fills the bytes, as the request says. Returns false if the device has gone. */
bool channel_call(struct channel *channel, struct request request, void *bytes,
                  struct reply *reply);

/* Returns once the device has seen everything, and the hang-up. */
void channel_close(struct channel *channel);

#ifndef _WIN32
#pragma GCC visibility pop
#endif

#endif
