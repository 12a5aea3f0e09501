package org.lcdbus.display.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlocksTest {
  private static final int ROWS = 30;

  @ParameterizedTest
  @CsvSource({"1, 0", "40, 1", "64, 2", "65, 5", "80, 8", "130, 30"})
  void aColumnRunGoesThroughGapsUpToWhatANewRunCosts(int stride, int gap) {
    Random random = new Random(stride);
    Costs costs = Costs.of(ByteCosts.of(1), 1).withBlocks(gap, Costs.NEVER, 0);
    Blocks blocks = new Blocks(stride, ROWS, costs);
    for (int oneIn : new int[] {1, 3, 10, 40}) {
      byte[] bytes = new byte[stride * ROWS];
      int from = random.nextInt(bytes.length / 4);
      int to = bytes.length - random.nextInt(stride);
      for (int at = from; at < to; at++) {
        bytes[at] = (byte) (random.nextInt(oneIn) == 0 ? 1 : 0);
      }
      ByteMask changed = new ByteMask(bytes.length);
      changed.markDifferences(new byte[bytes.length], 0, bytes);
      Rects found = new Rects();
      List<Run> expected = runs(bytes, stride, gap);
      int area = expected.stream().mapToInt(run -> run.bottom - run.top).sum();
      blocks.begin();
      blocks.cover(changed, from, to);
      assertThat(blocks.finish(found, area)).isEqualTo(area);
      assertThat(found.size()).isZero();

      blocks.begin();
      blocks.cover(changed, from, (from + to) / 2);
      blocks.cover(changed, (from + to) / 2, to);
      assertThat(blocks.finish(found, area + 1L)).isEqualTo(area + (long) gap * expected.size());
      assertThat(IntStream.range(0, found.size()))
          .map(i -> new Run(found.x(i), found.y(i), found.y(i) + found.height(i)))
          .isEqualTo(expected);
    }
  }

  private record Run(int x, int top, int bottom) {}

  private static List<Run> runs(byte[] bytes, int stride, int gap) {
    List<Run> runs = new ArrayList<>();
    for (int x = 0; x < stride; x++) {
      for (int y = 0; y < ROWS; y++) {
        if (bytes[y * stride + x] != 0) {
          int last = runs.size() - 1;
          boolean joins = last >= 0 && runs.get(last).x == x && y - runs.get(last).bottom <= gap;
          runs.add(new Run(x, joins ? runs.remove(last).top : y, y + 1));
        }
      }
    }
    return runs;
  }
}
