package org.lcdbus.ra8835;

import org.lcdbus.display.internal.engine.Flips;
import org.lcdbus.frame.Frame;

/** The flip policy: frames go to pages 0 and 1 of the first picture in turn. */
record Flipper(Memory memory, Flips flips) {
  /** Draws on the hidden page, and shows it at the end of the same batch. */
  void show(View view, Pages pages, Frame frame) {
    int layer = view.layout().firstPicture() - 1;
    int front = view.shownPage[layer];
    if (pages.pictureOn(front).holds(frame)) {
      view.drawnPage[layer] = front;
      return;
    }
    int back = front == 0 ? 1 : 0;
    pages.pictureOn(0).alternateWith(pages.pictureOn(1));
    int shown = front;
    try {
      flips.awaitHidden();
      turnTo(view, layer, back);
      memory.resendScroll();
      pages.pictureOn(back).show(frame);
      memory.commit(); // the page may have held the frame already
      flips.flipped(view.scan.frameRateHertz());
      shown = back;
    } finally {
      turnTo(view, layer, shown);
    }
  }

  private static void turnTo(View view, int layer, int page) {
    view.shownPage[layer] = page;
    view.drawnPage[layer] = page;
  }
}
