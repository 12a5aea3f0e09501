package org.lcdbus.production;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import org.lcdbus.internal.settings.TextFile;

/** Encodes new rows as the log's others are. A spreadsheet saves plain CSV in an ANSI code page. */
final class LogEncoding {
  private LogEncoding() {}

  static ByteBuffer encode(FileChannel log, String rows) throws IOException {
    if (rows.chars().allMatch(c -> c < 0x80) || isUtf8(log)) {
      return UTF_8.encode(rows);
    }
    CharsetEncoder ansi = TextFile.ansi().newEncoder();
    StringBuilder fitting = new StringBuilder();
    for (int i = 0; i < rows.length(); i++) {
      char c = rows.charAt(i);
      fitting.append(ansi.canEncode(c) ? String.valueOf(c) : String.format("\\u%04X", (int) c));
    }
    return TextFile.ansi().encode(fitting.toString());
  }

  /** A row that was torn within a character is followed by its seal, and proves nothing. */
  private static boolean isUtf8(FileChannel log) throws IOException {
    // The reader is left open, since closing it would close the channel and give up the lock.
    Reader text =
        Channels.newReader(
            log.position(0), UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE), -1);
    char[] chars = new char[1 << 13];
    boolean broken = false;
    boolean first = true;
    for (int count = text.read(chars); count > 0; count = text.read(chars)) {
      if (first && chars[0] == '\uFEFF') {
        return true;
      }
      first = false;
      for (int i = 0; i < count; i++) {
        char c = chars[i];
        if (broken && c != '"' && c != '\n' && c != '\r') {
          return false;
        }
        broken = c == '\uFFFD' || (broken && c == '"');
      }
    }
    return true;
  }
}
