package org.lcdbus.ra8835;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.error.InputException;

/** Every page of a layout, and which of them drawing goes to. */
final class Pages {
  private final View view;
  private final List<List<Page>> layers = new ArrayList<>();

  Pages(Session session, Memory memory, Glyphs glyphs, View view) {
    this.view = view;
    for (int layer = 1; layer <= view.layout().layers(); layer++) {
      List<Page> pages = new ArrayList<>();
      for (int page = 0; page < view.layout().pages(layer); page++) {
        pages.add(
            view.layout().isText(layer)
                ? new TextPage(session, memory, glyphs, view, page)
                : new PicturePage(
                    session, new PictureMemory(session, memory, view, layer, page), view.geometry));
      }
      layers.add(pages);
    }
  }

  TextPage text() {
    if (drawn(1) instanceof TextPage text) {
      return text;
    }
    throw view.lacks("text");
  }

  /** Returns the picture that a GraphicDisplay shows: the one in the first layer that has one. */
  PicturePage picture() {
    if (!view.layout().hasPicture()) {
      throw view.lacks("picture");
    }
    return picture(view.layout().firstPicture());
  }

  /** Returns a page of that layer. */
  PicturePage pictureOn(int page) {
    return (PicturePage) layers.get(view.layout().firstPicture() - 1).get(page);
  }

  PicturePage picture(int layer) {
    if (drawn(layer) instanceof PicturePage picture) {
      return picture;
    }
    throw new InputException("layer 1 holds text, not a picture; use layer 2, or another layout");
  }

  Page drawn(int layer) {
    view.requireLayer(layer);
    return layers.get(layer - 1).get(view.drawnPage[layer - 1]);
  }

  List<TextPage> texts() {
    return all(TextPage.class);
  }

  List<PicturePage> pictures() {
    return all(PicturePage.class);
  }

  /** Takes over the text and the picture of a layout that has at most one layer of each. */
  void inherit(Pages old) {
    texts().forEach(page -> old.texts().forEach(page::inherit));
    if (view.layout().hasPicture() && old.view.layout().hasPicture()) {
      picture().inherit(old.picture());
    }
  }

  /** Gives up what an earlier program left, as a new layout does not suit it. */
  void own() {
    forEach(Page::own);
  }

  private <T extends Page> List<T> all(Class<T> kind) {
    return layers.stream().flatMap(List::stream).filter(kind::isInstance).map(kind::cast).toList();
  }

  void forEach(Consumer<Page> action) {
    layers.forEach(pages -> pages.forEach(action));
  }
}
