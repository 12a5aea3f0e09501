package org.lcdbus.backends;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.backends.Request.Call;
import org.lcdbus.module.ModuleSpec;

/** The shim's InpOut back end under Wine, against native/standins/windows/inpout.c. */
@Tag("wine")
class InpOutTest extends PortCase {
  private Path dll;

  @Override
  Host host() {
    return Host.WINE;
  }

  /** It is also where a search would find it first: in the child's working folder. */
  @BeforeAll
  void supplyTheDll() throws Exception {
    Path built = Wine.build(folder.resolve("make.log")).resolve("inpout-standin.dll");
    dll = Files.copy(built, folder.resolve("inpoutx64.dll"));
    Files.createFile(folder.resolve("inpout.loads"));
  }

  @AfterEach
  void mendTheDriver() throws IOException {
    Files.deleteIfExists(folder.resolve("inpout.down"));
  }

  @Override
  ParallelPort port(ModuleSpec module, boolean tristate) throws IOException {
    Path name = folder.resolve(String.format("ioport-%x", 0xD000 + 8 * ++lastNumber));
    return plugIn(new ParallelPort(name, module, tristate));
  }

  @Override
  String address(ParallelPort port) {
    return address(port, dll);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ra8863-64x32", "hd44780-16x2"})
  void theOtherFamiliesShowText(String name) throws Exception {
    ParallelPort port = port(ModuleSpec.of(name), true);
    assertThat(child.ask("print", name, address(port), "InpOut")).startsWith("ok");
    assertThat(port.text().get(0)).startsWith("InpOut");
    assertThat(port.violations()).isEmpty();
  }

  @Test
  void aPathMayHaveSpacesCommasAndAnyLetters() throws Exception {
    Path tools = Files.createDirectory(folder.resolve("my tools, 工具 ж"));
    ParallelPort port = port(SMALL, true);
    String address = address(port, Files.copy(dll, tools.resolve("inpoutx64.dll")));
    assertThat(open(SMALL, address.replace('\\', '/'))).isEqualTo("ok");
    assertShows(port, SMALL, 1);
  }

  @Test
  void theEnvironmentNamesTheDllUnlessTheAddressDoes() throws Exception {
    Path named = Files.copy(dll, folder.resolve("порт one.dll"));
    ProcessBuilder java = host().java(folder, ChildMain.class.getName(), List.of());
    java.environment().put("LCDBUS_INPOUT", '"' + Wine.path(named) + '"');
    ParallelPort port = port(SMALL, true);
    Child other = new Child(host(), folder, java);
    try {
      long before = loads();
      other.ask("doctor", base(port));
      assertThat(other.ask("open", SMALL.name(), address(port, folder.resolve("none.dll"))))
          .contains("is missing");
      assertThat(loads()).isEqualTo(before);
      other.run("print", SMALL.name(), base(port), "named");
      assertThat(port.text().get(0)).startsWith("named");
    } finally {
      other.end();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ioport:0x378 | LCDBUS_INPOUT. Loading it installs a kernel driver",
        "ioport:0x378,dll=inpoutx64.dll | never searched for",
        "ioport:0x378,dll=./inpoutx64.dll | never searched for",
        "ioport:0x378,dll=Z:inpoutx64.dll | never searched for",
        "ioport:0x378,dll=FOLDER/inpoutx64 | never searched for",
        "ioport:0x378,dll=FOLDER/lib/inpoutx64.dll | is missing",
        "ioport:0x60,dll=FOLDER/inpoutx64.dll | multiple of 4",
        "/dev/parport0 | ioport:0x378,dll=",
        "LPT1 | Device Manager",
      })
  void aRefusalLoadsNothing(String address, String message) throws Exception {
    long before = loads();
    assertThat(open(SMALL, address.replace("FOLDER", Wine.path(folder)))).contains(message);
    assertThat(loads()).isEqualTo(before);
  }

  @Test
  void commandsThatOpenNoPortLoadNothing() throws Exception {
    String address = address(port(SMALL, true));
    long before = loads();
    for (String words : List.of("doctor -d PORT", "list devices", "text --help -d PORT")) {
      List<String> arguments =
          Stream.of(words.split(" ", -1)).map(w -> w.replace("PORT", address)).toList();
      ProcessBuilder java = host().java(folder, "org.lcdbus.cli.Main", arguments);
      java.environment().put("LCDBUS_INPOUT", Wine.path(dll));
      Path said = folder.resolve("said.txt");
      Process process = java.redirectErrorStream(true).redirectOutput(said.toFile()).start();
      try {
        assertThat(process.waitFor(StandIns.DEADLINE_SECONDS, SECONDS)).isTrue();
      } finally {
        process.destroyForcibly();
      }
      assertThat(Files.readString(said, ISO_8859_1)).containsAnyOf("sim:", "ioport:");
    }
    run(2, "text", "Hi", "-m", SMALL.name(), "-d", address, "--wiring", "lcdproc-ftdi-4bit");
    assertThat(loads()).isEqualTo(before);
  }

  @Test
  void aDllThatIsNotTheRightOneIsExplained() throws Exception {
    ParallelPort port = port(SMALL, true);
    // The machine follows the PE signature: 8664h is x86-64, and 014Ch is i386.
    Path narrow = patched("inpout32.dll", "PE\0\0d\u0086", "PE\0\0L\1");
    assertThat(open(SMALL, address(port, narrow))).contains("not a 64-bit DLL");
    Path other = patched("other.dll", "IsInpOutDriverOpen", "IsInpOutDriverShut");
    assertThat(open(SMALL, address(port, other))).contains("no function IsInpOutDriverOpen");
    assertThat(port.portAccesses()).isZero();
  }

  @Test
  void aDriverThatIsNotOpenIsExplainedAndMayBeTriedAgain() throws Exception {
    ParallelPort port = port(SMALL, true);
    Path down = Files.createFile(folder.resolve("inpout.down"));
    assertThat(open(SMALL, address(port))).contains("DeviceException", "as an administrator");
    Files.delete(down);
    assertThat(open(SMALL, address(port))).isEqualTo("ok");
  }

  @Test
  void aFailedReadIsNotTakenForData() throws Exception {
    ParallelPort port = port(SMALL, true);
    assertThat(open(SMALL, address(port))).isEqualTo("ok");
    Files.createFile(folder.resolve("inpout.down"));
    port.unplug();
    assertThat(child.ask("verify")).contains("DeviceException", "driver has stopped answering");
  }

  @Test
  void aPortThatIsNeverReadIsMissedTooAndMayComeBack() throws Exception {
    ParallelPort port = port(SMALL, false);
    assertThat(open(SMALL, address(port))).startsWith("ok");
    port.unplug();
    Thread.sleep(50); // the port is looked at after a pause
    assertThat(child.ask("show", "1")).contains("DeviceException", "port stopped answering");
    port.plugIn();
    assertThat(child.ask("show", "2")).startsWith("ok");
    child.run("close");
    assertThat(port.glass()).isEqualTo(ChildMain.noise(SMALL, 2));
  }

  @Test
  void anAddressWithNoPortIsAbsent() throws Exception {
    assertThat(open(SMALL, "ioport:0x278,dll=" + Wine.path(dll)))
        .contains("DeviceException", "no parallel port at this address", "Device Manager");
  }

  @Test
  void aSecondProcessIsKeptOffWhateverItsDllUntilTheFirstDies() throws Exception {
    ParallelPort port = port(SMALL, true);
    Child owner = new Child(host(), folder);
    try {
      owner.run("open", SMALL.name(), address(port, Files.copy(dll, folder.resolve("copy.dll"))));
      long before = loads();
      assertThat(open(SMALL, address(port))).contains("DeviceException", "another program");
      assertThat(loads()).isEqualTo(before);
      assertThat(port.count(Call.PORT_CLAIM)).isOne();
    } finally {
      owner.kill();
    }
    Await.until("the owner has gone", port::isIdle);
    assertThat(open(SMALL, address(port))).isEqualTo("ok");
    assertShows(port, SMALL, 2);
  }

  @Test
  void showVerifiesAPicture() throws Exception {
    ParallelPort port = port(SMALL, true);
    ImageIO.write(ChildMain.noise(SMALL, 8).toImage(), "png", folder.resolve("noise.png").toFile());
    long before = loads();
    run(0, "show", "noise.png", "--verify", "-m", SMALL.name(), "-d", address(port));
    assertGlass(port, SMALL, 8);
    assertThat(port.count(Call.PORT_READ_DATA)).isGreaterThanOrEqualTo(64 * 32 / 8);
    assertThat(loads()).isEqualTo(before + 1);
  }

  @Test
  void fontFlashWritesAndChecksTwoPortsAtOnce() throws Exception {
    List<ParallelPort> ports = List.of(port(SMALL, true), port(SMALL, true));
    String first = address(ports.get(0));
    String second = address(ports.get(1));
    Files.writeString(folder.resolve("one.hex"), "0041:182442427E424200\n");
    run(0, "font", "flash", "one.hex", "-m", SMALL.name(), "-d", first, "-d", second);
    for (ParallelPort port : ports) {
      assertThat(port.violations()).isEmpty();
      assertThat(port.count(Call.PORT_READ_DATA)).isGreaterThan(8);
    }
  }

  private void run(int status, Object... arguments) throws Exception {
    try (Command command = new Command(host(), folder, arguments)) {
      command.assertEndsWith(status);
    }
  }

  private long loads() throws IOException {
    return Files.size(folder.resolve("inpout.loads"));
  }

  private Path patched(String name, String from, String to) throws IOException {
    String bytes = Files.readString(dll, ISO_8859_1);
    return Files.writeString(folder.resolve(name), bytes.replace(from, to), ISO_8859_1);
  }

  private static String base(ParallelPort port) {
    return port.node().getFileName().toString().replace("-", ":0x");
  }

  private static String address(ParallelPort port, Path library) {
    return base(port) + ",dll=" + Wine.path(library);
  }
}
