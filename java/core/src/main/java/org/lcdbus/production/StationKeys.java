package org.lcdbus.production;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.Names;
import org.lcdbus.internal.settings.Setting;
import org.lcdbus.internal.settings.SettingsFile;
import org.lcdbus.internal.settings.TextFile;

/** The lines of a station file by their keys, and the files that they name. */
final class StationKeys {
  private static final int MOST_SOCKETS = 64;
  private static final List<String> GENERAL =
      List.of(
          "module",
          "wiring",
          "socket-1",
          "margin",
          "strobes",
          "steps",
          "serial-pattern",
          "operator",
          "lot",
          "shifts",
          "timeout",
          "log",
          "junit");

  private final Path file;
  private final Map<String, Setting> settings = new HashMap<>();
  private final Map<Path, String> named = new HashMap<>();

  StationKeys(Path file) {
    this.file = file;
    named.put(identity(file), "the station file");
    List<String> known = Stream.concat(GENERAL.stream(), StationFont.KEYS.stream()).toList();
    for (Setting setting : SettingsFile.parse(file.toString(), TextFile.readLeniently(file))) {
      if (!setting.section().isEmpty()) {
        throw setting.error("a station file has no sections; remove [" + setting.section() + "]");
      }
      String key = setting.key().replaceFirst("^socket-?0*(?=[1-9]\\d{0,3}$)", "socket-");
      if (!known.contains(key) && !key.matches("socket-[1-9]\\d{0,3}")) {
        throw setting.unknownKey(known);
      }
      if (settings.put(key, setting) != null) {
        throw setting.error("'" + key + "' is given twice; keep one");
      }
    }
  }

  Optional<Setting> get(String key) {
    return Optional.ofNullable(settings.get(key)).filter(setting -> !setting.value().isEmpty());
  }

  <T> Optional<T> get(String key, Function<String, T> parser) {
    return get(key).map(setting -> setting.as(parser));
  }

  Setting require(String key, String example) {
    return get(key)
        .orElseThrow(
            () -> new InputException(file + " needs a line such as: " + key + " = " + example));
  }

  /** Returns the sockets' lines in the order of their numbers. */
  List<Setting> sockets() {
    long count = settings.keySet().stream().filter(key -> key.startsWith("socket-")).count();
    if (count > MOST_SOCKETS) {
      throw new InputException(file + " has over " + MOST_SOCKETS + " sockets; split the station");
    }
    List<Setting> sockets = new ArrayList<>();
    for (int number = 1; number <= Math.max(count, 1); number++) {
      sockets.add(require("socket-" + number, "ftdi://ftdi:232h:SERIAL/1"));
    }
    return sockets;
  }

  /** Returns a file that is only read. */
  Path input(String value) {
    Path path = beside(value);
    named.putIfAbsent(identity(path), "an input");
    return path;
  }

  /** Returns a file to write, which must have no other purpose. Ask after the inputs. */
  Path output(String value) {
    Path path = beside(value);
    String earlier = named.putIfAbsent(identity(path), "another record");
    if (earlier != null) {
      throw new InputException(path + " is " + earlier + " too; name another file");
    }
    return path;
  }

  /** Returns a built-in name as it is, and a file's name as a path. */
  String nameOrFile(String value) {
    boolean isFile = value.matches(".*[./\\\\].*") || Files.isRegularFile(beside(value));
    return isFile ? input(value).toString() : value;
  }

  static <E extends Enum<E>> Function<String, E> oneOf(Class<E> type) {
    return text ->
        Names.constant(
            type.getEnumConstants(),
            text,
            names -> new InputException("'" + text + "' is not one of " + names));
  }

  /** A station file may have been written on Windows, where either slash parts folders. */
  private Path beside(String value) {
    try {
      return file.resolveSibling(value.replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw new InputException("'" + value + "' cannot be a file's name here: " + e.getReason(), e);
    }
  }

  private static Path identity(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
