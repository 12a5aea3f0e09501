package org.lcdbus.tune;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.lcdbus.display.internal.gate.Bursts;
import org.lcdbus.display.internal.gate.Raster;
import org.lcdbus.error.InputException;
import org.lcdbus.module.ModuleSpec;

/** Calculates every setting, and picks the few that are worth the time of a trial. */
final class Shortlist {
  private static final int SPREAD = 8;

  private Shortlist() {}

  /** Returns an even spread over the range with the best among them, and the module's own. */
  static List<Trial> of(ModuleSpec module, Raster raster, Bursts bursts, Range range) {
    List<Trial> legal = inRange(module, raster, bursts, range);
    Set<Trial> chosen = new LinkedHashSet<>();
    var series =
        legal.stream().collect(groupingBy(t -> t.scan.series(), LinkedHashMap::new, toList()));
    int each = Math.max(SPREAD / series.size(), SPREAD / 2);
    for (List<Trial> members : series.values()) {
      for (int i = 0; i < each; i++) {
        chosen.add(members.get(Math.round((members.size() - 1f) * i / (each - 1))));
      }
    }
    Advice.best(legal).ifPresent(chosen::add);
    if (chosen.stream().noneMatch(Trial::isCurrent)) {
      chosen.add(new Trial(module, raster, raster.setting(), bursts, null));
    }
    List<Trial> sorted = new ArrayList<>(chosen);
    sorted.sort(comparingDouble(Trial::frameRateHertz));
    sorted.sort((a, b) -> a.scan.series().compareTo(b.scan.series()));
    return sorted;
  }

  /** Returns every setting in the range, of which there must be one. */
  static List<Trial> inRange(ModuleSpec module, Raster raster, Bursts bursts, Range range) {
    List<Trial> all =
        raster.setting().alternatives().stream()
            .map(scan -> new Trial(module, raster, scan, bursts, null))
            .toList();
    List<Trial> legal = all.stream().filter(range::holds).toList();
    if (legal.isEmpty()) {
      throw nothingIn(range, module, all);
    }
    return legal;
  }

  private static InputException nothingIn(Range range, ModuleSpec module, List<Trial> all) {
    DoubleSummaryStatistics reach =
        all.stream().mapToDouble(Trial::frameRateHertz).summaryStatistics();
    return new InputException(
        String.format(
            Locale.ROOT,
            "no setting scans %s at %s; its clock gives steps from %.1f to %.1f Hz. Widen the range of rates",
            module,
            range,
            reach.getMin(),
            reach.getMax()));
  }
}
