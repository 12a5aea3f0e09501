package org.lcdbus.display.internal.engine;

import java.util.Optional;
import org.lcdbus.error.InputException;
import org.lcdbus.frame.Frame;

/** A frame in a controller's RAM, at eight pixels to the byte or fewer. */
public final class Picture {
  private final Shadow shadow;
  private final int pixelsPerByte;
  private final Frame shown;
  private final byte[] packed;
  private final Lookahead lookahead;

  /** The picture that the frame after this one's goes to. */
  private Picture successor = this;

  // For the thread that plans ahead.
  private final byte[] packedAhead;
  private final byte[] cellsAhead;

  /** Fewer than eight pixels to the byte sit in its low bits. The RAM's content starts unknown. */
  public Picture(Session session, Shadow.Memory memory, int width, int height, int pixelsPerByte) {
    this.pixelsPerByte = pixelsPerByte;
    int stride = (width + pixelsPerByte - 1) / pixelsPerByte;
    this.shadow = new Shadow(session, memory, stride, height);
    this.shown = new Frame(width, height);
    this.packed = shown.toBytes();
    this.lookahead = session.lookahead();
    this.packedAhead = shown.toBytes();
    this.cellsAhead = pixelsPerByte == 8 ? packedAhead : new byte[stride * height];
  }

  /** Has frames planned ahead for two pictures in turn. */
  public void alternateWith(Picture other) {
    successor = other;
    other.successor = this;
  }

  /** Tells whether the RAM is known to hold a frame. */
  public boolean holds(Frame frame) {
    return shadow.isKnown() && frame.equals(shown);
  }

  /** Sends what differs from the last frame, and commits it. */
  public void show(Frame frame) {
    if (holds(frame)) {
      return;
    }
    if (frame.width() != shown.width() || frame.height() != shown.height()) {
      throw new InputException(
          String.format(
              "the frame is %dx%d but the panel is %dx%d; scale it first",
              frame.width(), frame.height(), shown.width(), shown.height()));
    }
    byte[] bytes = stage(frame);
    lookahead.follow(successor);
    shadow.update();
    shown.load(bytes);
  }

  /** Plans a frame ahead of showing it. One other thread may call it during {@link #show}. */
  void prepare(Frame frame) {
    if (frame.width() == shown.width() && frame.height() == shown.height()) {
      frame.store(packedAhead);
      if (pixelsPerByte != 8) {
        repack(packedAhead, 8, cellsAhead, pixelsPerByte);
      }
      shadow.prepare(cellsAhead);
    }
  }

  /** Goes from the last frame to this one by commands that the engine sends and commits itself. */
  public void showBy(Frame frame, Runnable change) {
    byte[] bytes = stage(frame);
    shadow.updateBy(change);
    shown.load(bytes);
  }

  /** Gives the shadow its next content, and returns the frame packed at eight pixels a byte. */
  private byte[] stage(Frame frame) {
    byte[] bytes = pixelsPerByte == 8 ? shadow.next() : packed;
    frame.store(bytes);
    if (pixelsPerByte != 8) {
      repack(packed, 8, shadow.next(), pixelsPerByte);
    }
    return bytes;
  }

  /** Shows a blank frame. */
  public void clear() {
    show(new Frame(shown.width(), shown.height()));
  }

  /** Returns a copy of the last frame that went out without error. */
  public Frame shown() {
    return shown.copy();
  }

  /** Makes the next update whole, because something else has changed the RAM. */
  public void invalidate() {
    shadow.invalidate();
  }

  /** Puts the last whole frame back, if an update has failed half way. */
  public void undoFailure() {
    if (shadow.wasCutShort()) {
      shadow.resend();
    }
  }

  /** Reads the picture out of the RAM. */
  public Frame readBack() {
    repack(shadow.read(), pixelsPerByte, packed, 8);
    Frame frame = new Frame(shown.width(), shown.height());
    frame.load(packed);
    return frame;
  }

  /** Describes how the RAM differs from the last frame that went out without error. */
  public Optional<String> difference() {
    return shadow.difference();
  }

  /** Tells whether the RAM still holds an earlier program's picture. */
  public boolean isForeign() {
    return shadow.isForeign();
  }

  /** Moves each row's pixels into bytes of another width, padding its end with light ones. */
  private void repack(byte[] from, int fromBits, byte[] to, int toBits) {
    int fromStride = from.length / shown.height();
    int toStride = to.length / shown.height();
    for (int row = 0, out = 0; row < shown.height(); row++) {
      int in = row * fromStride;
      int end = in + fromStride;
      int pixels = 0;
      int count = 0;
      for (int column = 0; column < toStride; column++) {
        for (; count < toBits; count += fromBits) {
          pixels = pixels << fromBits | (in < end ? from[in++] & (1 << fromBits) - 1 : 0);
        }
        count -= toBits;
        to[out++] = (byte) (pixels >> count & (1 << toBits) - 1);
      }
    }
  }
}
