/* dlopen searches neither Homebrew's folders nor MacPorts', and looks for a bare name in the
 * working folder. So only whole paths are tried. */
#include "../unix/libftdi_system.h"

#include <dlfcn.h>
#include <unistd.h>

/* Homebrew on Apple silicon and on Intel, then MacPorts. A formula is under opt even when Homebrew
 * has not linked it into lib. */
#define PLACES(formula, file)                                                                      \
  "/opt/homebrew/lib/" file, "/opt/homebrew/opt/" formula "/lib/" file, "/usr/local/lib/" file,    \
      "/usr/local/opt/" formula "/lib/" file, "/opt/local/lib/" file

static const char *const LIBFTDI[] = {PLACES("libftdi", "libftdi1.2.dylib"), NULL};
static const char *const LIBUSB[] = {PLACES("libusb", "libusb-1.0.0.dylib"), NULL};

const struct libftdi_remedies LIBFTDI_REMEDIES = {
    .not_found = "plug it in, and check its type and serial under USB in System Information",
    .no_permission = "allow the accessory if macOS asks, and end any program that uses the adapter",
    .in_use = "end it, or remove FTDI's own serial driver if that is installed, and try again",
    .no_usb = "in a virtual machine, pass the adapter through"};

void *libftdi_load(struct lcdbus_report *report) {
  struct lcdbus_report first = {0};
  /* A Mac may have one for each processor, so a library that does not load ends nothing. */
  for (const char *const *path = LIBFTDI; *path != NULL; path++) {
    if (access(*path, F_OK) == 0) {
      void *library = dlopen(*path, RTLD_NOW | RTLD_LOCAL | RTLD_NODELETE);
      if (library != NULL) {
        return library;
      }
      fail(&first, LCDBUS_UNSUPPORTED,
           "%s cannot be loaded; use a Java for the same processor, or install libftdi again (%s)",
           *path, dlerror());
    }
  }
  fail(report, LCDBUS_UNSUPPORTED, "%s",
       failed(&first) ? first.message
                      : "an FT232H needs libftdi1; run 'brew install libftdi', or with MacPorts "
                        "'sudo port install libftdi1'");
  return NULL;
}

void *libftdi_symbol(void *library, const char *name) {
  void *symbol = dlsym(library, name);
  for (const char *const *path = LIBUSB; symbol == NULL && *path != NULL; path++) {
    /* Only the copy that libftdi1 has loaded knows its devices, and libftdi1 keeps it loaded. */
    void *libusb = dlopen(*path, RTLD_NOW | RTLD_LOCAL | RTLD_NOLOAD);
    if (libusb != NULL) {
      symbol = dlsym(libusb, name);
      dlclose(libusb);
    }
  }
  return symbol;
}
