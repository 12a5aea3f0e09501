package org.lcdbus.font;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.Gunzip;
import org.lcdbus.internal.settings.TextFile;

/** A font file's bytes after any gzip, with the name and the digest of the file as it lies. */
final class FontFile {
  private static final String LIMIT =
      "the " + (Limits.FILE_BYTES >> 20) + " MiB limit for a font; cut it down to fewer glyphs";

  private final String name;
  private final String sha256;
  private final byte[] bytes;

  private FontFile(String name, String sha256, byte[] bytes) {
    this.name = name;
    this.sha256 = sha256;
    this.bytes = bytes;
  }

  static FontFile read(Path path) {
    return of(String.valueOf(path.getFileName()), TextFile.bytes(path, Limits.FILE_BYTES, LIMIT));
  }

  static FontFile of(String name, byte[] bytes) {
    FontFile file = new FontFile(name, digest(bytes), bytes);
    if (bytes.length > Limits.FILE_BYTES) {
      throw file.refuse("is over " + LIMIT);
    }
    return file.startsWith(0x1F, 0x8B) ? file.gunzipped() : file;
  }

  String name() {
    return name;
  }

  String sha256() {
    return sha256;
  }

  byte[] bytes() {
    return bytes;
  }

  boolean startsWith(int... magic) {
    for (int i = 0; i < magic.length; i++) {
      if (i >= bytes.length || (bytes[i] & 255) != magic[i]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the file in UTF-8 if an editor saved it in a wider encoding, and else as it is. */
  FontFile narrowed() {
    Charset charset = TextFile.charsetOf(bytes);
    if (charset.equals(UTF_8) || bytes.length > Limits.SOURCE_BYTES) {
      return this;
    }
    return new FontFile(name, sha256, new String(bytes, charset).getBytes(UTF_8));
  }

  /** Returns its text with plain line ends: as UTF-8 if it is that, and else a byte a character. */
  String text() {
    String text;
    try {
      text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      text = new String(bytes, ISO_8859_1);
    }
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Returns what is enough for errors, to be kept after reading. */
  FontFile withoutBytes() {
    return new FontFile(name, sha256, new byte[0]);
  }

  /** Returns an error whose message is the file's name followed by the given words. */
  InputException refuse(String words) {
    return new InputException(name + " " + words);
  }

  InputException damaged(String how) {
    return refuse("is damaged: " + how + "; get or export it again");
  }

  private FontFile gunzipped() {
    // Measuring first lets a file that unpacks without end be refused in no memory at all.
    try (InputStream measured = new Gunzip(new ByteArrayInputStream(bytes));
        InputStream in = new Gunzip(new ByteArrayInputStream(bytes))) {
      long length = measured.skip(Limits.FILE_BYTES + 1L);
      if (length > Limits.FILE_BYTES) {
        throw refuse("unpacks to over " + LIMIT);
      }
      byte[] plain = new byte[(int) length];
      in.readNBytes(plain, 0, plain.length);
      return new FontFile(name, sha256, plain);
    } catch (IOException e) {
      throw damaged("its gzip data is cut short or corrupt");
    }
  }

  private static String digest(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
