package org.lcdbus.display.internal.gate;

/**
 * What an engine tells of a scan that its writes can collide with.
 *
 * @param setting the one that the module is opened with
 * @param cycle the chip's memory cycle
 * @param held as in {@link Flag}
 * @param pictureBytes in a whole picture
 */
public record Raster(ScanSetting setting, int cycle, boolean held, int pictureBytes) {}
