package org.lcdbus.internal.settings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Changes values in a user's file, and keeps its other lines, comments, encoding and line ends. */
public final class SettingsEditor {
  private static final Pattern AFTER_LINE_END = Pattern.compile("(?<=\\n)|(?<=\\r)(?!\\n)");

  /** What precedes a value, and what follows it. The values that are replaced hold no # or ;. */
  private static final Pattern AROUND_VALUE =
      Pattern.compile("(?s)([^=]*=[ \\t]*)[^#;\\r\\n]*?([ \\t]*(?:[#;\\r\\n].*)?)");

  private SettingsEditor() {}

  /** Gives keys their values, in ASCII, in a sound file without sections. New keys go last. */
  public static void set(Path file, List<Setting> settings) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    Charset charset = TextFile.charsetOf(bytes);
    // Latin-1 carries every byte through, even those of a comment in a code page.
    Charset carrier = charset.equals(UTF_8) ? ISO_8859_1 : charset;
    String text = new String(bytes, carrier);
    List<Setting> left = new ArrayList<>(settings);
    StringBuilder edited = new StringBuilder();
    for (String line : AFTER_LINE_END.split(text, -1)) {
      List<Setting> old =
          SettingsFile.parse(file.toString(), new String(line.getBytes(carrier), charset));
      Setting next =
          left.stream()
              .filter(one -> !old.isEmpty() && one.key().equals(old.get(0).key()))
              .findAny()
              .orElse(null);
      Matcher around = AROUND_VALUE.matcher(line);
      if (next != null && around.matches()) {
        left.remove(next);
        String rest = around.group(2);
        edited.append(around.group(1)).append(next.value());
        edited.append(rest.startsWith("#") || rest.startsWith(";") ? " " : "").append(rest);
      } else {
        edited.append(line);
      }
    }
    String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
    if (!left.isEmpty() && !text.endsWith("\n") && !text.endsWith("\r")) {
      edited.append(lineEnd);
    }
    left.forEach(setting -> edited.append(SettingsFile.line(setting)).append(lineEnd));
    replace(file, edited.toString().getBytes(carrier));
  }

  /** Tries what {@link #replace} needs, and changes nothing. */
  public static void requireReplaceable(Path file) throws IOException {
    if (!Files.exists(file)) {
      Files.delete(Files.createFile(file));
    } else if (Files.isWritable(file)) {
      Files.delete(Files.createFile(beside(file.toRealPath())));
    } else {
      throw new AccessDeniedException(file.toString());
    }
  }

  /** Writes a file so that a crash or a full disk leaves the old one whole. It follows a link. */
  public static void replace(Path file, byte[] bytes) throws IOException {
    boolean exists = Files.exists(file);
    Path target = exists ? file.toRealPath() : file;
    Path draft = beside(target);
    try {
      Files.write(draft, bytes, CREATE_NEW, WRITE, SYNC);
      if (exists) {
        Replacement.copyPermissions(target, draft);
      }
      Replacement.move(draft, target);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static Path beside(Path file) {
    return file.resolveSibling(".lcdbus-" + UUID.randomUUID());
  }
}
