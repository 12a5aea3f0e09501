#include "../unix/libftdi_system.h"

#include <dlfcn.h>

const struct libftdi_remedies LIBFTDI_REMEDIES = {
    .not_found = "plug it in, and check its type and serial with 'lsusb -vd 0403:'",
    .no_permission = "install the udev rule 60-lcdbus.rules, and unless you are at the console "
                     "join group plugdev",
    .in_use = "end that program and try again",
    .no_usb = "in a container, pass /dev/bus/usb through"};

void *libftdi_load(struct lcdbus_report *report) {
  void *library = dlopen("libftdi1.so.2", RTLD_NOW | RTLD_LOCAL | RTLD_NODELETE);
  if (library == NULL) {
    fail(report, LCDBUS_UNSUPPORTED,
         "an FT232H needs libftdi1; run 'sudo apt-get install libftdi1-2' (%s)", dlerror());
  }
  return library;
}

void *libftdi_symbol(void *library, const char *name) { return dlsym(library, name); }
