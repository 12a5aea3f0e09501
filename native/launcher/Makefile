# make -C native/launcher   builds the Windows launcher, native/build/windows/lcdbus.exe
../build/windows/lcdbus.exe: $(wildcard windows/*) Makefile
	mkdir -p $(@D)
	x86_64-w64-mingw32-gcc -std=c11 -Wall -Wextra -Os -s -static-libgcc \
	    -Wl,--no-insert-timestamp,--dynamicbase,--nxcompat,--high-entropy-va -o $@ $(filter %.c,$^)
