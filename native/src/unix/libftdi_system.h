/* Where libftdi1 is, and what to tell a user who cannot open an adapter. Each system has its own.
 */
#ifndef LCDBUS_LIBFTDI_SYSTEM_H
#define LCDBUS_LIBFTDI_SYSTEM_H

#include "../report.h"

struct libftdi_remedies {
  const char *not_found;
  const char *no_permission;
  const char *in_use;
  const char *no_usb;
};

extern const struct libftdi_remedies LIBFTDI_REMEDIES;

/* Returns a handle for dlclose, or records the failure and returns NULL. */
void *libftdi_load(struct lcdbus_report *report);

/* Finds a function of libftdi1, or of the libusb that it uses. Returns NULL if there is none. */
void *libftdi_symbol(void *library, const char *name);

#endif
