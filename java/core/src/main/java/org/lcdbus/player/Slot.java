package org.lcdbus.player;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.display.internal.engine.Lookahead;
import org.lcdbus.frame.Frame;
import org.lcdbus.frame.GreyFrame;
import org.lcdbus.image.FrameSource;

/** A reusable copy of one frame, since a source overwrites its own. */
final class Slot {
  Duration delay = Duration.ZERO;

  /** When the frame arrived or fell due, by the player's clock. */
  long ready;

  /** How many frames it replaced. */
  long skipped;

  private byte[] packed = new byte[0];
  private @Nullable Frame frame;
  private @Nullable GreyFrame greyFrame;

  void load(FrameSource source, boolean grey) {
    if (grey) {
      load(source.greyFrame());
    } else {
      load(source.frame());
    }
    delay = source.delay();
  }

  private void load(Frame from) {
    if (frame == null || frame.width() != from.width() || frame.height() != from.height()) {
      frame = from.copy();
      packed = new byte[from.stride() * from.height()];
    }
    from.store(packed);
    frame.load(packed);
  }

  private void load(GreyFrame from) {
    if (greyFrame == null
        || greyFrame.width() != from.width()
        || greyFrame.height() != from.height()) {
      greyFrame = from.copy();
      packed = new byte[from.stride() * from.height()];
    }
    from.store(packed);
    greyFrame.load(packed);
  }

  void prepare(Lookahead lookahead) {
    if (frame != null) {
      lookahead.prepare(frame);
    }
  }

  void showOn(GraphicDisplay display) {
    if (greyFrame != null) {
      display.show(greyFrame);
    } else if (frame != null) {
      display.show(frame);
    }
  }
}
