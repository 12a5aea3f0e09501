package org.lcdbus.ra8863;

import org.lcdbus.display.internal.plan.Costs;

/** The picture, which scrolls through the free RAM after it by its graphic home address. */
final class PicturePlane extends Plane {
  private final RamMap layout;

  /** The first address after the picture that is in other use. */
  private int taken = RamMap.ADDRESS_SPACE;

  private int origin;
  private boolean moved;

  PicturePlane(Chip chip, RamMap layout) {
    super(chip, layout.picture(), layout.stride() * layout.lines());
    this.layout = layout;
  }

  /** Keeps the picture below an address from its next whole update on. Tells if that is news. */
  boolean keepBelow(int address) {
    int before = spareRows();
    taken = Math.min(taken, address);
    return spareRows() < before;
  }

  boolean isScrolled() {
    return origin != 0;
  }

  @Override
  public Costs costs() {
    return super.costs().withScroll(overhead(2, 1)); // set graphic home
  }

  /** With dual scan, rows would have to move from one bank to the other. */
  @Override
  public int spareRows() {
    int end = Math.min(taken, chip.registers().map().bankBytes());
    return layout.banks() == 2 ? 0 : Math.max(end - layout.end(), 0) / layout.stride();
  }

  @Override
  public void resendOrigin() {
    moved = true;
  }

  @Override
  public void origin(int row) {
    moved |= row != origin;
    origin = row;
  }

  @Override
  public void commit() {
    if (moved) {
      moved = false;
      chip.registers().setPictureOrigin(origin);
    }
    super.commit();
  }

  @Override
  public int address(int offset) {
    return super.address(offset) + origin * layout.stride();
  }
}
