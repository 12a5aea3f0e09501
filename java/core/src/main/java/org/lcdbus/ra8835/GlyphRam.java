package org.lcdbus.ra8835;

import java.util.List;
import java.util.Optional;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.Store;
import org.lcdbus.display.internal.engine.GlyphMemory;
import org.lcdbus.display.internal.engine.ScreenRam;
import org.lcdbus.display.internal.engine.ShortRam;

/** The CG RAM, while an image is flashed to it. The ROM stays in use throughout (6-2-1-2). */
record GlyphRam(Chip chip, CgramImage image) implements GlyphMemory {
  @Override
  public void prepare() {
    View next = fit();
    boolean hadGlyphs = chip.glyphs.image().isPresent();
    chip.pages().texts().forEach(TextPage::dropGlyphs);
    chip.glyphs.forget();
    if (!next.layout().equals(chip.view().layout())) {
      chip.changeDefaultLayout(next);
      return;
    }
    reserve(next.map.glyphs());
    chip.registers.setUpWithRom();
    if (hadGlyphs) {
      chip.pages().texts().forEach(TextPage::rewrite);
    }
    chip.registers.display();
    chip.memory.commit();
  }

  @Override
  public void write(byte[] bytes) {
    chip.view().map.glyphs().write(chip.memory, bytes);
    chip.memory.commit();
  }

  @Override
  public void read(byte[] bytes) {
    chip.view().map.glyphs().read(chip.memory, bytes);
  }

  @Override
  public int address(int offset) {
    return chip.view().map.glyphs().address(offset);
  }

  @Override
  public List<ScreenRam> screenRams() {
    return List.of(new SpotRam(chip, image.toBytes().length));
  }

  @Override
  public Optional<ShortRam> shortRam() {
    return chip.shortRam;
  }

  @Override
  public void adopt() {
    if (image.store() != Store.WHOLE) {
      chip.glyphs.adopt(image);
      return;
    }
    chip.pages().texts().forEach(TextPage::clear); // the ROM's characters are lost
    chip.glyphs.adopt(image);
    chip.pages().texts().forEach(page -> page.grid().blanked());
  }

  /** A new layout may have moved the picture. Reading it back is quick, so that is always done. */
  @Override
  public boolean rewrotePicture() {
    return true;
  }

  private View fit() {
    Fitting fitting =
        new Fitting(image, chip.session.connection().module(), chip.view().map.ramBytes());
    return chip.isArranged()
        ? fitting.view(chip.view().layout())
        : fitting.defaultView(
            !chip.pages().pictures().stream().allMatch(PicturePage::isBlank), chip.isFlipping());
  }

  /** Sets the RAM aside, and moves a scrolled picture out of its way. */
  private void reserve(GlyphArea area) {
    View view = chip.view();
    int last = view.layout().layers();
    int spareRows = view.map.spareRows(last);
    view.map = view.map.with(area);
    if (!view.layout().isText(last) && view.map.spareRows(last) < spareRows) {
      PicturePage page = chip.pages().picture(last);
      page.invalidate(); // the planner then asks again how far it may scroll
      if (view.origin[last - 1] != 0) {
        page.rewrite();
      }
    }
  }
}
