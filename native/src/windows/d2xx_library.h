/* What the shim needs of FTDI's ftd2xx.dll, declared here so that building needs nothing of FTDI's.
 * Every function returns a status, and none of them means a timeout. */
#ifndef LCDBUS_D2XX_LIBRARY_H
#define LCDBUS_D2XX_LIBRARY_H

#include "../report.h"

enum d2xx_status { D2XX_OK, D2XX_INVALID_HANDLE, D2XX_NOT_FOUND, D2XX_NOT_OPENED, D2XX_IO_ERROR };
enum { D2XX_SERIAL_BYTES = 16, D2XX_DESCRIPTION_BYTES = 64 };

struct d2xx {
  uint32_t (*create_list)(uint32_t *count);
  uint32_t (*detail)(uint32_t index, uint32_t *flags, uint32_t *type, uint32_t *id,
                     uint32_t *location, char *serial, char *description, void **handle);
  uint32_t (*open)(int index, void **handle);
  uint32_t (*open_by)(uintptr_t what, uint32_t how, void **handle);
  uint32_t (*close)(void *handle);
  uint32_t (*reset)(void *handle);
  uint32_t (*purge)(void *handle, uint32_t mask);
  uint32_t (*set_usb_parameters)(void *handle, uint32_t in, uint32_t out);
  uint32_t (*set_chars)(void *handle, uint8_t event, uint8_t event_on, uint8_t error,
                        uint8_t error_on);
  uint32_t (*set_timeouts)(void *handle, uint32_t read_ms, uint32_t write_ms);
  uint32_t (*set_latency)(void *handle, uint8_t ms);
  uint32_t (*set_bit_mode)(void *handle, uint8_t outputs, uint8_t mode);
  uint32_t (*write)(void *handle, const void *bytes, uint32_t length, uint32_t *moved);
  uint32_t (*read)(void *handle, void *bytes, uint32_t length, uint32_t *moved);
};

/* D2XX has one list of devices for the whole process, so only one thread at a time may list, open
 * or close. This waits for that turn, and loads the library if need be. Returns NULL on failure. */
const struct d2xx *d2xx_lock(struct lcdbus_report *report);

void d2xx_unlock(void);

#endif
