package org.lcdbus.bus.internal.shim;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Set;

/** Unpacks the shim to where the dynamic linker can load it and no other user can change it. */
final class ShimCache {
  private static final Set<PosixFilePermission> OWNER_ONLY =
      PosixFilePermissions.fromString("rwx------");

  private ShimCache() {}

  /** Returns a file with this content, named by its hash so that versions live side by side. */
  static Path unpack(byte[] library, Path folder) throws IOException {
    requireOwnFolder(folder);
    Path file = folder.resolve("liblcdbus-" + sha256(library).substring(0, 32) + ".so");
    if (Files.isRegularFile(file, NOFOLLOW_LINKS)
        && Arrays.equals(Files.readAllBytes(file), library)) {
      return file;
    }
    // Another process may be loading the same name, so the file appears whole or not at all.
    Path partial =
        Files.createTempFile(
            folder, "unpack", null, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
    try {
      Files.write(partial, library);
      return Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  /** Returns this process's user, which unlike {@code user.name} exists in every container. */
  static Object userId() throws IOException {
    return Files.getAttribute(Path.of("/proc/self"), "unix:uid");
  }

  private static void requireOwnFolder(Path folder) throws IOException {
    Files.createDirectories(folder.toAbsolutePath().getParent());
    try {
      Files.createDirectory(folder, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
    } catch (FileAlreadyExistsException e) {
      if (!Files.isDirectory(folder, NOFOLLOW_LINKS)
          || !Files.getAttribute(folder, "unix:uid", NOFOLLOW_LINKS).equals(userId())
          || !OWNER_ONLY.containsAll(Files.getPosixFilePermissions(folder, NOFOLLOW_LINKS))) {
        throw new IOException("it is not a folder that only this user can enter", e);
      }
    }
  }

  private static String sha256(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has SHA-256", e);
    }
  }
}
