package org.lcdbus.internal.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcdbus.error.InputException;

/** The syntax that module and wiring files share: {@code [section]}, {@code key = value}, #. */
public final class SettingsFile {
  /** The newest format this release reads, and the one it writes. */
  public static final int FORMAT = 1;

  private static final int MOST_SETTINGS = 1000;
  private static final int LONGEST_LINE = 10_000;
  private static final Pattern COMMENT = Pattern.compile("(?s)(^| )[#;].*");
  private static final Pattern QUOTED =
      Pattern.compile("(?s)\"((?:[^\"]++|\"\")*+)\" ?(?:[#;].*)?");
  private static final Pattern ODD_SPACE = Pattern.compile("[\\h\\v\\x1A\\u200B\\uFEFF]+");
  private static final Pattern WORD_BREAK = Pattern.compile("[ _–-]+");
  private static final Set<String> FREE_TEXT = Set.of("description", "notes");
  private static final char UNDECODED = '\uFFFD';

  private SettingsFile() {}

  /** A file's settings, and a notice for anything doubtful in how it was saved. */
  public record Content(List<Setting> settings, List<String> notices) {}

  /**
   * Reads a file. Only its free text may be in a code page, as a wrong guess does no harm there.
   */
  public static Content read(Path file) {
    String name = file.toString();
    List<Setting> settings = parse(name, TextFile.readLeniently(file));
    if (settings.stream().noneMatch(setting -> setting.value().indexOf(UNDECODED) >= 0)) {
      return new Content(settings, List.of());
    }
    String text = TextFile.readAsAnsi(file);
    return new Content(
        text.indexOf(0) < 0 ? parse(name, text) : settings,
        List.of(
            name
                + " is not UTF-8, so its description is read as "
                + TextFile.ansi()
                + "; save it as UTF-8"));
  }

  /** Returns the settings in order, without the {@code format} line, which it checks. */
  public static List<Setting> parse(String source, String text) {
    if (text.indexOf(0) >= 0) {
      throw new InputException(source + " is not a text file; save it as plain text");
    }
    List<Setting> settings = new ArrayList<>();
    Set<List<String>> seen = new HashSet<>();
    String section = "";
    int number = 0;
    for (String raw : text.lines().toList()) {
      String place = source + " line " + ++number;
      String line = tidy(raw);
      String bare = withoutComment(line);
      if (!bare.isEmpty()) {
        requireRoom(place, line, seen.size());
      }
      if (bare.startsWith("[") && bare.endsWith("]")) {
        section = tidy(bare.substring(1, bare.length() - 1)).toLowerCase(Locale.ROOT);
        if (!seen.add(List.of(section))) {
          throw new InputException(place + ": [" + section + "] is given twice; keep one");
        }
      } else if (!bare.isEmpty()) {
        int equals = bare.indexOf('=');
        if (equals < 1) {
          throw new InputException(place + ": expected 'key = value' or '[section]'");
        }
        Setting setting =
            setting(place, section, line.substring(0, equals), value(line.substring(equals + 1)));
        if (!seen.add(List.of(section, setting.key()))) {
          throw setting.error("'" + setting.key() + "' is given twice; keep one");
        }
        if (setting.key().equals("format")) {
          requireKnownFormat(setting);
        } else {
          settings.add(setting);
        }
      }
    }
    return settings;
  }

  /** Makes a setting with its key and its spaces in the form that reading a file gives them. */
  public static Setting setting(String place, String section, String key, String value) {
    String words = WORD_BREAK.matcher(tidy(key).toLowerCase(Locale.ROOT)).replaceAll("-");
    boolean undecoded = !FREE_TEXT.contains(words) && (key + value).indexOf(UNDECODED) >= 0;
    if (undecoded || value.indexOf(0) >= 0) {
      throw new InputException(place + ": a character is not Unicode text; save it as UTF-8");
    }
    return new Setting(place, section, words, tidy(value));
  }

  /** Returns the line that reads back as this setting, with quotes if its value needs them. */
  public static String line(Setting setting) {
    String value = setting.value();
    return setting.key()
        + " = "
        + (value(value).equals(value) ? value : '"' + value.replace("\"", "\"\"") + '"');
  }

  private static void requireRoom(String place, String line, int settings) {
    if (line.length() > LONGEST_LINE) {
      throw new InputException(
          place + " is over the limit of " + LONGEST_LINE + " characters; shorten it");
    }
    if (settings == MOST_SETTINGS) {
      throw new InputException(
          place + " is over the limit of " + MOST_SETTINGS + " settings; is this the right file?");
    }
  }

  private static String value(String typed) {
    Matcher quoted = QUOTED.matcher(typed.strip());
    return quoted.matches() ? quoted.group(1).replace("\"\"", "\"") : withoutComment(typed);
  }

  private static String tidy(String text) {
    return ODD_SPACE.matcher(text).replaceAll(" ").strip();
  }

  private static String withoutComment(String text) {
    return COMMENT.matcher(text).replaceFirst("").strip();
  }

  private static void requireKnownFormat(Setting setting) {
    if (!setting.value().equals(Integer.toString(FORMAT))) {
      throw setting.error(
          setting.value().matches("[1-9]\\d*")
              ? "format " + setting.value() + " is not one this release reads; upgrade lcdbus"
              : "'" + setting.value() + "' is not a format number; write format = " + FORMAT);
    }
  }
}
