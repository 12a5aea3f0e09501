package org.lcdbus.e2e.misuse;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Bus;
import org.lcdbus.bus.BusTiming;
import org.lcdbus.bus.internal.shim.Owner;
import org.lcdbus.bus.internal.timing.Throttle;
import org.lcdbus.display.Display;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.e2e.Rig;
import org.lcdbus.error.DeviceException;
import org.lcdbus.frame.Frame;
import org.lcdbus.sim.internal.workload.Workload;

/** Use after close, use from two threads, and a display that is never closed. */
class MisuseTest {
  private static final BusTiming TIMING = new BusTiming(0, 0, 10, 120, 0, 120, 5, 50, 50);

  /** What can never reach the device, and so works at any time. */
  private static final Set<String> LOCAL =
      Set.of(
          "module",
          "text",
          "width",
          "height",
          "columns",
          "rows",
          "canRead",
          "traffic",
          "fullFrameNanos",
          "writePolicy",
          "frameRateHertz",
          "scanTime",
          "pins",
          "nanos",
          "hasClockedStrobes",
          "discard",
          "canShow",
          "ramBytes",
          "layout",
          "isAsleep",
          "glyphAddress",
          "size",
          "count",
          "length");

  static List<String> modules() {
    return List.of("ra8835-128x64", "ra8863-128x64", "ra8806a-128x64", "hd44780-16x2");
  }

  @ParameterizedTest
  @MethodSource("modules")
  void everyCallAfterCloseIsRefused(String module) {
    Rig rig = Rig.of(module, "sim:ft232h");
    TextDisplay lcd = Lcd.text(rig.connection());
    List<Call> calls = Call.allOf(lcd, lcd.module());
    assertThat(calls).extracting(Call::name).contains("Cursor.moveTo");
    lcd.close();
    assertThat(escapes(rig, withoutClose(calls), "is closed")).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("modules")
  void everyCallDuringAnotherThreadsIsRefusedAndDoesNoHarm(String module) {
    Rig rig = Rig.of(module, "sim:ft232h");
    try (TextDisplay lcd = Lcd.text(rig.connection())) {
      lcd.show(List.of("before"));
      List<Call> calls = Call.allOf(lcd, lcd.module());
      assertThat(Session.of(lcd).call(() -> elsewhere(() -> escapes(rig, calls, "in use by"))))
          .isEmpty();
      elsewhere(() -> catchThrowable(() -> lcd.print(0, 1, "after")));
      lcd.verify();
      assertThat(rig.sim().text()).map(String::strip).startsWith("before", "after");
    }
    assertThat(rig.sim().violations()).isEmpty();
  }

  @Test
  void aBusRefusesBothToo() throws ReflectiveOperationException {
    Rig rig = Rig.of("ra8835-64x32", "sim:ft232h");
    Bus bus = Bus.open(rig.connection(), TIMING);
    List<Call> calls = Call.allOf(bus, rig.connection().module());
    // No code of ours runs within a flush, so take the bus as a flush does.
    Field field = Throttle.class.getDeclaredField("owner");
    field.setAccessible(true);
    Owner owner = (Owner) field.get(Throttle.of(bus));
    owner.enter();
    assertThat(elsewhere(() -> escapes(rig, calls, "in use by"))).isEmpty();
    owner.exit();
    bus.close();
    bus.close();
    assertThat(escapes(rig, withoutClose(calls), "is closed")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ra8835-64x32", "ra8863-64x32", "ra8806a-64x32"})
  void closingFromASecondThreadInMidFrameIsRefusedAndTheFrameArrives(String module) {
    Rig rig = Rig.of(module, "sim:ft232h");
    Frame frame = Workload.NOISE.frames(64, 32, 1).get(0);
    List<Throwable> thrown = new ArrayList<>();
    try (GraphicDisplay lcd = Lcd.graphic(rig.connection())) {
      Session.of(lcd)
          .lookahead()
          .onWire(() -> thrown.add(elsewhere(() -> catchThrowable(lcd::close))));
      rig.showAll(lcd, List.of(frame));
      lcd.verify();
    }
    assertThat(thrown).singleElement().isInstanceOf(IllegalStateException.class);
  }

  @ParameterizedTest
  @MethodSource("modules")
  void closingTwiceLeavesTheNextOwnerAlone(String module) {
    Rig rig = Rig.of(module, "sim:parport");
    Display first = Lcd.text(rig.connection());
    first.close();
    try (TextDisplay second = Lcd.text(rig.connection())) {
      first.close();
      assertThatThrownBy(() -> Lcd.text(rig.connection())).isInstanceOf(DeviceException.class);
      second.show(List.of("mine"));
      assertThat(rig.sim().text().get(0)).startsWith("mine");
    }
  }

  @ParameterizedTest
  @MethodSource("modules")
  void aForgottenDisplayFreesItsDeviceOnceCollected(String module) throws InterruptedException {
    Rig rig = Rig.of(module, "sim:ft232h");
    Lcd.text(rig.connection()).show(List.of("forgotten"));
    Throwable refusal;
    int collections = 0;
    do {
      System.gc();
      Thread.sleep(10L * collections);
      refusal = catchThrowable(() -> Lcd.text(rig.connection()).close());
    } while (refusal != null && ++collections < 30);
    assertThat(refusal).isNull();
  }

  /** Makes each call, and describes those that were not refused for this reason. */
  private static List<String> escapes(Rig rig, List<Call> calls, String reason) {
    List<String> escapes = new ArrayList<>();
    for (Call call : calls) {
      long before = rig.sim().usbBytes();
      Throwable thrown = catchThrowable(call::run);
      boolean refused =
          thrown instanceof IllegalStateException && thrown.getMessage().contains(reason);
      boolean harmless =
          thrown == null && (call.handsOut() || LOCAL.contains(call.method().getName()));
      boolean lacking = thrown != null && thrown.getMessage().contains("has no greys");
      if (!(refused || harmless || lacking) || rig.sim().usbBytes() != before) {
        escapes.add(call.name() + (thrown == null ? " returned" : " threw " + thrown));
      }
    }
    return escapes;
  }

  private static List<Call> withoutClose(List<Call> calls) {
    return calls.stream().filter(call -> !call.method().getName().equals("close")).toList();
  }

  private static <T> T elsewhere(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    new Thread(task, "second").start();
    try {
      return task.get(60, SECONDS);
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }
}
