package org.lcdbus.wiring;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.lcdbus.error.InputException;

/**
 * The connector on the PC's side. Its lines are numbered from 0: on a parallel port the data pins
 * 2-9 and then the control pins 1, 14, 16 and 17; on an FT232H AD0-7 and then AC0-7.
 */
public enum Link {
  /** A PC parallel port. */
  PARPORT,
  /** An FT232H, or channel A of an FT2232H or an FT4232H. */
  FT232H;

  private static final List<String> PORT_PINS =
      List.of("2", "3", "4", "5", "6", "7", "8", "9", "1", "14", "16", "17");
  private static final List<String> FTDI_PINS =
      IntStream.range(0, 16).mapToObj(line -> (line < 8 ? "AD" : "AC") + line % 8).toList();

  /** Returns what is printed beside a line's pin, such as {@code 14} or {@code AD3}. */
  public String pinName(int line) {
    return pins().get(line);
  }

  /** Finds a pin by name. Breakout boards label ADBUS3 as AD3 or D3, and ACBUS3 as AC3 or C3. */
  int line(String pinName) {
    String name = pinName.toUpperCase(Locale.ROOT).replaceAll("PINS?|BUS| ", "");
    int line = pins().indexOf(name.matches("[CD]\\d") ? "A" + name : name);
    if (line < 0) {
      String usable = this == PARPORT ? "1-9, 14, 16 or 17" : "AD0-AD7 or AC0-AC7";
      throw new InputException("'" + pinName + "' is not a pin that can be used: take " + usable);
    }
    return line;
  }

  private List<String> pins() {
    return this == PARPORT ? PORT_PINS : FTDI_PINS;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
