package org.lcdbus.e2e.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcdbus.Lcd;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.e2e.Rig;
import org.lcdbus.error.DeviceException;
import org.lcdbus.error.ModuleException;
import org.lcdbus.module.Controller;
import org.lcdbus.ra8806a.Ra8806a;
import org.lcdbus.ra8835.Ra8835;
import org.lcdbus.sim.internal.Registry;

/** After a fault, the next call that changes something leaves the right glass. */
@Tag("sweep")
class RecoveryContractTest {
  @ParameterizedTest
  @MethodSource(Unit.ALL)
  void aResetOrBrownoutIsRepairedAndReported(Unit unit) {
    try (Scene scene = new Scene(unit)) {
      for (String fault : List.of("reset", "brownout")) {
        for (int millis : new int[] {0, 1000}) {
          scene.rig.notices().clear();
          scene.sim.inject(fault);
          scene.sim.advance(Duration.ofMillis(millis));
          String row = fault.charAt(0) + " " + millis;
          boolean failed = scene.repeatOnFailure(() -> scene.lcd.showRow(1, row));
          scene.assertShows("one", row);
          // An RA8863 keeps no sign of a reset that can be read.
          if (!failed
              && !(fault.equals("reset") && unit.has(Controller.RA8863, Controller.T6963C))) {
            assertThat(scene.rig.notices()).as("notices of %s", fault).hasSize(1);
          }
          scene.lcd.verify();
        }
      }
      if (unit.isGraphic()) {
        scene.sim.inject("brownout");
        scene.repeatOnFailure(() -> scene.showPicture(1));
        scene.assertShows("one", "b 1000");
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Unit.ALL)
  void aLostByteIsRepaired(Unit unit) {
    try (Scene scene = new Scene(unit)) {
      scene.sim.inject("lost-byte");
      scene.repeatOnFailure(() -> scene.lcd.showRow(1, "lost"));
      scene.assertShows("one", "lost");
      scene.lcd.verify();
    }
  }

  @ParameterizedTest
  @MethodSource(Unit.ALL)
  void aLostAdapterIsNoFaultOfTheModuleAndAnyCallRestoresItOnceBack(Unit unit) {
    try (Scene scene = new Scene(unit)) {
      for (String fault : List.of("unplugged", "unpowered")) {
        String row = fault.substring(0, 6);
        scene.sim.inject(fault);
        for (Runnable call :
            List.<Runnable>of(() -> scene.lcd.showRow(1, row), scene.lcd::verify)) {
          assertThatThrownBy(call::run)
              .isExactlyInstanceOf(DeviceException.class)
              .hasMessageContaining("unplugged");
        }
        scene.sim.mend();
        long broken = scene.sim.violationCount();
        scene.lcd.showRow(1, row);
        scene.assertShows("one", row);
        scene.lcd.verify();
        assertThat(scene.sim.violationCount()).as("%s", scene.sim.violations()).isEqualTo(broken);
      }
    }
  }

  /** The RA8835 has no busy flag, so a stuck line stands in for it. */
  @ParameterizedTest
  @MethodSource(Unit.WITH_GLYPHS)
  void aDeadModuleIsToldByTypeAndRestoredOnceItWorks(Unit unit) {
    try (Scene scene = new Scene(unit)) {
      scene.sim.inject(unit.has(Controller.RA8835, Controller.SED1335) ? "db1-high" : "stays-busy");
      long start = scene.sim.nanos();
      assertThatThrownBy(() -> scene.lcd.showRow(1, "dead"))
          .isInstanceOf(ModuleException.class)
          .hasMessageContaining(unit.device());
      assertThat(Duration.ofNanos(scene.sim.nanos() - start)).isLessThan(Duration.ofMillis(2500));
      scene.sim.mend();
      scene.lcd.showRow(1, "alive");
      scene.assertShows("one", "alive");
      scene.lcd.verify();
    }
  }

  static Stream<Unit> withBusyFlag() {
    return Unit.small()
        .filter(unit -> unit.glyphs() && !unit.has(Controller.RA8835, Controller.SED1335));
  }

  @ParameterizedTest
  @MethodSource("withBusyFlag")
  void aModuleThatStaysBusyFailsToOpen(Unit unit) {
    Rig rig = unit.rig();
    rig.sim().inject("stays-busy");
    assertThatThrownBy(() -> Lcd.text(rig.connection()))
        .isInstanceOf(ModuleException.class)
        .hasMessageContaining("busy");
    rig.sim().mend();
    Lcd.text(rig.connection()).close();
  }

  @ParameterizedTest
  @MethodSource(Unit.SMALL)
  void resetsInMidCallAreRepairedAndNeverSlowLaterUpdates(Unit unit) {
    try (Scene scene = new Scene(unit)) {
      long nanos = nanosOfAScreen(scene);
      long start = scene.rig.steps();
      scene.lcd.showRow(1, "ABCDEFGH");
      long steps = scene.rig.steps() - start;
      for (String fault : List.of("reset", "brownout")) {
        for (int i = 0; i < 12; i++) {
          scene.sim.inject(fault + "@" + steps * i / 12);
          scene.repeatOnFailure(() -> scene.lcd.showRow(1, "abcdefgh"));
          scene.sim.mend();
          scene.repeatOnFailure(() -> scene.lcd.showRow(1, "ABCDEFGH"));
          scene.assertShows("one", "ABCDEFGH");
        }
        assertThat(nanosOfAScreen(scene)).as("after %s", fault).isLessThan(nanos * 102 / 100);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Unit.WITH_GLYPHS)
  void aNoticeComesAfterTheCallSoItsHandlerMayDraw(Unit unit) {
    List<Consumer<String>> handlers = new ArrayList<>();
    try (Scene scene =
        new Scene(unit, c -> c.withNotices(text -> handlers.forEach(one -> one.accept(text))))) {
      handlers.add(
          notice -> {
            scene.assertShows("new", "two");
            scene.lcd.showRow(1, "notice");
          });
      scene.sim.inject("brownout");
      scene.sim.advance(Duration.ofSeconds(1));
      scene.lcd.showRow(0, scene.first("new"));
      scene.assertShows("new", "notice");
      scene.lcd.verify();
    }
  }

  static Stream<Unit> sleepers() {
    return Unit.withGlyphs()
        .filter(unit -> unit.has(Controller.RA8835, Controller.SED1335, Controller.RA8806A));
  }

  @ParameterizedTest
  @MethodSource("sleepers")
  void sleepRepeatedAfterAResetPutsTheChipToSleepAgain(Unit unit) {
    try (Scene scene = new Scene(unit)) {
      for (String fault : List.of("reset", "brownout")) {
        setAsleep(scene.lcd, true);
        scene.sim.inject(fault);
        scene.sim.advance(Duration.ofSeconds(1));
        scene.repeatOnFailure(() -> setAsleep(scene.lcd, true));
        assertThat(isAsleep(scene)).as("asleep after %s", fault).isTrue();
        scene.assertBlank();
        scene.repeatOnFailure(() -> setAsleep(scene.lcd, false));
        scene.sim.advance(Duration.ofSeconds(1));
        scene.repeatOnFailure(() -> scene.lcd.showRow(1, fault));
        scene.assertShows("one", fault);
      }
    }
  }

  /** Returns the virtual time for a change of both rows and the picture, and back. */
  private static long nanosOfAScreen(Scene scene) {
    long start = 0;
    for (int pass = 0; pass < 2; pass++) { // the first pass reaches a known state
      start = scene.sim.nanos();
      scene.lcd.show(List.of("12345678", "87654321"));
      scene.showPicture(1);
      scene.lcd.show(List.of(scene.first("one"), "two"));
      scene.showPicture(0);
    }
    return scene.sim.nanos() - start;
  }

  private static void setAsleep(TextDisplay lcd, boolean asleep) {
    Runnable call;
    if (lcd instanceof Ra8835 chip) {
      call = asleep ? chip.screen()::sleep : chip.screen()::wake;
    } else {
      call = asleep ? ((Ra8806a) lcd).screen()::sleep : ((Ra8806a) lcd).screen()::wake;
    }
    call.run();
  }

  /** An RA8806A has a status bit. The model of a sleeping RA8835 objects to a CSRR command. */
  private static boolean isAsleep(Scene scene) {
    var model = Registry.open(scene.sim.address(), null);
    var chip = model.panel().chips().get(0);
    if (scene.lcd instanceof Ra8806a) {
      return (chip.output(true, model.meter().now()) & 0x20) != 0;
    }
    long before = scene.sim.violationCount();
    chip.write(true, 0x47, model.meter().now());
    return scene.sim.violationCount() > before;
  }
}
