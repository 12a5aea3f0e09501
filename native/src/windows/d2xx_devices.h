/* Finds, opens and closes the adapters that D2XX lists. */
#ifndef LCDBUS_D2XX_DEVICES_H
#define LCDBUS_D2XX_DEVICES_H

#include "../adapters.h"
#include "d2xx_library.h"

/* An adapter that this process has open. It must not move until it is released. */
struct d2xx_claim {
  const struct d2xx *d2xx;
  void *handle; /* NULL once it is released */
  struct adapter adapter;
  struct d2xx_claim *next;
};

/* Opens the wanted adapter, and narrows what is wanted to that one. */
bool d2xx_claim(struct d2xx_claim *claim, struct wanted_adapter *wanted,
                struct lcdbus_report *report);

/* Closes the adapter if it is open. */
void d2xx_release(struct d2xx_claim *claim);

#endif
