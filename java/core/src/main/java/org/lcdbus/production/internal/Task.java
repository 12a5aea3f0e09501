package org.lcdbus.production.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lcdbus.font.BitmapFont;

/** What all records of a run have in common. A string is empty where it does not apply. */
public record Task(String command, String station, String font, String fontSha256) {
  /** Describes a flash on this computer. */
  public static Task flash(BitmapFont font) {
    return new Task("font flash", hostName(), font.name(), font.sha256().orElse(""));
  }

  /** Describes a self-test on this computer. */
  public static Task selfTest() {
    return new Task("selftest", hostName(), "", "");
  }

  /** The JDK's way asks a name server, and can wait long for it. */
  private static String hostName() {
    try {
      return Files.readString(Path.of("/proc/sys/kernel/hostname")).strip();
    } catch (IOException e) {
      return "";
    }
  }
}
