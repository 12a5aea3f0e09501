# Stand-in DLLs and test programs for Windows, which the tests run under Wine. Each *.mk here adds
# its own to the target all.
OUT ?= ../../build/windows
MINGW := x86_64-w64-mingw32-gcc

FLAGS := -std=c11 -D_GNU_SOURCE -O2 -static-libgcc \
    -Wall -Wextra -Wpedantic -Wshadow -Wstrict-prototypes -Wmissing-prototypes
CHANNEL := ../channel.c ../channel.h channel_windows.c ../channel_system.h Makefile
LINK_DLL = $(MINGW) $(FLAGS) -shared -o $@ $(filter %.c,$^) -lws2_32

.PHONY: all
all: | $(OUT)

$(OUT):
	mkdir -p $@

include $(wildcard *.mk)
