package org.lcdbus.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Win32 calls of the command line, the shim's cache and the doctor, under Wine. */
@Tag("wine")
class WindowsSystemTest {
  private static final Path JAVA = WindowsZip.JRE.resolve("bin/java.exe");

  @TempDir Path folder;
  private final List<Process> started = new ArrayList<>();

  @BeforeEach
  void writeOptions() throws IOException {
    Files.writeString(
        folder.resolve("options"),
        "-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -cp \"Z:"
            + WindowsZip.INSTALLED.resolve("lib/lcdbus.jar")
            + "\"");
  }

  @AfterEach
  void stop() {
    started.forEach(process -> process.descendants().forEach(ProcessHandle::destroyForcibly));
    started.forEach(Process::destroyForcibly);
  }

  private Process start(String... command) throws IOException {
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(started.size() + ".out").toFile())
            .start();
    started.add(process);
    return process;
  }

  private static String lcdbus(String option, String arguments) {
    return "wine '" + JAVA + "' @options " + option + " org.lcdbus.cli.Main " + arguments;
  }

  private String output(Process process) throws IOException {
    return new String(Files.readAllBytes(folder.resolve(started.indexOf(process) + ".out")), UTF_8);
  }

  private String ended(Process process, int status) throws Exception {
    assertThat(process.waitFor(2, TimeUnit.MINUTES)).as(output(process)).isTrue();
    assertThat(process.exitValue()).as(output(process)).isEqualTo(status);
    return output(process);
  }

  private String run(int status, String option, String arguments) throws Exception {
    return ended(start("sh", "-c", lcdbus(option, arguments)), status);
  }

  private void await(Process process, String text) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
    while (!output(process).contains(text) && process.isAlive() && System.nanoTime() < deadline) {
      Thread.sleep(50);
    }
    assertThat(output(process)).contains(text);
  }

  private static void type(Process process, String keys) throws IOException {
    process.getOutputStream().write(keys.getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  /** Wine sets these variables anew for a first process, so cmd must set them. */
  private Process versionFor(String user) throws IOException {
    Path home = Files.createDirectories(folder.resolve(user));
    String variables =
        Stream.of("LOCALAPPDATA", "TMP", "TEMP")
            .map(name -> "set " + name + "=" + WindowsZip.dos(home) + "&& ")
            .collect(joining());
    return start(
        "wine",
        "cmd",
        "/c",
        variables
            + "set ProgramData="
            + WindowsZip.dos(folder.resolve("data"))
            + "&& "
            + WindowsZip.dos(JAVA)
            + " @options org.lcdbus.cli.Main --version");
  }

  private List<Path> shims() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .map(folder::relativize)
          .filter(file -> file.toString().matches(".*lcdbus-\\w{32}\\.dll"))
          .toList();
    }
  }

  @Test
  void twoFirstRunsAtOnceShareOneCopyOfTheShim() throws Exception {
    for (Process process : List.of(versionFor("ann"), versionFor("ann"))) {
      assertThat(ended(process, 0)).contains("JNA binding");
    }
    assertThat(shims()).singleElement().asString().startsWith("ann/lcdbus/shim/");
  }

  @Test
  void aUserWhoseFoldersAreBeyondTheCodePageGetsAnother() throws Exception {
    Files.createDirectory(folder.resolve("data"));
    assertThat(ended(versionFor("漢字"), 0)).contains("JNA binding");
    assertThat(shims()).singleElement().asString().startsWith("data/lcdbus-");
  }

  @Test
  void theDoctorExplainsAShimThatDoesNotLoadAndReadsADllsHeader() throws Exception {
    String dll = WindowsZip.dos(WindowsZip.JRE.resolve("bin/zip.dll"));
    assertThat(run(3, "-Dlcdbus.shim=options", "doctor -d 'ioport:0x378,dll=" + dll + "'"))
        .contains("the native shim does not load", "lcdbus.shim=options", "is a 64-bit DLL")
        .doesNotContain("sudo")
        .doesNotContainPattern("[^\r]\n");
  }

  @Test
  void helpNeedsNoNativeCodeAtAll() throws Exception {
    assertThat(run(0, "-Djna.nounpack=true", "text --help"))
        .contains("dll=PATH")
        .doesNotContain("/dev/");
  }

  @Test
  void textIsTakenAsTypedAndFilesAreExpanded() throws Exception {
    Files.createDirectory(folder.resolve("圖"));
    for (String name : List.of("ab", "圖/1.pbm", "圖/2.PBM")) {
      Files.writeString(folder.resolve(name), "P1 1 1 1");
    }
    assertThat(run(0, "", "text 'a*' 'āł' -m ra8806a-320x240")).contains("│a* ", "│āł ");
    assertThat(run(0, "", "show '圖\\*.pbm' --json")).contains("\"frames\": 2");
  }

  @Test
  void aMissingCharsetStopsOnlyWhatNeedsIt() throws Exception {
    Files.writeString(folder.resolve("a.hex"), "6F22:" + "18".repeat(32) + "\n");
    assertThat(run(2, "", "text 漢 -m ra8806a-320x240")).contains("漢", "jdk.charsets");
    assertThat(run(0, "", "text 漢 -m ra8806a-320x240 --font a.hex")).contains("Text shown");
    assertThat(run(2, "", "font preview a.hex --charset ISO8859-3")).contains("jdk.charsets");
  }

  /** On a pseudo-terminal, Wine gives its programs a console. */
  @Test
  void aConsoleTakesAndShowsAnyScriptUntilCtrlC() throws Exception {
    Files.writeString(
        folder.resolve("line.ini"),
        "format = 1\nmodule = rc0802a1\nsocket-1 = sim:ft232h\nsteps = selftest\nlog = line.csv\n");
    Process station =
        start(
            "script",
            "-qfec",
            "stty -icrnl -echo cols 100 rows 40; exec " + lcdbus("", "station line.ini"),
            "/dev/null");
    await(station, "scan it");
    type(station, "Ж1\r");
    await(station, "PASS");
    type(station, "\003");

    assertThat(ended(station, 130)).contains("Ж1");
    assertThat(folder.resolve("line.csv")).content(UTF_8).contains("Ж1");
  }
}
