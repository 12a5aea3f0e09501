#include "adapters.h"

#include <string.h>

static bool has_serial(const struct adapter *adapter, const char *serial) {
  return !adapter->listed.forbidden && strcmp(adapter->listed.serial, serial) == 0;
}

static size_t count_with_serial(const char *serial, const struct adapter *adapters, size_t count) {
  size_t found = 0;
  for (size_t i = 0; i < count; i++) {
    found += has_serial(&adapters[i], serial);
  }
  return found;
}

struct wanted_adapter adapter_wanted_by(const struct lcdbus_config *config) {
  struct wanted_adapter wanted = {.address = config->address};
  memcpy(wanted.serial, config->name, sizeof wanted.serial);
  return wanted;
}

bool adapter_is_at(uint32_t address, uint32_t adapter_address) {
  return address <= PRODUCT_BITS || address == adapter_address;
}

const struct adapter *adapter_choose(const struct wanted_adapter *wanted,
                                     const struct adapter *adapters, size_t count) {
  bool any = !wanted->known && wanted->serial[0] == '\0';
  bool keep_socket = wanted->keep_socket ||
                     (wanted->known && count_with_serial(wanted->serial, adapters, count) > 1);
  for (size_t i = 0; i < count; i++) {
    if ((any || has_serial(&adapters[i], wanted->serial)) &&
        (!keep_socket || memcmp(adapters[i].socket, wanted->socket, SOCKET_BYTES) == 0)) {
      return &adapters[i];
    }
  }
  return NULL;
}

bool adapter_any_forbidden(const struct adapter *adapters, size_t count) {
  bool any = false;
  for (size_t i = 0; i < count; i++) {
    any |= adapters[i].listed.forbidden != 0;
  }
  return any;
}

bool adapter_left_its_socket(struct lcdbus_report *report) {
  return fail(report, LCDBUS_ABSENT,
              "no such adapter; only its USB socket tells it from others, so plug it into the "
              "same one");
}

size_t adapter_list(const struct adapter *adapters, size_t count, struct lcdbus_adapter *list,
                    size_t capacity) {
  size_t stored = 0;
  for (; stored < count && stored < capacity; stored++) {
    list[stored] = adapters[stored].listed;
  }
  return stored;
}

void adapter_remember(struct wanted_adapter *wanted, const struct adapter *opened,
                      const struct adapter *adapters, size_t count) {
  const char *serial = opened->listed.serial;
  /* An address with a bus and device number hid the other adapters, and so any twin. */
  wanted->keep_socket |= wanted->address > PRODUCT_BITS || serial[0] == '\0' ||
                         count_with_serial(serial, adapters, count) > 1;
  wanted->address &= PRODUCT_BITS;
  wanted->known = true;
  memcpy(wanted->serial, serial, sizeof opened->listed.serial);
  memcpy(wanted->socket, opened->socket, SOCKET_BYTES);
}
