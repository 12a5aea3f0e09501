package org.lcdbus.ra8806a;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.error.InputException;
import org.lcdbus.frame.Frame;
import org.lcdbus.frame.GreyFrame;

/**
 * What the two DDRAMs are used for: a picture layer and a text layer, one layer for both in an
 * extension mode or beside a layer of glyphs, or one grey picture.
 */
final class Content {
  final Plane pictureLayer;
  private final Plane textLayer;
  private final Chip chip;
  private final Window panel;
  private final TextRenderer renderer;
  private final GreyPicture greyPicture;
  private final Characters characters;
  private final @Nullable Flipper flipper;
  private boolean grey;
  private Layers.Mix mix = Layers.Mix.OR;

  /** Whether the text layer is hidden and given to glyphs, so that text goes on the picture. */
  private boolean layerTaken;

  private @Nullable GlyphRam glyphs;
  private Runnable onModeChange = () -> {};

  Content(Chip chip) {
    this.chip = chip;
    this.panel = chip.map.panel();
    this.pictureLayer = new Plane(chip, RamMap.DDRAM1);
    this.textLayer = chip.map.isExtended() ? pictureLayer : new Plane(chip, RamMap.DDRAM2);
    this.characters = new Characters(new Rom(chip.session.connection().module().rom()));
    this.renderer = new TextRenderer(chip, characters, textLayer);
    this.greyPicture = new GreyPicture(chip);
    this.flipper =
        chip.session.policy() == WritePolicy.FLIP
            ? new Flipper(chip, pictureLayer, textLayer)
            : null;
  }

  Plane shownPicture() {
    return flipper == null ? pictureLayer : flipper.front();
  }

  TextRenderer renderer() {
    return renderer;
  }

  /** Returns what draws text, or refuses if there is no layer for it. */
  TextRenderer text() {
    requireNoFlip("text");
    requireNoGrey("text");
    return renderer;
  }

  boolean isGrey() {
    return grey;
  }

  /** Names what must follow each change to or from grey. */
  void onModeChange(Runnable action) {
    onModeChange = action;
  }

  /** Returns the text layer for a call that names it, or refuses if glyphs have it. */
  Plane secondLayer() {
    requireSecondLayer("drawing on or reading Layer.TEXT");
    return textLayer;
  }

  void setMix(Layers.Mix next) {
    chip.registers.set(Field.L_MIX, next.rule);
    mix = next;
    applyDisplayMode();
  }

  /** Takes earlier glyphs out of use, and hides the text layer or gives it back. */
  void makeRoomForGlyphs(boolean inLayer) {
    if (inLayer) {
      requireNoFlip("glyphs beyond the CGRAM's");
      requireNoGrey("glyphs beyond the CGRAM's");
    }
    if (!grey && flipper == null) {
      renderer.grid.erase(Characters::isFlashed);
    }
    renderer.forgetStyledGlyphs();
    characters.forget();
    glyphs = null;
    if (inLayer && !layerTaken) {
      takeLayer();
    } else if (layerTaken && !inLayer) {
      releaseLayer();
    }
  }

  void adoptGlyphs(CgramImage image, GlyphRam ram) {
    characters.adopt(image);
    glyphs = ram;
  }

  void show(Plane layer, Frame frame) {
    requireSize(frame.width(), frame.height());
    if (flipper != null) {
      flipper.show(frame);
      return;
    }
    if (grey) {
      clear();
    }
    drawOver(layer, panel);
    layer.show(frame);
  }

  void show(GreyFrame frame) {
    requireTwoLayers("grey");
    requireSize(frame.width(), frame.height());
    if (!grey) {
      pictureLayer.invalidate();
      textLayer.invalidate();
      greyPicture.invalidate();
      grey = true;
      onModeChange.run();
      applyDisplayMode();
    }
    greyPicture.show(frame);
  }

  void fill(Plane layer, Window window, int pattern) {
    requirePart(window);
    drawOver(layer, window);
    layer.fill(window, pattern);
  }

  void draw(Plane layer, Window window, Frame part) {
    requirePart(window);
    drawOver(layer, window);
    layer.draw(window, part);
  }

  void clear() {
    if (grey) {
      grey = false;
      applyDisplayMode();
      onModeChange.run();
    }
    renderer.forget(panel);
    pictureLayer.clear();
    if (!layerTaken) {
      textLayer.clear();
    }
    renderer.blanked();
  }

  void invalidatePicture() {
    pictureLayer.invalidate();
    greyPicture.invalidate();
    if (flipper != null) {
      textLayer.invalidate();
    }
  }

  Frame readBack(Plane layer) {
    return grey ? greyPicture.readBack().toFrame() : layer.readBack();
  }

  Optional<String> glyphDifference() {
    return glyphs == null ? Optional.empty() : glyphs.difference();
  }

  /** Where one layer has both text and picture, it counts as the text. */
  Optional<String> pictureDifference() {
    if (grey) {
      return greyPicture.difference();
    }
    return sharesLayer() ? Optional.empty() : shownPicture().difference(renderer);
  }

  Optional<String> textDifference() {
    if (grey || flipper != null) {
      return Optional.empty();
    }
    return (sharesLayer() ? pictureLayer : textLayer).difference(renderer);
  }

  /** Has the next comparison draw the characters again, as it does for new ones. */
  void recheckText() {
    (sharesLayer() ? pictureLayer : textLayer).recheckText();
  }

  private boolean sharesLayer() {
    return chip.map.isExtended() || layerTaken;
  }

  /** The picture layer takes over what the glass showed of both. */
  private void takeLayer() {
    pictureLayer.show(mix.of(pictureLayer.pixels(), textLayer.pixels()));
    if (mix == Layers.Mix.PICTURE_ONLY) {
      renderer.forget(panel);
    }
    layerTaken = true;
    setMix(Layers.Mix.PICTURE_ONLY);
    renderer.changeLayer(pictureLayer, false);
  }

  private void releaseLayer() {
    textLayer.invalidate();
    textLayer.clear();
    renderer.grid.invalidate(); // in case the next step fails, with the text half gone
    pictureLayer.show(pictureLayer.pixels());
    layerTaken = false;
    setMix(Layers.Mix.OR);
    renderer.changeLayer(textLayer, true);
  }

  /** Sends the glyphs, and all that the layers were last known to hold, again. */
  void rewrite() {
    if (glyphs != null) {
      glyphs.restore();
    }
    if (grey) {
      greyPicture.rewrite();
      return;
    }
    renderer.redraw();
    pictureLayer.rewrite(renderer.areasOn(pictureLayer));
    if (!sharesLayer()) {
      textLayer.rewrite(renderer.areasOn(textLayer));
    }
  }

  private void applyDisplayMode() {
    int plain = chip.map.isExtended() ? chip.map.displayMode() : mix.displayMode;
    chip.registers.set(Field.DISPMD, grey ? RamMap.GREY : plain);
  }

  private void requireNoFlip(String what) {
    if (flipper != null) {
      throw new InputException(
          "the flip policy takes the RA8806A's second layer, which rules out "
              + what
              + "; use another policy");
    }
  }

  private void requireSecondLayer(String what) {
    requireNoFlip(what);
    if (layerTaken) {
      throw new InputException(
          "flashed glyphs take the RA8806A's second layer, which rules out "
              + what
              + "; flash a font that fits the CGRAM's 32 cells first");
    }
  }

  /** Refuses what the chip cannot do beside a grey picture, such as "text". */
  private void requireNoGrey(String what) {
    if (grey) {
      throw new InputException(
          "a grey picture takes both of the RA8806A's layers, which leaves none for "
              + what
              + "; clear the display or show a plain frame first");
    }
  }

  /** Refuses what the chip cannot do with one layer, such as "grey". */
  void requireTwoLayers(String what) {
    requireSecondLayer(what);
    if (chip.map.isExtended()) {
      throw new InputException(
          String.format(
              "a panel of %dx%d takes both of the RA8806A's layers, so %s needs one of up to 320x240",
              panel.width(), panel.height(), what));
    }
  }

  private void requirePart(Window window) {
    requireNoGrey("drawing in a window");
    chip.map.require(window);
  }

  private void drawOver(Plane layer, Window window) {
    if (layerTaken || layer.equals(textLayer)) {
      renderer.forget(window);
    }
  }

  private void requireSize(int width, int height) {
    if (width != panel.width() || height != panel.height()) {
      throw new InputException(
          String.format(
              "the frame is %dx%d but the panel is %dx%d; scale it first",
              width, height, panel.width(), panel.height()));
    }
  }
}
