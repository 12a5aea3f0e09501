package org.lcdbus.bench.guard;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.lcdbus.bench.Panels;
import org.lcdbus.bench.StreamBenchmark;
import org.lcdbus.sim.internal.workload.Workload;

/** The host's budgets, as docs/maintainers/benchmarks.md gives them. */
final class Budgets {
  /**
   * A graphic controller's module.
   *
   * @param timesFaster what a frame must beat a JNA call for each byte by
   * @param busNanos the least time in which the controller takes a whole frame
   */
  private record Panel(String module, int timesFaster, double busNanos) {}

  private static final List<Panel> PANELS =
      List.of(
          new Panel(Panels.RA8835, 25, 4_944_000),
          new Panel(Panels.RA8806A, 25, 2_400_000),
          new Panel(Panels.RA8863, 10, 12_500_000));
  private static final List<String> LINKS = List.of("ft232h", "parport");
  private static final List<Workload> WORKLOADS = List.of(Workload.NOISE, Workload.PAGES);

  private Budgets() {}

  /** Returns them all, for these bindings. What no binding affects is measured on the first. */
  static List<Budget> all(List<String> bindings) {
    List<Budget> all = new ArrayList<>();
    String usual = bindings.get(0);
    for (Panel panel : PANELS) {
      for (String link : LINKS) {
        addFrames(all, usual, panel, link);
      }
    }
    // A frame makes few native calls, so one case is enough to watch another binding.
    for (String binding : bindings.subList(1, bindings.size())) {
      addFrames(all, binding, PANELS.get(0), LINKS.get(0));
    }
    for (Panel panel : PANELS) {
      addUnchanged(all, usual, panel.module());
    }
    for (String binding : bindings) {
      for (Panel panel : PANELS) {
        all.add(
            new Budget.None(
                "bytes allocated a frame, " + panel.module() + ", " + binding,
                new Figure.Counted(binding, Census.ALLOCATED, panel.module())));
      }
    }
    addScaling(all, usual);
    return all;
  }

  private static void addFrames(List<Budget> all, String binding, Panel panel, String link) {
    String module = panel.module();
    for (Workload workload : WORKLOADS) {
      all.add(
          new Budget.Ratio(
              String.join(", ", lowerCase(workload), module, link, binding) + " / call per byte",
              frame(binding, "show", module, link, workload, 1),
              frame("JNA", "callPerByte", module, link, workload, 1),
              1.0 / panel.timesFaster(),
              OptionalDouble.of(panel.busNanos())));
    }
  }

  private static void addUnchanged(List<Budget> all, String binding, String module) {
    List<String> params = List.of("module=" + module);
    all.add(
        new Budget.Ratio(
            "unchanged, " + module + " / Arrays.mismatch",
            new Figure.Timed(binding, "UnchangedBenchmark.show", params, 1),
            new Figure.Timed(binding, "UnchangedBenchmark.mismatch", params, 1),
            2));
    all.add(
        new Budget.None(
            "unchanged, " + module + ": native calls",
            new Figure.Counted(binding, Census.CALLS_WHEN_UNCHANGED, module)));
  }

  private static void addScaling(List<Budget> all, String binding) {
    for (Workload workload : WORKLOADS) {
      all.add(
          new Budget.Ratio(
              lowerCase(workload) + ", a byte of 640x256 / of 320x240",
              byteOfFrame(binding, Panels.RA8835_LARGE, workload),
              byteOfFrame(binding, Panels.RA8835, workload),
              1.3));
    }
    all.add(
        new Budget.Ratio(
            "a byte of a stream ten times as long / of the short one",
            byteOfStream(binding, StreamBenchmark.LONG),
            byteOfStream(binding, StreamBenchmark.SHORT),
            1.3));
    all.add(
        new Budget.None(
            "bytes retained for each added frame of a stream",
            new Figure.Counted(binding, Census.RETAINED, Panels.RA8835)));
  }

  private static Figure.Timed frame(
      String binding, String method, String module, String link, Workload workload, int per) {
    List<String> params = List.of("module=" + module, "link=" + link, "workload=" + workload);
    return new Figure.Timed(binding, "FrameBenchmark." + method, params, per);
  }

  private static Figure.Timed byteOfFrame(String binding, String module, Workload workload) {
    return frame(binding, "show", module, "ft232h", workload, Panels.frameBytes(module));
  }

  private static Figure.Timed byteOfStream(String binding, int frames) {
    return new Figure.Timed(
        binding,
        "StreamBenchmark.play",
        List.of("frames=" + frames),
        Panels.frameBytes(Panels.RA8835));
  }

  private static String lowerCase(Workload workload) {
    return workload.name().toLowerCase(Locale.ROOT);
  }
}
