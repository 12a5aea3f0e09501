/* Which of the FTDI adapters that are plugged in a bus may open. It knows no USB library. */
#ifndef LCDBUS_ADAPTERS_H
#define LCDBUS_ADAPTERS_H

#include "report.h"

enum { FTDI_VENDOR = 0x0403, PRODUCT_BITS = 0xFFFF, SOCKET_BYTES = 8 };

struct adapter {
  struct lcdbus_adapter listed;
  /* The bus and the port of each hub on the way. Unlike the device number, it outlasts unplugging.
   */
  uint8_t socket[SOCKET_BYTES];
  void *device; /* the USB library's own */
};

/* What was asked for at first, and then what tells the adapter that was opened from all others. */
struct wanted_adapter {
  uint32_t address;
  char serial[sizeof((struct lcdbus_config *)0)->name];
  bool known;       /* an adapter has been opened, so an empty serial number means a blank one */
  bool keep_socket; /* its serial number may be another adapter's too */
  uint8_t socket[SOCKET_BYTES];
};

struct wanted_adapter adapter_wanted_by(const struct lcdbus_config *config);

/* Tells whether an adapter is at the bus and device number that an address gives, if it gives any.
 */
bool adapter_is_at(uint32_t address, uint32_t adapter_address);

/* Returns the one to open among the adapters at the wanted address, or NULL. */
const struct adapter *adapter_choose(const struct wanted_adapter *wanted,
                                     const struct adapter *adapters, size_t count);

/* Tells whether the serial number of any is unknown, so that it may be the one that is wanted. */
bool adapter_any_forbidden(const struct adapter *adapters, size_t count);

/* Records that an adapter which is known by its socket is not there. Returns false. */
bool adapter_left_its_socket(struct lcdbus_report *report);

/* Fills a list for lcdbus_list_adapters, and returns its length. */
size_t adapter_list(const struct adapter *adapters, size_t count, struct lcdbus_adapter *list,
                    size_t capacity);

/* Narrows what is wanted to the adapter that has been opened. */
void adapter_remember(struct wanted_adapter *wanted, const struct adapter *opened,
                      const struct adapter *adapters, size_t count);

#endif
