/* Settings and transfers. One that times out succeeds, and an unplugged adapter is an I/O error. */
#include <string.h>

#include "ftd2xx.h"

/* The chip's vendor requests, each with its type in the high byte. */
enum { RESET = 0x4000, SET_LATENCY = 0x4009, SET_BIT_MODE = 0x400B };
enum { PURGE_RX = 1, PURGE_TX = 2, MODE_MPSSE = 2 };

static DWORD control(const struct port *port, uint32_t code, uint32_t value) {
  struct request request = {.call = USB_CONTROL, .code = code, .value = value, .index = 1};
  return ask(port->channel, request, NULL) < 0 ? FT_IO_ERROR : FT_OK;
}

FTD2XX_API FT_ResetDevice(void *handle) {
  struct port *port = port_of(handle);
  return port == NULL ? FT_INVALID_HANDLE : control(port, RESET, 0);
}

FTD2XX_API FT_Purge(void *handle, DWORD mask) {
  struct port *port = port_of(handle);
  if (port == NULL) {
    return FT_INVALID_HANDLE;
  }
  if (mask == 0 || mask > (PURGE_RX | PURGE_TX)) {
    return misuse(FT_INVALID_PARAMETER, "a purge of no buffer");
  }
  if (mask & PURGE_RX) {
    port->waiting = 0;
  }
  if (mask & PURGE_TX) {
    port->stalled = false;
  }
  return control(port, RESET, mask & PURGE_RX ? 2 : 1);
}

FTD2XX_API FT_SetUSBParameters(void *handle, DWORD in, DWORD out) {
  (void)out;
  struct port *port = port_of(handle);
  if (port == NULL) {
    return FT_INVALID_HANDLE;
  }
  if (in == 0 || in % 64 != 0 || in > 65536) {
    return misuse(FT_INVALID_PARAMETER, "a transfer size that is not allowed");
  }
  port->waiting = 0;
  return FT_OK;
}

FTD2XX_API FT_SetChars(void *handle, UCHAR event, UCHAR event_on, UCHAR error, UCHAR error_on) {
  (void)event, (void)error;
  if (port_of(handle) == NULL) {
    return FT_INVALID_HANDLE;
  }
  return event_on || error_on ? misuse(FT_INVALID_PARAMETER, "special characters among the data")
                              : FT_OK;
}

FTD2XX_API FT_SetTimeouts(void *handle, DWORD read_ms, DWORD write_ms) {
  struct port *port = port_of(handle);
  if (port == NULL) {
    return FT_INVALID_HANDLE;
  }
  port->read_ms = read_ms;
  port->write_ms = write_ms;
  return FT_OK;
}

FTD2XX_API FT_SetLatencyTimer(void *handle, UCHAR ms) {
  struct port *port = port_of(handle);
  if (port == NULL) {
    return FT_INVALID_HANDLE;
  }
  if (ms < 2) {
    return misuse(FT_INVALID_PARAMETER, "a latency below 2 ms");
  }
  port->latency_ms = ms;
  return control(port, SET_LATENCY, ms);
}

FTD2XX_API FT_SetBitMode(void *handle, UCHAR outputs, UCHAR mode) {
  struct port *port = port_of(handle);
  if (port == NULL) {
    return FT_INVALID_HANDLE;
  }
  if (port->stalled) {
    return misuse(FT_IO_ERROR, "a change of mode with part of a write still queued");
  }
  port->mpsse = mode == MODE_MPSSE;
  return control(port, SET_BIT_MODE, (uint32_t)mode << 8 | outputs);
}

static struct port *ready_to_transfer(void *handle) {
  struct port *port = port_of(handle);
  if (port == NULL) {
    return NULL;
  }
  if (port->read_ms == 0 || port->write_ms == 0 || port->read_ms == INFINITE ||
      port->write_ms == INFINITE) {
    misuse(FT_IO_ERROR, "a transfer with no timeout");
    return NULL;
  }
  if (!port->mpsse || port->stalled) {
    misuse(FT_IO_ERROR, "a transfer before the MPSSE has been started afresh");
    return NULL;
  }
  return port;
}

/* A write that moves nothing leaves the count as it was. */
FTD2XX_API FT_Write(void *handle, void *bytes, DWORD length, DWORD *moved) {
  struct port *port = ready_to_transfer(handle);
  if (port == NULL) {
    return FT_IO_ERROR;
  }
  struct request request = {.call = USB_WRITE, .timeout_ms = port->write_ms, .sent = length};
  int count = ask(port->channel, request, bytes);
  if (count < 0) {
    return FT_IO_ERROR;
  }
  if (count > 0) {
    *moved = (DWORD)count;
  }
  port->stalled = (DWORD)count < length;
  return FT_OK;
}

/* Every packet starts with the modem's status, which the driver strips. */
static bool read_ahead(struct port *port) {
  UCHAR packets[TRANSFER_BYTES];
  struct request request = {
      .call = USB_READ, .timeout_ms = port->read_ms, .wanted = sizeof packets};
  int count = ask(port->channel, request, packets);
  for (int i = 0; i < count; i++) {
    if (i % PACKET_BYTES >= STATUS_BYTES) {
      port->received[port->waiting++] = packets[i];
    }
  }
  return count >= 0;
}

/* It waits for the whole count. Each empty packet stands for a period of the latency timer, so a
 * busy machine causes no timeout. A timeout is noted in the file d2xx-timeouts. */
FTD2XX_API FT_Read(void *handle, void *bytes, DWORD length, DWORD *moved) {
  struct port *port = ready_to_transfer(handle);
  if (port == NULL) {
    return FT_IO_ERROR;
  }
  *moved = 0;
  for (DWORD waited_ms = 0; *moved < length;) {
    if (waited_ms >= port->read_ms) {
      note("d2xx-timeouts", "read");
      break;
    }
    if (port->waiting == 0 && !read_ahead(port)) {
      return FT_IO_ERROR;
    }
    if (port->waiting == 0) {
      waited_ms += port->latency_ms;
      Sleep(1);
    }
    size_t count = min(port->waiting, length - *moved);
    memcpy((UCHAR *)bytes + *moved, port->received, count);
    port->waiting -= count;
    memmove(port->received, port->received + count, port->waiting);
    *moved += (DWORD)count;
  }
  return FT_OK;
}
