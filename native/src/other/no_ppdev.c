/* Only Linux has ppdev. */
#include "../io.h"

struct io *ppdev_open(const struct lcdbus_config *config, struct lcdbus_report *report) {
  (void)config;
  fail(report, LCDBUS_UNSUPPORTED, "only Linux has parallel ports under /dev; see 'list devices'");
  return NULL;
}
