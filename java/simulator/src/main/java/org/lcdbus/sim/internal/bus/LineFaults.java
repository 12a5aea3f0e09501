package org.lcdbus.sim.internal.bus;

import java.util.ArrayList;
import java.util.List;

/**
 * What is wrong with DB7-0 and the sense wire. It acts on every level, whether command, data or
 * status.
 */
public final class LineFaults {
  private final List<Integer> bridges = new ArrayList<>();
  private int low;
  private int high;
  private int open;
  private boolean any;
  private boolean senseStuck;
  private boolean senseLevel;

  /** Shorts a line to the supply or to ground, which no driver overcomes. */
  public void stick(int line, boolean level) {
    high = level ? high | 1 << line : high & ~(1 << line);
    low = level ? low & ~(1 << line) : low | 1 << line;
    any = true;
  }

  /** Joins two lines. Drivers sink more than they source, so low wins. */
  public void bridge(int line, int other) {
    bridges.add(1 << line | 1 << other);
    any = true;
  }

  /** Breaks a wire. The end that listens floats high, and the end that drives notices nothing. */
  public void cut(int line) {
    open |= 1 << line;
    any = true;
  }

  /** Parts the sense wire from the module, and leaves the host's end at one level. */
  public void stickSense(boolean level) {
    senseStuck = true;
    senseLevel = level;
  }

  /** Returns the level at the host's end of the sense wire. */
  boolean sensed(boolean level) {
    return senseStuck ? senseLevel : level;
  }

  public void clear() {
    senseStuck = false;
    bridges.clear();
    low = 0;
    high = 0;
    open = 0;
    any = false;
  }

  boolean exist() {
    return any;
  }

  /** Returns the levels at the end that drives them. */
  int near(int data) {
    int levels = (data | high) & ~low;
    // Once for each bridge, so that a low passes along a chain of them.
    for (int pass = 0; pass < bridges.size(); pass++) {
      for (int pair : bridges) {
        levels = (levels & pair) == pair ? levels : levels & ~pair;
      }
    }
    return (levels | high) & ~low;
  }

  /** Returns the levels at the other end. */
  int far(int data) {
    return any ? near(data) | open : data;
  }
}
