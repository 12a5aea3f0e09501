package org.lcdbus.bus.internal.shim;

import com.sun.jna.Callback;
import com.sun.jna.CallbackReference;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;

/** Calls the shim through JNA's direct mapping, which costs little more than plain JNI. */
final class JnaBinding implements Binding {
  /** The C type {@code lcdbus_host}. JNA needs it to be public. */
  public interface HostFunction extends Callback {
    long invoke(long context, int call, long a, long b, long c);
  }

  /** JNA frees a callback's native stub once the object is collected. */
  @SuppressWarnings("UnnecessaryLambda")
  private static final HostFunction HOST = Hosts::call;

  JnaBinding(String library) {
    NativeLibrary loaded = NativeLibrary.getInstance(library);
    Binding.requireAbi(loaded.getFunction("lcdbus_abi").invokeInt(new Object[0]));
    Native.register(JnaBinding.class, loaded);
  }

  private static native long lcdbus_list_adapters(
      int address, long adapters, long capacity, long report);

  private static native long lcdbus_open(long config, long report);

  private static native int lcdbus_run(
      long bus, long batch, long length, long reply, long replyCapacity, long report);

  private static native int lcdbus_set_timing(long bus, long timing, long report);

  private static native int lcdbus_set_command_times(long bus, long times, long report);

  private static native void lcdbus_close(long bus);

  @Override
  public String name() {
    return "JNA";
  }

  @Override
  public long listAdapters(int address, long adapters, long capacity, long report) {
    return lcdbus_list_adapters(address, adapters, capacity, report);
  }

  @Override
  public long open(long config, long report) {
    return lcdbus_open(config, report);
  }

  @Override
  public int run(long bus, long batch, long length, long reply, long replyCapacity, long report) {
    return lcdbus_run(bus, batch, length, reply, replyCapacity, report);
  }

  @Override
  public int setTiming(long bus, long timing, long report) {
    return lcdbus_set_timing(bus, timing, report);
  }

  @Override
  public int setCommandTimes(long bus, long times, long report) {
    return lcdbus_set_command_times(bus, times, report);
  }

  @Override
  public void close(long bus) {
    lcdbus_close(bus);
  }

  @Override
  public long hostFunction() {
    return Pointer.nativeValue(CallbackReference.getFunctionPointer(HOST));
  }

  @Override
  public long addressOf(ByteBuffer direct) {
    return Pointer.nativeValue(Native.getDirectBufferPointer(direct));
  }

  @Override
  public void copyFrom(long address, byte[] into, int length) {
    new Pointer(address).read(0, into, 0, length);
  }

  @Override
  public void copyTo(long address, byte[] from, int length) {
    new Pointer(address).write(0, from, 0, length);
  }
}
