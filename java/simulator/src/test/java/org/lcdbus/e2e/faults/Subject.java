package org.lcdbus.e2e.faults;

import java.util.Random;
import org.lcdbus.Lcd;
import org.lcdbus.check.Verdict;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.e2e.Rig;
import org.lcdbus.e2e.font.TestFonts;
import org.lcdbus.error.CheckException;
import org.lcdbus.font.BitmapFont;
import org.lcdbus.frame.Frame;

/** A tiny simulated panel that holds flashed glyphs, text and, if it can, a picture. */
final class Subject implements AutoCloseable {
  /** A small transfer. Each can be repeated, and undone. */
  enum Job {
    PICTURE,
    TEXT,
    VERIFIED_PICTURE,
    VERIFIED_TEXT,
    FLASH;

    boolean isPicture() {
      return this == PICTURE || this == VERIFIED_PICTURE;
    }
  }

  private static final String GLYPH = TestFonts.text(1);

  private static final BitmapFont FONT = TestFonts.noise(2, 5, 8);

  final Rig rig;
  final TextDisplay lcd;
  private final Frame[] frames = new Frame[2];

  /** Opens the display and flashes it. */
  Subject(Rig rig) {
    this.rig = rig;
    lcd = Lcd.text(rig.connection());
    if (lcd instanceof GraphicDisplay graphic) {
      drawFrames(graphic.width(), graphic.height());
    }
    try {
      flash();
    } catch (RuntimeException e) {
      lcd.close();
      throw e;
    }
  }

  /** Shows the first content, from which each job starts. */
  void fill() {
    undo(Job.TEXT);
    undo(Job.PICTURE);
  }

  void run(Job job) {
    switch (job) {
      case PICTURE, VERIFIED_PICTURE -> show(1);
      case TEXT, VERIFIED_TEXT -> lcd.print(1, 0, "ab" + GLYPH);
      case FLASH -> flash();
    }
    if (job == Job.VERIFIED_PICTURE || job == Job.VERIFIED_TEXT) {
      lcd.verify();
    }
  }

  /** Goes back to the first content. */
  void undo(Job job) {
    if (job.isPicture()) {
      show(0);
    } else {
      lcd.print(0, 0, GLYPH + "xyz");
    }
  }

  @Override
  public void close() {
    lcd.close();
  }

  private void show(int which) {
    if (lcd instanceof GraphicDisplay graphic) {
      graphic.show(frames[which]);
    }
  }

  private void flash() {
    var report = lcd.flash(FONT);
    if (report.verdict() == Verdict.FAIL) {
      throw new CheckException(report.toString());
    }
  }

  /** The second differs from the first by a run in a row, and by one in a column. */
  private void drawFrames(int width, int height) {
    Random random = new Random(7);
    frames[0] = new Frame(width, height);
    byte[] bytes = frames[0].toBytes();
    int stride = bytes.length / height;
    for (int i = stride * height / 2; i < bytes.length; i++) {
      bytes[i] = (byte) random.nextInt();
    }
    frames[0].load(bytes);
    for (int i = 0; i < 3; i++) {
      bytes[stride * (height / 2) + i] ^= (byte) (1 + random.nextInt(255));
      bytes[stride * (height - 4 + i) + 2] ^= (byte) (1 + random.nextInt(255));
    }
    frames[1] = new Frame(width, height);
    frames[1].load(bytes);
  }
}
