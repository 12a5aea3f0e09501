package org.lcdbus.font;

import static java.util.stream.Collectors.joining;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Reads Windows bitmap fonts: a .fnt of version 2 or 3, or one of those in a .fon. */
final class WindowsFontReader {
  private static final int HEADER = 117;
  private static final int OEM = 255;

  /** Version 3's flags for spaced glyphs (ABC) and for colours, which Windows never used. */
  private static final int UNUSED_KINDS = 0xEC;

  /** One .fnt. */
  private record Face(ByteBuffer data) {
    int version() {
      return data.getChar(0);
    }

    boolean isVector() {
      return (data.get(66) & 1) != 0;
    }

    int height() {
      return data.getChar(88);
    }

    /** Returns the width of every glyph, or the average. */
    int width() {
      return data.getChar(data.getChar(86) != 0 ? 86 : 91);
    }

    boolean isPlain() {
      return data.get(80) == 0 && data.getChar(83) <= 500;
    }

    int charset() {
      return data.get(85) & 255;
    }

    int first() {
      return data.get(95) & 255;
    }

    int last() {
      return data.get(96) & 255;
    }

    String size() {
      return width() + "x" + height();
    }
  }

  private WindowsFontReader() {}

  static boolean is(FontFile file) {
    byte[] bytes = file.bytes();
    if (bytes.length < HEADER) {
      return false;
    }
    Face face = face(file, 0);
    if (file.startsWith('M', 'Z')) {
      return IntStream.range(0, 64).anyMatch(i -> bytes[i] == 0);
    }
    return List.of(0x100, 0x200, 0x300).contains(face.version())
        && face.data.getInt(2) >= HEADER
        && face.data.getInt(2) <= Limits.FILE_BYTES
        && face.height() > 0
        && face.height() <= Limits.SIDE
        && face.first() <= face.last();
  }

  static BitmapFont read(FontFile file, FontOptions options) {
    try {
      List<Integer> starts = file.startsWith('M', 'Z') ? FonResources.of(file) : List.of(0);
      List<Face> faces =
          starts.stream().map(start -> face(file, start)).filter(face -> !face.isVector()).toList();
      if (faces.isEmpty()) {
        throw file.refuse(
            "is a Windows vector font, drawn with pen strokes; use a bitmap .fon or a TTF");
      }
      FontBuilder font = new FontBuilder(file, options);
      return read(choose(faces, file, options, font), file, options, font);
    } catch (IndexOutOfBoundsException e) {
      throw file.damaged("it ends before its fonts do");
    }
  }

  private static Face face(FontFile file, int start) {
    ByteBuffer all = ByteBuffer.wrap(file.bytes());
    return new Face(all.slice(start, all.limit() - start).order(ByteOrder.LITTLE_ENDIAN));
  }

  private static Face choose(
      List<Face> faces, FontFile file, FontOptions options, FontBuilder font) {
    List<Face> fitting =
        faces.stream()
            .filter(face -> options.size == 0 || face.height() == options.size)
            .filter(
                face ->
                    options.width == 0
                        || (face.width() == options.width && face.height() == options.height))
            .sorted(
                Comparator.comparing((Face face) -> !isIn(face, options))
                    .thenComparing(face -> !face.isPlain()))
            .toList();
    if (fitting.stream().map(Face::size).distinct().count() != 1) {
      boolean one = faces.stream().map(Face::size).distinct().count() == 1;
      throw file.refuse(
          "is a bitmap font with "
              + (one ? "only size " : "the sizes ")
              + sizes(faces)
              + (one ? "; leave --size out" : "; choose one with --size, which counts dots"));
    }
    Face face = fitting.get(0);
    if (fitting.size() > 1) {
      font.notice(
          String.format(
              "has %s fonts of %s; the first %s in %s is taken",
              fitting.size(),
              face.size(),
              face.isPlain() ? "plain one" : "one",
              codePage(face.charset()).orElse("its own charset")));
    }
    return face;
  }

  /** Lists the heights, with the width where a height is not enough. */
  private static String sizes(List<Face> faces) {
    return faces.stream()
        .sorted(Comparator.comparing(Face::height).thenComparing(Face::width))
        .map(
            face ->
                String.format(
                    "%s (%s points)",
                    faces.stream()
                            .anyMatch(f -> f.height() == face.height() && f.width() != face.width())
                        ? face.size()
                        : String.valueOf(face.height()),
                    (int) face.data.getChar(68)))
        .distinct()
        .collect(joining(", "));
  }

  private static boolean isIn(Face face, FontOptions options) {
    Encoding asked = options.charset;
    return asked != null
        && codePage(face.charset())
            .flatMap(Encoding::named)
            .filter(
                own ->
                    IntStream.range(0, 256).allMatch(c -> own.toUnicode(c) == asked.toUnicode(c)))
            .isPresent();
  }

  private static Optional<String> codePage(int charset) {
    return Optional.ofNullable(
        switch (charset) {
          case 0 -> "cp1252";
          case 77 -> "x-MacRoman";
          case 128 -> "JISX0201";
          // The Korean and Chinese fonts hold only the single bytes.
          case 129, 130, 134, 136 -> "ASCII";
          case 161 -> "cp1253";
          case 162 -> "cp1254";
          case 163 -> "cp1258";
          case 177 -> "cp1255";
          case 178 -> "cp1256";
          case 186 -> "cp1257";
          case 204 -> "cp1251";
          case 222 -> "x-windows-874";
          case 238 -> "cp1250";
          default -> null;
        });
  }

  private static BitmapFont read(Face face, FontFile file, FontOptions options, FontBuilder font) {
    boolean wide = face.version() == 0x300;
    if (wide ? (face.data.getInt(118) & UNUSED_KINDS) != 0 : face.version() != 0x200) {
      throw file.refuse(
          "is a Windows font of version 1, with colours or of an unknown kind; convert it to BDF, with monobit for example");
    }
    int height = face.height();
    int ascent = Math.min(face.data.getChar(74), height);
    Map<Integer, Glyph> glyphs = new TreeMap<>();
    for (int code = face.first(); code <= face.last(); code++) {
      int entry = wide ? 148 + 6 * (code - face.first()) : 118 + 4 * (code - face.first());
      int width = face.data.getChar(entry);
      int start = wide ? face.data.getInt(entry + 2) : face.data.getChar(entry + 2);
      // Each strip of 8 columns runs from top to bottom.
      Glyph.Dots dots =
          (x, y) -> (face.data.get(start + x / 8 * height + y) & (0x80 >> (x % 8))) != 0;
      if (width > 0) {
        glyphs.put(code, font.glyph(width, height, 0, ascent, width, dots));
      }
    }
    dropFillers(glyphs, face.first() + (face.data.get(97) & 255));
    Encoding encoding = options.charset != null ? options.charset : encoding(face, file, font);
    glyphs.forEach(
        (code, glyph) -> {
          // A font has a slot for every code, whether or not its code page uses it.
          if (encoding.toUnicode(code) != Encoding.NONE) {
            font.put(options.charset != null ? code : encoding.toUnicode(code), glyph, 0);
          }
        });
    return font.build(ascent, height - ascent);
  }

  /** Slots that the maker left empty repeat the default glyph, which must not pass for a euro. */
  private static void dropFillers(Map<Integer, Glyph> glyphs, int defaultCode) {
    Glyph filler = glyphs.get(defaultCode);
    List<Integer> copies =
        glyphs.keySet().stream()
            .filter(code -> code < ' ' || code > '~')
            .filter(code -> filler != null && filler.width() > 0 && filler.equals(glyphs.get(code)))
            .toList();
    if (copies.size() > 2) {
      copies.forEach(glyphs::remove);
    }
  }

  private static Encoding encoding(Face face, FontFile file, FontBuilder font) {
    Optional<String> known = codePage(face.charset());
    String name = known.orElse(face.charset() == OEM ? "cp437" : "ISO8859-1");
    if (known.isEmpty()) {
      font.notice(
          (face.charset() == OEM ? "does not say which DOS code page it has" : "names no code page")
              + ", so its codes are taken as "
              + name
              + "; if they are not, give --charset");
    }
    return Encoding.named(name)
        .orElseThrow(
            () ->
                file.refuse(
                    "is in "
                        + name
                        + Encoding.unknownRemark()
                        + "; give --charset ASCII for a part of it"));
  }
}
