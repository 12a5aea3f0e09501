package org.lcdbus.bench;

import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.display.internal.engine.BusCosts;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.display.internal.plan.Costs;
import org.lcdbus.display.internal.plan.Plan;
import org.lcdbus.display.internal.plan.Planner;
import org.lcdbus.sim.internal.workload.Workload;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The planner alone, for 320x240 with the costs and the RAM of an RA8835 on an FT232H. */
@SuppressWarnings("NullAway.Init") // JMH fills the fields in
public class PlannerBenchmark extends Defaults {
  private static final int STRIDE = 40;
  private static final int ROWS = 240;
  private static final int ROWS_OF_RAM = 720;
  private static final int MEMORY_CYCLE = 515;
  private static final int COMMAND_CYCLE = 550;

  @Param({"NOISE", "PAGES", "DASHBOARD", "LOG"})
  Workload workload;

  private final byte[] shadow = new byte[STRIDE * ROWS];
  private final int[] spanEdges = new int[shadow.length + 1];
  private byte[][] frames;
  private int index;
  private Planner planner;
  private Plan plan;

  @Setup
  public void prepare() {
    frames = new Film(workload, 8 * STRIDE, ROWS).packed();
    try (GraphicDisplay lcd = Panels.open(Panels.RA8835, "ft232h")) {
      BusCosts bus = Session.of(lcd).costs();
      int jump = bus.interruption(4, COMMAND_CYCLE, 4);
      Costs costs =
          Costs.of(bus.stream(MEMORY_CYCLE), jump)
              .withBlocks(jump, Costs.NEVER, bus.interruption(2, COMMAND_CYCLE, 1))
              .withScroll(bus.interruption(11, COMMAND_CYCLE, 2));
      planner = new Planner(STRIDE, ROWS, ROWS_OF_RAM, costs);
    }
    plan = planner.newPlan();
  }

  @Benchmark
  public long plan() {
    planner.plan(plan.load(next()));
    planner.accept(plan);
    return plan.cost();
  }

  /** The baseline: finds the changed spans byte by byte, and weighs nothing. */
  @Benchmark
  public int byteDiff() {
    byte[] frame = next();
    int count = 0;
    boolean inSpan = false;
    for (int at = 0; at < frame.length; at++) {
      if (inSpan == (frame[at] == shadow[at])) {
        inSpan = !inSpan;
        spanEdges[count++] = at;
      }
    }
    System.arraycopy(frame, 0, shadow, 0, frame.length);
    return count;
  }

  private byte[] next() {
    index = (index + 1) % frames.length;
    return frames[index];
  }
}
