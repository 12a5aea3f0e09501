package org.lcdbus.display.internal.engine;

import org.jspecify.annotations.Nullable;
import org.lcdbus.frame.Frame;

/**
 * Lets a second thread plan the next frame while the display's own thread has the last one on the
 * wire. It is only ever a short cut: a plan that no longer fits when its turn comes is made again.
 */
public final class Lookahead {
  private volatile @Nullable Picture picture;
  private volatile Runnable listener = () -> {};

  Lookahead() {}

  /** Sets what runs, on the display's thread, when a picture has been planned and is going out. */
  public void onWire(Runnable listener) {
    this.listener = listener;
  }

  /** Plans a frame for the picture that is due next. Any one thread may call it at any time. */
  public void prepare(Frame frame) {
    Picture last = picture;
    if (last != null) {
      last.prepare(frame);
    }
  }

  void follow(Picture shown) {
    picture = shown;
  }

  void goingOut() {
    listener.run();
  }
}
