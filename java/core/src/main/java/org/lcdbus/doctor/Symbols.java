package org.lcdbus.doctor;

import static org.lcdbus.internal.svg.Svg.INK;

import org.lcdbus.internal.svg.Svg;

/**
 * The circuit symbols of a wiring diagram. Each is placed by the point at which a wire meets it.
 */
record Symbols(Svg svg) {
  static final String SUPPLY = "#c62828";
  static final String CONTRAST = "#7b1fa2";

  void junction(double x, double y, String colour) {
    svg.circle(x, y, 3.5, colour, colour);
  }

  void ground(double x, double y) {
    svg.polyline(INK, x, y, x, y + 6);
    for (int bar = 0; bar < 3; bar++) {
      double half = 8 - 3 * bar;
      svg.polyline(INK, x - half, y + 6 + 3.5 * bar, x + half, y + 6 + 3.5 * bar);
    }
  }

  /** Ends a wire at a name. Ends with the same name are joined. */
  void terminal(double x, double y, String colour, String name) {
    svg.circle(x, y, 3.5, colour, "white");
    svg.text(x - 8, y + 4, "end", name);
  }

  void cross(double x, double y) {
    svg.polyline(INK, x - 4, y - 4, x + 4, y + 4);
    svg.polyline(INK, x - 4, y + 4, x + 4, y - 4);
  }

  /** Draws a named box, with its middle at the point. */
  void part(double x, double y, double width, String fill, String name) {
    svg.rect(x - width / 2, y - 9, width, 18, fill);
    svg.outline(x - width / 2, y - 9, width, 18, INK);
    svg.label(x, y + 4, INK, name);
  }

  void pullDown(double x, double y) {
    svg.polyline(INK, x, y, x, y + 21, x - 70, y + 21);
    junction(x, y, INK);
    part(x - 34, y + 21, 40, "white", "4.7k");
    ground(x - 70, y + 21);
  }

  /** Draws the track below the point, and the wiper down to it. */
  void potentiometer(double x, double y, String lowEnd) {
    double track = y + 26;
    svg.polyline(CONTRAST, x, y, x, track - 10);
    svg.polyline(CONTRAST, x - 4, track - 17, x, track - 10, x + 4, track - 17);
    svg.polyline(SUPPLY, x - 60, track, x, track);
    svg.polyline(CONTRAST, x, track, x + 60, track);
    part(x, track, 76, "white", "10k to 20k");
    terminal(x - 60, track, SUPPLY, "VDD");
    svg.circle(x + 60, track, 3.5, CONTRAST, "white");
    svg.text(x + 68, track + 4, "start", lowEnd);
  }

  /** Draws a male DB-25 from its solder side, where pin 1 is at the top right. */
  void db25(double x, double y) {
    svg.polyline(INK, x, y, x + 350, y, x + 336, y + 62, x + 14, y + 62, x, y);
    for (int pin = 1; pin <= 25; pin++) {
      double left = x + 325 - (pin <= 13 ? pin - 1 : pin - 13.5) * 25;
      double top = y + (pin <= 13 ? 18 : 44);
      svg.circle(left, top, 10, INK, "white");
      svg.label(left, top + 4, INK, Integer.toString(pin));
    }
  }
}
