/* A parallel port through the InpOut DLL that the user names. Loading that DLL installs a kernel
 * driver, so it is never searched for, and is loaded only after every other check has passed. */
#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>
#include <windows.h>

#include "../port_registers.h"

enum {
  LONGEST_PATH = 1024,
  PAUSE_NS = 10000000 /* a longer time between two accesses is taken for a pause between updates */
};

struct inpout {
  struct registers registers;
  short (*in)(short address);
  void (*out)(short address, short value);
  HMODULE library;
  HANDLE lock;
  wchar_t path[LONGEST_PATH];
};

static uint8_t port_in(const struct registers *port, int offset) {
  return (uint8_t)((const struct inpout *)port)->in((short)(port->base + offset));
}

static void port_out(const struct registers *port, int offset, uint8_t value) {
  ((const struct inpout *)port)->out((short)(port->base + offset), value);
}

/* A read that fails gives the low byte of its address. One register may really hold that value, so
 * it takes all three to tell. */
static bool echoes(const struct registers *port, int offset) {
  return port_in(port, offset) == (uint8_t)(port->base + offset);
}

static bool driver_answers(const struct registers *port) {
  return !(echoes(port, STATUS) && echoes(port, CONTROL) && echoes(port, DATA)) ||
         fail(port->io.report, LCDBUS_ABSENT,
              "InpOut's driver has stopped answering; start the driver again, or restart Windows");
}

/* The interrupt enable has been clear since the port was opened, so it cannot read as all ones. */
static bool still_there(const struct registers *port) {
  return driver_answers(port) &&
         (port_in(port, CONTROL) != NOTHING_THERE ||
          fail(port->io.report, LCDBUS_ABSENT,
               "the port stopped answering; check it in Device Manager and try again"));
}

/* InpOut reports no errors. So the port is looked at when a read gives what a failure would, and
 * after a pause, since some cables never read. */
static struct port_result inpout_port(struct io *io, port_call call, uint8_t value,
                                      uint64_t start) {
  struct registers *port = (struct registers *)io;
  uint64_t last = port->accessed;
  if (!has_come(io, start, last)) {
    monotonic_wait(io, start);
  }
  value = access_register(port, call, value);
  port->accessed = monotonic_wait(io, 0);
  bool suspect =
      call == LCDBUS_HOST_READ_DATA && (value == NOTHING_THERE || value == (uint8_t)port->base);
  if (suspect || port->accessed - last > PAUSE_NS) {
    still_there(port);
  }
  return (struct port_result){port->accessed, value};
}

/* The path comes last, where a long one cuts nothing else off. */
static bool refuse_file(const struct inpout *port, enum lcdbus_status status, const char *why) {
  char path[3 * LONGEST_PATH] = "";
  WideCharToMultiByte(CP_UTF8, 0, port->path, -1, path, sizeof path, NULL, NULL);
  return fail(port->registers.io.report, status, "%s: %s", why, path);
}

static bool is_slash(wchar_t c) { return c == L'\\' || c == L'/'; }

/* Windows would search for a relative path, and add to a name that has no extension. */
static bool is_whole_path(const wchar_t *path) {
  size_t length = wcslen(path);
  return length > 4 && _wcsicmp(path + length - 4, L".dll") == 0 &&
         ((path[1] == L':' && is_slash(path[2])) || (is_slash(path[0]) && is_slash(path[1])));
}

/* cmd.exe's "set" keeps any quotes in the value, and Explorer's "Copy as path" adds them. */
static void unquote(wchar_t *path) {
  size_t length = wcslen(path);
  if (length >= 2 && path[0] == L'"' && path[length - 1] == L'"') {
    wmemmove(path, path + 1, length - 2);
    path[length - 2] = L'\0';
  }
}

static bool find_path(struct inpout *port, const char *name) {
  struct lcdbus_report *report = port->registers.io.report;
  wchar_t *path = port->path;
  if (*name != '\0') {
    if (MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, name, -1, path, LONGEST_PATH) == 0) {
      return fail(report, LCDBUS_INVALID, "the path of the InpOut DLL is not UTF-8");
    }
  } else if (GetEnvironmentVariableW(L"LCDBUS_INPOUT", path, LONGEST_PATH) >= LONGEST_PATH) {
    return fail(report, LCDBUS_INVALID, "the path in LCDBUS_INPOUT is too long");
  }
  unquote(path);
  if (*path == L'\0') {
    return fail(report, LCDBUS_UNSUPPORTED,
                "on Windows a parallel port needs the InpOut DLL, which you must supply: give its "
                "path as in ioport:0x%x,dll=C:\\tools\\inpoutx64.dll, or in the environment "
                "variable LCDBUS_INPOUT. Loading it installs a kernel driver that opens all ports "
                "and memory to every user of this PC; an FT232H needs no such driver",
                port->registers.base);
  }
  if (!is_whole_path(path)) {
    return refuse_file(port, LCDBUS_INVALID,
                       "the InpOut DLL is never searched for, so give its whole path, such as "
                       "C:\\tools\\inpoutx64.dll, and not");
  }
  for (wchar_t *slash = path; (slash = wcschr(slash, L'/')) != NULL;) {
    *slash = L'\\';
  }
  return true;
}

/* The lock is that the object exists. Unlike owning a mutex, that belongs to no thread, and it ends
 * with the process. Another user's object is refused to us, which says the same. */
static bool lock(struct inpout *port) {
  char name[32];
  (void)snprintf(name, sizeof name, "Global\\lcdbus-ioport-%x", port->registers.base);
  SetLastError(ERROR_SUCCESS);
  port->lock = CreateMutexA(NULL, FALSE, name);
  DWORD error = GetLastError();
  if (error == ERROR_ALREADY_EXISTS || error == ERROR_ACCESS_DENIED) {
    return fail(port->registers.io.report, LCDBUS_BUSY,
                "another program is using the port; look for another lcdbus (java.exe) in Task "
                "Manager and end it");
  }
  return port->lock != NULL ||
         fail(port->registers.io.report, LCDBUS_IO, "cannot lock the port (error %lu)", error);
}

static bool load(struct inpout *port) {
  if (GetFileAttributesW(port->path) == INVALID_FILE_ATTRIBUTES) {
    return refuse_file(port, LCDBUS_UNSUPPORTED, "the InpOut DLL is missing; check its path");
  }
  DWORD mode = 0;
  SetThreadErrorMode(SEM_FAILCRITICALERRORS, &mode); /* or a bad file opens a message box */
  port->library = LoadLibraryExW(port->path, NULL, LOAD_LIBRARY_SEARCH_SYSTEM32);
  DWORD error = GetLastError();
  SetThreadErrorMode(mode, NULL);
  if (port->library != NULL) {
    return true;
  }
  if (error == ERROR_BAD_EXE_FORMAT) {
    return refuse_file(port, LCDBUS_UNSUPPORTED,
                       "name inpoutx64.dll and not inpout32.dll, as this is not a 64-bit DLL");
  }
  char why[96];
  (void)snprintf(why, sizeof why, "Windows would not load the InpOut DLL (error %lu)", error);
  return refuse_file(port, error == ERROR_ACCESS_DENIED ? LCDBUS_FORBIDDEN : LCDBUS_UNSUPPORTED,
                     why);
}

typedef void (*function)(void);

static function export_of(const struct inpout *port, const char *name) {
  function found = (function)GetProcAddress(port->library, name);
  if (found == NULL) {
    char why[96];
    (void)snprintf(why, sizeof why, "name inpoutx64.dll, as this DLL has no function %s", name);
    refuse_file(port, LCDBUS_UNSUPPORTED, why);
  }
  return found;
}

static bool open_driver(struct inpout *port) {
  port->in = (short (*)(short))export_of(port, "Inp32");
  port->out = (void (*)(short, short))export_of(port, "Out32");
  BOOL (*is_open)(void) = (BOOL(*)(void))export_of(port, "IsInpOutDriverOpen");
  if (port->in == NULL || port->out == NULL || is_open == NULL) {
    return false;
  }
  return is_open() ||
         fail(port->registers.io.report, LCDBUS_FORBIDDEN,
              "InpOut's driver is not running. Its first use must be as an administrator, which "
              "installs it. If Windows blocks it as a vulnerable driver, leave that protection on "
              "and use an FT232H");
}

static bool attach(struct inpout *port) {
  struct registers *registers = &port->registers;
  return load(port) && open_driver(port) && driver_answers(registers) &&
         (is_present(registers) ||
          fail(registers->io.report, LCDBUS_ABSENT,
               "no parallel port at this address; Device Manager gives a port's I/O range under "
               "Resources (a USB printer cable has none, and cannot do this job)"));
}

static void detach(struct inpout *port) {
  if (port->library != NULL) {
    FreeLibrary(port->library);
  }
  port->library = NULL;
}

/* The DLL opens its driver only as it is loaded. */
static void inpout_reopen(struct io *io) {
  detach((struct inpout *)io);
  attach((struct inpout *)io);
}

static void inpout_close(struct io *io) {
  struct inpout *port = (struct inpout *)io;
  detach(port);
  if (port->lock != NULL) {
    CloseHandle(port->lock);
  }
  free(port);
}

struct io *ioport_open(const struct lcdbus_config *config, struct lcdbus_report *report) {
  struct inpout *port = check_base(config->address, report) ? allocate(report, sizeof *port) : NULL;
  if (port == NULL) {
    return NULL;
  }
  struct io *io = &port->registers.io;
  *io = (struct io){.report = report,
                    .wait = monotonic_wait,
                    .port = inpout_port,
                    .reopen = inpout_reopen,
                    .close = inpout_close};
  port->registers.base = (uint16_t)config->address;
  if (!find_path(port, config->name) || !lock(port) || !attach(port)) {
    inpout_close(io);
    return NULL;
  }
  return io;
}
