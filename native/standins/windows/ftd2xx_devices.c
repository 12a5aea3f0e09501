/* Listing, opening and closing adapters. */
#include <stdio.h>
#include <string.h>

#include "ftd2xx.h"

enum { FLAG_OPENED = 1, FLAG_HIGH_SPEED = 2, TYPE_UNKNOWN = 3 };
enum { OPEN_BY_SERIAL = 1, OPEN_BY_DESCRIPTION = 2, OPEN_BY_LOCATION = 4 };
enum { MOST_NODES = 64, MOST_OPENINGS = 1024, ERROR_IN_USE = -6 };

struct node {
  DWORD flags, type, id, location;
  char serial[16];
  char description[64];
  void *handle;
  int channel;
  char path[MAX_PATH];
};

struct list {
  DWORD count;
  struct node nodes[MOST_NODES];
};

/* One snapshot for the whole process, with no lock. */
static struct list snapshot;
static DWORD snapshot_thread;
static LONG callers;

/* A handle is never used again, so that a closed one stays invalid. */
static struct port ports[MOST_OPENINGS];
static LONG openings;

static const char *in_folder(char path[MAX_PATH], const char *name) {
  const char *folder = channel_folder();
  (void)snprintf(path, MAX_PATH, "%s\\%s", folder != NULL ? folder : "NUL", name);
  return path;
}

static bool is_set(const char *file) {
  char path[MAX_PATH];
  return GetFileAttributesA(in_folder(path, file)) != INVALID_FILE_ATTRIBUTES;
}

void note(const char *file, const char *text) {
  char path[MAX_PATH];
  FILE *out = fopen(in_folder(path, file), "ab");
  if (out != NULL) {
    (void)fprintf(out, "%s\n", text);
    (void)fclose(out);
  }
}

DWORD misuse(DWORD status, const char *what) {
  note("d2xx-misuse", what);
  return status;
}

struct port *port_of(void *handle) {
  for (LONG i = 0; i < openings; i++) {
    if (handle == &ports[i] && ports[i].channel != NULL) {
      return handle;
    }
  }
  misuse(FT_INVALID_HANDLE, "a handle that is not open");
  return NULL;
}

int ask(struct channel *channel, struct request request, void *bytes) {
  struct reply reply = {0};
  return channel_call(channel, request, bytes, &reply) ? reply.result : -1;
}

/* The pause gives a second thread the time to come in. */
static void enter(void) {
  if (InterlockedIncrement(&callers) > 1) {
    misuse(FT_OK, "two threads list, open or close at once");
  }
  Sleep(2);
}

static DWORD leave(DWORD status) {
  InterlockedDecrement(&callers);
  return status;
}

/* Sources differ on how a process sees a device that it has open itself. The manual takes only the
 * location away. With the file d2xx-own-blank nothing is left, and with d2xx-own-free it is all. */
static void hide(struct node *node) {
  for (LONG i = 0; i < openings; i++) {
    if (ports[i].channel != NULL && strcmp(ports[i].path, node->path) == 0) {
      node->handle = &ports[i];
    }
  }
  if (node->handle == NULL || is_set("d2xx-own-blank")) {
    *node = (struct node){.flags = FLAG_OPENED, .type = TYPE_UNKNOWN};
  } else if (!is_set("d2xx-own-free")) {
    node->flags |= FLAG_OPENED;
    node->location = 0;
  }
}

static void add_channels(struct list *list, struct node chip, const char *serial, bool claimed) {
  static const struct {
    DWORD product, type;
    int channels;
    const char *description;
  } kinds[] = {{0x6014, 8, 1, "Single RS232-HS"},
               {0x6010, 6, 2, "Dual RS232-HS"},
               {0x6011, 7, 4, "Quad RS232-HS"}};
  size_t kind = ARRAYSIZE(kinds) - 1;
  while (kind > 0 && kinds[kind].product != (chip.id & 0xFFFF)) {
    kind--;
  }
  bool several = kinds[kind].channels > 1;
  /* Nothing promises that channel A is listed first. */
  for (int channel = kinds[kind].channels - 1; channel >= 0 && list->count < MOST_NODES;
       channel--) {
    struct node *node = &list->nodes[list->count++];
    const char letter[] = {(char)(several ? 'A' + channel : 0), 0};
    *node = chip;
    node->type = kinds[kind].type;
    node->channel = channel;
    if (several && chip.location != 0) {
      node->location = chip.location << 4 | (DWORD)(channel + 1);
    }
    (void)snprintf(node->serial, sizeof node->serial, "%.*s%s", several ? 14 : 15, serial, letter);
    (void)snprintf(node->description, sizeof node->description, "%s%s%s", kinds[kind].description,
                   several ? " " : "", letter);
    if (claimed && channel == 0) {
      hide(node);
    }
  }
}

static void discover(struct list *list, const char *name) {
  const char *dot = strchr(name, '.');
  if (dot == NULL || dot == name) {
    return;
  }
  DWORD port = strtoul(dot + 1, NULL, 10);
  struct node chip = {.flags = FLAG_HIGH_SPEED, .location = port != 0 ? 0x2100 + port : 0};
  char relative[32];
  (void)snprintf(relative, sizeof relative, "usb\\%.20s", name);
  struct channel *channel = channel_open(in_folder(chip.path, relative), 0);
  if (channel == NULL) {
    return;
  }
  char serial[128] = "";
  int product =
      ask(channel, (struct request){.call = USB_DESCRIBE, .wanted = sizeof serial - 1}, serial);
  int claimed = ask(channel, (struct request){.call = USB_IS_CLAIMED}, NULL);
  channel_close(channel);
  if (product >= 0 && claimed >= 0) {
    chip.id = 0x04030000 | (DWORD)product;
    add_channels(list, chip, serial, claimed != 0);
  }
}

static void enumerate(struct list *list) {
  char pattern[MAX_PATH];
  WIN32_FIND_DATAA file;
  list->count = 0;
  HANDLE search = FindFirstFileA(in_folder(pattern, "usb\\*"), &file);
  if (search != INVALID_HANDLE_VALUE) {
    do {
      discover(list, file.cFileName);
    } while (FindNextFileA(search, &file));
    FindClose(search);
  }
}

FTD2XX_API FT_CreateDeviceInfoList(DWORD *count) {
  enter();
  snapshot_thread = GetCurrentThreadId();
  enumerate(&snapshot);
  *count = snapshot.count;
  return leave(FT_OK);
}

FTD2XX_API FT_GetDeviceInfoDetail(DWORD index, DWORD *flags, DWORD *type, DWORD *id,
                                  DWORD *location, void *serial, void *description, void **handle) {
  if (snapshot_thread != GetCurrentThreadId()) {
    return misuse(FT_INVALID_PARAMETER, "a list that this thread did not make");
  }
  if (index >= snapshot.count) {
    return misuse(FT_DEVICE_NOT_FOUND, "an index beyond the list");
  }
  const struct node *node = &snapshot.nodes[index];
  *flags = node->flags;
  *type = node->type;
  *id = node->id;
  *location = node->location;
  *handle = node->handle;
  memcpy(serial, node->serial, sizeof node->serial);
  memcpy(description, node->description, sizeof node->description);
  return FT_OK;
}

static DWORD open_node(const struct node *node, void **handle) {
  if (node->channel != 0) {
    return misuse(FT_DEVICE_NOT_OPENED, "a channel other than A");
  }
  if (node->flags & FLAG_OPENED) {
    return FT_DEVICE_NOT_OPENED;
  }
  if (openings == MOST_OPENINGS) {
    return FT_INSUFFICIENT_RESOURCES;
  }
  struct channel *channel = channel_open(node->path, 0);
  if (channel == NULL) {
    return FT_DEVICE_NOT_FOUND;
  }
  int result = ask(channel, (struct request){.call = USB_OPEN}, NULL);
  if (result >= 0) {
    result = ask(channel, (struct request){.call = USB_CLAIM, .value = 1}, NULL);
  }
  if (result < 0) {
    channel_close(channel);
    return result == ERROR_IN_USE ? FT_DEVICE_NOT_OPENED : FT_DEVICE_NOT_FOUND;
  }
  struct port *port = &ports[openings];
  *port = (struct port){.channel = channel, .latency_ms = 16};
  memcpy(port->path, node->path, sizeof port->path);
  InterlockedIncrement(&openings);
  *handle = port;
  return FT_OK;
}

/* Opening looks at the devices that are there now, and not at the snapshot. */
FTD2XX_API FT_Open(int index, void **handle) {
  struct list now;
  enter();
  enumerate(&now);
  return leave((DWORD)index < now.count ? open_node(&now.nodes[index], handle)
                                        : FT_DEVICE_NOT_FOUND);
}

FTD2XX_API FT_OpenEx(void *what, DWORD how, void **handle) {
  bool by_text = how == OPEN_BY_SERIAL || how == OPEN_BY_DESCRIPTION;
  if (what == NULL || (by_text ? *(char *)what == '\0' : how != OPEN_BY_LOCATION)) {
    return misuse(FT_INVALID_PARAMETER, "nothing to open a device by");
  }
  struct list now;
  enter();
  enumerate(&now);
  for (const struct node *node = now.nodes; node < now.nodes + now.count; node++) {
    const char *text = how == OPEN_BY_SERIAL ? node->serial : node->description;
    if (by_text ? strcmp(what, text) == 0 : (uintptr_t)what == node->location) {
      return leave(open_node(node, handle));
    }
  }
  return leave(FT_DEVICE_NOT_FOUND);
}

FTD2XX_API FT_Close(void *handle) {
  struct port *port = port_of(handle);
  if (port == NULL) {
    return FT_INVALID_HANDLE;
  }
  enter();
  ask(port->channel, (struct request){.call = USB_RELEASE, .value = 1}, NULL);
  channel_close(port->channel);
  port->channel = NULL;
  return leave(FT_OK);
}
