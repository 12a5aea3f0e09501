package org.lcdbus.font.internal.sfnt;

import static org.lcdbus.font.internal.sfnt.Zone.PHANTOMS;
import static org.lcdbus.font.internal.sfnt.Zone.X;
import static org.lcdbus.font.internal.sfnt.Zone.Y;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lcdbus.font.internal.sfnt.Outline.Point;

/** Reads the quadratic outlines of a {@code glyf} table. */
final class TrueTypeOutlines implements Outlines {
  private static final int NESTING = 16;

  // The flags of a composite glyph's part.
  private static final int WORDS = 1;
  private static final int OFFSETS = 2;
  private static final int ROUND_TO_GRID = 4;
  private static final int SCALE = 8;
  private static final int MORE = 0x20;
  private static final int TWO_SCALES = 0x40;
  private static final int MATRIX = 0x80;
  private static final int INSTRUCTIONS = 0x100;
  private static final int MY_METRICS = 0x200;
  private static final int SCALED_OFFSET = 0x800;

  private final Sfnt font;
  private final Budget budget;
  private @Nullable Hinter hinter;
  private int scale;
  private int dropoutMode;

  TrueTypeOutlines(Sfnt font, Budget budget) {
    this.font = font;
    this.budget = budget;
  }

  @Override
  public boolean hasCurves(int glyph) {
    ByteBuffer data = data(glyph);
    // Makers of bitmap fonts leave a contour of a point or two in each glyph.
    return data.hasRemaining()
        && data.getShort(0) != 0
        && (data.getShort(0) != 1 || data.getChar(10) > 1);
  }

  @Override
  public Outline outline(int glyph, int size) {
    int wanted = Fixed.mulDiv(size * Fixed.DOT, Fixed.ONE, font.unitsPerEm());
    if (hinter == null || wanted != scale) {
      hinter = new Hinter(font, size, wanted, budget);
      scale = wanted;
    }
    // A font without hints has nothing else to keep its thin strokes.
    dropoutMode =
        hinter
            .dropoutMode()
            .orElse(
                font.has("prep") && hinter.isUsable()
                    ? ScanConverter.NO_DROPOUTS
                    : ScanConverter.SMART | ScanConverter.NO_STUBS);
    Zone zone = load(glyph, hinter, 0);
    int origin = zone.now[X][zone.count - PHANTOMS];
    int advance = Fixed.toGrid(zone.now[X][zone.count - PHANTOMS + 1] - origin) / Fixed.DOT;
    Outline outline = new Outline(advance, dropoutMode, budget);
    int start = 0;
    for (int end : zone.ends) {
      // One or two points are an anchor or a placeholder, and enclose nothing.
      if (end > start + 1) {
        trace(zone, start, end + 1 - start, origin, outline);
      }
      start = end + 1;
    }
    return outline;
  }

  private static void trace(Zone zone, int start, int count, int origin, Outline outline) {
    Point[] points = new Point[count];
    Arrays.setAll(
        points,
        i -> new Point((zone.now[X][start + i] - origin) / 64.0, zone.now[Y][start + i] / 64.0));
    Point last = points[count - 1];
    outline.moveTo(zone.onCurve[start + count - 1] ? last : Outline.between(last, points[0], 0.5));
    for (int i = 0; i < count; i++) {
      int next = (i + 1) % count;
      if (zone.onCurve[start + i]) {
        outline.lineTo(points[i]);
      } else {
        outline.quadTo(
            points[i],
            zone.onCurve[start + next]
                ? points[next]
                : Outline.between(points[i], points[next], 0.5));
      }
    }
  }

  private ByteBuffer data(int glyph) {
    ByteBuffer glyphs = font.table("glyf");
    int start = offset(glyph);
    int end = Math.min(offset(glyph + 1), glyphs.limit());
    return start == end
        ? ByteBuffer.allocate(0)
        : glyphs.slice(start, (end < start ? glyphs.limit() : end) - start);
  }

  private int offset(int glyph) {
    ByteBuffer places = font.table("loca");
    int width = font.table("head").getShort(50) == 0 ? 2 : 4;
    int at = Math.min(glyph, places.limit() / width - 1) * width;
    return width == 2 ? 2 * places.getChar(at) : places.getInt(at);
  }

  private Zone load(int glyph, Hinter hints, int depth) {
    if (depth > NESTING || glyph >= font.glyphCount()) {
      throw new BadFontException("a glyph is made of itself, or of one that is missing");
    }
    budget.spend(100);
    ByteBuffer data = data(glyph);
    boolean empty = !data.hasRemaining();
    int contours = empty ? 0 : data.getShort();
    int origin = empty ? 0 : data.getShort() - font.leftBearing(glyph);
    take(data, empty ? 0 : 6);
    int[] ends = new int[Math.max(contours, 0)];
    for (int i = 0; i < ends.length; i++) {
      ends[i] = data.getChar();
      if (i > 0 && ends[i] < ends[i - 1]) {
        throw new BadFontException("a glyph's contours are out of order");
      }
    }
    int points = contours > 0 ? ends[contours - 1] + 1 : 0;
    ByteBuffer program = take(data, contours > 0 ? data.getChar() : 0);
    budget.spend(4L * points + ends.length);
    Zone zone = new Zone(points + PHANTOMS, ends);
    readPoints(data, zone, points);
    int[] line = font.line();
    zone.design[X][points] = origin;
    zone.design[X][points + 1] = origin + font.advance(glyph);
    zone.design[Y][points + 2] = line[0];
    zone.design[Y][points + 3] = -line[1];
    for (int axis = X; axis <= Y; axis++) {
      int[] units = zone.design[axis];
      Arrays.setAll(zone.now[axis], i -> Fixed.mul(units[i], scale));
    }
    if (contours < 0) {
      return compose(data, zone, hints, depth);
    }
    hint(zone, program, hints, false);
    return zone;
  }

  private static ByteBuffer take(ByteBuffer data, int length) {
    ByteBuffer part = data.slice(data.position(), length);
    data.position(data.position() + length);
    return part;
  }

  private static void readPoints(ByteBuffer data, Zone zone, int points) {
    byte[] flags = new byte[points];
    for (int i = 0; i < points; ) {
      byte flag = data.get();
      for (int n = (flag & 8) == 0 ? 0 : data.get() & 255; n >= 0 && i < points; n--) {
        zone.onCurve[i] = (flag & 1) != 0;
        flags[i++] = flag;
      }
    }
    for (int axis = X; axis <= Y; axis++) {
      int value = 0;
      for (int i = 0; i < points; i++) {
        boolean positiveOrSame = (flags[i] & (16 << axis)) != 0;
        if ((flags[i] & (2 << axis)) != 0) {
          value += (data.get() & 255) * (positiveOrSame ? 1 : -1);
        } else if (!positiveOrSame) {
          value += data.getShort();
        }
        zone.design[axis][i] = value;
      }
    }
  }

  private void hint(Zone zone, ByteBuffer program, Hinter hints, boolean composite) {
    Zone.copy(zone.now, zone.scaled);
    if (composite) {
      Zone.copy(zone.now, zone.design);
    }
    for (int i = 0; i < PHANTOMS; i++) {
      int[] axis = zone.now[i / 2];
      axis[zone.count - PHANTOMS + i] = Fixed.toGrid(axis[zone.count - PHANTOMS + i]);
    }
    if (hints.isUsable() && program.hasRemaining()) {
      dropoutMode = hints.hint(zone, program, composite);
    }
  }

  private Zone compose(ByteBuffer data, Zone phantoms, Hinter hints, int depth) {
    Zone whole = phantoms;
    int flags;
    do {
      flags = data.getChar();
      Zone part = load(data.getChar(), hints, depth + 1);
      place(part, whole, flags, data);
      whole = join(whole, part, (flags & MY_METRICS) != 0 ? part : whole);
    } while ((flags & MORE) != 0);
    if ((flags & INSTRUCTIONS) != 0 && data.remaining() > 2) {
      hint(whole, take(data, data.getChar()), hints, true);
    }
    return whole;
  }

  private void place(Zone part, Zone whole, int flags, ByteBuffer data) {
    boolean words = (flags & WORDS) != 0;
    int[] arguments = {words ? data.getShort() : data.get(), words ? data.getShort() : data.get()};
    int[][] matrix = {{Fixed.UNIT, 0}, {0, Fixed.UNIT}};
    if ((flags & (SCALE | TWO_SCALES | MATRIX)) != 0) {
      matrix[X][X] = data.getShort();
      if ((flags & MATRIX) != 0) {
        matrix[Y][X] = data.getShort();
        matrix[X][Y] = data.getShort();
      }
      matrix[Y][Y] = (flags & SCALE) != 0 ? matrix[X][X] : data.getShort();
    }
    int points = part.count - PHANTOMS;
    int[][] was = {part.now[X].clone(), part.now[Y].clone()};
    for (int axis = X; axis <= Y; axis++) {
      int[] row = matrix[axis];
      for (int i = 0; i < points; i++) {
        part.now[axis][i] = Fixed.mul(was[X][i], 4 * row[X]) + Fixed.mul(was[Y][i], 4 * row[Y]);
      }
      int offset = arguments[axis];
      if ((flags & OFFSETS) == 0) {
        int mask = words ? 0xFFFF : 0xFF;
        offset = whole.now[axis][arguments[0] & mask] - part.now[axis][arguments[1] & mask];
      } else {
        if ((flags & SCALED_OFFSET) != 0) {
          offset = Fixed.mul(offset, (int) (4 * StrictMath.hypot(row[X], row[Y])));
        }
        offset = Fixed.mul(offset, scale);
        offset = (flags & ROUND_TO_GRID) != 0 ? Fixed.toGrid(offset) : offset;
      }
      for (int i = 0; i < points; i++) {
        part.now[axis][i] += offset;
      }
    }
  }

  private Zone join(Zone first, Zone second, Zone metrics) {
    int before = first.count - PHANTOMS;
    int added = second.count - PHANTOMS;
    budget.spend(4L * (before + added) + first.ends.length + second.ends.length);
    int[] ends = Arrays.copyOf(first.ends, first.ends.length + second.ends.length);
    for (int i = 0; i < second.ends.length; i++) {
      ends[first.ends.length + i] = before + second.ends[i];
    }
    Zone both = new Zone(before + added + PHANTOMS, ends);
    System.arraycopy(first.onCurve, 0, both.onCurve, 0, before);
    System.arraycopy(second.onCurve, 0, both.onCurve, before, added);
    for (int axis = X; axis <= Y; axis++) {
      int[] to = both.now[axis];
      System.arraycopy(first.now[axis], 0, to, 0, before);
      System.arraycopy(second.now[axis], 0, to, before, added);
      System.arraycopy(metrics.now[axis], metrics.count - PHANTOMS, to, before + added, PHANTOMS);
    }
    return both;
  }
}
