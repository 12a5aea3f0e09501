package org.lcdbus.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcdbus.cli.io.Console;
import org.lcdbus.cli.io.Interruption;
import org.lcdbus.module.ModuleSpec;

class GuidedTuneTest {
  private static final String MINE =
      "# bench 3\ncontroller = ra8835\nsize = 160x128\noscillator = 4 MHz\n";

  @TempDir Path folder;

  private final Interruption interruption = new Interruption();
  private Path module;

  @BeforeEach
  void writeModule() throws IOException {
    module = Files.writeString(folder.resolve("mine.module"), MINE);
  }

  private Run guided(String input, Object... more) {
    return Run.on(
        new ByteArrayInputStream(input.getBytes(UTF_8)),
        true,
        Console.NONE,
        interruption,
        Run.words("tune --guided -w standard-sense -m " + module, more));
  }

  @Test
  void answersFromAPipeUpdateTheModulesOwnFile() {
    String out =
        guided("\uFEFFSnow\r\n\nperhaps\ns\nundo\na\n" + "c\n".repeat(14), "--save", module).done();
    assertThat(out).contains("That is no answer", "Question 3.", "is clean with", "Saved");
    assertThat(out.lines().filter(line -> !line.contains(folder.toString())))
        .allMatch(line -> line.length() <= 80);
    assertThat(module).content().startsWith(MINE);
    assertThat(ModuleSpec.read(module).windowEndNanos()).isPositive();
  }

  @Test
  void theSimulatedGlassShowsItsSnow() {
    String[] questions = guided("s\n").out().split("Question ", -1);
    assertThat(questions[1]).containsPattern("\\|.*\\*.*\\|");
    assertThat(questions[2]).contains("|====", "|    ", "|::::").doesNotContainPattern("\\|.*\\*");
  }

  @Test
  void theEndOfTheInputLosesNothing() {
    Run run = guided("s\nc\nc", "--save", module);
    assertThat(run.out()).contains("input has ended", "--resume=scc", "was not written");
    assertThat(run.status()).isEqualTo(1);
    assertThat(module).hasContent(MINE);

    Run rest = guided("c\n".repeat(12), "--resume=scc", "--json");
    assertThat(rest.err()).contains("Question 4.").doesNotContain("Question 3.");
    assertThat(rest.out())
        .contains("\"verdict\": \"found\"", "\"answers\": \"sccc")
        .hasLineCount(1);
  }

  @Test
  void ctrlCLosesNothing() {
    interruption.request();
    assertThat(guided("c\n".repeat(15), "--resume=sc", "--save", module).out())
        .contains("--resume=sc\n");
    assertThat(module).hasContent(MINE);
  }

  @Test
  void badInputIsRefusedBeforeTheDeviceIsOpened() throws IOException {
    String never = "--device=sim:ft232h,fault=no-such-fault";
    Path notes = Files.writeString(folder.resolve("notes"), "buy milk\n");
    Path other = Files.writeString(folder.resolve("other"), MINE.replace("160", "320"));
    guided("", never, "--save", notes).assertFailed(2, "no module file");
    guided("", never, "--save", other).assertFailed(2, "another panel");
    guided("", never, "--save", folder).assertFailed(2, "not a plain file");
    guided("", never, "--save", folder.resolve("no/x")).assertFailed(2, "cannot be written");
    guided("", never, "--svg", folder.resolve("x")).assertFailed(2, "leave one out");
    guided("", never, "--resume=yes").assertFailed(2, "the letters s and c");
    Run.of("tune", never, "--guided").assertFailed(2, "AD5");
    Run.of("tune", never, "--guided", "-m", "ra8863-240x64").assertFailed(2, "shows no snow");
    Run.of("tune", never, "--port=0").assertFailed(2, "add --guided");
  }
}
