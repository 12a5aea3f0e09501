package org.lcdbus.bus.internal.shim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcdbus.error.DeviceException;

class ShimLoaderTest {
  @TempDir Path temp;
  private final List<String> tried = new ArrayList<>();

  private ShimLoader refusingLoader() {
    return new ShimLoader(
        library -> {
          tried.add(library);
          throw new UnsatisfiedLinkError("mounted noexec");
        });
  }

  @Test
  void unpacksByContentIntoAFolderOnlyTheOwnerCanEnter() throws IOException {
    Path folder = temp.resolve("cache/lcdbus");
    Path one = ShimCache.unpack(new byte[] {1}, folder);
    Path two = ShimCache.unpack(new byte[] {2}, folder);

    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder)))
        .isEqualTo("rwx------");
    assertThat(one).isNotEqualTo(two).hasBinaryContent(new byte[] {1});
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  void knowsItsOwnFolderWithoutProcfs() throws IOException {
    CacheFolders mac = new PosixFolders("Library/Caches", temp.resolve("no-procfs"));

    assertThat(mac.makePrivate(temp.resolve("own"))).isTrue();
    assertThat(mac.makePrivate(temp.resolve("own"))).as("once it exists").isTrue();
    assertThat(mac.candidates(Map.of()).get(0).toString()).endsWith("/Library/Caches/lcdbus");
  }

  @Test
  void anAccessListMustAdmitNobodyElse() {
    UserPrincipal ann = () -> "ann";
    UserPrincipal bob = () -> "bob";
    AclEntry.Builder entry = AclEntry.newBuilder().setType(AclEntryType.ALLOW);
    AclEntry own = entry.setPrincipal(ann).build();
    AclEntry other = entry.setPrincipal(bob).build();
    AclEntry denied = entry.setType(AclEntryType.DENY).build();

    assertThat(WindowsFolders.admitsOnly(List.of(denied, own), List.of(ann))).isTrue();
    assertThat(WindowsFolders.admitsOnly(List.of(own, other), List.of(ann))).isFalse();
    assertThat(WindowsFolders.admitsOnly(List.of(), List.of(ann))).isFalse();
  }

  @Test
  void evenABareErrorIsOnlyAFailedAttempt() {
    ShimLoader loader =
        new ShimLoader(
            library -> {
              throw new Error("an incompatible JNA");
            });

    assertThatThrownBy(() -> loader.load(null, List.of()))
        .isInstanceOf(DeviceException.class)
        .hasMessageContaining("an incompatible JNA");
  }

  @Test
  void mendsADamagedCopy() throws IOException {
    Path file = ShimCache.unpack(new byte[] {1, 2}, temp.resolve("c"));
    Files.write(file, new byte[] {1});

    assertThat(ShimCache.unpack(new byte[] {1, 2}, temp.resolve("c")))
        .isEqualTo(file)
        .hasBinaryContent(new byte[] {1, 2});
  }

  @Test
  void aFailureListsEveryAttempt() throws IOException {
    Path open = Files.createDirectory(temp.resolve("open"));
    Files.setPosixFilePermissions(open, PosixFilePermissions.fromString("rwxrwxrwx"));
    Path own = temp.resolve("own");

    assertThatThrownBy(() -> refusingLoader().load(null, List.of(open, own)))
        .isInstanceOf(DeviceException.class)
        .hasMessageContainingAll(
            open + ": it is not a folder that only this user can enter",
            own + ": java.lang.UnsatisfiedLinkError: mounted noexec",
            "liblcdbus.so on the library path");
    assertThat(open).isEmptyDirectory();
  }

  @Test
  void theFileThatThePropertyNamesIsTheOnlyOneTried() throws IOException {
    Path file = Files.createFile(temp.resolve("mine.so"));

    assertThatThrownBy(() -> refusingLoader().load(file.toString(), List.of(temp.resolve("own"))))
        .hasMessageContaining("lcdbus.shim=" + file);
    assertThat(tried).containsExactly(file.toString());
  }

  @Test
  void aLibraryWithAnotherAbiIsRefused() throws Exception {
    Path source = Files.writeString(temp.resolve("old.c"), "int lcdbus_abi(void) { return 99; }");
    Path library = temp.resolve("old.so");
    assertThat(
            new ProcessBuilder("cc", "-shared", "-o", library.toString(), source.toString())
                .start()
                .waitFor())
        .isZero();

    assertThatThrownBy(() -> new ShimLoader(JnaBinding::new).load(library.toString(), List.of()))
        .hasMessageContaining("it has ABI 99 and this jar needs 1");
  }
}
