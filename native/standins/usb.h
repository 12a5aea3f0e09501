/* As much of libusb-1.0 as libftdi1 imports. Each socket in the stand-ins' usb folder is an FT232H,
 * and they are listed in the order of their names. A name is the device number, and then a dot and
 * the hub's port if that is another number. */
#ifndef STANDINS_USB_H
#define STANDINS_USB_H

#include <libusb-1.0/libusb.h>
#include <limits.h>

#include "channel.h"

enum { ENDPOINT_IN = 0x81, ENDPOINT_OUT = 0x02, PACKET_BYTES = 512, LONGEST_STRING = 126 };

struct libusb_device {
  int references;
  uint8_t address;
  uint8_t port;
  uint16_t product;
  char serial[LONGEST_STRING + 1]; /* empty where the EEPROM is blank */
  char path[PATH_MAX];
};

struct libusb_device_handle {
  libusb_device *device;
  struct channel *channel;
  bool auto_detach;
};

/* Returns the adapter's result, which is one of libusb's errors if negative. */
static inline int usb_ask(struct channel *channel, struct request request, void *bytes) {
  struct reply reply = {0};
  return channel_call(channel, request, bytes, &reply) ? reply.result : LIBUSB_ERROR_NO_DEVICE;
}

#endif
