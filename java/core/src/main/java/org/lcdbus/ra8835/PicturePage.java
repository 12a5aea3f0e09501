package org.lcdbus.ra8835;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcdbus.display.internal.engine.Picture;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.error.InputException;
import org.lcdbus.frame.Frame;

/** A page of picture. */
final class PicturePage implements Page {
  private final Geometry geometry;
  private final Layout.Size size;
  private final Picture picture;

  /** A frame as the RAM holds it, if cells of another width or a spare byte make that differ. */
  private final @Nullable Frame spread;

  /** The picture of an earlier layout, until it has been sent. */
  private @Nullable Frame inherited;

  PicturePage(Session session, PictureMemory memory, Geometry geometry) {
    this.geometry = geometry;
    this.size = geometry.page();
    boolean plain =
        geometry.layout().cell().width() % 8 == 0 && geometry.pitch() == (size.width() + 7) / 8;
    int width = plain ? size.width() : geometry.pitch() * 8;
    this.spread = plain ? null : new Frame(width, size.height());
    this.picture = new Picture(session, memory, width, size.height(), 8);
  }

  void requireSize(Frame frame) {
    if (frame.width() != size.width() || frame.height() != size.height()) {
      throw new InputException(
          String.format(
              "the frame is %dx%d but the %s is %s; scale it first",
              frame.width(),
              frame.height(),
              size.equals(geometry.panel()) ? "panel" : "virtual screen",
              size));
    }
  }

  void show(Frame frame) {
    picture.show(spreadOut(frame));
  }

  boolean holds(Frame frame) {
    return picture.holds(spreadOut(frame));
  }

  void alternateWith(PicturePage other) {
    picture.alternateWith(other.picture);
  }

  private Frame spreadOut(Frame frame) {
    if (spread == null) {
      return frame;
    }
    for (int x = 0; x < size.width(); x++) {
      int bit = geometry.bit(x);
      for (int y = 0; y < size.height(); y++) {
        spread.set(bit, y, frame.get(x, y));
      }
    }
    return spread;
  }

  /** Takes over the picture of a page of the same size, for the next {@link #rewrite}. */
  void inherit(PicturePage old) {
    inherited = old.content();
  }

  boolean isBlank() {
    Frame content = content();
    return content.equals(new Frame(content.width(), content.height()));
  }

  private Frame content() {
    return inherited == null ? gathered(picture.shown()) : inherited;
  }

  void invalidate() {
    picture.invalidate();
  }

  Frame readBack() {
    return gathered(picture.readBack());
  }

  /** Undoes the spreading. */
  private Frame gathered(Frame found) {
    if (spread == null) {
      return found;
    }
    Frame frame = new Frame(size.width(), size.height());
    for (int x = 0; x < size.width(); x++) {
      int bit = geometry.bit(x);
      for (int y = 0; y < size.height(); y++) {
        frame.set(x, y, found.get(bit, y));
      }
    }
    return frame;
  }

  @Override
  public void clear() {
    picture.clear();
  }

  @Override
  public void rewrite() {
    if (inherited != null || !picture.isForeign()) {
      picture.invalidate();
      show(content());
      inherited = null;
    }
  }

  @Override
  public void own() {
    inherited = content();
  }

  @Override
  public Optional<String> difference() {
    return picture.difference();
  }
}
