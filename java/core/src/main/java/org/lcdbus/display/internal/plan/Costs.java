package org.lcdbus.display.internal.plan;

/**
 * What a controller on a link charges for each way of writing, in nanoseconds. The overheads are
 * the most they can be and {@link ByteCosts} gives the least that skipping a byte saves, so a plan
 * that looks cheaper than a full redraw is so on the wire too.
 *
 * @param bytes the data itself
 * @param span to start writing along the rows at some address
 * @param column to start writing down a column
 * @param window to start writing in a rectangle
 * @param detour once in a frame that has columns or windows, to turn to them and back
 * @param fill to have the controller fill a rectangle with one value
 * @param fillPerByte the time that it then takes for each byte
 * @param scroll to move the row at which the glass starts
 */
public record Costs(
    ByteCosts bytes,
    int span,
    int column,
    int window,
    int detour,
    int fill,
    int fillPerByte,
    int scroll) {
  /** The cost of what the controller cannot do. */
  public static final int NEVER = Integer.MAX_VALUE;

  /** Returns the costs of a controller that offers row spans alone. */
  public static Costs of(ByteCosts bytes, int span) {
    return new Costs(bytes, span, NEVER, NEVER, 0, NEVER, 0, NEVER);
  }

  /** Adds writing down columns and in rectangles; either may be {@link #NEVER}. */
  public Costs withBlocks(int column, int window, int detour) {
    return new Costs(bytes, span, column, window, detour, fill, fillPerByte, scroll);
  }

  /** Adds filling. */
  public Costs withFill(int fill, int fillPerByte) {
    return new Costs(bytes, span, column, window, detour, fill, fillPerByte, scroll);
  }

  /** Adds scrolling. */
  public Costs withScroll(int scroll) {
    return new Costs(bytes, span, column, window, detour, fill, fillPerByte, scroll);
  }

  long block(int width, int height) {
    return (width == 1 ? Math.min(column, window) : window) + (long) width * height * bytes.most();
  }

  long fill(int count) {
    return fill + (long) count * fillPerByte;
  }
}
