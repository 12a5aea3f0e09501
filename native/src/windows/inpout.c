#include "../io.h"

struct io *ioport_open(const struct lcdbus_config *config, struct lcdbus_report *report) {
  (void)config;
  fail(report, LCDBUS_UNSUPPORTED, "this system has no port I/O back end");
  return NULL;
}
