package org.lcdbus.display;

import org.lcdbus.bus.WritePolicy;
import org.lcdbus.error.InputException;
import org.lcdbus.frame.Frame;
import org.lcdbus.frame.GreyFrame;

/** A module that shows pictures. */
public interface GraphicDisplay extends Display {
  /** Returns the width in pixels. */
  int width();

  /** Returns the height in pixels. */
  int height();

  /**
   * Shows a frame of the panel's size, sending only what changed. After any error the next update
   * is whole.
   */
  void show(Frame frame);

  /**
   * Shows a picture in four greys, in place of any text.
   *
   * @throws InputException if {@link org.lcdbus.module.ModuleSpec#whyNoGrey} has a reason
   */
  default void show(GreyFrame frame) {
    throw new InputException(
        module().whyNoGrey().orElse(getClass().getName() + " does not pass grey frames on"));
  }

  /** Makes the next frame go out whole: after interference, say, that may have hit the RAM. */
  void invalidate();

  /** Reads the picture out of the module's memory. */
  Frame readBack();

  /** Returns the write policy in force: for {@link WritePolicy#FLICKER_FREE}, the one chosen. */
  WritePolicy writePolicy();

  /** Returns the least time in which the controller can take a whole frame, on any link. */
  long fullFrameNanos();
}
