package org.lcdbus.display.internal.plan;

import java.util.Arrays;

/**
 * Guesses how far a picture has moved up or down. Each row that changed, and that the last picture
 * had exactly once, votes for a distance. A wrong guess only wastes the time to price it.
 */
final class Scrolls {
  private static final long ODD = 0x9E3779B97F4A7C15L;
  private static final int EMPTY = 0;

  private final int stride;
  private final int rows;
  private final long[] last;

  /** An open hash table of the last picture: row + 1, negated if more rows look like it. */
  private final int[] table;

  private final int[] votes;
  private boolean convincing;

  Scrolls(int stride, int rows) {
    this.stride = stride;
    this.rows = rows;
    this.last = new long[rows];
    this.table = new int[Integer.highestOneBit(rows) * 8];
    this.votes = new int[2 * rows];
  }

  /** Goes down the columns, so that no multiplication has to wait for the one before it. */
  void hashRows(byte[] picture, long[] hashes) {
    Arrays.fill(hashes, 0);
    if (stride < Long.BYTES) {
      for (int at = 0; at < picture.length; at++) {
        hashes[at / stride] = mix(hashes[at / stride], picture[at]);
      }
      return;
    }
    for (int column = 0; column < stride; column += Long.BYTES) {
      int at = Math.min(column, stride - Long.BYTES); // the last word may overlap
      for (int row = 0; row < hashes.length; row++, at += stride) {
        hashes[row] = mix(hashes[row], (long) ByteMask.WORD.get(picture, at));
      }
    }
  }

  void remember(long[] hashes) {
    System.arraycopy(hashes, 0, last, 0, rows);
  }

  /** Returns the number of rows by which the picture moved up, or 0 if there is no sign of it. */
  int distance(long[] hashes) {
    Arrays.fill(table, EMPTY);
    for (int row = 0; row < rows; row++) {
      int slot = slot(last[row]);
      table[slot] = table[slot] == EMPTY ? row + 1 : -(row + 1);
    }
    Arrays.fill(votes, 0);
    int best = rows;
    int changed = 0;
    for (int row = 0; row < rows; row++) {
      if (hashes[row] != last[row]) {
        changed++;
        int from = table[slot(hashes[row])] - 1;
        if (from >= 0 && ++votes[rows + from - row] > votes[best]) {
          best = rows + from - row;
        }
      }
    }
    convincing = 4 * votes[best] >= changed;
    return best - rows;
  }

  /** Tells whether the last distance explains enough of the change to expect more scrolling. */
  boolean isConvincing() {
    return convincing;
  }

  private static long mix(long hash, long word) {
    return Long.rotateLeft((hash ^ word) * ODD, 29);
  }

  private int slot(long hash) {
    int slot = (int) ((hash * ODD) >>> 40) & (table.length - 1);
    while (table[slot] != EMPTY && last[Math.abs(table[slot]) - 1] != hash) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }
}
