package org.lcdbus.display.internal.plan;

/** One way to a picture: where it goes in the RAM, the writes that get it there, and their cost. */
final class Route {
  final Spans spans;
  final Rects blocks = new Rects();

  /** At most one, as each costs a USB link its round trips. */
  final Rects fills = new Rects();

  int origin;
  long cost;

  Route(int bytes) {
    spans = new Spans(bytes);
  }

  void restart(int newOrigin) {
    spans.clear();
    blocks.truncate(0);
    fills.truncate(0);
    origin = newOrigin;
    cost = 0;
  }
}
