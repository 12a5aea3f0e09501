/* Loads ftd2xx.dll, which comes with FTDI's driver, and keeps it until the process ends. */
#include "d2xx_library.h"

#include <string.h>
#include <wchar.h>
#include <windows.h>

/* Enough for all of a station's adapters to open in turn. */
enum { TURN_TIMEOUT_MS = 30000 };

static HANDLE turn;
static struct d2xx functions;
static bool loaded;

static BOOL CALLBACK create_turn(INIT_ONCE *once, void *parameter, void **context) {
  (void)once, (void)parameter, (void)context;
  turn = CreateMutexW(NULL, FALSE, NULL);
  return turn != NULL;
}

/* Only the whole path keeps out a DLL of this name that is loaded already, and only the flag keeps
 * the working folder and the program's own out of the search for what it imports. */
static HMODULE load_from_system_folder(DWORD *error) {
  static const wchar_t name[] = L"\\ftd2xx.dll";
  wchar_t path[MAX_PATH + ARRAYSIZE(name)];
  UINT length = GetSystemDirectoryW(path, MAX_PATH);
  if (length == 0 || length >= MAX_PATH) {
    *error = ERROR_PATH_NOT_FOUND;
    return NULL;
  }
  wmemcpy(path + length, name, ARRAYSIZE(name));
  DWORD mode = 0;
  SetThreadErrorMode(SEM_FAILCRITICALERRORS, &mode); /* a damaged file would bring up a dialog */
  HMODULE library = LoadLibraryExW(path, NULL, LOAD_LIBRARY_SEARCH_SYSTEM32);
  *error = GetLastError();
  SetThreadErrorMode(mode, NULL);
  return library;
}

static bool bind_all(HMODULE library, struct lcdbus_report *report) {
  const struct {
    const char *name;
    void *function;
  } all[] = {{"FT_CreateDeviceInfoList", &functions.create_list},
             {"FT_GetDeviceInfoDetail", &functions.detail},
             {"FT_Open", &functions.open},
             {"FT_OpenEx", &functions.open_by},
             {"FT_Close", &functions.close},
             {"FT_ResetDevice", &functions.reset},
             {"FT_Purge", &functions.purge},
             {"FT_SetUSBParameters", &functions.set_usb_parameters},
             {"FT_SetChars", &functions.set_chars},
             {"FT_SetTimeouts", &functions.set_timeouts},
             {"FT_SetLatencyTimer", &functions.set_latency},
             {"FT_SetBitMode", &functions.set_bit_mode},
             {"FT_Write", &functions.write},
             {"FT_Read", &functions.read}};
  for (size_t i = 0; i < ARRAYSIZE(all); i++) {
    FARPROC symbol = GetProcAddress(library, all[i].name);
    if (symbol == NULL) {
      FreeLibrary(library);
      return fail(report, LCDBUS_UNSUPPORTED,
                  "ftd2xx.dll lacks %s; install FTDI's current driver from ftdichip.com",
                  all[i].name);
    }
    memcpy(all[i].function, &symbol, sizeof symbol);
  }
  return true;
}

/* A failure is not remembered, since Windows installs the driver when it first sees an adapter. */
static bool load(struct lcdbus_report *report) {
  DWORD error = 0;
  HMODULE library = load_from_system_folder(&error);
  if (library != NULL) {
    return bind_all(library, report);
  }
  if (error == ERROR_MOD_NOT_FOUND) {
    return fail(
        report, LCDBUS_UNSUPPORTED,
        "an FT232H needs FTDI's driver, and the system folder has no ftd2xx.dll; plug the "
        "adapter in and let Windows Update install the driver, or get it from ftdichip.com");
  }
  return fail(report, LCDBUS_UNSUPPORTED,
              "ftd2xx.dll in the system folder cannot be loaded (Windows error %lu); install "
              "FTDI's driver again from ftdichip.com",
              error);
}

const struct d2xx *d2xx_lock(struct lcdbus_report *report) {
  static INIT_ONCE once = INIT_ONCE_STATIC_INIT;
  DWORD waited = InitOnceExecuteOnce(&once, create_turn, NULL, NULL)
                     ? WaitForSingleObject(turn, TURN_TIMEOUT_MS)
                     : WAIT_FAILED;
  if (waited != WAIT_OBJECT_0 && waited != WAIT_ABANDONED) {
    fail(report, LCDBUS_TIMEOUT,
         "FTDI's driver has not answered another thread for %d s; unplug the adapters and plug "
         "them in again",
         TURN_TIMEOUT_MS / 1000);
    return NULL;
  }
  loaded = loaded || load(report);
  if (!loaded) {
    d2xx_unlock();
    return NULL;
  }
  return &functions;
}

void d2xx_unlock(void) { ReleaseMutex(turn); }
