/* The shim as macOS builds it, over a fake of the loader. The Makefile renames access and the dl
 * functions, both here and in the code under test. */
#include <dlfcn.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>
#include <unistd.h>

#include "../../src/io.h"

/* After the shim's header, as cmocka has a macro named fail. */
#include <cmocka.h>

static const char APPLE_SILICON[] = "/opt/homebrew/lib/libftdi1.2.dylib";
static const char INTEL[] = "/usr/local/lib/libftdi1.2.dylib";

static struct mac {
  const char *libftdi;
  const char *foreign; /* a libftdi1 for the other processor */
  const char *libusb;  /* the one that libftdi1 has loaded */
  int handles;
} mac;

static struct lcdbus_report report;

static bool is(const char *path, const char *installed) {
  return installed != NULL && strcmp(path, installed) == 0;
}

int access(const char *name, int type) {
  assert_int_equal(type, F_OK);
  return is(name, mac.libftdi) || is(name, mac.foreign) ? 0 : -1;
}

void *dlopen(const char *file, int mode) {
  assert_int_equal(file[0], '/');
  if (strstr(file, "libusb-") != NULL) {
    assert_true(mode & RTLD_NOLOAD);
  }
  void *handle = is(file, mac.libftdi) ? &mac.libftdi : NULL;
  handle = is(file, mac.libusb) ? &mac.libusb : handle;
  mac.handles += handle != NULL;
  return handle;
}

int dlclose(void *handle) {
  (void)handle;
  mac.handles--;
  return 0;
}

char *dlerror(void) {
  static char reason[] = "incompatible architecture";
  return reason;
}

static void *no_context(void) { return NULL; }

static void free_nothing(void *list) { (void)list; }

/* A handle shows only its own library's functions. Its ftdi_new finds no USB bus. */
void *dlsym(void *handle, const char *name) {
  if (handle != (strstr(name, "libusb_") == name ? &mac.libusb : &mac.libftdi)) {
    return NULL;
  }
  void (*function)(void) =
      strcmp(name, "ftdi_new") == 0 ? (void (*)(void))no_context : (void (*)(void))free_nothing;
  void *symbol = NULL;
  memcpy(&symbol, &function, sizeof symbol);
  return symbol;
}

static void assert_refused(enum lcdbus_status status, const char *words) {
  if (strstr(report.message, words) == NULL) {
    fail_msg("'%s' lacks '%s'", report.message, words);
  }
  assert_int_equal(report.status, status);
}

static void list_on(struct mac machine) {
  mac = machine;
  assert_int_equal(lcdbus_list_adapters(0x6014, NULL, 0, &report), 0);
  assert_int_equal(mac.handles, 0);
}

static void both_libraries_are_found_in_each_place(void **state) {
  (void)state;
  static const struct mac MACS[] = {
      {.libftdi = APPLE_SILICON, .libusb = "/opt/homebrew/lib/libusb-1.0.0.dylib"},
      {.libftdi = "/opt/homebrew/opt/libftdi/lib/libftdi1.2.dylib",
       .libusb = "/opt/homebrew/opt/libusb/lib/libusb-1.0.0.dylib"},
      {.libftdi = INTEL, .foreign = APPLE_SILICON, .libusb = "/usr/local/lib/libusb-1.0.0.dylib"},
      {.libftdi = "/usr/local/opt/libftdi/lib/libftdi1.2.dylib",
       .libusb = "/usr/local/opt/libusb/lib/libusb-1.0.0.dylib"},
      {.libftdi = "/opt/local/lib/libftdi1.2.dylib",
       .libusb = "/opt/local/lib/libusb-1.0.0.dylib"}};
  for (size_t i = 0; i < sizeof MACS / sizeof *MACS; i++) {
    list_on(MACS[i]);
    assert_refused(LCDBUS_ABSENT, "no USB bus can be reached; in a virtual machine");
  }
}

static void a_library_that_does_not_serve_gets_its_remedy(void **state) {
  (void)state;
  list_on((struct mac){0});
  assert_refused(LCDBUS_UNSUPPORTED, "brew install libftdi");
  list_on((struct mac){.foreign = INTEL});
  assert_refused(LCDBUS_UNSUPPORTED, INTEL);
  assert_refused(LCDBUS_UNSUPPORTED, "incompatible architecture");
  list_on((struct mac){.libftdi = INTEL});
  assert_refused(LCDBUS_UNSUPPORTED, "lacks libusb_get_bus_number");
}

static void the_ports_are_refused(void **state) {
  (void)state;
  const struct lcdbus_config config = {0};
  report = (struct lcdbus_report){0};
  assert_null(ppdev_open(&config, &report));
  assert_refused(LCDBUS_UNSUPPORTED, "only Linux");
  report = (struct lcdbus_report){0};
  assert_null(ioport_open(&config, &report));
  assert_refused(LCDBUS_UNSUPPORTED, "macOS has no port I/O");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(both_libraries_are_found_in_each_place),
      cmocka_unit_test(a_library_that_does_not_serve_gets_its_remedy),
      cmocka_unit_test(the_ports_are_refused)};
  return cmocka_run_group_tests_name("macos", tests, NULL, NULL);
}
