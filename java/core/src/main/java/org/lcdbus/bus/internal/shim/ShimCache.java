package org.lcdbus.bus.internal.shim;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import org.lcdbus.internal.settings.Platform;

/** Unpacks the shim to where the dynamic linker can load it and no other user can change it. */
final class ShimCache {
  static final CacheFolders FOLDERS = CacheFolders.of(Platform.CURRENT);

  private ShimCache() {}

  /** Returns a file with this content, named by its hash so that versions live side by side. */
  static Path unpack(byte[] library, Path folder) throws IOException {
    Files.createDirectories(folder.toAbsolutePath().getParent());
    if (!FOLDERS.makePrivate(folder)) {
      throw new IOException("it is not a folder that only this user can enter");
    }
    Path file = folder.resolve(System.mapLibraryName("lcdbus-" + sha256(library).substring(0, 32)));
    if (holds(file, library)) {
      return file;
    }
    // Another process may be loading the same name, so the file appears whole or not at all.
    Path partial = Files.createTempFile(folder, "unpack", null);
    try {
      Files.write(partial, library);
      return Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      // Windows does not replace a DLL that another process has just unpacked and loaded.
      if (holds(file, library)) {
        return file;
      }
      throw e;
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static boolean holds(Path file, byte[] library) throws IOException {
    return Files.isRegularFile(file, NOFOLLOW_LINKS)
        && Arrays.equals(Files.readAllBytes(file), library);
  }

  private static String sha256(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has SHA-256", e);
    }
  }
}
