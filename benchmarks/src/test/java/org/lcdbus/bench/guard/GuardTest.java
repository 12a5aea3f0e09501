package org.lcdbus.bench.guard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lcdbus.bench.Film;

class GuardTest {
  private static final Figure.Timed FAST = new Figure.Timed("FFM", "A.fast", List.of("x=1"), 1);
  private static final Figure.Timed PLAIN = new Figure.Timed("JNA", "A.plain", List.of("x=1"), 1);
  private static final Figure.Counted BYTES = new Figure.Counted("FFM", Census.ALLOCATED, "any");
  private static final Budget TENTH =
      new Budget.Ratio("a tenth", FAST, PLAIN, 0.1, OptionalDouble.of(200_000));
  private static final Budget NO_GARBAGE = new Budget.None("no garbage", BYTES);

  /** What each meter was asked for. */
  private final List<List<Figure>> asked = new ArrayList<>();

  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

  @ParameterizedTest
  @CsvSource({"FULL, 100, 0", "FULL, 101, 1", "SHORT, 109, 0", "SHORT, 111, 1"})
  void aRatioHoldsUpToItsLimit(Form form, double nanos, int status) throws IOException {
    assertThat(check(form, turn -> nanos, turn -> 1000, 0)).isEqualTo(status);
  }

  @ParameterizedTest
  @EnumSource
  void aCountGetsNoRoom(Form form) throws IOException {
    assertThat(check(form, turn -> 1, turn -> 1000, 1)).isEqualTo(1);
    assertThat(printed.toString(UTF_8)).containsPattern("FAIL no garbage +1 ");
  }

  @ParameterizedTest
  @CsvSource({"7, 0", "8, 1"})
  void mostTurnsDecideAndNotTheBestOrTheMean(int slowTurns, int status) throws IOException {
    IntToDoubleFunction fast = turn -> turn % Form.FULL.turns < slowTurns ? 5000 : 90;
    assertThat(check(Form.FULL, fast, turn -> 1000, 0)).isEqualTo(status);
  }

  /** The medians of the two series alone would be a slow figure and a quick baseline. */
  @Test
  void aMachineThatSlowsDownHalfWayCancelsOut() throws IOException {
    assertThat(check(Form.FULL, turn -> turn < 7 ? 90 : 180, turn -> turn < 8 ? 1000 : 2000, 0))
        .isZero();
    assertThat(asked).hasSize(1);
  }

  @Test
  void aFigureAndItsBaselineTakeTurnsAtGoingFirst() throws IOException {
    check(Form.SHORT, turn -> 1, turn -> 1000, 0);
    assertThat(asked.get(0))
        .startsWith(BYTES, FAST, PLAIN, PLAIN, FAST, FAST, PLAIN)
        .hasSize(1 + 2 * Form.SHORT.turns);
  }

  @Test
  void theShareOfBusTimeIsReportedButNotJudged() throws IOException {
    assertThat(check(Form.FULL, turn -> 300_000, turn -> 4_000_000, 0)).isZero();
    assertThat(printed.toString(UTF_8))
        .containsPattern("ok +a tenth .* 150.0%")
        .contains("all 2 budgets hold");
  }

  @Test
  void onlyAMissIsMeasuredAgain() throws IOException {
    assertThat(check(Form.FULL, turn -> turn < Form.FULL.turns ? 300 : 50, turn -> 1000, 0))
        .isZero();
    assertThat(asked).hasSize(2);
    assertThat(asked.get(1)).containsOnly(FAST, PLAIN);
  }

  @Test
  void aSecondMissFailsWithTheBudgetAndItsFigures() throws IOException {
    IntToDoubleFunction fast = turn -> turn < Form.FULL.turns ? 200_000 : 250_000;
    assertThat(check(Form.FULL, fast, turn -> 1_000_000, 0)).isEqualTo(1);
    assertThat(printed.toString(UTF_8))
        .containsPattern("FAIL a tenth +250.0 us +1000.0 us +0.2500 +0.100 +0.100")
        .containsPattern("ok +no garbage")
        .contains("1 of 2 budgets FAILED");
  }

  @Test
  void aJvmThatEndsWithNoReadingIsAnErrorAndNotAVerdict() {
    try (TrialJvms jvms = new TrialJvms(List.of("--dry-run"))) {
      assertThatIOException().isThrownBy(() -> jvms.read(FAST));
    }
  }

  @ParameterizedTest
  @CsvSource({"ra8835-320x240, 0.04", "ra8806a-320x240, 0.04", "ra8863-240x128, 0.1"})
  void everyGraphicControllerIsGuardedOnBothLinks(String module, double limit) {
    assertThat(Budgets.all(List.of("JNA")))
        .filteredOn(budget -> budget.name().matches(".*" + module + ".* / call per byte"))
        .map(Budget.Ratio.class::cast)
        .allMatch(budget -> budget.limit() == limit)
        .map(budget -> String.join(" ", budget.figure().params().subList(1, 3)))
        .containsExactly(
            "link=ft232h workload=NOISE",
            "link=ft232h workload=PAGES",
            "link=parport workload=NOISE",
            "link=parport workload=PAGES");
  }

  @Test
  void budgetsHaveDistinctNamesAndNeedOnlyTheBindingsThereAre() {
    assertThat(Budgets.all(List.of("FFM", "JNA"))).map(Budget::name).doesNotHaveDuplicates();
    assertThat(Budgets.all(List.of("JNA")).stream().flatMap(Budget::needs))
        .map(Figure::binding)
        .containsOnly("JNA");
  }

  @Test
  void theCensusSeesOneSmallObjectInATurnOfFrames() {
    Object[] kept = new Object[1];
    int[] frames = {0};
    assertThat(Census.allocatedOnceWarm(() -> frames[0]++)).isZero();
    assertThat(
            Census.allocatedOnceWarm(
                () -> kept[0] = frames[0]++ % Film.LENGTH == 0 ? new Object() : null))
        .isPositive();
  }

  /** Runs the guard on times that depend on the turn, which counts on through a second meter. */
  private int check(Form form, IntToDoubleFunction fast, IntToDoubleFunction plain, double bytes)
      throws IOException {
    class Scripted implements Meter {
      private final List<Figure> mine = new ArrayList<>();

      Scripted() {
        asked.add(mine);
      }

      @Override
      public double read(Figure figure) {
        int turn = (int) asked.stream().flatMap(List::stream).filter(figure::equals).count();
        mine.add(figure);
        return figure.equals(BYTES)
            ? bytes
            : (figure.equals(FAST) ? fast : plain).applyAsDouble(turn);
      }

      @Override
      public void close() {}
    }
    return Guard.check(
        List.of(TENTH, NO_GARBAGE), form, Scripted::new, new PrintStream(printed, true, UTF_8));
  }
}
