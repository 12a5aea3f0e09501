package org.lcdbus.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.lcdbus.bus.Connection;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.sim.Simulator;
import org.lcdbus.tune.Calibration;

/** A simulator, a connection to it, and the notices that the library gave. */
public record Rig(Simulator sim, Connection connection, List<String> notices) {
  /** Both links, at the least, the usual and the greatest time that a step may take. */
  public static final List<String> EVERY_SPEED =
      List.of(
          "sim:ft232h,pin=50ns,clock-bits=0ns,clock-bytes=0ns",
          "sim:ft232h",
          "sim:ft232h,pin=550ns",
          "sim:parport,access=100ns",
          "sim:parport,access=1us");

  /** Names {@link #EVERY_SPEED} for {@code @FieldSource}. */
  public static final String SPEEDS = "org.lcdbus.e2e.Rig#EVERY_SPEED";

  public static Rig of(String module, String device) {
    return of(ModuleSpec.of(module), device);
  }

  public static Rig of(ModuleSpec module, String device) {
    return of(module, Simulator.of(device));
  }

  public static Rig of(ModuleSpec believed, Simulator sim) {
    List<String> notices = new ArrayList<>();
    return new Rig(sim, Connection.of(believed, sim.address()).withNotices(notices::add), notices);
  }

  /** Returns the same simulator and notices, with another wiring or other options. */
  public Rig with(UnaryOperator<Connection> options) {
    return new Rig(sim, options.apply(connection), notices);
  }

  /** Returns the rows of text on the glass, without their trailing spaces. */
  public List<String> text() {
    return sim.text().stream().map(String::stripTrailing).toList();
  }

  /** Returns the port accesses or USB bytes so far, by which a fault is scheduled. */
  public long steps() {
    return sim.usbBytes() + sim.portAccesses();
  }

  /** Calibrates the link. A connection alone does not keep its simulator from being collected. */
  public Calibration calibrate() {
    try {
      return Calibration.measure(connection);
    } finally {
      Reference.reachabilityFence(sim);
    }
  }

  /** Shows each frame, and checks that it is on the glass with no rule broken. */
  public void showAll(GraphicDisplay lcd, List<Frame> frames) {
    for (int i = 0; i < frames.size(); i++) {
      lcd.show(frames.get(i));
      assertThat(sim.violations()).as("violations at frame %d", i).isEmpty();
      assertThat(sim.glass()).as("frame %d", i).isEqualTo(frames.get(i));
    }
  }
}
