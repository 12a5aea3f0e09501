package org.lcdbus.e2e.tune;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.error.InputException;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.sim.Simulator;
import org.lcdbus.sim.internal.workload.Workload;
import org.lcdbus.tune.Guide;
import org.lcdbus.tune.Guide.Answer;
import org.lcdbus.tune.Guide.Question;
import org.lcdbus.tune.Guide.Verdict;
import org.lcdbus.tune.Sweep;
import org.lcdbus.tune.Trial;
import org.lcdbus.tune.TunedFile;
import org.lcdbus.wiring.Wiring;

/** Tuning by eye, where the eye looks for the simulator's snow in the plain bands. */
@Tag("sweep")
class GuideTest {
  private static final int CASES = Integer.getInteger("guide.cases", 1);
  private static final String SMALL_FILE = "controller = ra8835\nsize = 160x128\n";
  private static final ModuleSpec SMALL =
      ModuleSpec.of("ra8835-160x128").with("oscillator", "4 MHz");
  private static final String NARROW = "sim:ft232h,window-start=9us,window-end=-6us";

  @TempDir Path folder;

  private final List<Question> questions = new ArrayList<>();

  private static Connection connect(ModuleSpec module, Simulator simulator) {
    return Connection.of(module, simulator.address())
        .withWiring(
            Wiring.of(simulator.address().contains("ft232h") ? "standard-sense" : "standard"));
  }

  private static boolean honest(Question unused, boolean snow) {
    return snow;
  }

  private static boolean seesSnow(Guide guide, Simulator simulator) {
    simulator.startSnow();
    guide.sendNoise();
    BufferedImage glass = simulator.image();
    for (int y = glass.getHeight() / 4; y < glass.getHeight(); y++) {
      for (int x = 0; x < glass.getWidth(); x += 8) {
        int colour = glass.getRGB(x, y);
        if ((colour & 0xFF) != (colour >> 16 & 0xFF)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Runs a search to its end, with what a person says of each glass. */
  private Guide tune(ModuleSpec module, String device, BiPredicate<Question, Boolean> saysSnow) {
    Simulator simulator = Simulator.of(device);
    questions.clear();
    try (Guide guide = new Sweep(connect(module, simulator)).guide()) {
      while (guide.verdict().isEmpty()) {
        Question question = guide.show();
        questions.add(question);
        boolean snow = saysSnow.test(question, seesSnow(guide, simulator));
        guide.answer(snow ? Answer.SNOW : Answer.CLEAN);
      }
      assertThat(simulator.violations()).isEmpty();
      return guide;
    }
  }

  private record Use(long collisions, double rate) {}

  /** Sends noise, then every other kind of update, and reads each back. */
  private static Use use(ModuleSpec module, String device) {
    Simulator simulator = Simulator.of(device);
    Connection gated = connect(module, simulator).withWritePolicy(WritePolicy.GATED);
    try (GraphicDisplay lcd = Lcd.graphic(gated)) {
      long start = simulator.nanos();
      lcd.show(Workload.NOISE.frames(lcd.width(), lcd.height(), 1).get(0));
      double rate = 1e9 / (simulator.nanos() - start);
      for (Workload workload : Workload.values()) {
        workload.frames(lcd.width(), lcd.height(), 2).forEach(lcd::show);
      }
      lcd.verify();
      return new Use(simulator.collisions(), rate);
    }
  }

  /** A port's writes lie 3 µs apart and begin late, so it sees only a large move, and coarsely. */
  @ParameterizedTest
  @CsvSource({
    "cfag320240c0,    sim:ft232h,  2500, 7000,  3000, 0.7",
    "cfag320240c0,    sim:parport, 3500, 5500,  6000, 0.5",
    "ra8806a-320x240, sim:ft232h,  3000, 15000, 4000, 0.85",
    "ra8806a-320x240, sim:parport, 9000, 14000, 8500, 0.6"
  })
  void findsANarrowerWindowInFifteenAnswers(
      String name, String link, int least, int most, int tolerance, double share) {
    Random random = new Random(13);
    for (int i = 0; i < CASES; i++) {
      int start = i % 4 == 2 ? 0 : (least + random.nextInt(most - least)) / 100 * 100;
      int end = i % 4 == 1 ? 0 : -(least + random.nextInt(most - least)) / 100 * 100;
      String device = link + ",window-start=" + start + "ns,window-end=" + end + "ns";
      ModuleSpec module = ModuleSpec.of(name);
      Guide guide = tune(module, device, GuideTest::honest);
      Trial found = guide.result().orElseThrow();
      Path file = folder.resolve(i + ".module");
      new TunedFile(file, module).save(found);

      ModuleSpec saved = ModuleSpec.read(file);
      Use tuned = use(saved, device);
      Use ideal =
          use(saved.with("window-start", start + "ns").with("window-end", end + "ns"), device);
      Use untuned = use(saved.with("window-start", "0").with("window-end", "0"), device);
      String figures =
          String.format(
              Locale.ROOT,
              "%s on %s: %d answers, found %d and %d ns at %s, %.1f updates/s against %.1f; collisions %d, untuned %d",
              name,
              device,
              guide.answers().size(),
              saved.windowStartNanos(),
              saved.windowEndNanos(),
              found,
              tuned.rate(),
              ideal.rate(),
              tuned.collisions(),
              untuned.collisions());
      if (Boolean.getBoolean("guide.figures")) {
        System.out.println(figures);
      }
      assertThat(guide.answers()).as(figures).hasSizeLessThanOrEqualTo(15);
      assertThat(untuned.collisions()).as(figures).isPositive();
      assertThat(tuned.collisions()).as(figures).isZero();
      assertThat(ideal.collisions()).as(figures).isZero();
      assertThat(saved.windowStartNanos()).as(figures).isBetween(start - 500, start + tolerance);
      assertThat(saved.windowEndNanos()).as(figures).isBetween(end - tolerance, end + 500);
      assertThat(tuned.rate()).as(figures).isGreaterThan(share * ideal.rate());
    }
  }

  @Test
  void aChipThatKeepsToTheSheetLosesNothingAndAWiderOneGains() {
    ModuleSpec narrowed = SMALL.with("window-start", "5us");
    ModuleSpec usual =
        tune(narrowed, "sim:ft232h", GuideTest::honest).result().orElseThrow().module();
    assertThat(usual.windowStartNanos()).isBetween(-500, 0);
    assertThat(usual.windowEndNanos()).isBetween(0, 500);

    String wider = "sim:ft232h,window-start=-1ms,window-end=+1ms";
    Use tuned = use(tune(SMALL, wider, GuideTest::honest).result().orElseThrow().module(), wider);
    assertThat(tuned.collisions()).isZero();
    assertThat(tuned.rate()).isGreaterThan(1.3 * use(usual, wider).rate());
  }

  /** Such a move can hide in the time that a burst keeps spare, until the setting changes. */
  @ParameterizedTest
  @CsvSource({"sim:ft232h, 2500", "sim:parport, 6000"})
  void anEdgeNearTheSheetsIsNoContradiction(String link, int most) {
    Random random = new Random(13);
    for (int i = 0; i < 2 * CASES; i++) {
      String device =
          link
              + ",window-start="
              + random.nextInt(-most, most)
              + "ns,window-end="
              + random.nextInt(-most, 500)
              + "ns";
      Guide guide =
          tune(i % 2 == 0 ? SMALL : ModuleSpec.of("ra8806a-160x128"), device, GuideTest::honest);
      assertThat(guide.answers()).as(device).hasSizeLessThanOrEqualTo(15);
      assertThat(use(guide.result().orElseThrow().module(), device).collisions())
          .as(device)
          .isZero();
    }
  }

  @Test
  void aWindowAwayFromTheMiddleIsFound() {
    String late = "sim:ft232h,window-start=32us";
    Guide guide = tune(SMALL, late, GuideTest::honest);
    assertThat(guide.answers()).hasSizeLessThanOrEqualTo(15);
    assertThat(use(guide.result().orElseThrow().module(), late).collisions()).isZero();
  }

  @Test
  void aGlassThatIsAlwaysOrNeverCleanGivesNoResult() {
    Guide blind = tune(SMALL, NARROW, (question, snow) -> false);
    assertThat(blind.verdict()).hasValue(Verdict.NO_SNOW_SEEN);
    assertThat(blind.answers()).hasSize(2);

    Guide snowy = tune(SMALL, "sim:ft232h,window-start=1ms", GuideTest::honest);
    assertThat(snowy.verdict()).hasValue(Verdict.NEVER_CLEAN);
    assertThat(snowy.result()).isEmpty();
    assertThat(snowy.reason()).contains("blanked");
  }

  @Test
  void noSingleWrongAnswerLeadsToSnow() {
    int honest = tune(SMALL, NARROW, GuideTest::honest).answers().size();
    int restarts = 0;
    for (int number = 1; number <= honest; number++) {
      int wrong = number;
      Guide guide = tune(SMALL, NARROW, (question, snow) -> snow ^ question.number() == wrong);
      assertThat(use(guide.result().orElseThrow().module(), NARROW).collisions()).isZero();
      restarts += questions.stream().anyMatch(one -> one.text().contains("contradict")) ? 1 : 0;
    }
    assertThat(restarts).isPositive();
  }

  @Test
  void answersThatContradictEachOtherTwiceEndTheSearch() {
    Guide guide =
        tune(SMALL, NARROW, (question, snow) -> snow || question.text().contains("result"));
    assertThat(guide.verdict()).hasValue(Verdict.CONTRADICTORY);
    assertThat(guide.result()).isEmpty();
  }

  @Test
  void answersCanBeUndoneAndResumedButNotGivenUnseen() {
    List<Answer> all = tune(SMALL, NARROW, GuideTest::honest).answers();
    Simulator simulator = Simulator.of(NARROW);
    try (Guide guide = new Sweep(connect(SMALL, simulator)).guide()) {
      assertThat(guide.undo()).isFalse();
      guide.resume(all);
      assertThatThrownBy(() -> guide.answer(Answer.CLEAN))
          .isInstanceOf(IllegalStateException.class);
      assertThat(guide.show()).isEqualTo(questions.get(all.size() - 1));
      assertThat(guide.undo()).isTrue();
      assertThat(guide.show()).isEqualTo(questions.get(all.size() - 2));
    }
    assertThat(simulator.glass().toAscii(0, 0, 4, 2).lines()).containsExactly("####", "#...");
  }

  @Test
  void aLinkWithNoGateIsRefused() {
    assertThatThrownBy(() -> new Sweep(Connection.of(SMALL, "sim:ft232h")).guide())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("AD5");
  }

  @Test
  void savingChangesOnlyTheTunedLinesOfAFile() throws IOException {
    Trial found =
        tune(SMALL, "sim:ft232h,window-end=-6us", GuideTest::honest).result().orElseThrow();
    String before =
        "# Prüfplatz 3\r\nTCR=50  # by hand\r\nwindow_start = 2 us\r\n"
            + SMALL_FILE.replace("\n", "\r\n")
            + "ram = 8 KiB";
    for (Charset charset : List.of(ISO_8859_1, UTF_16)) {
      Path file = Files.writeString(folder.resolve("mine"), before, charset);
      Path link = Files.createSymbolicLink(folder.resolve("link"), file);
      new TunedFile(link, SMALL).save(found);
      assertThat(Files.readString(file, charset))
          .startsWith(
              "# Prüfplatz 3\r\nTCR=" + found.module().tcr().orElseThrow() + "  # by hand\r\n")
          .contains("\r\nram = 8 KiB\r\noscillator = 4 MHz\r\n");
      assertThat(ModuleSpec.read(file).windowStartNanos())
          .isEqualTo(found.module().windowStartNanos());
      assertThat(ModuleSpec.read(file).windowEndNanos()).isEqualTo(found.module().windowEndNanos());
      assertThat(folder.toFile().list()).containsExactlyInAnyOrder("mine", "link");
      Files.delete(link);
    }
  }
}
