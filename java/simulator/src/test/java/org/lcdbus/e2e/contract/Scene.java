package org.lcdbus.e2e.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Connection;
import org.lcdbus.check.Verdict;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.e2e.Rig;
import org.lcdbus.e2e.font.TestFonts;
import org.lcdbus.error.DeviceException;
import org.lcdbus.font.BitmapFont;
import org.lcdbus.font.Glyph;
import org.lcdbus.frame.Frame;
import org.lcdbus.sim.Simulator;

/**
 * An open unit that shows "one" and "two" in its first rows. A glyph, if it has any, comes before
 * "one", and a graphic module has a picture below the rows.
 */
final class Scene implements AutoCloseable {
  static final BitmapFont FONT = TestFonts.noise(2, 5, 8);

  /** The first line of pixels that is below two rows of any controller's text. */
  private static final int PICTURE_TOP = 32;

  final Rig rig;
  final Simulator sim;
  final TextDisplay lcd;
  private final Unit unit;
  private Frame picture = new Frame(1, 1);

  Scene(Unit unit) {
    this(unit, UnaryOperator.identity());
  }

  Scene(Unit unit, UnaryOperator<Connection> options) {
    this.unit = unit;
    rig = unit.rig().with(options);
    sim = rig.sim();
    lcd = unit.isGraphic() ? Lcd.graphic(rig.connection()).text() : Lcd.text(rig.connection());
    if (unit.glyphs()) {
      assertThat(lcd.flash(FONT).verdict())
          .isEqualTo(lcd.canRead() ? Verdict.PASS : Verdict.UNVERIFIED);
    }
    showPicture(0);
    lcd.show(List.of(first("one"), "two"));
    assertShows("one", "two");
    assertThat(sim.violations()).isEmpty();
    rig.notices().clear();
  }

  /** Returns the whole first row for a word. */
  String first(String word) {
    return (unit.glyphs() ? TestFonts.text(1) : ">") + word;
  }

  /** Shows 16 lines of noise below the text, if the module shows pictures. */
  void showPicture(int seed) {
    if (lcd instanceof GraphicDisplay graphic) {
      picture = new Frame(graphic.width(), graphic.height());
      Random random = new Random(seed);
      for (int y = PICTURE_TOP; y < PICTURE_TOP + 16; y++) {
        for (int x = 0; x < picture.width(); x++) {
          picture.set(x, y, random.nextBoolean());
        }
      }
      graphic.show(picture);
    }
  }

  /** Makes a call, and repeats it if it fails. Tells whether it had to. */
  boolean repeatOnFailure(Runnable call) {
    try {
      call.run();
      return false;
    } catch (DeviceException e) {
      call.run();
      return true;
    }
  }

  /** Checks the two rows, the glyph's dots and the picture, by the model alone. */
  void assertShows(String word, String second) {
    List<String> rows = rig.text();
    assertThat(rows).as("rows of text").hasSizeGreaterThanOrEqualTo(2);
    assertThat(rows.get(0)).matches((unit.glyphs() ? "\\p{Co}" : ">") + word);
    assertThat(rows.get(1)).isEqualTo(second);
    assertThat(String.join("", rows.subList(2, rows.size()))).isEmpty();
    Frame glass = sim.glass();
    String corner = glass.toAscii(0, 0, 5, 8);
    if (unit.glyphs()) {
      Glyph glyph = FONT.glyph(TestFonts.FIRST + 1).orElseThrow();
      assertThat(glyph.toString()).as("the glyph's dots").endsWith(corner);
    } else {
      assertThat(corner).as("the first character's dots").contains("#").contains(".");
    }
    if (unit.isGraphic()) {
      assertThat(belowText(glass)).as("the picture").isEqualTo(belowText(picture));
    }
  }

  void assertBlank() {
    assertThat(sim.glass().toBytes()).as("the glass").containsOnly(0);
  }

  /** Checks that the engine broke no rule of the data sheet, and had nothing to recover from. */
  void assertUneventful() {
    assertThat(sim.violations()).isEmpty();
    assertThat(rig.notices()).noneMatch(notice -> notice.contains("again"));
  }

  @Override
  public void close() {
    lcd.close();
  }

  private static String belowText(Frame frame) {
    return frame.toAscii(0, PICTURE_TOP, frame.width(), frame.height() - PICTURE_TOP);
  }
}
