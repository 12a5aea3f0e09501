package org.lcdbus.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.lcdbus.cli.io.Console;
import org.lcdbus.cli.io.Interruption;
import org.lcdbus.cli.io.Terminal;
import org.lcdbus.sim.Simulator;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/**
 * No option is ignored in silence. Each command runs with and without each of its options, and must
 * then print, write or send something else. A notice or a refusal counts. IN and OUT are folders,
 * and PORT and USB are fresh simulators.
 */
class EveryOptionTest {
  /** Every option is added to each of these that is of its command. */
  private static final List<String> RUNS =
      """
      demo -m hd44780-16x2 -d PORT
      show IN/wide.png -m ra8835-64x32 -d PORT
      show IN/wide.png -m ra8863-64x32 -d USB
      text Hi -m rc0802a1 -d PORT
      text Hi -m ra8835-64x32 -d PORT --font IN/menu.bdf
      text Жя -m ra8863-64x32 -d PORT --font IN/menu.bdf
      pattern chequer -m ra8806a-64x32 -d PORT
      pattern chequer -m rc0802a1 -d PORT
      clear -m rc0802a1 -d PORT
      display off -m ra8835-64x32 -d sim:parport --keep --vcd OUT/all.vcd
      backlight off -m rc0802a1 -d PORT -w winamp-backlight --keep
      serve -m ra8835-64x32 -d PORT --port 0 --scpi-port 0
      font flash IN/ramp.h --size 8x8 --order rows --first 0xC0 --range C0 -m ra8835-64x32 -d PORT
      font preview IN/menu.bdf --range 41
      font export IN/menu.bdf --range 41 -m rc0802a1 -o OUT/font.bin
      selftest -m rc0802a1 -d PORT
      station IN/line.ini
      report IN/old.csv
      tune -m ra8835-64x32 -d PORT --min-rate 198 --max-rate 200
      tune -m rc0802a1 -d PORT
      list modules
      list wirings
      wiring -m rc0802a1
      doctor -d sim:parport
      """
          .lines()
          .toList();

  /** A value for each option, after what must be there in both runs for it to matter. */
  private static final Map<String, String> SAMPLES =
      """
      --json
      --help
      --version
      --debug | --nonsense
      --module ra8835-64x16
      --device sim:parport,access=2us
      --wiring graphlcd-original | --json
      --osc 100kHz
      --strobes pins
      --no-probe
      --calibration IN/absent.calibration
      --margin 1000
      --keep
      --backlight off
      --flicker-free
      --write-policy gated
      --png OUT/glass.png
      --gif OUT/glass.gif
      --vcd OUT/pins.vcd
      --snow | --png OUT/glass.png
      --text Hi
      --fit cover
      --dither none
      --invert
      --rotate 90
      --grey
      --fps 100
      --loop 2
      --drop
      --verify | --device sim:parport,fault=no-tristate
      --scrub 0
      --reconnect 0
      --row 1
      --font IN/menu.bdf
      --size 5x8
      --charset KOI8-R
      --array second
      --order columns
      --first B
      --header 1
      --widths
      --escapes | \\x41
      --draw
      --scale 2
      --align right
      --valign bottom
      --port 65536
      --scpi-port 65536
      --listen 0.0.0.0
      --token-file IN/absent.txt
      --scpi-remote
      --chars B
      --range 43
      --chars-file IN/chars.txt
      --skip-missing | --range 5000
      --store whole
      --serial SN1
      --operator Ann
      --lot L7
      --log OUT/log.csv
      --junit OUT/run.xml
      --timeout 0
      --output OUT/other.png
      --name icons
      --since 2999-01-01
      --min-rate 190
      --max-rate 70
      --save OUT/tuned.module
      --save-calibration OUT/port.calibration
      --svg OUT/chart.svg
      --guided
      --resume sc
      """
          .lines()
          .collect(Collectors.toMap(line -> line.split(" ", 2)[0], line -> line));

  /** What differs between two runs of the same command. */
  private static final String CHANGING =
      "\\d{4}-\\d\\d-\\d\\dT[\\d:]+|id=\\d+|(?<=127\\.0\\.0\\.1:)[:\\d]+|[\\d.]+ ms \\(measured\\)";

  @TempDir static Path inputs;
  @TempDir static Path outputs;

  @BeforeAll
  static void writeInputs() throws IOException {
    ExampleInputs.writeTo(inputs);
    var wide = ExampleInputs.picture(90, 32);
    wide.getRaster()
        .setSamples(
            40, 0, 20, 4, 0, Stream.generate(() -> 100).limit(80).mapToInt(i -> i).toArray());
    ImageIO.write(wide, "png", inputs.resolve("wide.png").toFile());
    Files.writeString(inputs.resolve("ramp.h"), "char ramp[] = {1, 2, 3, 4, 5, 6, 7, 8};");
    Files.writeString(inputs.resolve("chars.txt"), "D");
    String station = "module = rc0802a1\nsocket-1 = sim:parport\nsteps = selftest\nlog = ";
    Files.writeString(inputs.resolve("line.ini"), station + outputs.resolve("line.csv"));
    Run.with("selftest -m rc0802a1 -d sim:parport --log", inputs.resolve("old.csv")).done();
  }

  private static Stream<CommandLine> commands(CommandLine parent) {
    return parent.getSubcommands().isEmpty()
        ? Stream.of(parent)
        : parent.getSubcommands().values().stream().flatMap(EveryOptionTest::commands);
  }

  private static List<CommandLine> commands() {
    PrintWriter none = new PrintWriter(Writer.nullWriter());
    InputStream empty = InputStream.nullInputStream();
    return commands(
            Main.commands(new Terminal(empty, none, none, true, Console.NONE, new Interruption())))
        .toList();
  }

  private static List<String> runsOf(CommandLine command) {
    String name = command.getCommandSpec().qualifiedName().replace("lcdbus ", "");
    return RUNS.stream().filter(run -> (run + " ").startsWith(name + " ")).toList();
  }

  @Test
  void everyCommandAndOptionIsTried() {
    List<CommandLine> commands = commands();
    assertThat(commands)
        .filteredOn(command -> runsOf(command).isEmpty())
        .extracting(CommandLine::getCommandName)
        .as("it would look at this machine's hardware, and has no option of its own")
        .containsExactly("devices");
    assertThat(SAMPLES.keySet())
        .hasSameElementsAs(
            commands.stream()
                .flatMap(command -> command.getCommandSpec().options().stream())
                .map(OptionSpec::longestName)
                .toList());
  }

  @TestFactory
  Stream<DynamicTest> everyOptionChangesSomething() {
    return commands().stream()
        .flatMap(
            command ->
                runsOf(command).stream()
                    .map(run -> dynamicTest(run, () -> tryOptions(command, run))));
  }

  private static void tryOptions(CommandLine command, String run) throws IOException {
    String plain = outcome(run);
    assertThat(plain).startsWith("status 0").isEqualTo(outcome(run));
    List<String> silent = new ArrayList<>();
    for (OptionSpec option : command.getCommandSpec().options()) {
      String[] sample = Objects.requireNonNull(SAMPLES.get(option.longestName())).split(" \\| ", 2);
      String without = sample.length == 1 ? run : replace(run, sample[1]);
      String before = sample.length == 1 ? plain : outcome(without);
      if (!without.contains(sample[0]) && outcome(replace(without, sample[0])).equals(before)) {
        silent.add(sample[0]);
      }
    }
    assertThat(silent).isEmpty();
  }

  /** Adds an option, in place of any value that the run gives it. */
  private static String replace(String run, String option) {
    String name = option.split(" ", 2)[0];
    String brief =
        Map.of("--module", "-m", "--device", "-d", "--wiring", "-w", "--output", "-o")
            .getOrDefault(name, name);
    return run.replaceAll(" (" + name + "|" + brief + ") \\S+", "") + " " + option;
  }

  private static String outcome(String run) throws IOException {
    Simulator simulator = Simulator.of(run.contains(" USB") ? "sim:ft232h" : "sim:parport");
    Interruption ctrlC = new Interruption();
    if (run.startsWith("serve")) {
      ctrlC.request();
    }
    Object[] words =
        Stream.of(run.split(" ", -1))
            .map(word -> word.matches("PORT|USB") ? simulator.address() : word)
            .map(word -> word.replace("IN/", inputs + "/").replace("OUT/", outputs + "/"))
            .toArray();
    Run result =
        Run.on(new ByteArrayInputStream("SN1\n".getBytes(UTF_8)), true, Console.NONE, ctrlC, words);
    StringBuilder seen =
        new StringBuilder("status " + result.status() + "\n" + result.out() + result.err());
    if (simulator.nanos() > 0) {
      seen.append(
          List.of(simulator.nanos(), Arrays.hashCode(simulator.ram()), simulator.backlight()));
    }
    try (Stream<Path> files = Files.list(outputs)) {
      for (Path file : files.sorted().toList()) {
        seen.append(file).append(new String(Files.readAllBytes(file), ISO_8859_1));
        Files.delete(file);
      }
    }
    return seen.toString().replaceAll(CHANGING, "");
  }
}
