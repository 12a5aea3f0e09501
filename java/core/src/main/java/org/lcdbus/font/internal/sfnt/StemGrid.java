package org.lcdbus.font.internal.sfnt;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * Scales one axis of a CFF glyph so that its stems are whole dots wide and lie on the grid. Edges
 * in one of the font's alignment zones, such as the x-height, share a row.
 */
final class StemGrid {
  record Stem(double start, double width) {}

  /** The most that a glyph may have. */
  static final int STEMS = 96;

  // These widths mark a lone edge.
  private static final int TOP_EDGE = -20;
  private static final int BOTTOM_EDGE = -21;

  private final TreeMap<Double, Double> edges = new TreeMap<>();
  private final double[] blues;
  private final double[] otherBlues;
  private final double scale;

  StemGrid(List<Stem> stems, double[] blues, double[] otherBlues, double scale) {
    this.blues = blues;
    this.otherBlues = otherBlues;
    this.scale = scale;
    stems.forEach(stem -> fit(stem, true));
    stems.forEach(stem -> fit(stem, false));
  }

  double toDots(double units) {
    Map.Entry<Double, Double> low = edges.floorEntry(units);
    Map.Entry<Double, Double> high = edges.higherEntry(units);
    if (low == null || high == null) {
      Map.Entry<Double, Double> near = low == null ? high : low;
      return near == null ? units * scale : near.getValue() + (units - near.getKey()) * scale;
    }
    double part = (units - low.getKey()) / (high.getKey() - low.getKey());
    return low.getValue() + part * (high.getValue() - low.getValue());
  }

  /** Adds a stem, unless it overlaps or would cross one that is placed. */
  private void fit(Stem stem, boolean onlyInZone) {
    double end = stem.start + stem.width;
    boolean lone = stem.width == TOP_EDGE || stem.width == BOTTOM_EDGE;
    double low = stem.width == TOP_EDGE ? stem.start : Math.min(stem.start, end);
    double high = lone ? low : Math.max(stem.start, end);
    double width = lone ? 0 : Math.max(1, Math.round((high - low) * scale));
    OptionalDouble foot = stem.width == TOP_EDGE ? OptionalDouble.empty() : zone(low, false);
    OptionalDouble head = stem.width == BOTTOM_EDGE ? OptionalDouble.empty() : zone(high, true);
    if (onlyInZone && foot.isEmpty() && head.isEmpty()) {
      return;
    }
    double centred = Math.floor(((low + high) * scale - width) / 2 + 0.5);
    double at = foot.orElse(head.isPresent() ? head.getAsDouble() - width : centred);
    Map.Entry<Double, Double> below = edges.floorEntry(high);
    Map.Entry<Double, Double> above = edges.higherEntry(high);
    boolean clearBelow = below == null || (below.getKey() < low && below.getValue() <= at);
    boolean clearAbove = above == null || above.getValue() >= at + width;
    if (clearBelow && clearAbove) {
      edges.put(low, at);
      edges.put(high, at + width);
    }
  }

  /** Returns the row of an edge in a zone. The first of the blue values is a bottom zone too. */
  private OptionalDouble zone(double edge, boolean top) {
    for (double[] deltas : List.of(blues, otherBlues)) {
      double high = 0;
      for (int i = 0; i + 1 < deltas.length; i += 2) {
        double low = high + deltas[i];
        high = low + deltas[i + 1];
        if ((deltas == blues && i > 0) == top && edge >= low - 1 && edge <= high + 1) {
          double flat = top ? low : high;
          return OptionalDouble.of(
              Math.floor(flat * scale + 0.5) + Math.rint((edge - flat) * scale));
        }
      }
    }
    return OptionalDouble.empty();
  }
}
