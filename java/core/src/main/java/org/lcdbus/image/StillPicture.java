package org.lcdbus.image;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import org.lcdbus.error.InputException;
import org.lcdbus.frame.GreyFrame;

/**
 * The first picture of a file at its own size, neither scaled nor dithered.
 *
 * @param notices warnings about a file that was doubtful but could be read
 */
public record StillPicture(GreyFrame levels, List<String> notices) {
  /**
   * Reads a picture from the bytes of its file.
   *
   * @param name what messages call it
   * @throws InputException if it cannot be read, or is larger than a panel can be
   */
  public static StillPicture read(byte[] content, String name) {
    Conversion exact;
    try (ImageSource measured = open(content, name, Conversion.to(1, 1).withFit(Fit.NONE))) {
      measured.next();
      int width = measured.renderer().pictureWidth();
      int height = measured.renderer().pictureHeight();
      if (Math.max(width, height) > Limits.PANEL_SIDE || width * height > Limits.STILL_PIXELS) {
        throw new InputException(
            String.format(
                "%s: %sx%s is over the limit of %s a side and %s pixels; crop it",
                name, width, height, Limits.PANEL_SIDE, Limits.STILL_PIXELS));
      }
      exact = Conversion.to(width, height).withFit(Fit.NONE).withDither(Dither.NONE);
    }
    try (ImageSource source = open(content, name, exact.withGrey(true))) {
      source.renderer().notForPanel();
      source.next();
      GreyFrame levels = source.greyFrame().copy();
      List<String> notices = new ArrayList<>(source.notices());
      if (source.next()) {
        notices.add(name + " has several pictures; the first is taken");
      }
      return new StillPicture(levels, List.copyOf(notices));
    }
  }

  private static ImageSource open(byte[] content, String name, Conversion conversion) {
    return new ImageSource(new ByteArrayInputStream(content), name, null, conversion);
  }
}
