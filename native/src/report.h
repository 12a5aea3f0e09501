/* Failures stick: the first one is kept, and the links move no pin until it has been cleared. */
#ifndef LCDBUS_REPORT_H
#define LCDBUS_REPORT_H

#include <stdbool.h>

#include "lcdbus.h"

/* The DLL uses mingw-w64's own printf, which takes the formats of C99 as Microsoft's does not. */
#if defined(_WIN32) && !defined(__clang__)
#define PRINTF gnu_printf
#else
#define PRINTF printf
#endif

/* Records a failure unless there is one already. Returns false, for the caller to pass on. */
bool fail(struct lcdbus_report *report, enum lcdbus_status status, const char *format, ...)
    __attribute__((format(PRINTF, 3, 4)));

/* Allocates zeroed memory, or records the failure. */
void *allocate(struct lcdbus_report *report, size_t size);

static inline bool failed(const struct lcdbus_report *report) {
  return report->status != LCDBUS_OK;
}

#endif
