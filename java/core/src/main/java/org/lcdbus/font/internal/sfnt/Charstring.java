package org.lcdbus.font.internal.sfnt;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.lcdbus.font.internal.sfnt.Outline.Point;

/** Runs a CFF glyph's Type 2 program, and keeps its path and its stems in font units. */
final class Charstring {
  /** The start of a contour, a line to one point, or a curve through three. */
  record Step(boolean starts, List<Point> points) {}

  static final int STACK = 513;
  private static final int NESTING = 16;

  final List<Step> steps = new ArrayList<>();
  final List<StemGrid.Stem> horizontalStems = new ArrayList<>();
  final List<StemGrid.Stem> verticalStems = new ArrayList<>();

  private final CffOutlines font;
  private final CffOutlines.Group group;
  private final double[] stack = new double[STACK];
  private int depth;
  private int stems;
  private int variationIndex;
  private Point origin = new Point(0, 0);
  private Point pen = origin;
  private boolean open;

  Charstring(CffOutlines font, CffOutlines.Group group, int glyph) {
    this.font = font;
    this.group = group;
    variationIndex = group.values().number(CffDict.VARIATION_INDEX);
    run(font.charstrings.get(glyph), 0);
  }

  /** Returns true once the glyph has ended. */
  private boolean run(ByteBuffer code, int nesting) {
    if (nesting > NESTING) {
      throw new BadFontException("a glyph's subroutines nest without end");
    }
    while (code.hasRemaining()) {
      font.budget.spend(2);
      int operator = code.get() & 255;
      if (operator >= 32 || operator == 28) {
        stack[depth++] =
            operator == 255 ? code.getInt() / 65536.0 : CffDict.integer(operator, code);
      } else if (operator == 10 || operator == 29) { // callsubr, callgsubr
        CffIndex all = operator == 10 ? group.subroutines() : font.globalSubroutines;
        if (run(all.subroutine((int) stack[--depth]), nesting + 1)) {
          return true;
        }
      } else if (operator == 11) { // return
        return false;
      } else if (operator == 14) { // endchar
        if (depth >= 4) {
          accented(nesting);
        }
        return true;
      } else if (operator == 16) { // blend
        int values = (int) stack[--depth];
        long deltas = (long) values * font.regions(variationIndex);
        if (values < 0 || values + deltas > depth) {
          throw new BadFontException("a glyph blends numbers that it lacks");
        }
        depth -= (int) deltas;
      } else {
        operate(operator == 12 ? 1200 + (code.get() & 255) : operator, code);
      }
    }
    return false;
  }

  private void accented(int nesting) {
    Point offset = new Point(stack[depth - 4], stack[depth - 3]);
    int base = (int) stack[depth - 2];
    int accent = (int) stack[depth - 1];
    part(base, new Point(0, 0), nesting);
    part(accent, offset, nesting);
  }

  private void part(int code, Point at, int nesting) {
    depth = 0;
    stems = 0;
    origin = at;
    pen = at;
    open = false;
    run(font.charstrings.get(font.standardGlyph(code)), nesting + 1);
  }

  // The first operator may have the glyph's width beneath its operands, so these count from the
  // top.
  private void operate(int operator, ByteBuffer code) {
    double[] s = stack;
    switch (operator) {
      case 1, 18 -> stems(horizontalStems, origin.y()); // hstem, hstemhm
      case 3, 23 -> stems(verticalStems, origin.x()); // vstem, vstemhm
      case 19, 20 -> { // hintmask, cntrmask
        stems(verticalStems, origin.x());
        font.budget.spend(stems / 8);
        code.get(new byte[(stems + 7) / 8]);
      }
      case 4 -> move(0, s[depth - 1]); // vmoveto
      case 21 -> move(s[depth - 2], s[depth - 1]); // rmoveto
      case 22 -> move(s[depth - 1], 0); // hmoveto
      case 5 -> lines(0, depth); // rlineto
      case 6, 7 -> { // hlineto, vlineto
        for (int i = 0; i < depth; i++) {
          boolean level = (i + operator) % 2 == 0;
          line(level ? s[i] : 0, level ? 0 : s[i]);
        }
      }
      case 8, 1235 -> curves(0, depth); // rrcurveto, flex
      case 24 -> { // rcurveline
        curves(0, depth - 2);
        lines(depth - 2, depth);
      }
      case 25 -> { // rlinecurve
        lines(0, depth - 6);
        curves(depth - 6, depth);
      }
      case 26, 27 -> parallelCurves(operator == 27); // vvcurveto, hhcurveto
      case 30, 31 -> turningCurves(operator == 31); // vhcurveto, hvcurveto
      case 15 -> variationIndex = (int) s[depth - 1]; // vsindex
      case 1200 -> {} // dotsection
      case 1212 -> { // div
        s[depth - 2] /= s[depth - 1];
        depth--;
        return;
      }
      case 1234 -> { // hflex
        curve(s[0], 0, s[1], s[2], s[3], 0);
        curve(s[4], 0, s[5], -s[2], s[6], 0);
      }
      case 1236 -> { // hflex1
        curve(s[0], s[1], s[2], s[3], s[4], 0);
        curve(s[5], 0, s[6], s[7], s[8], -(s[1] + s[3] + s[7]));
      }
      case 1237 -> { // flex1
        double dx = s[0] + s[2] + s[4] + s[6] + s[8];
        double dy = s[1] + s[3] + s[5] + s[7] + s[9];
        boolean level = Math.abs(dx) > Math.abs(dy);
        curves(0, 6);
        curve(s[6], s[7], s[8], s[9], level ? s[10] : -dx, level ? -dy : s[10]);
      }
      default -> throw new BadFontException("a glyph has an unknown or obsolete CFF operator");
    }
    depth = 0;
  }

  private void stems(List<StemGrid.Stem> list, double start) {
    double edge = start;
    for (int i = depth % 2; i < depth; i += 2) {
      if (list.size() < StemGrid.STEMS) {
        list.add(new StemGrid.Stem(edge + stack[i], stack[i + 1]));
      }
      edge += stack[i] + stack[i + 1];
      stems++;
    }
  }

  private void parallelCurves(boolean level) {
    double[] s = stack;
    for (int i = depth % 4; i + 4 <= depth; i += 4) {
      double aside = i == 1 ? s[0] : 0;
      if (level) {
        curve(s[i], aside, s[i + 1], s[i + 2], s[i + 3], 0);
      } else {
        curve(aside, s[i], s[i + 1], s[i + 2], 0, s[i + 3]);
      }
    }
  }

  private void turningCurves(boolean startsLevel) {
    double[] s = stack;
    for (int i = 0; i + 4 <= depth; i += 4) {
      double aside = i + 5 == depth ? s[i + 4] : 0;
      if (startsLevel == (i % 8 == 0)) {
        curve(s[i], 0, s[i + 1], s[i + 2], aside, s[i + 3]);
      } else {
        curve(0, s[i], s[i + 1], s[i + 2], s[i + 3], aside);
      }
    }
  }

  private void lines(int start, int end) {
    for (int i = start; i + 2 <= end; i += 2) {
      line(stack[i], stack[i + 1]);
    }
  }

  private void curves(int start, int end) {
    for (int i = start; i + 6 <= end; i += 6) {
      curve(stack[i], stack[i + 1], stack[i + 2], stack[i + 3], stack[i + 4], stack[i + 5]);
    }
  }

  private void move(double dx, double dy) {
    advance(dx, dy);
    open = false;
  }

  private void line(double dx, double dy) {
    begin();
    steps.add(new Step(false, List.of(advance(dx, dy))));
  }

  private void curve(double ax, double ay, double bx, double by, double cx, double cy) {
    begin();
    steps.add(new Step(false, List.of(advance(ax, ay), advance(bx, by), advance(cx, cy))));
  }

  private void begin() {
    if (!open) {
      steps.add(new Step(true, List.of(pen)));
      open = true;
    }
  }

  private Point advance(double dx, double dy) {
    font.budget.spend(20);
    pen = new Point(pen.x() + dx, pen.y() + dy);
    return pen;
  }
}
