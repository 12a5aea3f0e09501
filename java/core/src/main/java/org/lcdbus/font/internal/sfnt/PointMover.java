package org.lcdbus.font.internal.sfnt;

import static org.lcdbus.font.internal.sfnt.Fixed.UNIT;
import static org.lcdbus.font.internal.sfnt.Zone.X;
import static org.lcdbus.font.internal.sfnt.Zone.Y;

import java.util.function.IntConsumer;
import org.lcdbus.font.internal.sfnt.GraphicsState.Direction;

/** The TrueType instructions that measure and move points. */
final class PointMover {
  private final GraphicsState state;
  private final int[] reference;
  private final HintStack stack;
  private final int[] cvt;
  private final Zone twilight;
  private final Zone glyph;
  private final int designToDots;
  private final Budget budget;

  // The specification's three zone pointers.
  private Zone zp0;
  private Zone zp1;
  private Zone zp2;

  PointMover(
      GraphicsState state,
      HintStack stack,
      int[] cvt,
      Zone twilight,
      Zone glyph,
      int designToDots,
      Budget budget) {
    this.state = state;
    this.reference = state.reference;
    this.stack = stack;
    this.cvt = cvt;
    this.twilight = twilight;
    this.glyph = glyph;
    this.designToDots = designToDots;
    this.budget = budget;
    zp0 = glyph;
    zp1 = glyph;
    zp2 = glyph;
  }

  /** Runs an instruction, or returns false if it is not one of these. */
  boolean execute(int opcode) {
    budget.spend(3);
    try {
      return dispatch(opcode, (opcode & 1) != 0);
    } catch (IndexOutOfBoundsException e) {
      // Fonts in use name points that they lack, and other rasterisers skip the instruction.
      budget.spend(1000);
      return true;
    }
  }

  /** Moves a point for a DELTAP instruction. */
  void nudge(int point, int distance) {
    if (zp0.has(point)) {
      move(zp0, point, distance);
    }
  }

  private boolean dispatch(int opcode, boolean odd) {
    switch (opcode) {
      case 0x00, 0x01 -> { // SVTCA
        state.freedom = odd ? Direction.ACROSS : Direction.UP;
        projectOn(state.freedom);
      }
      case 0x02, 0x03 -> projectOn(odd ? Direction.ACROSS : Direction.UP); // SPVTCA
      case 0x04, 0x05 -> state.freedom = odd ? Direction.ACROSS : Direction.UP; // SFVTCA
      case 0x06, 0x07 -> projectOn(line(zp2.now, stack.pop(), zp1.now, stack.pop(), odd)); // SPVTL
      case 0x08, 0x09 -> // SFVTL
          state.freedom = line(zp2.now, stack.pop(), zp1.now, stack.pop(), odd);
      case 0x86, 0x87 -> { // SDPVTL
        int from = stack.pop();
        int to = stack.pop();
        state.dual = line(zp2.scaled, from, zp1.scaled, to, odd);
        state.projection = line(zp2.now, from, zp1.now, to, odd);
      }
      case 0x0A -> projectOn(popDirection()); // SPVFS
      case 0x0B -> state.freedom = popDirection(); // SFVFS
      case 0x0C, 0x0D -> { // GPV, GFV
        stack.push((odd ? state.freedom : state.projection).x());
        stack.push((odd ? state.freedom : state.projection).y());
      }
      case 0x0E -> state.freedom = state.projection; // SFVTPV
      case 0x0F -> intersect();
      case 0x13 -> zp0 = popZone(); // SZP0
      case 0x14 -> zp1 = popZone(); // SZP1
      case 0x15 -> zp2 = popZone(); // SZP2
      case 0x16 -> { // SZPS
        zp0 = popZone();
        zp1 = zp0;
        zp2 = zp0;
      }
      case 0x27 -> { // ALIGNPTS
        int b = stack.pop();
        int a = stack.pop();
        int half = state.projection.distance(zp0.now, b, zp1.now, a) / 2;
        move(zp1, a, half);
        move(zp0, b, -half);
      }
      case 0x29 -> { // UTP
        int point = stack.pop();
        zp0.touched[X][point] &= state.freedom.x() == 0;
        zp0.touched[Y][point] &= state.freedom.y() == 0;
      }
      case 0x2E, 0x2F -> { // MDAP
        int point = stack.pop();
        int at = position(zp0, point);
        anchor(point, odd ? state.round(at) - at : 0);
      }
      case 0x30, 0x31 -> { // IUP
        budget.spend(3L * glyph.count + glyph.ends.length);
        glyph.interpolateUntouched(odd ? X : Y);
      }
      case 0x32, 0x33, 0x34, 0x35, 0x36, 0x37 -> shiftWithReference(opcode & ~1, odd);
      case 0x38 -> { // SHPIX
        int amount = stack.pop();
        int dx = Fixed.mulDiv(amount, state.freedom.x(), UNIT);
        int dy = Fixed.mulDiv(amount, state.freedom.y(), UNIT);
        repeat(zp2, point -> shift(zp2, point, dx, dy, true));
      }
      case 0x39 -> repeat(zp2, this::interpolate); // IP
      case 0x3A, 0x3B -> moveByStack(stack.pop(), stack.pop(), odd);
      case 0x3C -> repeat(zp1, point -> move(zp1, point, -fromReference(point))); // ALIGNRP
      case 0x3E, 0x3F -> moveToValue(Hinter.read(cvt, stack.pop()), stack.pop(), odd);
      case 0x46, 0x47 -> { // GC
        int point = stack.pop();
        stack.push(
            !zp2.has(point)
                ? 0
                : odd
                    ? state.dual.project(zp2.scaled[X][point], zp2.scaled[Y][point])
                    : position(zp2, point));
      }
      case 0x48 -> { // SCFS
        int value = stack.pop();
        int point = stack.pop();
        move(zp2, point, value - position(zp2, point));
        if (zp2.equals(twilight)) {
          zp2.scaled[X][point] = zp2.now[X][point];
          zp2.scaled[Y][point] = zp2.now[Y][point];
        }
      }
      case 0x49, 0x4A -> { // MD
        int b = stack.pop();
        int a = stack.pop();
        stack.push(
            !zp0.has(a) || !zp1.has(b)
                ? 0
                : odd
                    ? state.projection.distance(zp0.now, a, zp1.now, b)
                    : unhinted(zp0, a, zp1, b));
      }
      case 0x80 -> repeat(glyph, point -> glyph.onCurve[point] = !glyph.onCurve[point]); // FLIPPT
      case 0x81, 0x82 -> { // FLIPRGON, FLIPRGOFF
        int last = stack.pop();
        budget.spend(glyph.count);
        for (int point = stack.pop(); point <= last; point++) {
          glyph.onCurve[point] = odd;
        }
      }
      default -> {
        if (opcode >= 0xE0) {
          moveByValue(Hinter.read(cvt, stack.pop()), stack.pop(), opcode);
        } else if (opcode >= 0xC0) {
          moveByDesign(stack.pop(), opcode);
        }
        return opcode >= 0xC0;
      }
    }
    return true;
  }

  private Zone popZone() {
    return stack.pop() == 0 ? twilight : glyph;
  }

  private Direction popDirection() {
    short y = (short) stack.pop();
    return Direction.of((short) stack.pop(), y);
  }

  private void projectOn(Direction direction) {
    state.projection = direction;
    state.dual = direction;
  }

  private static Direction line(int[][] ofFrom, int from, int[][] ofTo, int to, boolean turned) {
    int dx = ofTo[X][to] - ofFrom[X][from];
    int dy = ofTo[Y][to] - ofFrom[Y][from];
    return turned ? Direction.of(-dy, dx) : Direction.of(dx, dy);
  }

  private void repeat(Zone zone, IntConsumer action) {
    int times = state.loop;
    state.loop = 1;
    budget.spend(4L * times);
    for (int i = 0; i < times; i++) {
      int point = stack.pop();
      if (zone.has(point)) {
        action.accept(point);
      }
    }
  }

  private int position(Zone zone, int point) {
    return state.projection.project(zone.now[X][point], zone.now[Y][point]);
  }

  private int fromReference(int point) {
    return state.projection.distance(zp1.now, point, zp0.now, reference[0]);
  }

  private int unhinted(Zone ofA, int a, Zone ofB, int b) {
    return ofA.equals(twilight) || ofB.equals(twilight)
        ? state.dual.distance(ofA.scaled, a, ofB.scaled, b)
        : Fixed.mul(state.dual.distance(ofA.design, a, ofB.design, b), designToDots);
  }

  /** Returns the step on one axis that moves a point so far as the projection measures. */
  private int step(int distance, int axis) {
    Direction free = state.freedom;
    int cosine = (state.projection.x() * free.x() + state.projection.y() * free.y()) >> 14;
    return Fixed.mulDiv(
        distance, axis == X ? free.x() : free.y(), Math.abs(cosine) < UNIT / 16 ? UNIT : cosine);
  }

  private void move(Zone zone, int point, int distance) {
    shift(zone, point, step(distance, X), step(distance, Y), true);
  }

  private void shift(Zone zone, int point, int dx, int dy, boolean touch) {
    zone.now[X][point] += dx;
    zone.now[Y][point] += dy;
    zone.touched[X][point] |= touch && state.freedom.x() != 0;
    zone.touched[Y][point] |= touch && state.freedom.y() != 0;
  }

  private void anchor(int point, int distance) {
    move(zp0, point, distance);
    reference[0] = point;
    reference[1] = point;
  }

  private void link(int point, int distance, boolean becomesReference) {
    move(zp1, point, distance - fromReference(point));
    reference[1] = reference[0];
    reference[2] = point;
    reference[0] = becomesReference ? point : reference[0];
  }

  private void create(int point, int x, int y) {
    twilight.scaled[X][point] = x;
    twilight.scaled[Y][point] = y;
    twilight.now[X][point] = x;
    twilight.now[Y][point] = y;
  }

  /** SHP, SHC and SHZ. */
  private void shiftWithReference(int opcode, boolean first) {
    int contour = opcode == 0x32 ? 0 : stack.pop();
    Zone zone = first ? zp0 : zp1;
    int with = reference[first ? 1 : 2];
    int moved = state.projection.distance(zone.now, with, zone.scaled, with);
    int dx = step(moved, X);
    int dy = step(moved, Y);
    if (opcode == 0x32) {
      repeat(zp2, point -> shift(zp2, point, dx, dy, true));
      return;
    }
    boolean whole = opcode == 0x36;
    int start = whole || contour == 0 ? 0 : zp2.ends[contour - 1] + 1;
    int end =
        zp2.equals(twilight) ? zp2.count : zp2.ends[whole ? zp2.ends.length - 1 : contour] + 1;
    budget.spend(zp2.count);
    for (int point = start; point < end; point++) {
      if (point != with || !zone.equals(zp2)) {
        shift(zp2, point, dx, dy, !whole);
      }
    }
  }

  private void interpolate(int point) {
    boolean scaled = zp0.equals(twilight) || zp1.equals(twilight) || zp2.equals(twilight);
    int[][] base = scaled ? zp0.scaled : zp0.design;
    int range =
        zp1.has(reference[2])
            ? state.dual.distance(
                scaled ? zp1.scaled : zp1.design, reference[2], base, reference[1])
            : 0;
    int was = state.dual.distance(scaled ? zp2.scaled : zp2.design, point, base, reference[1]);
    int wanted =
        range == 0
            ? Fixed.mul(was, scaled ? Fixed.ONE : designToDots)
            : Fixed.mulDiv(
                was,
                state.projection.distance(zp1.now, reference[2], zp0.now, reference[1]),
                range);
    move(zp2, point, wanted - state.projection.distance(zp2.now, point, zp0.now, reference[1]));
  }

  /** MSIRP. */
  private void moveByStack(int distance, int point, boolean becomesReference) {
    if (zp1.equals(twilight)) {
      create(
          point,
          zp0.scaled[X][reference[0]] + step(distance, X),
          zp0.scaled[Y][reference[0]] + step(distance, Y));
    }
    link(point, distance, becomesReference);
  }

  /** MIAP. */
  private void moveToValue(int value, int point, boolean rounds) {
    if (zp0.equals(twilight)) {
      create(
          point,
          Fixed.mulDiv(value, state.freedom.x(), UNIT),
          Fixed.mulDiv(value, state.freedom.y(), UNIT));
    }
    int at = position(zp0, point);
    anchor(
        point,
        (rounds ? state.round(Math.abs(value - at) > state.cutIn ? at : value) : value) - at);
  }

  /** MDRP. */
  private void moveByDesign(int point, int opcode) {
    int was = singleWidth(unhinted(zp1, point, zp0, reference[0]));
    link(point, limited(was, was, opcode), (opcode & 16) != 0);
  }

  /** MIRP. */
  private void moveByValue(int value, int point, int opcode) {
    int distance = singleWidth(value);
    if (zp1.equals(twilight)) {
      create(
          point,
          zp0.scaled[X][reference[0]] + Fixed.mulDiv(distance, state.freedom.x(), UNIT),
          zp0.scaled[Y][reference[0]] + Fixed.mulDiv(distance, state.freedom.y(), UNIT));
    }
    int was = state.dual.distance(zp1.scaled, point, zp0.scaled, reference[0]);
    if (state.autoFlip && (was ^ distance) < 0) {
      distance = -distance;
    }
    if ((opcode & 4) != 0 && zp0.equals(zp1) && Math.abs(distance - was) > state.cutIn) {
      distance = was;
    }
    link(point, limited(distance, was, opcode), (opcode & 16) != 0);
  }

  private int singleWidth(int distance) {
    if (Math.abs(distance - state.singleWidth) >= state.singleWidthCutIn) {
      return distance;
    }
    return distance < 0 ? -state.singleWidth : state.singleWidth;
  }

  /** Rounds a distance and keeps it to the minimum, if the opcode's flags say so. */
  private int limited(int distance, int was, int opcode) {
    int rounded = (opcode & 4) != 0 ? state.round(distance) : distance;
    if ((opcode & 8) == 0) {
      return rounded;
    }
    return was >= 0
        ? Math.max(rounded, state.minimumDistance)
        : Math.min(rounded, -state.minimumDistance);
  }

  /** ISECT. Lines within three degrees of parallel meet in their middle. */
  private void intersect() {
    int b1 = stack.pop();
    int b0 = stack.pop();
    int a1 = stack.pop();
    int a0 = stack.pop();
    int point = stack.pop();
    int[][] a = zp1.now;
    int[][] b = zp0.now;
    int[] alongA = {a[X][a1] - a[X][a0], a[Y][a1] - a[Y][a0]};
    int bx = b[X][b1] - b[X][b0];
    int by = b[Y][b1] - b[Y][b0];
    int cross = dot(alongA[X], -by, alongA[Y], bx);
    boolean meet = 19L * Math.abs(cross) > Math.abs(dot(alongA[X], bx, alongA[Y], by));
    int reach = dot(b[X][b0] - a[X][a0], -by, b[Y][b0] - a[Y][a0], bx);
    for (int axis = X; axis <= Y; axis++) {
      zp2.now[axis][point] =
          meet
              ? a[axis][a0] + Fixed.mulDiv(reach, alongA[axis], cross)
              : (a[axis][a0] + a[axis][a1] + b[axis][b0] + b[axis][b1]) / 4;
      zp2.touched[axis][point] = true;
    }
  }

  private static int dot(int a, int b, int c, int d) {
    return Fixed.mulDiv(a, b, Fixed.DOT) + Fixed.mulDiv(c, d, Fixed.DOT);
  }
}
