# Libraries that are preloaded in place of the kernel's ppdev and of libusb, so that the shim's real
# back ends run with no hardware. The tests in org.lcdbus.backends build them and play the devices.
OUT ?= ../build/standins
CFLAGS ?= -O2 -g

STANDARD := -std=c11 -D_GNU_SOURCE
WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wstrict-prototypes -Wmissing-prototypes
SHARED := channel.c channel.h channel_unix.c channel_system.h Makefile
LINK = $(CC) $(STANDARD) $(WARNINGS) $(CFLAGS) -shared -fPIC -Wl,-soname,$(@F),-z,defs \
    -o $@ $(filter %.c,$^)

.PHONY: all
all: $(OUT)/libppdev.so $(OUT)/libppdev-virtual-time.so $(OUT)/libusb-1.0.so.0 $(OUT)/libledger.so

$(OUT)/libppdev.so: ppdev.c ppdev.h $(SHARED) | $(OUT)
	$(LINK)

$(OUT)/libppdev-virtual-time.so: ppdev.c ppdev.h virtual_time.c $(SHARED) | $(OUT)
	$(LINK)

$(OUT)/libusb-1.0.so.0: usb_devices.c usb_transfers.c usb.h $(SHARED) | $(OUT)
	$(LINK)

$(OUT)/libledger.so: ledger.c Makefile | $(OUT)
	$(LINK)

$(OUT):
	mkdir -p $@
