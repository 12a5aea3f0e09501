package org.lcdbus.internal.settings;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclFileAttributeView;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Puts a finished draft in the place of a file. */
public final class Replacement {
  private static final int TRIES = Platform.CURRENT == Platform.WINDOWS ? 20 : 1;
  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  private Replacement() {}

  /**
   * Windows refuses while any program has either file open, as a virus scanner or an indexer does
   * for a moment. So there it is tried for a second.
   */
  public static void move(Path draft, Path target) throws IOException {
    for (int tries = 1; ; tries++) {
      try {
        Files.move(draft, target, ATOMIC_MOVE);
        return;
      } catch (FileSystemException e) {
        if (tries == TRIES) {
          throw e;
        }
        LockSupport.parkNanos(PAUSE_NANOS);
      }
    }
  }

  /** Gives the draft the file's mode, or its access list. */
  static void copyPermissions(Path file, Path draft) throws IOException {
    if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
    } else if (file.getFileSystem().supportedFileAttributeViews().contains("acl")) {
      List<AclEntry> acl = access(file).getAcl();
      // A draft that has inherited the same list is left to go on inheriting.
      if (!acl.isEmpty() && !acl.equals(access(draft).getAcl())) {
        access(draft).setAcl(acl);
      }
    }
  }

  private static AclFileAttributeView access(Path file) {
    return Files.getFileAttributeView(file, AclFileAttributeView.class);
  }
}
