package org.lcdbus.font;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** Finds the fonts in a Windows .fon file, which is a 16-bit (NE) or 32-bit (PE) library. */
final class FonResources {
  private static final int RT_FONT = 8;

  private final FontFile file;
  private final ByteBuffer data;
  private final List<Integer> starts = new ArrayList<>();
  private int visited;

  private FonResources(FontFile file) {
    this.file = file;
    this.data = ByteBuffer.wrap(file.bytes()).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns where each font starts in the file. */
  static List<Integer> of(FontFile file) {
    FonResources found = new FonResources(file);
    int header = found.data.getInt(0x3C);
    int kind = header > 0 && header < file.bytes().length - 2 ? found.data.getChar(header) : 0;
    if (kind == ('N' | ('E' << 8))) {
      found.readNe(header);
    } else if (kind == ('P' | ('E' << 8))) {
      found.readPe(header);
    }
    if (found.starts.isEmpty()) {
      throw file.refuse(
          "is a program or library with no Windows bitmap font in it; give a .fon, .fnt or .ttf file");
    }
    return found.starts;
  }

  private void readNe(int header) {
    int at = header + data.getChar(header + 0x24);
    if (data.getChar(header + 0x24) == data.getChar(header + 0x26)) {
      return;
    }
    int shift = data.getChar(at);
    for (at += 2; data.getChar(at) != 0; at += 8 + 12 * data.getChar(at + 2)) {
      for (int i = 0; data.getChar(at) == (0x8000 | RT_FONT) && i < data.getChar(at + 2); i++) {
        visit();
        starts.add(data.getChar(at + 8 + 12 * i) << shift);
      }
    }
  }

  private void readPe(int header) {
    boolean wide = data.getChar(header + 24) == 0x20B;
    int address = data.getInt(header + 24 + (wide ? 128 : 112));
    if (address != 0) {
      int root = inFile(header, address);
      walk(header, root, root, 0);
    }
  }

  /** The tree's three levels are the type, the name and the language. */
  private void walk(int header, int root, int folder, int level) {
    for (int i = 0; i < data.getChar(folder + 12) + data.getChar(folder + 14); i++) {
      int entry = folder + 16 + 8 * i;
      int target = root + (data.getInt(entry + 4) & Integer.MAX_VALUE);
      if (level == 2) {
        visit();
        starts.add(inFile(header, data.getInt(target)));
      } else if (level == 1 || data.getInt(entry) == RT_FONT) {
        visit();
        walk(header, root, target, level + 1);
      }
    }
  }

  private int inFile(int header, int address) {
    int sections = header + 24 + data.getChar(header + 20);
    for (int i = 0; i < data.getChar(header + 6); i++) {
      int offset = address - data.getInt(sections + 40 * i + 12);
      if (offset >= 0 && offset < data.getInt(sections + 40 * i + 16)) {
        return data.getInt(sections + 40 * i + 20) + offset;
      }
    }
    throw file.damaged("a resource lies in none of its sections");
  }

  private void visit() {
    if (starts.size() == Limits.SIZES || ++visited > 4 * Limits.SIZES) {
      throw file.refuse("is over the limit of " + Limits.SIZES + " fonts in a file; split it");
    }
  }
}
