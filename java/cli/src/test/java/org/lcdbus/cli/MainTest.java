package org.lcdbus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lcdbus.cli.io.Interruption;
import org.lcdbus.cli.io.Json;
import org.lcdbus.cli.show.TextPicture;
import org.lcdbus.frame.Frame;

class MainTest {
  @Test
  void helpListsCommandsAndOptions() {
    assertThat(Run.of("--help").done()).contains("demo", "show", "Exit status");
    assertThat(Run.of("show", "-h").done()).contains("--module", "--dither", "--json");
  }

  @Test
  void missingOrMisspeltCommandIsBadUsage() {
    Run.of().assertFailed(2, "lcdbus demo");
    Run.of("shwo").assertFailed(2, "shwo");
    Run.of("show").assertFailed(2, "FILE");
  }

  @Test
  void errorsAreJsonTooWhereverTheOptionStands() {
    for (Run run :
        List.of(Run.of("--json", "show", "no\"file"), Run.of("show", "no\"file", "--json"))) {
      run.assertFailed(2, "no such file");
      assertThat(run.out())
          .isEqualTo(
              """
          {"format": 1, "ok": false, "status": 2, "error": {"kind": "input", \
          "message": "no\\"file: no such file; check the path"}, "notices": []}
          """);
    }
    assertThat(Run.of("show", "--fit", "zoom", "--json").out()).contains("\"kind\": \"usage\"");
  }

  @Test
  void debugAddsTheStackTrace() {
    assertThat(Run.of("show", "absent", "--debug").err()).contains("\tat org.lcdbus.");
  }

  @Test
  void jsonIsAsciiAndHasNoInfinity() {
    assertThat(new Json().put("a", Arrays.asList("é\n\\", 0.5, Double.POSITIVE_INFINITY, null)))
        .hasToString("{\"a\": [\"\\u00e9\\u000a\\\\\", 0.500, null, null]}");
  }

  @Test
  void demoPrintsThePictureTheRateAndTheLimit() {
    String out = Run.of("demo").done();
    assertThat(out).contains("48 frames shown on cfag320240c0", "(modelled)", "Limit:   202.3");
    assertThat(out.lines().limit(30)).allMatch(line -> line.matches("[⠀-⣿]{80}"));
    assertThat(Run.on(false, new Interruption(), "demo", "-m", "ra8835-64x32").done())
        .matches("\\p{ASCII}+")
        .contains("#");
  }

  @Test
  void brailleDotsStandWhereThePixelsDo() {
    Frame frame = new Frame(4, 4);
    for (int i = 0; i < 4; i++) {
      frame.set(i, i, true);
    }
    assertThat(TextPicture.of(frame, true)).isEqualTo("⠑⢄\n");
  }
}
