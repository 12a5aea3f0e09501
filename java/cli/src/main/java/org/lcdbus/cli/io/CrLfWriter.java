package org.lcdbus.cli.io;

import java.io.IOException;
import java.io.Writer;

/** Ends every line with CR LF, whether it came with that or with LF alone. */
final class CrLfWriter extends Writer {
  private final Writer out;
  private char previous;

  CrLfWriter(Writer out) {
    this.out = out;
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    StringBuilder ended = new StringBuilder();
    for (int i = offset; i < offset + length; i++) {
      if (text[i] == '\n' && previous != '\r') {
        ended.append('\r');
      }
      previous = text[i];
      ended.append(previous);
    }
    out.write(ended.toString());
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
