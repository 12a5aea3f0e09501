/* D2XX knows no bus or device number, but a location, which names the USB socket. The two numbers
 * of an address are made from that. It hides everything about a device that is open: this process
 * remembers its own, and the others are listed as forbidden, with no numbers. */
#include "d2xx_devices.h"

#include <stdlib.h>
#include <string.h>
#include <windows.h>

enum { FLAG_OPEN = 1, BY_SERIAL = 1, BY_LOCATION = 4 };
enum { TYPE_2232H = 6, TYPE_4232H = 7, TYPE_232H = 8 };
/* Both numbers count from 1. The last bus is for adapters whose USB controller gives no location.
 */
enum { DEVICES = 255, UNLOCATED_BUS = 255 };

struct entry {
  uint32_t index, flags, type, id, location;
  char serial[D2XX_SERIAL_BYTES + 1];
  char description[D2XX_DESCRIPTION_BYTES + 1];
};

struct survey {
  struct entry *entries;
  uint32_t entry_count;
  /* Those that the address fits. The device is the entry, or NULL for one that is open. */
  struct adapter *adapters;
  size_t count;
};

/* The claims have a lock of their own, which is never held during a call of D2XX. */
static SRWLOCK claims_lock = SRWLOCK_INIT;
static struct d2xx_claim *claims;

static uint32_t place_of(const struct entry *entry) {
  uint32_t number = entry->location != 0 ? entry->location % ((UNLOCATED_BUS - 1) * DEVICES)
                                         : (UNLOCATED_BUS - 1) * DEVICES + entry->index % DEVICES;
  return (1 + number / DEVICES) << 16 | (1 + number % DEVICES) << 24;
}

static bool is_unlocated(const struct adapter *adapter) {
  return (adapter->listed.address >> 16 & 0xFF) == UNLOCATED_BUS;
}

/* Each channel of a chip with several is a device, with its letter after the description and the
 * serial number. Returns that letter, or 0 for a chip with one channel. */
static char channel_of(const struct entry *entry) {
  const char *last_word = strrchr(entry->description, ' ');
  if (entry->type != TYPE_232H && last_word != NULL && last_word[1] >= 'A' && last_word[1] <= 'D' &&
      last_word[2] == '\0') {
    return last_word[1];
  }
  size_t length = strlen(entry->serial);
  if ((entry->type == TYPE_2232H || entry->type == TYPE_4232H) && length > 0) {
    return entry->serial[length - 1];
  }
  return 0;
}

static struct adapter describe(struct entry *entry) {
  static uint32_t strangers;
  struct adapter adapter = {.listed.address = (entry->id & PRODUCT_BITS) | place_of(entry),
                            .device = entry};
  size_t length = strlen(entry->serial);
  if (length > 0 && entry->serial[length - 1] == channel_of(entry)) {
    length--;
  }
  memcpy(adapter.listed.serial, entry->serial, length);
  /* An unknown socket equals no other, so that only a serial number can find the adapter again. */
  const uint32_t socket[] = {entry->location, entry->location == 0 ? ++strangers : 0};
  memcpy(adapter.socket, socket, sizeof socket);
  return adapter;
}

static void add_if_fitting(struct survey *survey, uint32_t address, struct adapter adapter) {
  if ((adapter.listed.address & PRODUCT_BITS) == (address & PRODUCT_BITS) &&
      adapter_is_at(address, adapter.listed.address)) {
    survey->adapters[survey->count++] = adapter;
  }
}

static bool is_listed_as_free(const struct survey *survey, const struct d2xx_claim *claim) {
  for (uint32_t i = 0; i < survey->entry_count; i++) {
    const struct entry *entry = &survey->entries[i];
    if (!(entry->flags & FLAG_OPEN) && entry->location != 0 &&
        memcmp(&entry->location, claim->adapter.socket, sizeof entry->location) == 0) {
      return true;
    }
  }
  return false;
}

static void add_open_devices(struct survey *survey, uint32_t address, size_t count) {
  AcquireSRWLockShared(&claims_lock);
  for (const struct d2xx_claim *claim = claims; claim != NULL && count > 0; claim = claim->next) {
    if (!is_listed_as_free(survey, claim)) {
      add_if_fitting(survey, address, claim->adapter);
      count--;
    }
  }
  ReleaseSRWLockShared(&claims_lock);
  for (; count > 0; count--) {
    survey->adapters[survey->count++] =
        (struct adapter){.listed = {.address = address & PRODUCT_BITS, .forbidden = 1}};
  }
}

static bool cannot_list(struct lcdbus_report *report, uint32_t status) {
  return fail(report, LCDBUS_IO,
              "FTDI's driver cannot list its devices (D2XX status %u); plug the adapter in again",
              status);
}

static bool begin_survey(const struct d2xx *d2xx, uint32_t address, struct survey *survey,
                         struct lcdbus_report *report) {
  uint32_t status = d2xx->create_list(&survey->entry_count);
  if (status != D2XX_OK) {
    return cannot_list(report, status);
  }
  size_t room = (size_t)survey->entry_count + 1;
  survey->entries = allocate(report, room * sizeof *survey->entries);
  survey->adapters = allocate(report, room * sizeof *survey->adapters);
  if (survey->entries == NULL || survey->adapters == NULL) {
    return false;
  }
  size_t open = 0;
  for (uint32_t i = 0; i < survey->entry_count; i++) {
    struct entry *entry = &survey->entries[i];
    void *handle = NULL;
    entry->index = i;
    status = d2xx->detail(i, &entry->flags, &entry->type, &entry->id, &entry->location,
                          entry->serial, entry->description, &handle);
    if (status != D2XX_OK) {
      return cannot_list(report, status);
    }
    if (entry->flags & FLAG_OPEN) {
      open++;
    } else if (entry->id >> 16 == FTDI_VENDOR && channel_of(entry) <= 'A') {
      add_if_fitting(survey, address, describe(entry));
    }
  }
  add_open_devices(survey, address, open);
  return true;
}

static void end_survey(struct survey *survey) {
  free(survey->entries);
  free(survey->adapters);
}

static bool in_use(struct lcdbus_report *report) {
  return fail(report, LCDBUS_BUSY,
              "another program is using the adapter, perhaps through its COM port; end it and try "
              "again");
}

static bool absent(struct lcdbus_report *report) {
  return fail(report, LCDBUS_ABSENT,
              "no such adapter; plug it in, and check its type and serial with 'lcdbus list "
              "devices'. If Zadig has given it to WinUSB or libusbK, uninstall it with that driver "
              "in Device Manager, and plug it in again");
}

static bool explain_none(const struct wanted_adapter *wanted, const struct survey *survey,
                         struct lcdbus_report *report) {
  if (adapter_any_forbidden(survey->adapters, survey->count)) {
    return fail(report, LCDBUS_BUSY,
                "another program is using an FTDI device, perhaps through its COM port, and "
                "Windows hides which one it is. No other fits; end that program, or plug the "
                "adapter in");
  }
  if (wanted->address > PRODUCT_BITS) {
    return fail(report, LCDBUS_ABSENT,
                "no such adapter; on Windows the two numbers stand for a USB socket, and not for a "
                "bus and a device, so take the address from 'lcdbus list devices'");
  }
  return wanted->keep_socket ? adapter_left_its_socket(report) : absent(report);
}

/* An index comes last, because it shifts when any FTDI device comes or goes. */
static uint32_t open_entry(const struct d2xx *d2xx, const struct survey *survey,
                           const struct entry *entry, void **handle) {
  size_t same_location = 0;
  size_t same_serial = 0;
  for (uint32_t i = 0; i < survey->entry_count; i++) {
    same_location += survey->entries[i].location == entry->location;
    same_serial += strcmp(survey->entries[i].serial, entry->serial) == 0;
  }
  if (entry->location != 0 && same_location == 1) {
    return d2xx->open_by(entry->location, BY_LOCATION, handle);
  }
  if (entry->serial[0] != '\0' && same_serial == 1) {
    return d2xx->open_by((uintptr_t)entry->serial, BY_SERIAL, handle);
  }
  return d2xx->open((int)entry->index, handle);
}

static bool open_wanted(struct d2xx_claim *claim, struct wanted_adapter *wanted,
                        const struct survey *survey, struct lcdbus_report *report) {
  const struct adapter *chosen = adapter_choose(wanted, survey->adapters, survey->count);
  if (chosen == NULL && wanted->keep_socket && is_unlocated(&claim->adapter)) {
    return fail(report, LCDBUS_ABSENT,
                "the adapter cannot be told from others, since Windows does not name its USB "
                "socket; open it anew, and give it a serial number of its own with FT_Prog");
  }
  if (chosen == NULL || chosen->listed.forbidden) {
    return explain_none(wanted, survey, report);
  }
  void *handle = NULL;
  uint32_t status = chosen->device == NULL
                        ? D2XX_NOT_OPENED
                        : open_entry(claim->d2xx, survey, chosen->device, &handle);
  switch (status) {
  case D2XX_OK:
    break;
  case D2XX_NOT_FOUND:
    return absent(report);
  case D2XX_NOT_OPENED:
    return in_use(report);
  default:
    return fail(report, LCDBUS_IO,
                "FTDI's driver cannot open the adapter (D2XX status %u); plug it in again", status);
  }
  adapter_remember(wanted, chosen, survey->adapters, survey->count);
  claim->handle = handle;
  claim->adapter = *chosen;
  claim->adapter.device = NULL;
  AcquireSRWLockExclusive(&claims_lock);
  claim->next = claims;
  claims = claim;
  ReleaseSRWLockExclusive(&claims_lock);
  return true;
}

bool d2xx_claim(struct d2xx_claim *claim, struct wanted_adapter *wanted,
                struct lcdbus_report *report) {
  const struct d2xx *d2xx = d2xx_lock(report);
  if (d2xx == NULL) {
    return false;
  }
  claim->d2xx = d2xx;
  struct survey survey = {0};
  bool opened = begin_survey(d2xx, wanted->address, &survey, report) &&
                open_wanted(claim, wanted, &survey, report);
  end_survey(&survey);
  d2xx_unlock();
  return opened;
}

/* It closes even if its turn does not come, as nothing could close the handle later. */
void d2xx_release(struct d2xx_claim *claim) {
  if (claim->handle == NULL) {
    return;
  }
  struct lcdbus_report ignored = {0};
  bool locked = d2xx_lock(&ignored) != NULL;
  claim->d2xx->close(claim->handle);
  claim->handle = NULL;
  AcquireSRWLockExclusive(&claims_lock);
  struct d2xx_claim **link = &claims;
  while (*link != claim) {
    link = &(*link)->next;
  }
  *link = claim->next;
  ReleaseSRWLockExclusive(&claims_lock);
  if (locked) {
    d2xx_unlock();
  }
}

size_t lcdbus_list_adapters(uint32_t address, struct lcdbus_adapter *adapters, size_t capacity,
                            struct lcdbus_report *report) {
  *report = (struct lcdbus_report){0};
  const struct d2xx *d2xx = d2xx_lock(report);
  if (d2xx == NULL) {
    return 0;
  }
  struct survey survey = {0};
  size_t stored = begin_survey(d2xx, address, &survey, report)
                      ? adapter_list(survey.adapters, survey.count, adapters, capacity)
                      : 0;
  end_survey(&survey);
  d2xx_unlock();
  return stored;
}
