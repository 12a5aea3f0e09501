package org.lcdbus.display.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ByteMaskTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 63, 64, 65, 128, 333})
  void wordsGiveWhatSingleBitsWould(int size) {
    Random random = new Random(size);
    for (int oneIn : new int[] {1, 2, 8, 30}) {
      byte[] bytes = new byte[size];
      BitSet expected = new BitSet();
      for (int at = 0; at < size; at++) {
        bytes[at] = (byte) (random.nextInt(oneIn) == 0 ? 1 + random.nextInt(255) : 0);
        expected.set(at, bytes[at] != 0);
      }
      ByteMask mask = new ByteMask(size);
      mask.markDifferences(new byte[size], 0, bytes);
      for (int from = 0; from <= size; from++) {
        int length = 1 + random.nextInt(ByteMask.LONGEST_GAP);
        int gap = from;
        while (!expected.get(gap, gap + length).isEmpty()) {
          gap++;
        }
        assertThat(mask.nextGap(from, length)).isEqualTo(gap);
        int next = expected.nextSetBit(from);
        assertThat(mask.nextMarked(from)).isEqualTo(next < 0 ? size : next);
        int count = 1 + random.nextInt(Long.SIZE);
        assertThat(BitSet.valueOf(new long[] {mask.marks(from, count)}))
            .isEqualTo(expected.get(from, from + count));
        int to = from + random.nextInt(size + 1 - from);
        assertThat(mask.count(from, to)).isEqualTo(expected.get(from, to).cardinality());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 63, 64, 65, 128, 333})
  void countsFollowEdgesAndChangedRanges(int size) {
    Random random = new Random(size);
    byte[] bytes = new byte[size];
    BitSet expected = new BitSet();
    for (int at = 0; at < size; at++) {
      bytes[at] = (byte) random.nextInt(2);
      expected.set(at, at == 0 || bytes[at] != bytes[at - 1]);
    }
    ByteMask mask = new ByteMask(size);
    mask.markEdges(bytes);
    for (int turn = 0; turn < 6; turn++) {
      for (int to = 0; to <= size; to++) {
        assertThat(mask.count(0, to)).isEqualTo(expected.get(0, to).cardinality());
      }
      int from = random.nextInt(size);
      int to = from + random.nextInt(size + 1 - from);
      mask.set(from, to, turn % 2 == 0);
      expected.set(from, to, turn % 2 == 0);
    }
  }
}
