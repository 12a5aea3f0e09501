package org.lcdbus.production;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What all records of a run have in common. A string is empty where it does not apply. */
record Task(String command, String station, String font, String fontSha256) {
  Task(String command, String font, String fontSha256) {
    this(command, hostName(), font, fontSha256);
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
