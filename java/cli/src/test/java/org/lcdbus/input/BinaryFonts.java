package org.lcdbus.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Makes small binary fonts of 8 dots, whose tables are written in hexadecimal. Unless a test gives
 * other glyphs, glyph 1 is the letter F, and looks like {@link #ROWS}.
 */
final class BinaryFonts {
  static final String[] ROWS = {"###.", "#...", "##..", "#..."};

  /** Subtables of each format that give F to glyph 1. */
  static final List<String> CMAPS =
      List.of(
          "0004 0020 0000 0004 0004 0001 0000 0046 FFFF 0000 0046 FFFF FFBB 0001 0000 0000",
          "0004 0022 0000 0004 0004 0001 0000 0046 FFFF 0000 0046 FFFF 0000 0001 0004 0000 0001",
          "0000 0106 0000" + "00".repeat(0x46) + "01" + "00".repeat(0xB9),
          "0002 0210 0000" + "0000".repeat(256) + "0046 0001 0000 0002 0001",
          "0006 000C 0000 0046 0001 0001",
          "000A 0000 00000016 00000000 00000046 00000001 0001",
          "000C 0000 0000001C 00000000 00000001 00000046 00000046 00000001",
          "000D 0000 0000001C 00000000 00000001 00000046 00000046 00000001");

  /** Pairs of an index format and an image format. */
  static final int[][] STRIKES = {
    {1, 1}, {1, 2}, {3, 6}, {3, 7}, {4, 2}, {2, 5}, {5, 5}, {1, 8}, {3, 9}
  };

  /** A Type 2 path of the F, in units of which 8 make a dot. */
  static final String CFF_PATH = "8B 16 93 93 93 93 83 93 9B 93 73 06";

  private static final String SMALL_METRICS = "04 03 00 04 04";
  private static final String BIG_METRICS = SMALL_METRICS + "00 00 08";

  private BinaryFonts() {}

  static List<byte[]> seeds() {
    List<byte[]> all = new ArrayList<>();
    for (int[] formats : STRIKES) {
      all.add(sfnt(strike(formats[0], formats[1])));
    }
    CMAPS.forEach(cmap -> all.add(sfnt(with(trueType(letter("")), "cmap", cmap(3, 1, cmap)))));
    // The glyph calls a function that rounds a point, moves two more and interpolates the rest.
    Map<String, String> hinted = trueType(composite(2, 2), letter("B4 02 00 01 00 00 2B C4 E4 31"));
    hinted.putAll(Map.of("fpgm", "B000 2C 2F 2D", "prep", "B101FF 85 58 18 59", "cvt ", "0008"));
    all.addAll(
        List.of(
            sfnt(hinted),
            sfnt(cff("20 1D 0E", "8B 93 01" + CFF_PATH + "0B")),
            sfnt(cff2("8B 95 8C 10 16" + CFF_PATH)),
            fnt(2, 8, 0),
            fnt(3, 8, 204),
            ne(fnt(2, 8, 0), fnt(2, 9, 255)),
            pe(fnt(3, 8, 0))));
    return all;
  }

  static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex.replace(" ", ""));
  }

  static Map<String, String> with(Map<String, String> tables, String tag, String hex) {
    tables.put(tag, hex);
    return tables;
  }

  static String cmap(int platform, int encoding, String subtable) {
    return "0000 0001 %04X %04X 0000000C".formatted(platform, encoding) + subtable;
  }

  static byte[] sfnt(Map<String, String> tables) {
    ByteBuffer file = ByteBuffer.allocate(1 << 20);
    file.putInt(tables.containsKey("CFF ") || tables.containsKey("CFF2") ? 0x4F54544F : 0x10000);
    file.putShort((short) tables.size()).position(12);
    int at = 12 + 16 * tables.size();
    for (Map.Entry<String, String> table : tables.entrySet()) {
      byte[] content = bytes(table.getValue());
      file.put(table.getKey().getBytes(ISO_8859_1)).putInt(0).putInt(at).putInt(content.length);
      file.put(at, content);
      at += (content.length + 3) & ~3;
    }
    return Arrays.copyOf(file.array(), at);
  }

  /** The em has 64 units, and each glyph advances by 32. */
  private static Map<String, String> common(int glyphs) {
    return new TreeMap<>(
        Map.of(
            "head", "00010000 00000000 00000000 5F0F3CF5 0000 0040" + "00".repeat(30) + "0001 0000",
            "hhea", "00010000 0038 FFF8" + "00".repeat(26) + "0001",
            "hmtx", "0020 0000" + "0000".repeat(glyphs),
            "maxp", "00010000 %04X".formatted(glyphs) + "0010".repeat(13),
            "cmap", cmap(3, 1, CMAPS.get(0))));
  }

  /** Takes the glyphs from number 1 on. */
  static Map<String, String> trueType(String... glyphs) {
    StringBuilder places = new StringBuilder("00000000 00000000");
    int at = 0;
    for (String glyph : glyphs) {
      at += bytes(glyph).length;
      places.append("%08X".formatted(at));
    }
    Map<String, String> tables = with(common(glyphs.length + 1), "loca", places.toString());
    return with(tables, "glyf", String.join("", glyphs));
  }

  static String letter(String hints) {
    return "0001 0000 0000 0018 0020 0009 %04X".formatted(bytes(hints).length)
        + hints
        + "09 09"
        + "0000 0000 0018 0000 FFF0 0000 0008 0000 FFF8 0000"
        + "0000 0020 0000 FFF8 0000 FFF8 0000 FFF8 0000 FFF8";
  }

  static String composite(int part, int copies) {
    String each = "%04X 0000".formatted(part);
    return "FFFF 0000 0000 0018 0020" + ("0022" + each).repeat(copies - 1) + "0002" + each;
  }

  static Map<String, String> cff(String glyph, String... subroutines) {
    String shared = index(2, subroutines);
    String top = "1C %04X 11 8B8B12".formatted(4 + 8 + 14 + 2 + bytes(shared).length);
    String table = "01000401" + index(2, "41") + index(2, top) + "0000" + shared;
    return with(common(2), "CFF ", table + index(2, "0E", glyph));
  }

  /** It has one variation region, so one delta follows each blended number. */
  static Map<String, String> cff2(String glyph) {
    String store = "001E 0001 0000000C 0001 00000016 0001 0001 0000 4000 4000 0000 0000 0001 0000";
    String groups = index(4, "8B8B12");
    int at = 22 + bytes(store).length;
    String top = "1C0016 18 1C%04X 0C24 1C%04X 11".formatted(at, at + bytes(groups).length);
    return with(
        common(2), "CFF2", "020005000D" + top + "00000000" + store + groups + index(4, "", glyph));
  }

  private static String index(int countBytes, String... items) {
    StringBuilder head =
        new StringBuilder("%08X".formatted(items.length).substring(8 - 2 * countBytes));
    head.append(items.length == 0 ? "" : "02 0001");
    int at = 1;
    for (String item : items) {
      at += bytes(item).length;
      head.append("%04X".formatted(at));
    }
    return head + String.join("", items);
  }

  /** Glyph 2 is the same F, and is the one part of the composite formats. */
  static Map<String, String> strike(int indexFormat, int imageFormat) {
    String image =
        switch (imageFormat) {
          case 1 -> SMALL_METRICS + "E0 80 C0 80";
          case 2 -> SMALL_METRICS + "F340";
          case 5 -> "F340";
          case 6 -> BIG_METRICS + "E0 80 C0 80";
          case 7 -> BIG_METRICS + "F340";
          case 8 -> SMALL_METRICS + "00 0001 0002 0000";
          default -> BIG_METRICS + "0001 0002 0000";
        };
    int length = bytes(image).length;
    String places =
        switch (indexFormat) {
          case 1 -> "00000000 %08X".formatted(length);
          case 2 -> "%08X".formatted(length) + BIG_METRICS;
          case 3 -> "0000 %04X".formatted(length);
          case 4 -> "00000001 0001 0000 0000 %04X".formatted(length);
          default -> "%08X".formatted(length) + BIG_METRICS + "00000001 0001 0000";
        };
    String index =
        "00020000 00000001 00000038 00000040 00000002 00000000 07FF04"
            + "00".repeat(21)
            + "0001 0002 08 08 01 01"
            + "0001 0001 00000020 0002 0002 00000010 0001 0002 00000004 00000000 00000007"
            + "%04X %04X 0000000B".formatted(indexFormat, imageFormat)
            + places;
    return with(
        with(common(3), "EBLC", index), "EBDT", "00020000" + SMALL_METRICS + "F340" + image);
  }

  /** Has the F at 46h, and at C6h a glyph of 9 columns with a dot in the first and the last. */
  static byte[] fnt(int version, int height, int charset) {
    int entry = version == 2 ? 4 : 6;
    int table = version == 2 ? 118 : 148;
    int bits = table + 130 * entry;
    ByteBuffer font = little(bits + 3 * height);
    font.put(1, (byte) version).putInt(2, font.limit()).put(68, (byte) 6).put(74, (byte) 4);
    font.put(85, (byte) charset).put(88, (byte) height).put(91, (byte) 4);
    font.put(95, bytes("46 C6")).put(bits, bytes("E0 80 C0 80"));
    font.put(bits + height + 3, (byte) 0x80).put(bits + 2 * height + 3, (byte) 0x80);
    font.put(table, (byte) 4).putChar(table + 2, (char) bits);
    int last = table + 128 * entry;
    return content(font.put(last, (byte) 9).putChar(last + 2, (char) (bits + height)));
  }

  static byte[] ne(byte[]... fonts) {
    ByteBuffer file = little(256 + 1024 * fonts.length).put(bytes("4D5A")).putInt(0x3C, 64);
    file.put(64, bytes("4E45")).put(64 + 0x24, bytes("4000 8000"));
    file.put(128, bytes("0400 0880")).put(132, (byte) fonts.length);
    for (int i = 0; i < fonts.length; i++) {
      file.putChar(138 + 12 * i, (char) (16 + 64 * i)).put(140 + 12 * i, (byte) 64);
      file.put(256 + 1024 * i, fonts[i]);
    }
    return content(file);
  }

  /** Its one section is at 200h in the file and 1000h in memory. */
  static byte[] pe(byte[] font) {
    ByteBuffer file = little(0x260 + font.length).put(bytes("4D5A")).putInt(0x3C, 64);
    file.put(64, bytes("50450000 4C01 0100")).put(84, bytes("E000 0000 0B01")).putInt(200, 0x1000);
    file.putInt(324, 0x1000).putInt(328, 0x60 + font.length).putInt(332, 0x200);
    for (int level = 0; level < 3; level++) {
      int at = 0x200 + 24 * level;
      file.put(at + 14, (byte) 1).putInt(at + 16, 8);
      file.putInt(at + 20, (level < 2 ? Integer.MIN_VALUE : 0) + 24 * (level + 1));
    }
    return content(file.putInt(0x248, 0x1060).putInt(0x24C, font.length).put(0x260, font));
  }

  private static byte[] content(ByteBuffer file) {
    byte[] all = new byte[file.limit()];
    file.get(0, all);
    return all;
  }

  private static ByteBuffer little(int length) {
    return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
  }
}
