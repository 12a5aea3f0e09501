package org.lcdbus.bus.internal.shim;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcdbus.internal.settings.Platform;

/** Where a system lets the shim be unpacked, and how it keeps other users out. */
interface CacheFolders {
  /** Returns the folders to try, the best first. */
  List<Path> candidates(Map<String, String> environment);

  /** Makes the folder if it is missing, and tells whether only this user can enter it. */
  boolean makePrivate(Path folder) throws IOException;

  /** Does whatever must precede the first use of JNA. */
  default void prepare(List<Path> folders) {}

  static CacheFolders of(Platform platform) {
    return platform == Platform.WINDOWS
        ? new WindowsFolders(System.getProperty("sun.jnu.encoding", "US-ASCII"))
        : new PosixFolders(
            platform == Platform.MACOS ? "Library/Caches" : ".cache", Path.of("/proc/self"));
  }

  /** Reads a variable's value, which may be missing, relative or no path at all. */
  static Optional<Path> absolute(@Nullable String value) {
    try {
      return Optional.ofNullable(value).map(Path::of).filter(Path::isAbsolute);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
