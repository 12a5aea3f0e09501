package org.lcdbus.e2e.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.Gate;
import org.lcdbus.bus.Traffic;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.check.Verdict;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.e2e.font.TestFonts;
import org.lcdbus.error.DeviceException;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.sim.Simulator;
import org.lcdbus.sim.internal.workload.Workload;
import org.lcdbus.wiring.Wiring;

/** A display under a write policy, on a simulator whose cable can follow the scan. */
final class Bench implements AutoCloseable {
  static final ModuleSpec RA8835 =
      ModuleSpec.of("ra8835-320x240").with("oscillator", "10 MHz").with("frame-rate", "60");
  static final ModuleSpec RA8806A = ModuleSpec.of("ra8806a-320x240");

  final Simulator sim;
  final GraphicDisplay lcd;
  final List<String> notices = new ArrayList<>();

  Bench(ModuleSpec module, String address, WritePolicy policy) {
    this(module, Simulator.of(address), policy, UnaryOperator.identity());
  }

  Bench(ModuleSpec module, Simulator sim, WritePolicy policy, UnaryOperator<Connection> options) {
    this.sim = sim;
    Wiring wiring = Wiring.of(sim.address().contains("ft232h") ? "standard-sense" : "standard");
    Connection connection =
        Connection.of(module, sim.address())
            .withWiring(wiring)
            .withWritePolicy(policy)
            .withNotices(notices::add);
    lcd = Lcd.graphic(options.apply(connection));
  }

  TextDisplay text() {
    return (TextDisplay) lcd;
  }

  List<Frame> frames(Workload workload, int count) {
    return workload.frames(lcd.width(), lcd.height(), count);
  }

  /** Shows a frame, checks the glass, and returns the cost. */
  Traffic show(Frame frame) {
    Traffic before = lcd.traffic();
    lcd.show(frame);
    Traffic cost = lcd.traffic().since(before);
    assertThat(sim.glass()).isEqualTo(frame);
    return cost;
  }

  /** Shows a frame of noise, and returns the modelled frames a second. */
  double noiseRate() {
    return 1e9 / show(frames(Workload.NOISE, 1).get(0)).nanos();
  }

  /** Reaches the memory in every way: spans, columns, scrolling, fills, text, glyphs and reads. */
  void exercise() {
    for (Workload workload : List.of(Workload.PATTERNS, Workload.DASHBOARD, Workload.LOG)) {
      frames(workload, 3).forEach(this::show);
    }
    assertThat(lcd.readBack()).isEqualTo(sim.glass());
    lcd.clear();
    assertThat(text().flash(TestFonts.noise(3, 8, 8)).verdict()).isEqualTo(Verdict.PASS);
    text().show(List.of("Pump 2", TestFonts.text(0, 2)));
    assertThat(sim.text().get(0)).startsWith("Pump 2");
    assertThat(sim.glass()).isNotEqualTo(new Frame(lcd.width(), lcd.height()));
    lcd.verify();
  }

  /**
   * Shows a frame over an FT232H that stalls after the pixels, before the batch's last commands.
   */
  void showAndStall(Frame frame) {
    Session session = Session.of(lcd);
    session
        .lookahead()
        .onWire(() -> session.bus().gate(new Gate(false, 1, true, false, 0, 0, 0, 1000)));
    sim.inject("sense-low");
    assertThatThrownBy(() -> lcd.show(frame)).isInstanceOf(DeviceException.class);
    session.lookahead().onWire(() -> {});
    sim.mend();
  }

  void assertClean() {
    assertThat(sim.violations()).isEmpty();
    assertThat(sim.collisions()).as("collisions").isZero();
  }

  @Override
  public void close() {
    lcd.close();
  }
}
