/* A stand-in for FTDI's ftd2xx.dll, written from its documented behaviour. It shares no declaration
 * with the shim. Its adapters are the files in the stand-ins' usb folder, named as for the stand-in
 * libusb, and port 0 is one with no location.
 *
 * It is stricter than the real one. A call that would hang, crash or race there fails here, and is
 * written to the file d2xx-misuse in the stand-ins' folder. */
#ifndef STANDINS_FTD2XX_H
#define STANDINS_FTD2XX_H

#include <windows.h>

#include "../channel.h"

enum {
  FT_OK,
  FT_INVALID_HANDLE,
  FT_DEVICE_NOT_FOUND,
  FT_DEVICE_NOT_OPENED,
  FT_IO_ERROR,
  FT_INSUFFICIENT_RESOURCES,
  FT_INVALID_PARAMETER
};

enum { PACKET_BYTES = 512, STATUS_BYTES = 2, TRANSFER_BYTES = 4096 };

struct port {
  struct channel *channel; /* NULL once it is closed */
  char path[MAX_PATH];
  DWORD read_ms, write_ms;
  UCHAR latency_ms;
  bool mpsse;
  bool stalled; /* a write has timed out, and what is left of it has not been purged */
  /* The driver reads ahead. Only a purge drops this, and a change of mode does not. */
  size_t waiting;
  UCHAR received[TRANSFER_BYTES];
};

/* Appends a line to a file in the stand-ins' folder. */
void note(const char *file, const char *text);

/* Notes a caller's mistake, and returns the status. */
DWORD misuse(DWORD status, const char *what);

/* Returns NULL, and notes the mistake, unless the handle is open. */
struct port *port_of(void *handle);

/* Returns the adapter's result, which is negative for an error. */
int ask(struct channel *channel, struct request request, void *bytes);

#define FTD2XX_API __declspec(dllexport) DWORD WINAPI

FTD2XX_API FT_CreateDeviceInfoList(DWORD *count);
FTD2XX_API FT_GetDeviceInfoDetail(DWORD index, DWORD *flags, DWORD *type, DWORD *id,
                                  DWORD *location, void *serial, void *description, void **handle);
FTD2XX_API FT_Open(int index, void **handle);
FTD2XX_API FT_OpenEx(void *what, DWORD how, void **handle);
FTD2XX_API FT_Close(void *handle);
FTD2XX_API FT_ResetDevice(void *handle);
FTD2XX_API FT_Purge(void *handle, DWORD mask);
FTD2XX_API FT_SetUSBParameters(void *handle, DWORD in, DWORD out);
FTD2XX_API FT_SetChars(void *handle, UCHAR event, UCHAR event_on, UCHAR error, UCHAR error_on);
FTD2XX_API FT_SetTimeouts(void *handle, DWORD read_ms, DWORD write_ms);
FTD2XX_API FT_SetLatencyTimer(void *handle, UCHAR ms);
FTD2XX_API FT_SetBitMode(void *handle, UCHAR outputs, UCHAR mode);
FTD2XX_API FT_Write(void *handle, void *bytes, DWORD length, DWORD *moved);
FTD2XX_API FT_Read(void *handle, void *bytes, DWORD length, DWORD *moved);

#endif
