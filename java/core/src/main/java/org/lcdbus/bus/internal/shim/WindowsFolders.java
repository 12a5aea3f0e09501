package org.lcdbus.bus.internal.shim;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryFlag;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.UserPrincipal;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.lcdbus.internal.settings.Charsets;

/**
 * The shim's folders on Windows, which an access list keeps private. Nothing here uses JNA, whose
 * own DLL may need one of these folders.
 *
 * @param codePage the ANSI code page, in which the JVM passes a DLL's path to Windows
 */
record WindowsFolders(String codePage) implements CacheFolders {
  private record InitialAcl(List<AclEntry> value) implements FileAttribute<List<AclEntry>> {
    @Override
    public String name() {
      return "acl:acl";
    }
  }

  /** ProgramData serves a user whose name, and so whose own folders, the code page cannot spell. */
  @Override
  public List<Path> candidates(Map<String, String> environment) {
    String own = "lcdbus-" + Integer.toHexString(System.getProperty("user.name", "").hashCode());
    return Stream.of(
            CacheFolders.absolute(environment.get("LOCALAPPDATA"))
                .map(local -> local.resolve("lcdbus").resolve("shim")),
            CacheFolders.absolute(System.getProperty("java.io.tmpdir")).map(at -> at.resolve(own)),
            CacheFolders.absolute(environment.get("ProgramData")).map(at -> at.resolve(own)))
        .flatMap(Optional::stream)
        .sorted(Comparator.comparing(folder -> !canSpell(folder)))
        .toList();
  }

  /**
   * JNA unpacks its own DLL into the temporary folder, from which the JVM may be unable to load.
   */
  @Override
  public void prepare(List<Path> folders) {
    if (System.getProperty("jna.tmpdir") != null
        || CacheFolders.absolute(System.getProperty("java.io.tmpdir"))
            .filter(this::canSpell)
            .isPresent()) {
      return;
    }
    folders.stream()
        .filter(folder -> canSpell(folder) && isUsable(folder))
        .findFirst()
        .ifPresent(folder -> System.setProperty("jna.tmpdir", folder.toString()));
  }

  @Override
  public boolean makePrivate(Path folder) throws IOException {
    String name = System.getProperty("user.name", "");
    UserPrincipal user =
        account(folder, System.getenv().getOrDefault("USERDOMAIN", ".") + "\\" + name)
            .or(() -> account(folder, name))
            .orElseThrow(() -> new IOException("Windows knows no user " + name));
    if (!Files.exists(folder, NOFOLLOW_LINKS)) {
      create(folder, user);
    }
    BasicFileAttributes kind =
        Files.readAttributes(folder, BasicFileAttributes.class, NOFOLLOW_LINKS);
    AclFileAttributeView access = access(folder);
    // A junction is both a directory and "other".
    return kind.isDirectory()
        && !kind.isOther()
        && access.getOwner().equals(user)
        && admitsOnly(
            access.getAcl(),
            Stream.concat(Stream.of(user), account(folder, "NT AUTHORITY\\SYSTEM").stream())
                .toList());
  }

  /** A missing list, as on FAT, admits everyone, and Java gives it as an empty one. */
  static boolean admitsOnly(List<AclEntry> acl, List<UserPrincipal> trusted) {
    return !acl.isEmpty()
        && acl.stream()
            .allMatch(
                entry -> entry.type() != AclEntryType.ALLOW || trusted.contains(entry.principal()));
  }

  /** The folder gets its name last, so that a process which starts alongside never sees it open. */
  private static void create(Path folder, UserPrincipal user) throws IOException {
    List<AclEntry> acl =
        List.of(
            AclEntry.newBuilder()
                .setType(AclEntryType.ALLOW)
                .setPrincipal(user)
                .setPermissions(EnumSet.allOf(AclEntryPermission.class))
                .setFlags(AclEntryFlag.FILE_INHERIT, AclEntryFlag.DIRECTORY_INHERIT)
                .build());
    Path draft =
        Files.createDirectory(
            folder.resolveSibling("lcdbus-" + UUID.randomUUID()), new InitialAcl(acl));
    try {
      // Creating may add the parent's entries, and gives an elevated user's folder to
      // Administrators.
      access(draft).setAcl(acl);
      if (!access(draft).getOwner().equals(user)) {
        access(draft).setOwner(user);
      }
      Files.move(draft, folder);
    } catch (IOException e) {
      if (!Files.exists(folder, NOFOLLOW_LINKS)) {
        throw e;
      }
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private boolean isUsable(Path folder) {
    try {
      return makePrivate(folder);
    } catch (IOException e) {
      return false;
    }
  }

  /** The JVM expands a short name such as ANNA~1 before it loads. */
  private boolean canSpell(Path folder) {
    String path;
    try {
      path = folder.toFile().getCanonicalPath();
    } catch (IOException e) {
      path = folder.toString();
    }
    return Charsets.find(codePage).orElse(US_ASCII).newEncoder().canEncode(path);
  }

  private static AclFileAttributeView access(Path folder) {
    return Files.getFileAttributeView(folder, AclFileAttributeView.class, NOFOLLOW_LINKS);
  }

  private static Optional<UserPrincipal> account(Path folder, String name) {
    try {
      return Optional.of(
          folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName(name));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
