package org.lcdbus.e2e.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.lcdbus.bus.WritePolicy.GATED;
import static org.lcdbus.bus.WritePolicy.IMMEDIATE;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcdbus.e2e.Cables;
import org.lcdbus.e2e.faults.Subject.Job;
import org.lcdbus.wiring.Wiring;

/**
 * Each fault, at points of each job. {@code -Dfaults.points} says at how many, spread evenly from a
 * start that {@code -Dfaults.seed} decides, and a large number means at every one. {@code
 * -Dfaults.last} keeps the points to a job's last steps. {@code -Dfaults.only} picks the jobs and
 * faults whose description, as a failure gives it, has a match for a pattern.
 */
@Tag("sweep")
class EveryPointTest {
  private static final long SEED = Long.getLong("faults.seed", 1);
  private static final int LAST = Integer.getInteger("faults.last", Integer.MAX_VALUE);
  private static final String ONLY = ".*(" + System.getProperty("faults.only", "") + ").*";

  static List<Setup> setups() {
    Wiring standard = Wiring.of("standard");
    List<Setup> setups = new ArrayList<>();
    for (String device : List.of("sim:ft232h", "sim:parport")) {
      for (String module :
          List.of("ra8835-32x16", "ra8863-32x16", "ra8806a-32x32", "hd44780-8x2", "rc0802a1")) {
        setups.add(new Setup(module, device, standard, IMMEDIATE));
      }
      for (String module : List.of("ra8806a-32x32", "hd44780-8x2")) {
        setups.add(new Setup(module, device, Cables.FOUR_BITS, IMMEDIATE));
      }
    }
    for (String module : List.of("ra8835-32x16", "ra8806a-32x32")) {
      setups.add(new Setup(module, "sim:ft232h", Wiring.of("standard-sense"), GATED));
      setups.add(new Setup(module, "sim:parport", standard, GATED));
    }
    return setups;
  }

  /** Each has a name, its faults, its usual number of points, and its trial. */
  static List<Arguments> jobs() {
    List<Arguments> jobs = new ArrayList<>();
    for (Setup setup : setups()) {
      for (Job job : Job.values()) {
        if (setup.isGraphic() || !job.isPicture()) {
          jobs.add(job(setup, job.name(), 2, () -> new Transfer(setup, job)));
        }
      }
      jobs.add(job(setup, "OPEN_AND_FLASH", 1, () -> new OpenAndFlash(setup)));
      if (setup.policy() == IMMEDIATE) {
        jobs.add(job(setup, "SELF_TEST", 1, () -> new SelfTestRun(setup)));
      }
    }
    return jobs;
  }

  private static Arguments job(Setup setup, String job, int points, Supplier<Trial> trial) {
    String name = setup + " " + job;
    List<String> faults =
        setup.faults().stream().filter(fault -> (name + " " + fault).matches(ONLY)).toList();
    return Arguments.of(name, faults, Integer.getInteger("faults.points", points), trial);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("jobs")
  void aFaultEndsInAnErrorOrTheRightGlass(
      String name, List<String> faults, int points, Supplier<Trial> maker) {
    assumeFalse(faults.isEmpty());
    Random random = new Random(SEED + name.hashCode());
    List<String> wrong = new ArrayList<>();
    try (Trial trial = maker.get()) {
      int span = Math.min(trial.steps(), LAST);
      int stride = (span + points - 1) / points;
      for (String fault : faults) {
        for (int at = trial.steps() - span + random.nextInt(stride);
            at < trial.steps();
            at += stride) {
          String point = String.format("%s %s@%d of %d: ", name, fault, at, trial.steps());
          try {
            trial.runWith(fault, at).ifPresent(what -> wrong.add(point + what));
          } catch (RuntimeException | AssertionError e) {
            throw new AssertionError(point + e + ", after " + wrong, e);
          }
        }
      }
    }
    assertThat(wrong).as("seed %d", SEED).isEmpty();
  }
}
