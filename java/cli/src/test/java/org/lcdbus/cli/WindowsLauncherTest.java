package org.lcdbus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("wine")
class WindowsLauncherTest {
  @TempDir Path folder;
  private WindowsZip zip;

  @BeforeEach
  void takeTheZip() {
    zip = new WindowsZip(folder);
  }

  /** Makes what looks like a Java, but cannot start. */
  private Path decoy(Path home, String version, String processor) throws IOException {
    Files.writeString(Files.createDirectories(home.resolve("bin")).resolve("java.exe"), "");
    Files.writeString(
        home.resolve("release"),
        "JAVA_VERSION=\"" + version + "\"\r\nOS_ARCH=\"" + processor + "\"\r\n");
    return home;
  }

  private void assertFindsJava() throws Exception {
    assertThat(zip.run("", "--version").done()).matches("lcdbus \\S+ \\(JNA binding, Java 17\\)\n");
  }

  @Test
  void saysWhereToGetJavaIfNoneWillDo() throws Exception {
    decoy(folder, "21.0.1", "x86_64");
    zip.environment.put(
        "JAVA_HOME", WindowsZip.dos(decoy(folder.resolve("old"), "1.8.0_402", "amd64")));
    zip.environment.put(
        "WINEPATH",
        "bin;" + WindowsZip.dos(decoy(folder.resolve("x86"), "21.0.1", "x86").resolve("bin")));
    zip.run("", "--version").assertFailed(125, "https://adoptium.net");
  }

  @Test
  void findsJavaOnThePath() throws Exception {
    zip.environment.put(
        "JAVA_HOME", WindowsZip.dos(decoy(folder.resolve("old"), "11.0.2", "x86_64")));
    zip.environment.put("WINEPATH", WindowsZip.dos(WindowsZip.JRE.resolve("bin")) + "\\");
    assertFindsJava();
  }

  @Test
  void findsJavaWhereItsInstallerPutsIt() throws Exception {
    Path vendor = Path.of(System.getenv("WINEPREFIX"), "drive_c/Program Files/Eclipse Adoptium");
    Path link = Files.createDirectories(vendor).resolve("jre-17");
    Files.deleteIfExists(link);
    Files.createSymbolicLink(link, WindowsZip.JRE);
    try {
      zip.environment.clear();
      assertFindsJava();
    } finally {
      Files.delete(link);
    }
  }

  @Test
  void takesTheNewestJavaUnlessOneIsNamed() throws Exception {
    Path newer = decoy(folder.resolve("newer"), "25", "x86_64");
    zip.environment.put("WINEPATH", WindowsZip.dos(newer.resolve("bin")));
    zip.run("", "--version").assertFailed(125, "newer\\bin\\java.exe");
    zip.environment.put("LCDBUS_JAVA_HOME", '"' + WindowsZip.dos(WindowsZip.JRE) + '"');
    assertFindsJava();
    zip.environment.put("LCDBUS_JAVA_HOME", "C:\\nowhere");
    zip.run("", "--version").assertFailed(125, "LCDBUS_JAVA_HOME is C:\\nowhere");
  }

  @Test
  void saysSoIfItWasCopiedOutOfItsFolder() throws Exception {
    zip.launcher = Files.copy(zip.launcher, folder.resolve("lcdbus.exe"));
    zip.run("", "--version").assertFailed(125, "unpack the whole zip");
  }

  @Test
  void passesArgumentsOptionsAndTheStatusOn() throws Exception {
    zip.environment.put("LCDBUS_JAVA_OPTIONS", "-Xmx64m -Dlcdbus.binding=jna");
    Run run = zip.run("", "text", "-m", "hd44780-20x2", "a & \"b\" ^ %PATH% *", "|<>");
    assertThat(run.done()).contains("│a & \"b\" ^ %PATH% *  │", "│|<>  ");
    zip.environment.put("LCDBUS_JAVA_OPTIONS", "-Dlcdbus.binding=none");
    zip.run("", "text", "Hi").assertFailed(2, "lcdbus.binding is auto");
  }
}
