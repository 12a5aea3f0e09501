package org.lcdbus.module;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.CodePoints;
import org.lcdbus.internal.settings.Setting;
import org.lcdbus.internal.settings.SettingsFile;
import org.lcdbus.internal.settings.TextFile;

/** Reads a user's table of a character ROM, in lines such as {@code A0h = Б Г Ё}. */
final class RomTable {
  private static final int FIRST_ROM_CODE = 0x10;
  private static final int LAST_CODE = 0xFF;
  private static final int MOST_FOR_A_CODE = 16;
  private static final Pattern CODE = Pattern.compile("0x\\p{XDigit}{1,2}|0?\\p{XDigit}{1,2}h");
  private static final Pattern CODE_POINT = Pattern.compile("(?i)U\\+(\\p{XDigit}{4,6})");
  private static final Pattern MARK = Pattern.compile("\\p{M}");

  /** What other tables write, and which would otherwise be taken letter by letter. */
  private static final Pattern OTHER_NOTATION =
      Pattern.compile("(?i)(0x|\\\\[ux]|U\\+)\\p{XDigit}+,?|\\p{XDigit}{2,4}h,?|'.',?|.,");

  private RomTable() {}

  /** Returns the path that a value names. */
  static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new InputException("'" + text + "' cannot name a file here: " + e.getReason(), e);
    }
  }

  /** Returns the characters of each code that the file lists. */
  static Map<Integer, String> read(Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException(file + " is not a plain file; name the table's file");
    }
    Map<Integer, String> table = new TreeMap<>();
    for (Setting line : SettingsFile.parse(file.toString(), TextFile.read(file))) {
      if (!line.section().isEmpty() || !CODE.matcher(line.key()).matches()) {
        throw line.error("a ROM table has only lines such as 'A0h = Б Г Ё', with a code in hex");
      }
      int code = Values.register(line.key(), 0);
      List<String> run = line.as(RomTable::run);
      if (code < FIRST_ROM_CODE || code + run.size() - 1 > LAST_CODE) {
        throw line.error(
            String.format(
                "codes %02Xh to %02Xh leave the ROM's 10h to FFh", code, code + run.size() - 1));
      }
      for (String characters : run) {
        if (table.put(code, characters) != null) {
          throw line.error(String.format("code %02Xh is given twice; keep one", code));
        }
        if (code == ' ' && !characters.startsWith(" ")) {
          throw line.error("code 20h is the blank that clearing writes; start from 21h");
        }
        code++;
      }
    }
    if (table.values().stream().allMatch(String::isEmpty)) {
      throw new InputException(file + " lists no character; add lines such as 'A0h = Б Г Ё'");
    }
    return Collections.unmodifiableMap(table);
  }

  /** Returns the characters of one code after another. */
  private static List<String> run(String value) {
    if (value.isEmpty()) {
      throw new InputException("no character is given; write # as U+0023 and ; as U+003B");
    }
    List<String> run = new ArrayList<>();
    boolean joining = false;
    for (String word : value.split(" ", -1)) {
      if (word.equalsIgnoreCase("or")) {
        requireJoin(!joining && !run.isEmpty() && !run.get(run.size() - 1).isEmpty());
        joining = true;
      } else if (word.equalsIgnoreCase("none")) {
        requireJoin(!joining);
        run.add("");
      } else {
        for (int c : characters(word)) {
          String before = joining ? run.remove(run.size() - 1) : "";
          if (before.codePointCount(0, before.length()) == MOST_FOR_A_CODE) {
            throw new InputException(
                "a code is over the limit of " + MOST_FOR_A_CODE + " characters");
          }
          run.add(before + Character.toString(c));
          joining = false;
        }
      }
    }
    requireJoin(!joining);
    return run;
  }

  private static void requireJoin(boolean sound) {
    if (!sound) {
      throw new InputException("'or' must stand between two characters that share a code");
    }
  }

  private static int[] characters(String word) {
    Matcher number = CODE_POINT.matcher(word);
    int[] characters;
    if (number.matches()) {
      characters = new int[] {Integer.parseInt(number.group(1), 16)};
    } else if (OTHER_NOTATION.matcher(word).matches()) {
      throw new InputException(
          "'" + word + "' could be read two ways; write characters as Б or U+0411, without commas");
    } else {
      boolean decomposed = MARK.matcher(word).find();
      characters =
          (decomposed ? Normalizer.normalize(word, Normalizer.Form.NFC) : word)
              .codePoints()
              .toArray();
    }
    for (int c : characters) {
      if (!Character.isValidCodePoint(c)
          || Character.isISOControl(c)
          || Character.getType(c) == Character.SURROGATE
          || MARK.matcher(Character.toString(c)).matches()
          || CodePoints.rawCode(c).isPresent()) {
        throw new InputException(String.format("U+%04X is not a character that a cell shows", c));
      }
    }
    return characters;
  }
}
