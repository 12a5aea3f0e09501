package org.lcdbus.ra8835;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcdbus.error.InputException;
import org.lcdbus.module.ModuleSpec;

/** The settings that last as long as a layout: the blocks, the pages in use, and the cursor. */
final class View {
  final Geometry geometry;
  final Scan scan;

  /** Changes when glyphs are flashed. */
  RamMap map;

  /** By layer, less one. */
  final int[] shownPage = new int[3];

  final int[] drawnPage = new int[3];

  /** The rows by which the planner has scrolled the picture on through the free RAM. */
  final int[] origin = new int[3];

  Cursor.Visibility cursorVisibility = Cursor.Visibility.OFF;
  Cursor.Shape cursorShape = Cursor.Shape.BLOCK;
  Layout.Size cursorSize;
  Cursor.Direction cursorDirection = Cursor.Direction.RIGHT;
  Cursor.Position cursorPosition = new Cursor.Position(0, 0);

  private final Map<Integer, Window> windows = new LinkedHashMap<>();

  /** Refuses a layout that does not suit the panel or fit the RAM. */
  View(Layout layout, ModuleSpec module, int ramBytes) {
    geometry = new Geometry(layout, module);
    map = new RamMap(geometry, ramBytes);
    scan = Scan.of(module, geometry.bytesPerLine());
    cursorSize = layout.cell();
    for (int layer = 1; layer <= layout.layers(); layer++) {
      windows.put(layer, new Window(layer, 0, module.height()));
    }
    Layout.Split split = layout.split();
    if (split != null) {
      windows.put(split.layer(), new Window(split.layer(), 0, split.line()));
      windows.put(3, new Window(split.layer(), split.line(), module.height() - split.line()));
    }
  }

  /** Starts with text over a picture, or else with whichever of the two the RAM can hold. */
  static View first(ModuleSpec module, int ramBytes) {
    Layout layout = Layout.textOverPicture().withCell(module.fontWidth(), 8);
    if (RamMap.bytesNeeded(new Geometry(layout, module)) > ramBytes) {
      layout = Layout.pictures(1);
    }
    if (RamMap.bytesNeeded(new Geometry(layout, module)) > ramBytes) {
      layout = Layout.text().withCell(module.fontWidth(), 8);
    }
    return new View(layout, module, ramBytes);
  }

  /** As {@link #first}, with a hidden page for the picture. */
  static View firstFlippable(ModuleSpec module, int ramBytes) {
    Layout layout = Layout.textOverPicture().withCell(module.fontWidth(), 8).flippable();
    if (RamMap.bytesNeeded(new Geometry(layout, module)) > ramBytes) {
      layout = Layout.pictures(1).flippable();
    }
    long needed = RamMap.bytesNeeded(new Geometry(layout, module));
    if (needed > ramBytes) {
      throw new InputException(
          String.format(
              "the flip policy needs %d bytes of RAM for two pictures, and %s has %d; use another policy, or correct the module's ram line",
              needed, module, ramBytes));
    }
    return new View(layout, module, ramBytes);
  }

  /** Takes over the settings of a view that differs in its cells' height or in its picture. */
  void inherit(View old) {
    windows.forEach(
        (block, window) -> {
          Window before = old.findWindow(block);
          if (before != null && old.layout().isText(block) == layout().isText(block)) {
            window.visibility = before.visibility;
          }
        });
    cursorVisibility = old.cursorVisibility;
    cursorShape = old.cursorShape;
    cursorDirection = old.cursorDirection;
    int tallest = layout().cell().height();
    int height = old.cursorSize.height();
    cursorSize =
        new Layout.Size(
            Math.min(old.cursorSize.width(), layout().cell().width()),
            height == old.layout().cell().height() ? tallest : Math.min(height, tallest));
    cursorPosition =
        new Cursor.Position(
            Math.min(old.cursorPosition.column(), geometry.columns() - 1),
            Math.min(old.cursorPosition.row(), cursorRows() - 1));
  }

  Layout layout() {
    return geometry.layout();
  }

  Iterable<Window> windows() {
    return windows.values();
  }

  @Nullable Window findWindow(int block) {
    return windows.get(block);
  }

  Window window(int block) {
    Window window = findWindow(block);
    if (window == null) {
      throw lacks("block " + block);
    }
    return window;
  }

  void requireLayer(int layer) {
    if (layer > layout().layers()) {
      throw lacks("layer " + layer);
    }
  }

  InputException lacks(String what) {
    return new InputException(
        String.format(
            "the layout (%s, in %d KiB of RAM) has no %s; arrange a layout that has one",
            layout(), map.ramBytes() / 1024, what));
  }

  int pageAddress(int layer, int page) {
    return map.address(layer, page) + origin[layer - 1] * geometry.pitch();
  }

  /** Returns the address that a window shows this many lines below its top. */
  int startAddress(Window window, int line) {
    int row = (window.y + line) / geometry.linesPerRow(window.layer);
    return pageAddress(window.layer, shownPage[window.layer - 1])
        + geometry.offset(window.x / layout().cell().width(), row);
  }

  /** Returns HDOT SCR's shift, which is the same in every window. */
  int pixelShift() {
    return window(1).x % layout().cell().width();
  }

  /** Section 7-11-3. */
  int cursorLayer() {
    return layout().layers() == 3 ? 3 : 1;
  }

  /** Counts the rows that the cursor can be on: those of text, or a picture's lines. */
  int cursorRows() {
    return layout().hasText() ? geometry.rows() : geometry.page().height();
  }

  /** Returns the address of the page that the cursor is on. */
  int cursorPage() {
    return pageAddress(cursorLayer(), drawnPage[cursorLayer() - 1]);
  }

  int cursorAddress() {
    return cursorPage() + geometry.offset(cursorPosition.column(), cursorPosition.row());
  }
}
