package org.lcdbus.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Native;
import java.io.ByteArrayInputStream;
import java.io.InputStream;

/** The lines that are typed or scanned at a Windows console, as UTF-8. */
final class ConsoleInput extends InputStream {
  private static final int ERROR_OPERATION_ABORTED = 995;
  private static final String CTRL_Z = "\032";

  private final Kernel32 kernel;
  private final long handle;
  private ByteArrayInputStream pending = new ByteArrayInputStream(new byte[0]);
  private boolean ended;

  ConsoleInput(Kernel32 kernel, long handle) {
    this.kernel = kernel;
    this.handle = handle;
  }

  @Override
  public int read() {
    fill();
    return pending.read();
  }

  @Override
  public int read(byte[] bytes, int offset, int length) {
    if (length == 0) {
      return 0;
    }
    fill();
    return pending.read(bytes, offset, length);
  }

  @Override
  public int available() {
    return pending.available();
  }

  private void fill() {
    if (pending.available() > 0 || ended) {
      return;
    }
    String text = next();
    if (!text.isEmpty() && Character.isHighSurrogate(text.charAt(text.length() - 1))) {
      text += next();
    }
    ended = text.isEmpty() || text.startsWith(CTRL_Z);
    pending = new ByteArrayInputStream(ended ? new byte[0] : text.getBytes(UTF_8));
  }

  /**
   * Ctrl-C aborts a read. That is not the end of the input, at which a station would run a batch.
   */
  private String next() {
    char[] text = new char[4096];
    int[] count = {0};
    boolean read;
    do {
      Native.setLastError(0);
      read = kernel.ReadConsoleW(handle, text, text.length, count, null);
    } while (count[0] == 0 && Native.getLastError() == ERROR_OPERATION_ABORTED);
    return read ? new String(text, 0, count[0]) : "";
  }
}
