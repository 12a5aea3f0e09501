package org.lcdbus.ra8806a;

import java.util.Optional;
import org.lcdbus.display.internal.engine.Shadow;
import org.lcdbus.display.internal.plan.ByteCosts;
import org.lcdbus.display.internal.plan.Costs;
import org.lcdbus.frame.GreyFrame;

/**
 * A picture in four greys, which takes both DDRAMs (section 6-9-2). The sheet does not say what
 * CURX counts in this mode, so only whole lines are written.
 */
final class GreyPicture implements Shadow.Memory {
  private final Chip chip;
  private final boolean rightFirst;
  private final int stride;
  private final Shadow shadow;
  private int runStart;
  private int nextLine;

  GreyPicture(Chip chip) {
    this.chip = chip;
    this.rightFirst = chip.session.connection().module().isGreyRightFirst();
    this.stride = 2 * chip.map.stride();
    this.shadow = new Shadow(chip.session, this, stride, chip.map.height());
  }

  void show(GreyFrame frame) {
    frame.store(shadow.next());
    reorder(shadow.next());
    nextLine = 0;
    shadow.update();
  }

  void rewrite() {
    nextLine = 0;
    shadow.resend();
  }

  void invalidate() {
    shadow.invalidate();
  }

  GreyFrame readBack() {
    byte[] bytes = shadow.read();
    reorder(bytes);
    GreyFrame frame = new GreyFrame(chip.map.width(), chip.map.height());
    frame.load(bytes);
    return frame;
  }

  Optional<String> difference() {
    return shadow.difference();
  }

  @Override
  public void span(byte[] bytes, int offset, int length) {
    int first = Math.max(offset / stride, nextLine);
    int end = (offset + length - 1) / stride + 1;
    if (first >= end) {
      return;
    }
    if (first == 0 || first > nextLine) {
      endRun();
      runStart = first;
      chip.ddram.useGraphics(RamMap.DDRAM1);
      chip.ddram.moveTo(0, first);
      chip.ddram.beginWrite();
    }
    chip.commands.data(bytes, first * stride, (end - first) * stride);
    nextLine = end;
  }

  /** Only the proportion matters here: a gap is rewritten if it cannot hold a whole line. */
  @Override
  public Costs costs() {
    return Costs.of(ByteCosts.of(1), stride - 1);
  }

  @Override
  public void commit() {
    if (nextLine > 0) {
      endRun();
      chip.ddram.commit();
    }
  }

  @Override
  public void read(byte[] bytes) {
    System.arraycopy(chip.ddram.read(RamMap.DDRAM1, bytes.length), 0, bytes, 0, bytes.length);
  }

  @Override
  public int address(int offset) {
    return offset;
  }

  private void endRun() {
    if (nextLine > 0) {
      chip.ddram.cursor.afterLines(nextLine - runStart);
    }
  }

  private void reorder(byte[] bytes) {
    for (int i = 0; rightFirst && i < bytes.length; i++) {
      int b = bytes[i];
      bytes[i] = (byte) (b << 6 | (b & 0x0C) << 2 | (b & 0x30) >> 2 | (b & 0xC0) >> 6);
    }
  }
}
