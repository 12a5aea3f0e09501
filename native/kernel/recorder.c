/* Stands in front of the shim, as -Dlcdbus.shim, while one bus at a time runs on a simulated port.
 * In the folder $LCDBUS_KERNEL it writes the calls to "tape", and to "samples" two bytes for each
 * read of the data pins: the control register, and what the pins showed. */
#include <dlfcn.h>
#include <err.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

#include "lcdbus.h"
#include "tape.h"

#define SHIM(function) (__extension__(__typeof__(&(function))) dlsym(RTLD_NEXT, #function))

static FILE *tape;
static FILE *samples;
static lcdbus_host simulator;

static FILE *create(const char *name) {
  const char *folder = getenv("LCDBUS_KERNEL");
  char path[PATH_MAX];
  (void)snprintf(path, sizeof path, "%s/%s", folder != NULL ? folder : ".", name);
  FILE *file = fopen(path, "wbe");
  if (file == NULL) {
    err(EXIT_FAILURE, "%s", path);
  }
  return file;
}

static void put(FILE *file, const void *bytes, size_t length) {
  if (fwrite(bytes, 1, length, file) != length) {
    err(EXIT_FAILURE, "cannot record");
  }
}

static void record(enum tape_call call, const void *argument, size_t length) {
  put(tape, &(struct tape_entry){call, (uint32_t)length}, sizeof(struct tape_entry));
  put(tape, argument, length);
}

static int64_t watch(int64_t context, int32_t call, int64_t a, int64_t b, int64_t c) {
  static uint8_t control;
  int64_t result = simulator(context, call, a, b, c);
  if (call == LCDBUS_HOST_WRITE_CONTROL) {
    control = (uint8_t)a;
  } else if (call == LCDBUS_HOST_READ_CONTROL) {
    control = (uint8_t)result;
  } else if (call == LCDBUS_HOST_READ_DATA) {
    put(samples, (uint8_t[]){control, (uint8_t)result}, 2);
  }
  return result;
}

struct lcdbus *lcdbus_open(const struct lcdbus_config *config, struct lcdbus_report *report) {
  tape = create("tape");
  samples = create("samples");
  record(TAPE_OPEN, config, sizeof *config);
  struct lcdbus_config watched = *config;
  simulator = config->host;
  watched.host = watch;
  return SHIM(lcdbus_open)(&watched, report);
}

int32_t lcdbus_run(struct lcdbus *bus, const uint8_t *batch, size_t length, uint8_t *reply,
                   size_t reply_capacity, struct lcdbus_report *report) {
  record(TAPE_RUN, batch, length);
  return SHIM(lcdbus_run)(bus, batch, length, reply, reply_capacity, report);
}

size_t lcdbus_list_adapters(uint32_t address, struct lcdbus_adapter *adapters, size_t capacity,
                            struct lcdbus_report *report) {
  return SHIM(lcdbus_list_adapters)(address, adapters, capacity, report);
}

int32_t lcdbus_set_timing(struct lcdbus *bus, const struct lcdbus_timing *timing,
                          struct lcdbus_report *report) {
  record(TAPE_TIMING, timing, sizeof *timing);
  return SHIM(lcdbus_set_timing)(bus, timing, report);
}

void lcdbus_close(struct lcdbus *bus) {
  SHIM(lcdbus_close)(bus);
  if (fclose(tape) != 0 || fclose(samples) != 0) {
    err(EXIT_FAILURE, "cannot record");
  }
}
