package org.lcdbus.display.internal.plan;

/** Finds cheap writes that cover a picture's changed bytes: a fill, row spans, and blocks. */
final class Router {
  /** The longest span that counts as thin: a piece of something upright. */
  private static final int THIN = 6;

  /** Blocks are not tried where spans waste less than this share of their cost. */
  private static final int WASTE_SHARE = 16;

  private final int stride;
  private final int size;
  private final Costs costs;
  private final ByteMask edges;
  private final Spans spans;
  private final Blocks blocks;

  Router(int stride, int rows, Costs costs) {
    this.stride = stride;
    this.size = stride * rows;
    this.costs = costs;
    this.edges = new ByteMask(size);
    this.spans = new Spans(size);
    this.blocks = new Blocks(stride, rows, costs);
  }

  /** Takes the picture that the next routes lead to. */
  void aimAt(byte[] picture) {
    edges.markEdges(picture);
  }

  void routeWhole(Route route) {
    route.spans.add(0, size);
    route.cost += spanCost(0, size);
  }

  /** Adds the writes to an empty route. It may clear marks in the mask. */
  void route(byte[] picture, ByteMask changed, Route route) {
    if (costs.fill() != Costs.NEVER) {
      fillRows(changed, route);
    }
    long bySpans = findSpans(changed);
    long mixed = costs.detour();
    if (Math.min(costs.column(), costs.window()) != Costs.NEVER) {
      for (int first = 0, end; first < spans.size(); first = end) {
        end = bandEnd(first);
        mixed += routeBand(changed, first, end, route);
      }
    }
    if (route.blocks.size() > 0 && mixed < bySpans) {
      route.cost += mixed;
      fillBlock(picture, route);
    } else {
      route.blocks.truncate(0);
      route.spans.clear();
      keepSpans(0, spans.size(), 0, route);
      route.cost += bySpans;
    }
  }

  private long spanCost(int from, int to) {
    return costs.span() + costs.bytes().of(to - from, edges.count(from, to));
  }

  /**
   * Each gap is skipped or rewritten, whichever is cheaper; the choices do not affect each other.
   */
  private long findSpans(ByteMask changed) {
    int surelyCheap = costs.span() / costs.bytes().most();
    int surelyDear = costs.span() / Math.min(costs.bytes().repeated(), costs.bytes().flat());
    int gap = Math.min(surelyCheap + 1, ByteMask.LONGEST_GAP);
    spans.clear();
    long cost = 0;
    int start = changed.nextMarked(0);
    while (start < size) {
      int end = changed.nextGap(start, gap);
      int next = changed.nextMarked(end);
      while (next < size
          && (next - end <= surelyCheap
              || (next - end <= surelyDear && spanCost(end, next) <= 2L * costs.span()))) {
        end = changed.nextGap(next, gap);
        next = changed.nextMarked(end);
      }
      spans.add(start, end);
      cost += spanCost(start, end);
      start = next;
    }
    return cost;
  }

  /** A band is a group of spans that no column run would join to another. */
  private int bandEnd(int first) {
    int end = first + 1;
    while (end < spans.size()
        && spans.start(end) / stride - (spans.end(end - 1) - 1) / stride <= blocks.gap() + 1) {
      end++;
    }
    return end;
  }

  /** Takes the cheapest of: spans alone, blocks for the thin spans, and blocks alone. */
  private long routeBand(ByteMask changed, int first, int end, Route route) {
    long bySpans = 0;
    int thin = 0;
    for (int i = first; i < end; i++) {
      bySpans += spanCost(spans.start(i), spans.end(i));
      thin += spans.length(i) <= THIN ? 1 : 0;
    }
    long unavoidable =
        (long) changed.count(spans.start(first), spans.end(end - 1)) * costs.bytes().most();
    int blocksBefore = route.blocks.size();
    long best = bySpans;
    int limit = 0;
    if (bySpans - unavoidable > bySpans / WASTE_SHARE) {
      if (thin > 1 && thin < end - first && 3 * thin >= end - first) {
        long cost = tryBlocks(changed, first, end, THIN, best, route.blocks);
        route.blocks.truncate(blocksBefore);
        limit = cost < best ? THIN : 0;
        best = Math.min(best, cost);
      }
      if (unavoidable + leastBlockOverhead(changed, first, end) < best) {
        long cost = tryBlocks(changed, first, end, size, best, route.blocks);
        if (cost < best) {
          return cost;
        }
        route.blocks.truncate(blocksBefore);
      }
    }
    if (limit > 0) {
      tryBlocks(changed, first, end, limit, bySpans, route.blocks);
    }
    keepSpans(first, end, limit, route);
    return best;
  }

  /** Counting the column runs a word at a time rules out most text without building them. */
  private long leastBlockOverhead(ByteMask changed, int first, int end) {
    return costs.window() != Costs.NEVER
        ? 0
        : (long) costs.column()
            * changed.countTops(spans.start(first), spans.end(end - 1), stride, blocks.gap() + 1);
  }

  /**
   * Covers the spans up to a length with blocks, and returns the cost with the longer spans. It may
   * give up once that has reached {@code tooDear}.
   */
  private long tryBlocks(ByteMask changed, int first, int end, int limit, long tooDear, Rects out) {
    long cost = 0;
    blocks.begin();
    for (int i = first; i < end; i++) {
      if (spans.length(i) <= limit) {
        blocks.cover(changed, spans.start(i), spans.end(i));
      } else {
        cost += spanCost(spans.start(i), spans.end(i));
      }
    }
    return cost + blocks.finish(out, tooDear - cost);
  }

  private void keepSpans(int first, int end, int longerThan, Route route) {
    for (int i = first; i < end; i++) {
      if (spans.length(i) > longerThan) {
        route.spans.add(spans.start(i), spans.end(i));
      }
    }
  }

  /**
   * Fills the run of plain rows that saves most. A fill only ever writes final values: clearing
   * first and drawing afterwards would make the glass blink.
   */
  private void fillRows(ByteMask changed, Route route) {
    long bestSaving = 0;
    int bestFrom = 0;
    int bestTo = 0;
    for (int at = 0; at < size; ) {
      int to = edges.nextMarked(at + 1) / stride * stride;
      int from = Math.min(changed.nextMarked(at) / stride * stride, to);
      if (to > at && from < to) {
        // The fill may cut a span in two.
        long saving =
            costs.bytes().of(changed.count(from, to), 0) - costs.fill(to - from) - costs.span();
        if (saving > bestSaving) {
          bestSaving = saving;
          bestFrom = from;
          bestTo = to;
        }
      }
      at = Math.max(to, at + stride);
    }
    if (bestSaving > 0) {
      route.fills.add(0, bestFrom / stride, stride, (bestTo - bestFrom) / stride);
      route.cost += costs.fill(bestTo - bestFrom);
      changed.set(bestFrom, bestTo, false);
    }
  }

  /** Turns the plain block that saves most into a fill, unless the route has one. */
  private void fillBlock(byte[] picture, Route route) {
    if (costs.fill() == Costs.NEVER || route.fills.size() > 0) {
      return;
    }
    Rects all = route.blocks;
    long bestSaving = 0;
    int best = 0;
    for (int i = 0; i < all.size(); i++) {
      int count = all.width(i) * all.height(i);
      long saving = costs.bytes().of(count, 0) - costs.fill(count);
      if (saving > bestSaving && isPlain(picture, all, i)) {
        bestSaving = saving;
        best = i;
      }
    }
    if (bestSaving > 0) {
      route.fills.add(all.x(best), all.y(best), all.width(best), all.height(best));
      all.remove(best);
      route.cost -= bestSaving;
    }
  }

  private boolean isPlain(byte[] picture, Rects rects, int index) {
    int corner = rects.y(index) * stride + rects.x(index);
    for (int row = 0, at = corner; row < rects.height(index); row++, at += stride) {
      if (picture[at] != picture[corner] || edges.count(at + 1, at + rects.width(index)) > 0) {
        return false;
      }
    }
    return true;
  }
}
