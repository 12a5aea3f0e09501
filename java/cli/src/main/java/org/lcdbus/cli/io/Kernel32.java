package org.lcdbus.cli.io;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The Win32 calls for the command line and the console. A handle is a long, as on x64. */
interface Kernel32 extends Library {
  int STD_INPUT_HANDLE = -10;
  int STD_OUTPUT_HANDLE = -11;
  int STD_ERROR_HANDLE = -12;

  /** The C type {@code PHANDLER_ROUTINE}. */
  interface ControlHandler extends Callback {
    boolean invoke(int event);
  }

  Pointer GetCommandLineW();

  long GetStdHandle(int which);

  boolean GetConsoleMode(long handle, int[] mode);

  boolean SetConsoleMode(long handle, int mode);

  /**
   * The structure is eleven shorts, of which 5 to 8 are the window's left, top, right and bottom.
   */
  boolean GetConsoleScreenBufferInfo(long handle, short[] info);

  boolean WriteConsoleW(
      long handle, char[] text, int length, int[] written, @Nullable Pointer reserved);

  boolean ReadConsoleW(long handle, char[] text, int length, int[] read, @Nullable Pointer control);

  boolean SetConsoleCtrlHandler(ControlHandler handler, boolean add);
}
