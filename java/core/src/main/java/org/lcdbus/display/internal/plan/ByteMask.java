package org.lcdbus.display.internal.plan;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** One bit for each byte of a picture, found by comparing eight bytes at a time. */
final class ByteMask {
  static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final long LOW_SEVEN = 0x7F7F7F7F7F7F7F7FL;

  /** Multiplying by this gathers the top bit of each byte in the top byte. */
  private static final long GATHER = 0x0002040810204081L;

  static final int LONGEST_GAP = 32;

  private final int size;
  private final long[] bits;

  /** For each word, the number of marks before it. */
  private final int[] marksBefore;

  ByteMask(int size) {
    this.size = size;
    this.bits = new long[size / Long.SIZE + 2];
    this.marksBefore = new int[bits.length];
  }

  /** Marks each {@code i} for which {@code a[aFrom + i]} differs from {@code b[i]}. */
  void markDifferences(byte[] a, int aFrom, byte[] b) {
    compare(a, aFrom, b, 0);
    recount(0);
  }

  /** Marks each byte that differs from the one before it, and the first. */
  void markEdges(byte[] bytes) {
    bits[0] = 1 | compareSlowly(bytes, -1, bytes, 1, Math.min(size, Long.SIZE));
    compare(bytes, -1, bytes, 1);
    recount(0);
  }

  /** Marks or clears a range. */
  void set(int from, int to, boolean marked) {
    for (int index = from >>> 6; from < to && index <= (to - 1) >>> 6; index++) {
      long range = range(index, from, to);
      bits[index] = marked ? bits[index] | range : bits[index] & ~range;
    }
    recount(from >>> 6);
  }

  /** Returns the number of marks in a range. */
  int count(int from, int to) {
    return countBefore(to) - countBefore(from);
  }

  /** Returns the number of marks in a range that have none within some rows above them. */
  int countTops(int from, int to, int stride, int rows) {
    int count = 0;
    for (int index = from >>> 6; from < to && index <= (to - 1) >>> 6; index++) {
      long tops = bits[index] & range(index, from, to);
      for (int up = 1; up <= rows && tops != 0; up++) {
        int above = index * Long.SIZE - up * stride;
        tops &= ~(above >= 0 ? wordFrom(above) : above > -Long.SIZE ? bits[0] << -above : 0);
      }
      count += Long.bitCount(tops);
    }
    return count;
  }

  /** Returns the first marked byte from a position on, or the size if there is none. */
  int nextMarked(int from) {
    int index = from >>> 6;
    long word = bits[index] & -1L << from;
    while (word == 0) {
      if (++index > size >>> 6) {
        return size;
      }
      word = bits[index];
    }
    return index * Long.SIZE + Long.numberOfTrailingZeros(word);
  }

  /**
   * Returns the first position from one on at which so many bytes together, up to {@link
   * #LONGEST_GAP}, are unmarked. All that lies beyond the end counts as unmarked.
   */
  int nextGap(int from, int length) {
    for (int at = from; ; at += Long.SIZE - length + 1) {
      long starts = ~wordFrom(at);
      for (int known = 1; known < length; known *= 2) {
        starts &= starts >>> Math.min(known, length - known);
      }
      if (starts != 0) {
        return at + Long.numberOfTrailingZeros(starts);
      }
    }
  }

  /** Returns the marks of 1 to 64 bytes, with the first in the lowest bit. */
  long marks(int from, int count) {
    return wordFrom(from) & -1L >>> -count;
  }

  private int countBefore(int at) {
    return marksBefore[at >>> 6] + Long.bitCount(bits[at >>> 6] & ~(-1L << at));
  }

  private void recount(int firstWord) {
    int count = marksBefore[firstWord];
    for (int index = firstWord; index < bits.length; index++) {
      marksBefore[index] = count;
      count += Long.bitCount(bits[index]);
    }
  }

  /** Returns 64 marks from any position up to the size. */
  private long wordFrom(int from) {
    // Two shifts, because one of 64 would shift nothing.
    return bits[from >>> 6] >>> from | bits[(from >>> 6) + 1] << 1 << ~from;
  }

  /** Returns the bits of one word that lie in a range that is not empty. */
  private static long range(int index, int from, int to) {
    return (index == from >>> 6 ? -1L << from : -1L)
        & (index == (to - 1) >>> 6 ? -1L >>> -to : -1L);
  }

  /** Marks the differences from one word of the mask on. */
  private void compare(byte[] a, int aFrom, byte[] b, int firstWord) {
    int whole = size / Long.SIZE;
    for (int index = firstWord; index < whole; index++) {
      long marks = 0;
      for (int bit = 0; bit < Long.SIZE; bit += Long.BYTES) {
        int at = index * Long.SIZE + bit;
        marks |= nonZero((long) WORD.get(a, aFrom + at) ^ (long) WORD.get(b, at)) << bit;
      }
      bits[index] = marks;
    }
    if (whole >= firstWord) {
      bits[whole] = compareSlowly(a, aFrom, b, whole * Long.SIZE, size);
    }
  }

  /** Returns the differences in a range that lies within one word of the mask. */
  private static long compareSlowly(byte[] a, int aFrom, byte[] b, int from, int to) {
    long marks = 0;
    for (int i = from; i < to; i++) {
      marks |= (a[aFrom + i] != b[i] ? 1L : 0) << i;
    }
    return marks;
  }

  /** Returns a bit for each byte of a word that is not zero. */
  private static long nonZero(long word) {
    long tops = (((word & LOW_SEVEN) + LOW_SEVEN) | word) & ~LOW_SEVEN;
    return (tops * GATHER) >>> 56;
  }
}
