package org.lcdbus.bench.guard;

/** How long the guard measures, and how strictly it judges. */
enum Form {
  /** The budgets as they stand. */
  FULL(15, 1),

  /** Fewer turns, whose median is less sure. */
  SHORT(7, 1.1);

  /** How often each time and its baseline are measured. */
  final int turns;

  /** What the limit of a ratio is multiplied by. */
  final double roomForNoise;

  Form(int turns, double roomForNoise) {
    this.turns = turns;
    this.roomForNoise = roomForNoise;
  }
}
