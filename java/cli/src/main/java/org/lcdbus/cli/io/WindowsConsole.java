package org.lcdbus.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.OptionalInt;

/** The standard streams on Windows: UTF-16 to and from a console, and UTF-8 to a file or a pipe. */
final class WindowsConsole {
  /** ENABLE_PROCESSED_OUTPUT and ENABLE_VIRTUAL_TERMINAL_PROCESSING. */
  private static final int ESCAPES = 1 | 4;

  private static final int LONGEST_WRITE = 8192;

  private final Kernel32 kernel;

  WindowsConsole(Kernel32 kernel) {
    this.kernel = kernel;
  }

  /** Returns the streams for a process that cannot ask Windows about them. */
  static Terminal absent(Interruption interruption) {
    return new Terminal(
        redirectedInput(),
        lines(utf8(System.out)),
        lines(utf8(System.err)),
        false,
        Console.NONE,
        interruption);
  }

  /** Not every kind of handle can tell how much is waiting, such as a Linux pipe under Wine. */
  private static InputStream redirectedInput() {
    return new FileInputStream(FileDescriptor.in) {
      @Override
      public int available() {
        try {
          return super.available();
        } catch (IOException unknown) {
          return 0;
        }
      }
    };
  }

  Terminal terminal(Interruption interruption) {
    long in = kernel.GetStdHandle(Kernel32.STD_INPUT_HANDLE);
    long out = kernel.GetStdHandle(Kernel32.STD_OUTPUT_HANDLE);
    long err = kernel.GetStdHandle(Kernel32.STD_ERROR_HANDLE);
    short[] info = new short[11];
    boolean sized = kernel.GetConsoleScreenBufferInfo(isConsole(out) ? out : err, info);
    return new Terminal(
        isConsole(in) ? new ConsoleInput(kernel, in) : redirectedInput(),
        lines(isConsole(out) ? new Screen(out) : utf8(System.out)),
        lines(isConsole(err) ? new Screen(err) : utf8(System.err)),
        // Pictures are drawn in Braille, which Windows Terminal's fonts have and the old console's
        // lack.
        !isConsole(out) || System.getenv("WT_SESSION") != null,
        new Console(
            takesEscapes(out),
            takesEscapes(err),
            sized ? info[7] - info[5] + 1 : Console.NONE.columns(),
            sized ? info[8] - info[6] + 1 : Console.NONE.rows(),
            isConsole(in) && isConsole(out)),
        interruption);
  }

  private static PrintWriter lines(Writer writer) {
    return new PrintWriter(new CrLfWriter(writer), true);
  }

  private static Writer utf8(OutputStream stream) {
    return new OutputStreamWriter(stream, UTF_8);
  }

  private boolean isConsole(long handle) {
    return mode(handle).isPresent();
  }

  private OptionalInt mode(long handle) {
    int[] mode = {0};
    return kernel.GetConsoleMode(handle, mode) ? OptionalInt.of(mode[0]) : OptionalInt.empty();
  }

  /** A console from before Windows 10, or one set to legacy mode, refuses. */
  private boolean takesEscapes(long handle) {
    OptionalInt mode = mode(handle);
    return mode.isPresent()
        && kernel.SetConsoleMode(handle, mode.getAsInt() | ESCAPES)
        && kernel.SetConsoleMode(handle, mode.getAsInt());
  }

  /** The mode is changed for one write at a time, so that even a killed run leaves it as it was. */
  private synchronized void write(long handle, String text) throws IOException {
    OptionalInt mode = text.contains("\033") ? mode(handle) : OptionalInt.empty();
    mode.ifPresent(found -> kernel.SetConsoleMode(handle, found | ESCAPES));
    try {
      int[] written = {0};
      for (int at = 0; at < text.length(); at += written[0]) {
        int end = Math.min(at + LONGEST_WRITE, text.length());
        if (end < text.length() && Character.isLowSurrogate(text.charAt(end))) {
          end--;
        }
        char[] part = text.substring(at, end).toCharArray();
        if (!kernel.WriteConsoleW(handle, part, part.length, written, null) || written[0] == 0) {
          throw new IOException("the console is closed");
        }
      }
    } finally {
      mode.ifPresent(found -> kernel.SetConsoleMode(handle, found));
    }
  }

  /** Keeps text until a flush, so that an escape sequence arrives whole. */
  private final class Screen extends Writer {
    private final long handle;
    private final StringBuilder pending = new StringBuilder();

    Screen(long handle) {
      this.handle = handle;
    }

    @Override
    public void write(char[] text, int offset, int length) {
      pending.append(text, offset, length);
    }

    @Override
    public void flush() throws IOException {
      String text = pending.toString();
      pending.setLength(0);
      WindowsConsole.this.write(handle, text);
    }

    @Override
    public void close() throws IOException {
      flush();
    }
  }
}
