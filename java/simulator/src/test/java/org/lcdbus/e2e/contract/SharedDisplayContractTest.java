package org.lcdbus.e2e.contract;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Connection;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.e2e.Cables;
import org.lcdbus.error.DeviceException;
import org.lcdbus.frame.Frame;
import org.lcdbus.player.SharedDisplay;
import org.lcdbus.sim.Simulator;

/** Nothing here asserts a time. The waits have a deadline only so that a failure ends. */
class SharedDisplayContractTest {
  private static final String UNITS = "units";

  private final List<String> notices = new CopyOnWriteArrayList<>();
  private final Simulator sim = Simulator.of("sim:ft232h");
  private Consumer<String> onNotice = notice -> {};

  static Stream<Unit> units() {
    return Unit.small().filter(unit -> !unit.glyphs() && unit.device().equals("sim:ft232h"));
  }

  private Connection connect(Unit unit) {
    return Connection.of(unit.module(), sim.address())
        .withNotices(
            notice -> {
              notices.add(notice);
              onNotice.accept(notice);
            });
  }

  private static void write(SharedDisplay shared, int row, String text) {
    shared.call(
        lcd -> {
          lcd.showRow(row, text);
          return true;
        });
  }

  private static void between(SharedDisplay shared, Runnable action) {
    shared.meanwhile(
        () -> {
          action.run();
          return true;
        });
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    long deadline = System.nanoTime() + SECONDS.toNanos(60);
    while (!condition.getAsBoolean()) {
      assertThat(deadline - System.nanoTime()).as("time left").isPositive();
      Thread.sleep(2);
    }
  }

  private String row(int row) {
    return sim.text().get(row).strip();
  }

  @ParameterizedTest
  @MethodSource(UNITS)
  void threadsTakeTurnsWithEachOtherAndWithScrubs(Unit unit) throws Exception {
    List<String> order = new ArrayList<>();
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try (SharedDisplay shared = SharedDisplay.open(connect(unit)).scrub(Duration.ofMillis(1))) {
      List<Callable<String>> calls = new ArrayList<>();
      for (int i = 0; i < 40; i++) {
        String text = "n" + i;
        calls.add(
            () ->
                shared.call(
                    lcd -> {
                      lcd.showRow(0, text);
                      order.add(text);
                      return row(0);
                    }));
      }
      List<Future<String>> seen = threads.invokeAll(calls);
      for (int i = 0; i < seen.size(); i++) {
        assertThat(seen.get(i).get()).isEqualTo("n" + i);
      }
    } finally {
      threads.shutdown();
    }
    assertThat(order).hasSize(40).endsWith(row(0));
    assertThat(sim.violations()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource(UNITS)
  void aPatientCallOutlastsAnUnplugging(Unit unit) {
    try (SharedDisplay shared =
        SharedDisplay.open(connect(unit)).reconnect(Duration.ofMinutes(1))) {
      write(shared, 0, "old");
      onNotice = notice -> sim.mend();
      between(shared, () -> sim.inject("unplugged"));
      write(shared, 1, "new");
      assertThat(shared.reconnections()).isEqualTo(1);
    }
    assertThat(List.of(row(0), row(1))).containsExactly("old", "new");
    assertThat(notices.get(0)).startsWith("reconnecting");
    assertThat(notices.get(notices.size() - 1)).endsWith("works again");
  }

  @ParameterizedTest
  @MethodSource(UNITS)
  void theContentComesBackWithTheDeviceThoughNobodyCalls(Unit unit) throws InterruptedException {
    try (SharedDisplay shared = SharedDisplay.open(connect(unit))) {
      write(shared, 0, "old");
      between(shared, () -> sim.inject("unplugged"));
      assertThatThrownBy(() -> write(shared, 1, "new")).isInstanceOf(DeviceException.class);
      assertThat(shared.isConnected()).isFalse();
      between(
          shared,
          () -> {
            sim.mend();
            sim.inject("reset");
          });
      await(shared::isConnected);
    }
    assertThat(row(0)).isEqualTo("old");
  }

  @ParameterizedTest
  @MethodSource(UNITS)
  void aScrubMendsAResetThatAWriteOnlyCableCannotSee(Unit unit) throws InterruptedException {
    Connection connection = connect(unit).withWiring(Cables.WRITE_ONLY);
    try (SharedDisplay shared = SharedDisplay.open(connection)) {
      assertThat(shared.call(TextDisplay::canRead)).isFalse();
      write(shared, 0, "kept");
      Frame good = shared.meanwhile(sim::glass);
      between(shared, () -> sim.inject("reset"));
      between(shared, () -> sim.advance(Duration.ofSeconds(1)));
      assertThat(shared.meanwhile(sim::glass)).isNotEqualTo(good);
      shared.scrub(Duration.ofMillis(1));
      await(() -> shared.scrubs() > 0);
      assertThat(good.difference(shared.meanwhile(sim::glass))).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource(UNITS)
  void aBorrowerHasTheDeviceAndTheNextCallStartsBlank(Unit unit) {
    try (SharedDisplay shared = SharedDisplay.open(connect(unit))) {
      write(shared, 0, "mine");
      String borrowed =
          shared.lend(
              connection -> {
                try (TextDisplay lcd = Lcd.text(connection)) {
                  lcd.showRow(0, "lent");
                  return row(0);
                }
              });
      assertThat(borrowed).isEqualTo("lent");
      write(shared, 1, "again");
    }
    assertThat(List.of(row(0), row(1))).containsExactly("", "again");
  }

  @ParameterizedTest
  @MethodSource(UNITS)
  void anInterruptedThreadStillFreesTheDevice(Unit unit) {
    SharedDisplay shared = SharedDisplay.open(connect(unit));
    Thread.currentThread().interrupt();
    shared.close();
    assertThat(Thread.interrupted()).isTrue();
    assertThatCode(() -> Lcd.text(connect(unit)).close()).doesNotThrowAnyException();
  }

  @ParameterizedTest
  @MethodSource(UNITS)
  void closingEndsAWaitForTheDeviceAndFreesIt(Unit unit) throws InterruptedException {
    Connection connection = connect(unit);
    SharedDisplay shared = SharedDisplay.open(connection).reconnect(Duration.ofDays(1));
    write(shared, 0, "stays");
    between(shared, () -> sim.inject("unplugged"));
    CompletableFuture<Void> waiting = CompletableFuture.runAsync(() -> write(shared, 1, "never"));
    await(() -> !shared.isConnected());
    shared.close();
    shared.close();
    assertThatThrownBy(waiting::join).hasCauseInstanceOf(DeviceException.class);
    assertThatThrownBy(() -> write(shared, 1, "late")).hasMessageContaining("has been closed");
    assertThat(row(0)).isEqualTo("stays");
    sim.mend();
    Lcd.text(connection).close();
  }
}
