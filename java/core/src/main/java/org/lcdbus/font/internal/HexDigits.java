package org.lcdbus.font.internal;

/** The digits 0 to F in 3x5 dots, for labels. Any other character is a space. */
public final class HexDigits {
  public static final int HEIGHT = 5;

  /** Takes each dark dot. */
  public interface Pen {
    void plot(int x, int y);
  }

  private static final int PITCH = 4;
  private static final String[] ROWS = {
    "### .#. ### ### #.# ### ### ### ### ### .#. ##. .## ##. ### ###",
    "#.# ##. ..# ..# #.# #.. #.. ..# #.# #.# #.# #.# #.. #.# #.. #..",
    "#.# .#. ### .## ### ### ### .#. ### ### ### ##. #.. #.# ##. ##.",
    "#.# .#. #.. ..# ..# ..# #.# .#. #.# ..# #.# #.# #.. #.# #.. #..",
    "### ### ### ### ..# ### ### .#. ### ### #.# ##. .## ##. ### #..",
  };

  private HexDigits() {}

  public static int width(String text) {
    return text.length() * PITCH - 1;
  }

  public static void draw(String text, int left, int top, Pen pen) {
    for (int i = 0; i < text.length(); i++) {
      int digit = Character.digit(text.charAt(i), 16);
      for (int y = 0; digit >= 0 && y < HEIGHT; y++) {
        for (int x = 0; x < PITCH - 1; x++) {
          if (ROWS[y].charAt(digit * PITCH + x) == '#') {
            pen.plot(left + i * PITCH + x, top + y);
          }
        }
      }
    }
  }
}
