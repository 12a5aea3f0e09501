/* macOS gives a program no access to I/O ports, on either processor. */
#include "../io.h"

struct io *ioport_open(const struct lcdbus_config *config, struct lcdbus_report *report) {
  (void)config;
  fail(report, LCDBUS_UNSUPPORTED, "macOS has no port I/O; use an FT232H");
  return NULL;
}
