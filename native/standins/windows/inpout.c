/* Stands in for InpOut's DLL, and touches no hardware. In the stand-ins' folder, the port with base
 * 378h is behind ioport-378.port, the driver is down while inpout.down exists, and each load of
 * this DLL adds a byte to inpout.loads. */
#include <stdio.h>
#include <windows.h>

#include "../channel.h"

enum { DATA, STATUS, CONTROL, SPAN = 4, PORTS = 0x10000 / SPAN, ACCESS_NS = 100 };
enum { CONTROL_PINS = 0x0F, DIRECTION = 0x20, IDLE_STATUS = 0x7F, NOTHING_THERE = 0xFF };

struct port {
  struct channel *channel;
  uint8_t control;
};

static struct port ports[PORTS];
static bool driver_open;

__declspec(dllexport) short Inp32(short address);
__declspec(dllexport) void Out32(short address, short value);
__declspec(dllexport) BOOL IsInpOutDriverOpen(void);
BOOL WINAPI DllMain(HINSTANCE module, DWORD reason, void *exiting);

static const char *in_folder(char path[MAX_PATH], const char *name) {
  (void)snprintf(path, MAX_PATH, "%s\\%s", channel_folder(), name);
  return path;
}

static bool driver_is_down(void) {
  char path[MAX_PATH];
  return GetFileAttributesA(in_folder(path, "inpout.down")) != INVALID_FILE_ATTRIBUTES;
}

/* Returns the port's answer, or -1. */
static int ask(const struct port *port, enum call call) {
  struct reply reply = {0};
  return port->channel != NULL &&
                 channel_call(port->channel, (struct request){.call = call}, NULL, &reply)
             ? reply.result
             : -1;
}

static void tell(const struct port *port, enum call call, uint32_t value) {
  if (port->channel != NULL) {
    channel_post(port->channel, (struct request){.call = call, .value = value});
  }
}

static struct port *port_at(uint16_t address) {
  struct port *port = &ports[address / SPAN];
  if (port->channel == NULL && driver_open) {
    char name[32];
    char path[MAX_PATH];
    (void)snprintf(name, sizeof name, "ioport-%x.port", address / SPAN * SPAN);
    port->channel = channel_open(in_folder(path, name), ACCESS_NS);
    ask(port, PORT_CLAIM);
  }
  return port;
}

short Inp32(short address) {
  const struct port *port = port_at((uint16_t)address);
  int offset = (uint16_t)address % SPAN;
  int value = ask(port, offset == DATA ? PORT_READ_DATA : PORT_READ_CONTROL);
  if (value < 0) {
    value = driver_is_down() ? (uint8_t)address : NOTHING_THERE;
  } else if (offset != DATA) {
    value = offset == STATUS ? IDLE_STATUS : value | (port->control & DIRECTION);
  }
  return (short)value;
}

void Out32(short address, short value) {
  struct port *port = port_at((uint16_t)address);
  int offset = (uint16_t)address % SPAN;
  if (offset == DATA) {
    tell(port, PORT_WRITE_DATA, (uint8_t)value);
  } else if (offset == CONTROL) {
    if ((port->control ^ value) & DIRECTION) {
      tell(port, PORT_REVERSE, (value & DIRECTION) != 0);
    }
    tell(port, PORT_WRITE_CONTROL, value & CONTROL_PINS);
    port->control = (uint8_t)value;
  }
}

BOOL IsInpOutDriverOpen(void) { return driver_open; }

BOOL WINAPI DllMain(HINSTANCE module, DWORD reason, void *exiting) {
  (void)module, (void)exiting;
  if (reason == DLL_PROCESS_ATTACH) {
    char path[MAX_PATH];
    FILE *loads = channel_folder() != NULL ? fopen(in_folder(path, "inpout.loads"), "ab") : NULL;
    if (loads == NULL) {
      return FALSE;
    }
    (void)fputc('.', loads);
    (void)fclose(loads);
    driver_open = !driver_is_down();
  }
  for (size_t i = 0; reason == DLL_PROCESS_DETACH && i < PORTS; i++) {
    if (ports[i].channel != NULL) {
      channel_close(ports[i].channel);
    }
  }
  return TRUE;
}
