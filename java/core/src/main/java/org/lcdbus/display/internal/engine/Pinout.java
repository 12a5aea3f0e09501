package org.lcdbus.display.internal.engine;

import java.util.List;

/**
 * What a family's data sheet says of its pins, for the wiring guide.
 *
 * @param address the name of the pin that chooses between commands and data
 * @param sense what to do with a sense wire
 * @param busHigh the least millivolts that the bus inputs take as high
 * @param resetHigh the same for a /RES that needs more, or else 0
 * @param straps how to set the mode pins
 */
public record Pinout(
    String address, String sense, int busHigh, int resetHigh, List<String> straps) {}
