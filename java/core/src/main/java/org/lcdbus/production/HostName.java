package org.lcdbus.production;

import com.sun.jna.Function;
import com.sun.jna.Native;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lcdbus.internal.settings.Platform;

/** This machine's name. The JDK's way asks a name server, and can wait long for it. */
final class HostName {
  private HostName() {}

  static String get() {
    return on(Platform.CURRENT);
  }

  /** Returns an empty name if the system gives none. */
  static String on(Platform platform) {
    try {
      return switch (platform) {
        case LINUX -> Files.readString(Path.of("/proc/sys/kernel/hostname")).strip();
        case WINDOWS -> System.getenv().getOrDefault("COMPUTERNAME", "");
        case MACOS -> fromLibc();
      };
    } catch (IOException | LinkageError e) {
      return "";
    }
  }

  private static String fromLibc() {
    byte[] name = new byte[256];
    Object[] arguments = {name, (long) name.length - 1};
    return Function.getFunction("c", "gethostname").invokeInt(arguments) == 0
        ? Native.toString(name)
        : "";
  }
}
