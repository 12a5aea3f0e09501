package org.lcdbus.bus.internal.shim;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The shim's folders on Linux and macOS, which their mode keeps private. */
record PosixFolders(String cacheInHome, Path procSelf) implements CacheFolders {
  private static final Set<PosixFilePermission> OWNER_ONLY =
      PosixFilePermissions.fromString("rwx------");

  /** The second folder serves where the home folder is missing, read-only or mounted noexec. */
  @Override
  public List<Path> candidates(Map<String, String> environment) {
    List<Path> folders = new ArrayList<>();
    CacheFolders.absolute(environment.get("XDG_CACHE_HOME"))
        .or(
            () ->
                CacheFolders.absolute(System.getProperty("user.home"))
                    .map(home -> home.resolve(cacheInHome)))
        .ifPresent(cache -> folders.add(cache.resolve("lcdbus")));
    Object user;
    try {
      user = userId();
    } catch (IOException | UnsupportedOperationException e) {
      user = System.getProperty("user.name", "");
    }
    folders.add(Path.of(System.getProperty("java.io.tmpdir", "/tmp"), "lcdbus-" + user));
    return folders;
  }

  @Override
  public boolean makePrivate(Path folder) throws IOException {
    try {
      Files.createDirectory(folder, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
      return true;
    } catch (FileAlreadyExistsException e) {
      return Files.isDirectory(folder, NOFOLLOW_LINKS)
          && Files.getAttribute(folder, "unix:uid", NOFOLLOW_LINKS).equals(userId())
          && OWNER_ONLY.containsAll(Files.getPosixFilePermissions(folder, NOFOLLOW_LINKS));
    }
  }

  /** Returns this process's user, which unlike {@code user.name} exists in every container. */
  private Object userId() throws IOException {
    try {
      return Files.getAttribute(procSelf, "unix:uid");
    } catch (NoSuchFileException noProcfs) {
      Path own = Files.createTempFile("lcdbus", null);
      try {
        return Files.getAttribute(own, "unix:uid", NOFOLLOW_LINKS);
      } finally {
        Files.delete(own);
      }
    }
  }
}
