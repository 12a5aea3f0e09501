package org.lcdbus.image;

/**
 * What a file says of a picture and ImageIO does not act on.
 *
 * @param orientation what turns the picture upright
 * @param transparentGrey that of a 2- or 4-bit PNG, or -1
 * @param rowHeight 2 for a fax whose pixels are twice as high as wide, or else 1
 */
record Traits(Orientation orientation, int transparentGrey, int rowHeight) {}
