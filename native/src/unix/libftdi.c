/* An FT232H through libftdi1, which is loaded only when one is opened. */
#include "libftdi.h"

#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>

#include "../adapters.h"
#include "../io.h"
#include "libftdi_system.h"

enum { LATENCY_MS = 2, CHUNK = 65536, CONTROL_TIMEOUT_MS = 1000 };
enum { NOT_FOUND = -3, NO_PERMISSION = -4, IN_USE = -5, NO_USB = -12 };
/* libftdi passes libusb's code on from a read. */
enum { READ_UNPLUGGED = -4, READ_TIMED_OUT = -7 };

typedef struct libftdi_context context;

/* struct ftdi_device_list */
struct device_list {
  struct device_list *next;
  void *device;
};

/* The adapters at an address. Their devices live as long as the list. */
struct survey {
  struct device_list *list;
  struct adapter *adapters;
  size_t count;
};

struct ftdi {
  struct io io;
  void *library;
  context *context;
  bool opened;
  struct wanted_adapter wanted;
  context *(*create)(void);
  void (*destroy)(context *);
  int (*list)(context *, struct device_list **, int, int);
  void (*free_list)(struct device_list **);
  int (*get_strings)(context *, void *, char *, int, char *, int, char *, int);
  uint8_t (*bus_number)(void *);
  uint8_t (*device_number)(void *);
  int (*port_numbers)(void *, uint8_t *, int); /* may be NULL */
  int (*open)(context *, void *);
  int (*close)(context *);
  int (*flush)(context *);
  int (*set_bitmode)(context *, unsigned char, unsigned char);
  int (*set_latency)(context *, unsigned char);
  int (*set_chunk)(context *, unsigned int);
  int (*write)(context *, const unsigned char *, int);
  int (*read)(context *, unsigned char *, int);
};

static bool bind(struct ftdi *ftdi, void *function, const char *name) {
  void *symbol = libftdi_symbol(ftdi->library, name);
  memcpy(function, &symbol, sizeof symbol);
  return symbol != NULL || fail(ftdi->io.report, LCDBUS_UNSUPPORTED,
                                "libftdi1 lacks %s; install version 1.5 or later", name);
}

static bool load(struct ftdi *ftdi) {
  ftdi->library = libftdi_load(ftdi->io.report);
  if (ftdi->library == NULL) {
    return false;
  }
  void *optional = libftdi_symbol(ftdi->library, "libusb_get_port_numbers");
  memcpy(&ftdi->port_numbers, &optional, sizeof optional);
  return bind(ftdi, &ftdi->create, "ftdi_new") && bind(ftdi, &ftdi->destroy, "ftdi_free") &&
         bind(ftdi, &ftdi->list, "ftdi_usb_find_all") &&
         bind(ftdi, &ftdi->free_list, "ftdi_list_free") &&
         bind(ftdi, &ftdi->get_strings, "ftdi_usb_get_strings") &&
         bind(ftdi, &ftdi->bus_number, "libusb_get_bus_number") &&
         bind(ftdi, &ftdi->device_number, "libusb_get_device_address") &&
         bind(ftdi, &ftdi->open, "ftdi_usb_open_dev") &&
         bind(ftdi, &ftdi->close, "ftdi_usb_close") && bind(ftdi, &ftdi->flush, "ftdi_tcioflush") &&
         bind(ftdi, &ftdi->set_bitmode, "ftdi_set_bitmode") &&
         bind(ftdi, &ftdi->set_latency, "ftdi_set_latency_timer") &&
         bind(ftdi, &ftdi->set_chunk, "ftdi_write_data_set_chunksize") &&
         bind(ftdi, &ftdi->write, "ftdi_write_data") && bind(ftdi, &ftdi->read, "ftdi_read_data");
}

static void unplugged(struct io *io) {
  fail(io->report, LCDBUS_ABSENT, "the adapter has been unplugged; plug it in again");
}

/* Leaving MPSSE mode is all that frees an engine that is waiting on a pin. */
static void ftdi_restart(struct io *io) {
  struct ftdi *ftdi = (struct ftdi *)io;
  context *chip = ftdi->context;
  if (ftdi->flush(chip) < 0 || ftdi->set_bitmode(chip, 0, LIBFTDI_BITMODE_RESET) < 0 ||
      ftdi->flush(chip) < 0 || ftdi->set_latency(chip, LATENCY_MS) < 0 ||
      ftdi->set_bitmode(chip, 0, LIBFTDI_BITMODE_MPSSE) < 0) {
    unplugged(io);
  }
}

static size_t ftdi_write(struct io *io, const uint8_t *bytes, size_t length, uint64_t timeout_ns) {
  struct ftdi *ftdi = (struct ftdi *)io;
  ftdi->context->write_timeout_ms = (int)(timeout_ns / 1000000 + 1);
  int written = ftdi->write(ftdi->context, bytes, (int)length);
  ftdi->context->write_timeout_ms = CONTROL_TIMEOUT_MS;
  /* A timeout and an unplugged adapter give the same code; only the first answers a request. */
  if (written < 0 && ftdi->set_latency(ftdi->context, LATENCY_MS) < 0) {
    unplugged(io);
  }
  return written < 0 ? 0 : (size_t)written;
}

static size_t ftdi_read(struct io *io, uint8_t *bytes, size_t capacity) {
  struct ftdi *ftdi = (struct ftdi *)io;
  int count = ftdi->read(ftdi->context, bytes, (int)capacity);
  if (count == READ_UNPLUGGED) {
    unplugged(io);
  } else if (count < 0 && count != READ_TIMED_OUT) {
    fail(io->report, LCDBUS_IO, "USB read failed with libusb error %d; check the USB cable", count);
  }
  return count < 0 ? 0 : (size_t)count;
}

static void let_go(struct ftdi *ftdi) {
  if (ftdi->opened) {
    ftdi->set_bitmode(ftdi->context, 0, LIBFTDI_BITMODE_RESET);
    ftdi->close(ftdi->context); /* ftdi_free alone would not give the chip back to ftdi_sio */
  }
  if (ftdi->context != NULL) {
    ftdi->destroy(ftdi->context);
  }
  ftdi->opened = false;
  ftdi->context = NULL;
}

static void ftdi_close(struct io *io) {
  struct ftdi *ftdi = (struct ftdi *)io;
  let_go(ftdi);
  if (ftdi->library != NULL) {
    dlclose(ftdi->library);
  }
  free(ftdi);
}

static bool explain(struct lcdbus_report *report, int code, const char *detail) {
  switch (code) {
  case NOT_FOUND:
    return fail(report, LCDBUS_ABSENT, "no such adapter; %s", LIBFTDI_REMEDIES.not_found);
  case NO_PERMISSION:
    return fail(report, LCDBUS_FORBIDDEN, "permission denied; %s", LIBFTDI_REMEDIES.no_permission);
  case IN_USE:
    return fail(report, LCDBUS_BUSY, "another program is using the adapter; %s",
                LIBFTDI_REMEDIES.in_use);
  case NO_USB:
    return fail(report, LCDBUS_ABSENT, "no USB bus can be reached; %s", LIBFTDI_REMEDIES.no_usb);
  default:
    return fail(report, LCDBUS_IO, "libftdi1 cannot open the adapter (%s); plug it in again",
                detail != NULL ? detail : "no reason given");
  }
}

static void describe(struct ftdi *ftdi, struct adapter *adapter) {
  struct lcdbus_adapter *listed = &adapter->listed;
  listed->forbidden = ftdi->get_strings(ftdi->context, adapter->device, NULL, 0, NULL, 0,
                                        listed->serial, sizeof listed->serial) == NO_PERMISSION;
  adapter->socket[0] = ftdi->bus_number(adapter->device);
  if (ftdi->port_numbers == NULL ||
      ftdi->port_numbers(adapter->device, adapter->socket + 1, SOCKET_BYTES - 1) <= 0) {
    /* With its socket unknown, an adapter is the same only until it is unplugged. */
    adapter->socket[SOCKET_BYTES - 1] = ftdi->device_number(adapter->device);
  }
}

/* libftdi's own search gives up at the first adapter that is forbidden or has a blank EEPROM. */
static bool begin_survey(struct ftdi *ftdi, uint32_t address, struct survey *survey) {
  context *chip = ftdi->context = ftdi->create();
  if (chip == NULL) {
    return explain(ftdi->io.report, NO_USB, NULL);
  }
  chip->module_detach_mode = LIBFTDI_REATTACH_SIO;
  chip->read_timeout_ms = chip->write_timeout_ms = CONTROL_TIMEOUT_MS;
  uint32_t product = address & PRODUCT_BITS;
  int most = ftdi->list(chip, &survey->list, FTDI_VENDOR, (int)product);
  if (most < 0) {
    return explain(ftdi->io.report, NO_USB, NULL);
  }
  survey->adapters = allocate(ftdi->io.report, ((size_t)most + 1) * sizeof *survey->adapters);
  if (survey->adapters == NULL) {
    return false;
  }
  for (struct device_list *each = survey->list; each != NULL; each = each->next) {
    uint32_t its = product | (uint32_t)ftdi->bus_number(each->device) << 16 |
                   (uint32_t)ftdi->device_number(each->device) << 24;
    if (adapter_is_at(address, its)) {
      struct adapter *adapter = &survey->adapters[survey->count++];
      *adapter = (struct adapter){.listed.address = its, .device = each->device};
      describe(ftdi, adapter);
    }
  }
  return true;
}

static void end_survey(struct ftdi *ftdi, struct survey *survey) {
  ftdi->free_list(&survey->list);
  free(survey->adapters);
}

static bool open_wanted(struct ftdi *ftdi, const struct survey *survey) {
  const struct adapter *chosen = adapter_choose(&ftdi->wanted, survey->adapters, survey->count);
  if (chosen == NULL) {
    bool hidden = adapter_any_forbidden(survey->adapters, survey->count);
    if (!hidden && ftdi->wanted.keep_socket) {
      return adapter_left_its_socket(ftdi->io.report);
    }
    return explain(ftdi->io.report, hidden ? NO_PERMISSION : NOT_FOUND, NULL);
  }
  int code = ftdi->open(ftdi->context, chosen->device);
  if (code < 0) {
    return explain(ftdi->io.report, code, ftdi->context->error);
  }
  adapter_remember(&ftdi->wanted, chosen, survey->adapters, survey->count);
  ftdi->set_chunk(ftdi->context, CHUNK); /* the chip runs dry between chunks */
  return true;
}

static bool claim(struct ftdi *ftdi) {
  struct survey survey = {0};
  ftdi->opened = begin_survey(ftdi, ftdi->wanted.address, &survey) && open_wanted(ftdi, &survey);
  end_survey(ftdi, &survey);
  return ftdi->opened;
}

static void ftdi_reopen(struct io *io) {
  let_go((struct ftdi *)io);
  claim((struct ftdi *)io);
}

struct io *adapter_open(const struct lcdbus_config *config, struct lcdbus_report *report) {
  struct ftdi *ftdi = allocate(report, sizeof *ftdi);
  if (ftdi == NULL) {
    return NULL;
  }
  ftdi->io = (struct io){.report = report,
                         .wait = monotonic_wait,
                         .usb_restart = ftdi_restart,
                         .usb_write = ftdi_write,
                         .usb_read = ftdi_read,
                         .reopen = ftdi_reopen,
                         .close = ftdi_close};
  ftdi->wanted = adapter_wanted_by(config);
  if (!load(ftdi) || !claim(ftdi)) {
    ftdi_close(&ftdi->io);
    return NULL;
  }
  return &ftdi->io;
}

size_t lcdbus_list_adapters(uint32_t address, struct lcdbus_adapter *adapters, size_t capacity,
                            struct lcdbus_report *report) {
  *report = (struct lcdbus_report){0};
  struct ftdi *ftdi = allocate(report, sizeof *ftdi);
  if (ftdi == NULL) {
    return 0;
  }
  ftdi->io.report = report;
  size_t stored = 0;
  if (load(ftdi)) {
    struct survey survey = {0};
    begin_survey(ftdi, address, &survey);
    stored = adapter_list(survey.adapters, survey.count, adapters, capacity);
    end_survey(ftdi, &survey);
  }
  ftdi_close(&ftdi->io);
  return stored;
}
