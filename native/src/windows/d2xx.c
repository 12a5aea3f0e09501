#include "../io.h"

struct io *adapter_open(const struct lcdbus_config *config, struct lcdbus_report *report) {
  (void)config;
  fail(report, LCDBUS_UNSUPPORTED, "this system has no FTDI back end");
  return NULL;
}

size_t lcdbus_list_adapters(uint32_t address, struct lcdbus_adapter *adapters, size_t capacity,
                            struct lcdbus_report *report) {
  (void)address, (void)adapters, (void)capacity;
  *report = (struct lcdbus_report){0};
  fail(report, LCDBUS_UNSUPPORTED, "this system has no FTDI back end");
  return 0;
}
