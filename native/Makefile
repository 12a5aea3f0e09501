# make            builds build/liblcdbus.so, or build/liblcdbus.dylib if the compiler is for macOS
# make bundle     builds it into $(BUNDLE)/SYSTEM-ARCH/, where the jar takes it from; on macOS for
#                 both processors, as the JVM may be for either
# make bundle-all adds the shims for Linux on x86-64 and aarch64 and the Windows DLL,
#                 each if its cross compiler is installed
# make test       runs the tests under ASan and UBSan; needs cmocka and libftdi1's header
# make test-aarch64 CMOCKA=DIR
#                 runs them under qemu-user and UBSan; DIR holds an aarch64 libcmocka.so.0
# make lint       checks all C here with clang-format, clang-tidy and the compiler's warnings
# make build/fuzzer  builds the libFuzzer target; needs clang and its runtime
# make windows-standins  builds what the tests under Wine need into build/windows/
# make format     rewrites it with clang-format
#
# macOS has GNU make 3.81, so this file uses nothing newer. The tests and linters need Linux.
CFLAGS ?= -O3 -flto
MACHINE := $(subst -, ,$(shell $(CC) -dumpmachine))
SYSTEM := $(if $(filter darwin% macos%,$(MACHINE)),macos,linux)
ARCH := $(subst _,-,$(firstword $(MACHINE)))
BUNDLE ?= build

STANDARD := -std=c11 -D_GNU_SOURCE -Iinclude
WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wstrict-prototypes -Wmissing-prototypes
SOURCES := $(wildcard src/*.c src/unix/*.c src/linux/*.c)
WINDOWS_SOURCES := $(wildcard src/*.c src/windows/*.c src/other/*.c)
MACOS_SOURCES := $(wildcard src/*.c src/unix/*.c src/macos/*.c src/other/*.c)
HEADERS := $(wildcard src/*.h src/*/*.h include/*.h)
MINGW := x86_64-w64-mingw32-gcc

.PHONY: all bundle test lint check-format format clean
ifeq ($(SYSTEM),macos)
all: build/liblcdbus.dylib
bundle: $(BUNDLE)/macos-aarch64/liblcdbus.dylib $(BUNDLE)/macos-x86-64/liblcdbus.dylib
else
all: build/liblcdbus.so
bundle: $(BUNDLE)/linux-$(ARCH)/liblcdbus.so
endif

# Without the redirection, an old make would look for a program named command.
installed = $(shell command -v $1 2>/dev/null)
cross_cc = $(subst -,_,$1)-linux-gnu-gcc
FOREIGN := $(patsubst linux-%,%,$(filter-out $(SYSTEM)-$(ARCH),linux-x86-64 linux-aarch64))
CROSS := $(foreach arch,$(FOREIGN),$(if $(call installed,$(call cross_cc,$(arch))),$(arch)))
$(foreach arch,$(CROSS),$(eval $(BUNDLE)/linux-$(arch)/liblcdbus.so: override CC = $(call cross_cc,$(arch))))

.PHONY: bundle-all test-aarch64
bundle-all: bundle $(CROSS:%=$(BUNDLE)/linux-%/liblcdbus.so)
bundle-all: $(if $(call installed,$(MINGW)),$(BUNDLE)/windows-x86-64/lcdbus.dll)

%/lcdbus.dll: $(WINDOWS_SOURCES) $(HEADERS) Makefile
	mkdir -p $(@D)
	$(MINGW) $(STANDARD) $(WARNINGS) -DLCDBUS_BUILDING -O3 -flto -shared -s -static-libgcc \
	    -Wl,--no-insert-timestamp,--dynamicbase,--nxcompat,--high-entropy-va -o $@ $(WINDOWS_SOURCES)

%/liblcdbus.so: $(SOURCES) $(HEADERS) Makefile
	mkdir -p $(@D)
	$(CC) $(STANDARD) $(WARNINGS) $(CFLAGS) -shared -fPIC -fvisibility=hidden -pthread \
	    -Wl,-soname,liblcdbus.so,-z,relro,-z,now,-z,noexecstack -o $@ $(SOURCES) -ldl

# Apple silicon loads only signed code. The linker signs it ad hoc, so never strip it afterwards.
$(BUNDLE)/macos-aarch64/liblcdbus.dylib: PROCESSOR = -arch arm64
$(BUNDLE)/macos-x86-64/liblcdbus.dylib: PROCESSOR = -arch x86_64
%/liblcdbus.dylib: $(MACOS_SOURCES) $(HEADERS) Makefile
	mkdir -p $(@D)
	$(CC) $(PROCESSOR) -mmacosx-version-min=11.0 $(STANDARD) $(WARNINGS) $(CFLAGS) -dynamiclib \
	    -fvisibility=hidden -Wl,-install_name,@rpath/liblcdbus.dylib -o $@ $(MACOS_SOURCES)

SANITIZE := -O1 -g -fno-omit-frame-pointer -fsanitize=address,undefined -fno-sanitize-recover=all
JAVA_LAYOUT := ../java/core/src/main/java/org/lcdbus/bus/internal/shim/Layout.java
C_FILES := $(wildcard */*.c */*/*.c)
H_FILES := $(wildcard $(addsuffix *.h,include/ $(sort $(dir $(C_FILES)))))
TESTS := $(wildcard test/*_test.c)
RIG := $(filter-out $(TESTS),$(wildcard test/*.c))
CHECKED := $(STANDARD) $(WARNINGS) -Werror -Ibuild

build/java_layout.h: $(JAVA_LAYOUT) Makefile
	@mkdir -p $(@D)
	@sed -nE 's/^ *static final [a-z]+ (\w+) = (\(byte\) )?(\w+);.*/#define JAVA_\1 \3/p' $< >$@

build/asan/test/layout.o build/lint/test/layout.ok: build/java_layout.h

build/asan/%.o: %.c $(H_FILES) Makefile
	@mkdir -p $(@D)
	@$(CC) $(CHECKED) $(SANITIZE) -c -o $@ $<

$(TESTS:test/%.c=build/%): build/%: build/asan/test/%.o $(patsubst %.c,build/asan/%.o,$(SOURCES) $(RIG))
	@$(CC) $(SANITIZE) -pthread -o $@ $^ -lcmocka -ldl

# The C for macOS uses only POSIX, so it is tested and linted here too.
MACOS_FAKED := test/macos/system_test.c src/macos/libftdi_system.c src/unix/libftdi.c
build/macos_test: $(MACOS_FAKED) $(patsubst %.c,build/asan/%.o,$(filter-out $(MACOS_FAKED),$(MACOS_SOURCES)))
	@$(CC) $(CHECKED) $(SANITIZE) $(foreach name,access dlopen dlsym dlclose dlerror,-D$(name)=fake_$(name)) \
	    -o $@ $^ -lcmocka

test: $(TESTS:test/%.c=run-%) run-macos_test
run-%: build/%
	$<

build/fuzzer: $(SOURCES) $(wildcard fuzz/*.c) $(H_FILES) Makefile
	@mkdir -p $(@D)
	@clang $(CHECKED) $(SANITIZE) -fsanitize=fuzzer -pthread -o $@ $(filter %.c,$^) -ldl

# Optimised as the shipped shim is. ASan's leak check does not work under qemu-user.
EMULATED := -O3 -fsanitize=undefined -fno-sanitize-recover=all

build/aarch64/test/layout.o: build/java_layout.h

build/aarch64/%.o: %.c $(H_FILES) Makefile
	@mkdir -p $(@D)
	@$(call cross_cc,aarch64) $(CHECKED) $(EMULATED) -c -o $@ $<

$(TESTS:test/%.c=build/aarch64/%): build/aarch64/%: build/aarch64/test/%.o $(patsubst %.c,build/aarch64/%.o,$(SOURCES) $(RIG))
	@$(call cross_cc,aarch64) $(EMULATED) -pthread -o $@ $^ -L$(CMOCKA) -l:libcmocka.so.0 -ldl

test-aarch64: $(TESTS:test/%.c=emulate-%)
emulate-%: build/aarch64/%
	qemu-aarch64 -L /usr/aarch64-linux-gnu -E LD_LIBRARY_PATH=$(CMOCKA) $<

# The compiler finds some faults only while it optimises, so this makes real code.
build/lint/%.ok: %.c $(H_FILES) $(wildcard .clang-tidy */.clang-tidy) Makefile
	@mkdir -p $(@D)
	@$(CC) $(CHECKED) -O2 -S -o $(@:.ok=.s) $<
	@clang-tidy --quiet $< -- $(CHECKED) $(TIDY_TARGET) >$(@:.ok=.log) 2>&1 || { cat $(@:.ok=.log); false; }
	@touch $@

# Any folder named windows holds C for Windows.
WINDOWS_C_FILES := $(wildcard */windows/*.c)
$(WINDOWS_C_FILES:%.c=build/lint/%.ok): override CC = $(MINGW)
$(WINDOWS_C_FILES:%.c=build/lint/%.ok): TIDY_TARGET = --target=x86_64-w64-mingw32

lint: check-format $(C_FILES:%.c=build/lint/%.ok)
check-format:
	@clang-format --dry-run --Werror $(C_FILES) $(H_FILES)

format:
	clang-format -i $(C_FILES) $(H_FILES)

.PHONY: windows-standins
windows-standins:
	$(MAKE) -C standins/windows

clean:
	rm -rf build
