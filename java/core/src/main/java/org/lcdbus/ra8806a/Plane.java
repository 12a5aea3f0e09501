package org.lcdbus.ra8806a;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.lcdbus.display.internal.engine.Picture;
import org.lcdbus.display.internal.engine.ReadBack;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.frame.Frame;

/** What one layer holds: pixels that were sent, and over them characters that the chip drew. */
final class Plane {
  final LayerMemory memory;
  private final Session session;
  private final Picture picture;

  /** The bytes under characters, whose pixels only the chip's ROM knows. */
  private final BitSet lettered = new BitSet();

  private boolean hasNewText;

  Plane(Chip chip, int home) {
    this.session = chip.session;
    this.memory = new LayerMemory(chip, home);
    this.picture = new Picture(session, memory, chip.map.width(), chip.map.height(), 8);
  }

  void show(Frame frame) {
    picture.show(frame);
    lettered.clear();
  }

  boolean holds(Frame frame) {
    return picture.holds(frame);
  }

  void alternateWith(Plane other) {
    picture.alternateWith(other.picture);
  }

  /** Blanks the layer, which is then known whatever it held. */
  void clear() {
    picture.clear();
    lettered.clear();
  }

  void fill(Window window, int pattern) {
    byte[] bytes = new byte[window.bytesAcross() * window.height()];
    Arrays.fill(bytes, (byte) pattern);
    Frame next = with(window, bytes);
    // The pattern reaches the bits beyond a panel that ends within a byte, and a frame has none.
    boolean ragged = window.right() % 8 != 0;
    change(
        window,
        next,
        ragged
            ? () -> memory.write(window, next.toBytes())
            : () -> memory.fill(window, next.toBytes()));
  }

  void draw(Window window, Frame part) {
    Frame next = with(window, part.toBytes());
    change(window, next, () -> memory.write(window, next.toBytes()));
  }

  /** Notes that the chip is about to draw characters somewhere in a window. */
  void letter(Window window) {
    picture.invalidate();
    mark(lettered, window, true);
    hasNewText = true;
  }

  void recheckText() {
    hasNewText = true;
  }

  void invalidate() {
    picture.invalidate();
  }

  /** Returns what was sent as pixels, with blanks where characters have replaced it. */
  Frame pixels() {
    Frame frame = picture.shown();
    byte[] packed = frame.toBytes();
    lettered.stream().forEach(at -> packed[at] = 0);
    frame.load(packed);
    return frame;
  }

  /** Sends the pixels again, but for the characters in some windows. */
  void rewrite(List<Window> characters) {
    BitSet kept = new BitSet();
    characters.forEach(window -> mark(kept, window, true));
    kept.and(lettered);
    if (picture.isForeign()) {
      memory.commit();
      return;
    }
    byte[] bytes = pixels().toBytes();
    for (int from = kept.nextClearBit(0), to; from < bytes.length; from = kept.nextClearBit(to)) {
      int next = kept.nextSetBit(from);
      to = next < 0 ? bytes.length : next;
      memory.span(bytes, from, to - from);
    }
    memory.commit();
  }

  /** Tells whether the chip drew the top left byte of a window. */
  boolean isLettered(Window window) {
    return lettered.get(memory.offset(window, 0));
  }

  /** Draws characters again, and leaves pixels that were sent over them to a {@link #rewrite}. */
  void keepingMarks(Runnable drawing) {
    BitSet before = (BitSet) lettered.clone();
    try {
      drawing.run();
    } finally {
      lettered.and(before);
    }
  }

  Frame readBack() {
    return picture.readBack();
  }

  /** Compares every byte that was sent as pixels, and checks the characters as far as it can. */
  Optional<String> difference(TextRenderer renderer) {
    if (lettered.isEmpty()) {
      return picture.difference();
    }
    byte[] found = picture.readBack().toBytes();
    byte[] expected = picture.isForeign() ? found.clone() : picture.shown().toBytes();
    lettered.stream().forEach(at -> expected[at] = found[at]);
    return difference(expected, found)
        .or(() -> renderer.difference(found))
        .or(() -> hasNewText ? redrawnDifference(renderer, found) : Optional.empty());
  }

  /**
   * Only the chip knows its ROM, so it draws the text again. One lost byte cannot spoil both
   * drawings.
   */
  private Optional<String> redrawnDifference(TextRenderer renderer, byte[] before) {
    renderer.redraw();
    rewrite(renderer.areasOn(this));
    hasNewText = false;
    Optional<String> difference = difference(picture.readBack().toBytes(), before);
    difference.ifPresent(unused -> session.checks().fail()); // either drawing may be the wrong one
    return difference;
  }

  private Optional<String> difference(byte[] expected, byte[] found) {
    int at = Math.max(Arrays.mismatch(expected, found), 0);
    return ReadBack.difference(memory.address(at) - at, expected, found);
  }

  private Frame with(Window window, byte[] bytes) {
    Frame frame = picture.shown();
    byte[] packed = frame.toBytes();
    memory.paste(bytes, window, packed);
    frame.load(packed);
    return frame;
  }

  private void change(Window window, Frame next, Runnable commands) {
    picture.showBy(
        next,
        () -> {
          commands.run();
          memory.commit();
        });
    mark(lettered, window, false);
  }

  private void mark(BitSet bytes, Window window, boolean drawn) {
    for (int line = 0; line < window.height(); line++) {
      int from = memory.offset(window, line);
      bytes.set(from, from + window.bytesAcross(), drawn);
    }
  }
}
