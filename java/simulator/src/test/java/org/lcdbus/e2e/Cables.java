package org.lcdbus.e2e;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lcdbus.wiring.Wiring;

/** Wirings that fit both links and every bus, which no built-in one but the standard does. */
public final class Cables {
  /** Four data lines that can be read, and no /RES. */
  public static final Wiring FOUR_BITS =
      of(
          "four-bits",
          """
          [parport 8080], DB0-3 = 2-5, /WR = 1, /CS = 14, A0 = 16, /RD = 17
          [parport 6800], DB0-3 = 2-5, E = 17, R/W = 14, A0 = 16, /CS = 1
          [parport character], DB4-7 = 2-5, E = 1, R/W = 14, RS = 16
          [ft232h 8080], DB0-3 = AC0-3, /WR = AD0, /CS = AD3, A0 = AD4, /RD = AD6
          [ft232h 6800], DB0-3 = AC0-3, E = AD0, /CS = AD3, A0 = AD4, R/W = AD6
          [ft232h character], DB4-7 = AC0-3, E = AD1, RS = AD4, R/W = AD6
          """);

  /** No read line. A graphic module's /RES is wired, to a line that rests high. */
  public static final Wiring WRITE_ONLY =
      of(
          "write-only",
          """
          [parport 8080], DB0-7 = 2-9, /WR = 1, /CS = 17, A0 = 16, /RES = 14
          [parport 6800], DB0-7 = 2-9, E = 17, /CS = 1, A0 = 16, /RES = 14
          [parport character], DB4-7 = 2-5, E = 8, RS = 6
          [ft232h 8080], DB0-7 = AC0-7, /WR = AD0, /CS = AD3, A0 = AD4, /RES = AD7
          [ft232h 6800], DB0-7 = AC0-7, E = AD0, /CS = AD3, A0 = AD4, /RES = AD7
          [ft232h character], DB0-7 = AC0-7, E = AD3, RS = AD4
          """);

  /** Reads, and has a backlight switch. */
  public static final Wiring BACKLIGHT =
      of(
          "backlight",
          """
          [parport 8080], DB0-7 = 2-9, /WR = 1, A0 = 16, /RD = 17, backlight = 14
          [parport 6800], DB0-7 = 2-9, E = 1, R/W = 14, A0 = 16, backlight = 17
          [parport character], DB0-7 = 2-9, E = 1, R/W = 14, RS = 16, backlight = 17 inverted
          [ft232h 8080], DB0-7 = AC0-7, /WR = AD0, /CS = AD3, A0 = AD4, /RD = AD6, backlight = AD7
          [ft232h 6800], DB0-7 = AC0-7, E = AD0, /CS = AD3, A0 = AD4, R/W = AD6, backlight = AD7
          [ft232h character], DB4-7 = AD0-3, E = AD4, RS = AD5, R/W = AD6, backlight = AD7
          """);

  private Cables() {}

  /** Takes the text of a wiring file, in which a comma also ends a line. */
  public static Wiring of(String name, String text) {
    try {
      Path folder = Files.createTempDirectory("cable");
      Path file = Files.writeString(folder.resolve(name + ".wiring"), text.replace(", ", "\n"));
      try {
        return Wiring.of(file.toString());
      } finally {
        Files.delete(file);
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
