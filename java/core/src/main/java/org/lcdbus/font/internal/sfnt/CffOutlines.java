package org.lcdbus.font.internal.sfnt;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.lcdbus.font.internal.sfnt.Outline.Point;

/** Reads the cubic outlines of a CFF table, or those of a CFF2 table's default instance. */
final class CffOutlines implements Outlines {
  private static final int BLUE_VALUES = 6;
  private static final int OTHER_BLUES = 7;
  private static final int CHARSET = 15;
  private static final int CHARSTRINGS = 17;
  private static final int PRIVATE = 18;
  private static final int SUBROUTINES = 19;
  private static final int VARIATION_STORE = 24;
  private static final int MATRIX = 1207;
  private static final int FONT_DICTS = 1236;
  private static final int FONT_DICT_SELECT = 1237;

  /** The runs of codes in Adobe's standard encoding, whose glyph names count up from 1. */
  private static final int[] STANDARD_CODES = {
    32, 126, 161, 175, 177, 180, 182, 189, 191, 191, 193, 200, 202, 203, 205, 208, 225, 225, 227,
    227, 232, 235, 241, 241, 245, 245, 248, 251
  };

  /** What a group of glyphs shares. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Group(CffDict values, CffIndex subroutines, double[] matrix) {}

  final boolean version2;
  final CffIndex globalSubroutines;
  final CffIndex charstrings;
  final Budget budget;

  private final Sfnt font;
  private final ByteBuffer table;
  private final CffDict top;
  private final Map<Integer, Group> groups = new HashMap<>();

  CffOutlines(Sfnt font, Budget budget) {
    this.font = font;
    this.budget = budget;
    version2 = !font.has("CFF ");
    table = font.table(version2 ? "CFF2" : "CFF ");
    int header = table.get(2) & 255;
    if (version2) {
      top = new CffDict(table.slice(header, table.getChar(3)), index -> 0, budget);
      globalSubroutines = index(header + table.getChar(3));
    } else {
      CffIndex tops = index(index(header).end());
      top = new CffDict(tops.get(0), index -> 0, budget);
      globalSubroutines = index(index(tops.end()).end());
    }
    charstrings = index(top.number(CHARSTRINGS));
  }

  @Override
  public boolean hasCurves(int glyph) {
    // A width and the end take up to four bytes, and a call of a subroutine may take only two.
    ByteBuffer code = charstrings.get(glyph);
    return code.limit() > 4
        || IntStream.range(0, code.limit()).anyMatch(i -> code.get(i) == 10 || code.get(i) == 29);
  }

  @Override
  public Outline outline(int glyph, int size) {
    Group group = groups.computeIfAbsent(groupOf(glyph), this::group);
    Charstring drawing = new Charstring(this, group, glyph);
    double scale = (double) size / font.unitsPerEm();
    StemGrid across = new StemGrid(drawing.verticalStems, new double[0], new double[0], scale);
    StemGrid up =
        new StemGrid(
            drawing.horizontalStems,
            group.values.numbers(BLUE_VALUES),
            group.values.numbers(OTHER_BLUES),
            scale);
    double[] m = group.matrix;
    Outline outline =
        new Outline(
            (int) Math.round(font.advance(glyph) * scale),
            ScanConverter.SMART | ScanConverter.NO_STUBS,
            budget);
    for (Charstring.Step step : drawing.steps) {
      Point[] to = new Point[step.points().size()];
      for (int i = 0; i < to.length; i++) {
        double x = across.toDots(step.points().get(i).x());
        double y = up.toDots(step.points().get(i).y());
        to[i] = new Point(m[0] / m[3] * x + m[2] / m[3] * y, m[1] / m[3] * x + y);
      }
      if (step.starts()) {
        outline.moveTo(to[0]);
      } else if (to.length == 1) {
        outline.lineTo(to[0]);
      } else {
        outline.cubicTo(to[0], to[1], to[2]);
      }
    }
    return outline;
  }

  /** Returns how many deltas follow each value that a variable font blends. */
  int regions(int variationIndex) {
    int store = top.number(VARIATION_STORE) + 2;
    return table.getChar(store + table.getInt(store + 8 + 4 * variationIndex) + 4);
  }

  /** Finds a part of an accented glyph, which is given by its code in the standard encoding. */
  int standardGlyph(int code) {
    int name = 0;
    for (int i = 0; i < STANDARD_CODES.length && code >= STANDARD_CODES[i]; i += 2) {
      name += Math.min(code, STANDARD_CODES[i + 1]) - STANDARD_CODES[i] + 1;
    }
    int at = top.number(CHARSET);
    if (at <= 2) {
      return name;
    }
    int format = table.get(at++);
    budget.spend(charstrings.count());
    for (int glyph = 1; glyph < charstrings.count(); at += format == 0 ? 2 : format == 1 ? 3 : 4) {
      int first = table.getChar(at);
      int more = format == 0 ? 0 : format == 1 ? table.get(at + 2) & 255 : table.getChar(at + 2);
      if (name >= first && name <= first + more) {
        return glyph + name - first;
      }
      glyph += more + 1;
    }
    throw new BadFontException("a glyph is made of one that is missing");
  }

  private CffIndex index(int start) {
    return new CffIndex(table, start, version2);
  }

  private int groupOf(int glyph) {
    int at = top.number(FONT_DICT_SELECT);
    if (at == 0 || table.get(at) == 0) {
      return at == 0 ? 0 : table.get(at + 1 + glyph) & 255;
    }
    boolean wide = table.get(at) == 4;
    int step = wide ? 6 : 3;
    at += wide ? 5 : 3;
    while ((wide ? table.getInt(at + step) : table.getChar(at + step)) <= glyph) {
      budget.spend(1);
      at += step;
    }
    return wide ? table.getChar(at + 4) & 255 : table.get(at + 2) & 255;
  }

  private Group group(int number) {
    CffDict owner =
        top.number(FONT_DICTS) == 0
            ? top
            : new CffDict(index(top.number(FONT_DICTS)).get(number), this::regions, budget);
    double[] place = owner.numbers(PRIVATE).length == 2 ? owner.numbers(PRIVATE) : new double[2];
    CffDict values =
        new CffDict(table.slice((int) place[1], (int) place[0]), this::regions, budget);
    int subroutines = values.number(SUBROUTINES);
    double[] matrix = (owner.numbers(MATRIX).length == 6 ? owner : top).numbers(MATRIX);
    return new Group(
        values,
        subroutines == 0 ? CffIndex.EMPTY : index((int) place[1] + subroutines),
        matrix.length == 6 && matrix[3] != 0 ? matrix : new double[] {1, 0, 0, 1});
  }
}
