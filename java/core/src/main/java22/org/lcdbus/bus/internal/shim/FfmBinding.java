package org.lcdbus.bus.internal.shim;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.nio.ByteBuffer;
import org.jspecify.annotations.NullMarked;

/** Calls the shim through FFM. The handles are static and final, so that the JIT inlines them. */
@NullMarked
@SuppressWarnings("restricted")
final class FfmBinding implements Binding {
  private static final Linker LINKER = Linker.nativeLinker();
  private static final MethodHandle ABI = LINKER.downcallHandle(FunctionDescriptor.of(JAVA_INT));
  private static final MethodHandle LIST_ADAPTERS =
      LINKER.downcallHandle(
          FunctionDescriptor.of(JAVA_LONG, JAVA_INT, JAVA_LONG, JAVA_LONG, JAVA_LONG));
  private static final MethodHandle OPEN =
      LINKER.downcallHandle(FunctionDescriptor.of(JAVA_LONG, JAVA_LONG, JAVA_LONG));
  private static final MethodHandle RUN =
      LINKER.downcallHandle(
          FunctionDescriptor.of(
              JAVA_INT, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG));
  private static final MethodHandle SET =
      LINKER.downcallHandle(FunctionDescriptor.of(JAVA_INT, JAVA_LONG, JAVA_LONG, JAVA_LONG));
  private static final MethodHandle CLOSE =
      LINKER.downcallHandle(FunctionDescriptor.ofVoid(JAVA_LONG));
  private static final MemorySegment MEMORY = MemorySegment.NULL.reinterpret(Long.MAX_VALUE);

  private final MemorySegment listAdapters;
  private final MemorySegment open;
  private final MemorySegment run;
  private final MemorySegment setTiming;
  private final MemorySegment setCommandTimes;
  private final MemorySegment close;

  /** Made on first use, as only a simulated device needs it. */
  private static final class Upcall {
    static final long HOST = stub();

    private static long stub() {
      FunctionDescriptor type =
          FunctionDescriptor.of(JAVA_LONG, JAVA_LONG, JAVA_INT, JAVA_LONG, JAVA_LONG, JAVA_LONG);
      try {
        MethodHandle call =
            MethodHandles.lookup().findStatic(Hosts.class, "call", type.toMethodType());
        return LINKER.upcallStub(call, type, Arena.global()).address();
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("Hosts.call is missing", e);
      }
    }
  }

  FfmBinding(String library) {
    SymbolLookup symbols = SymbolLookup.libraryLookup(library, Arena.global());
    Binding.requireAbi(abi(find(symbols, "lcdbus_abi")));
    listAdapters = find(symbols, "lcdbus_list_adapters");
    open = find(symbols, "lcdbus_open");
    run = find(symbols, "lcdbus_run");
    setTiming = find(symbols, "lcdbus_set_timing");
    setCommandTimes = find(symbols, "lcdbus_set_command_times");
    close = find(symbols, "lcdbus_close");
  }

  private static MemorySegment find(SymbolLookup symbols, String name) {
    return symbols.find(name).orElseThrow(() -> new UnsatisfiedLinkError("it lacks " + name));
  }

  private static int abi(MemorySegment function) {
    try {
      return (int) ABI.invokeExact(function);
    } catch (Throwable e) {
      throw Hosts.unchecked(e);
    }
  }

  @Override
  public String name() {
    return "FFM";
  }

  @Override
  public long listAdapters(int address, long adapters, long capacity, long report) {
    try {
      return (long) LIST_ADAPTERS.invokeExact(listAdapters, address, adapters, capacity, report);
    } catch (Throwable e) {
      throw Hosts.unchecked(e);
    }
  }

  @Override
  public long open(long config, long report) {
    try {
      return (long) OPEN.invokeExact(open, config, report);
    } catch (Throwable e) {
      throw Hosts.unchecked(e);
    }
  }

  @Override
  public int run(long bus, long batch, long length, long reply, long replyCapacity, long report) {
    try {
      return (int) RUN.invokeExact(run, bus, batch, length, reply, replyCapacity, report);
    } catch (Throwable e) {
      throw Hosts.unchecked(e);
    }
  }

  @Override
  public int setTiming(long bus, long timing, long report) {
    try {
      return (int) SET.invokeExact(setTiming, bus, timing, report);
    } catch (Throwable e) {
      throw Hosts.unchecked(e);
    }
  }

  @Override
  public int setCommandTimes(long bus, long times, long report) {
    try {
      return (int) SET.invokeExact(setCommandTimes, bus, times, report);
    } catch (Throwable e) {
      throw Hosts.unchecked(e);
    }
  }

  @Override
  public void close(long bus) {
    try {
      CLOSE.invokeExact(close, bus);
    } catch (Throwable e) {
      throw Hosts.unchecked(e);
    }
  }

  @Override
  public long hostFunction() {
    return Upcall.HOST;
  }

  @Override
  public long addressOf(ByteBuffer direct) {
    return MemorySegment.ofBuffer(direct).address();
  }

  @Override
  public void copyFrom(long address, byte[] into, int length) {
    MemorySegment.copy(MEMORY, JAVA_BYTE, address, into, 0, length);
  }

  @Override
  public void copyTo(long address, byte[] from, int length) {
    MemorySegment.copy(from, 0, MEMORY, JAVA_BYTE, address, length);
  }
}
