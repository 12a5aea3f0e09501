package org.lcdbus.wiring;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.Setting;
import org.lcdbus.internal.settings.SettingsFile;

/** Reads a wiring file: a {@code [link bus]} section per cable, of {@code signal = pin} lines. */
final class WiringFile {
  private static final Pattern SECTION = Pattern.compile("(parport|ft232h)[ ,-]++(\\S+)");
  private static final Pattern RANGE =
      Pattern.compile("(?i)([a-z ]*)(\\d{1,2}) ?[-–] ?(?:\\1)?(\\d{1,2})");
  private static final Pattern INVERTED = Pattern.compile("(?i)(.*?),? inverted");

  private WiringFile() {}

  static Wiring parse(String source, String text) {
    return of(source, new SettingsFile.Content(SettingsFile.parse(source, text), List.of()));
  }

  static Wiring of(String source, SettingsFile.Content content) {
    String description = "";
    Map<String, List<Setting>> sections = new LinkedHashMap<>();
    for (Setting setting : content.settings()) {
      if (!setting.section().isEmpty()) {
        sections.computeIfAbsent(setting.section(), name -> new ArrayList<>()).add(setting);
      } else if (setting.key().equals("description")) {
        description = setting.value();
      } else if (setting.key().equals("controller")) {
        throw setting.error("a wiring file names no controller; is this a module file?");
      } else if (Signal.find(expand(setting.key()).get(0)).isPresent()) {
        throw setting.error("pins belong under a heading such as [parport 8080]");
      } else {
        throw setting.unknownKey(List.of("format", "description"));
      }
    }
    if (sections.isEmpty()) {
      throw new InputException(source + " has no pins; add a section such as [parport 8080]");
    }
    List<PinMap> maps = new ArrayList<>();
    for (List<Setting> settings : sections.values()) {
      PinMap map = cable(settings);
      if (maps.stream().anyMatch(m -> m.link() == map.link() && m.style() == map.style())) {
        throw settings.get(0).error(map.link() + " " + map.style() + " is given twice; keep one");
      }
      maps.add(map);
    }
    return new Wiring(source, description, maps, content.notices());
  }

  private static PinMap cable(List<Setting> settings) {
    Setting first = settings.get(0);
    Matcher heading = SECTION.matcher(first.section());
    if (!heading.matches()) {
      throw first.error(
          "[" + first.section() + "] is not parport or ft232h followed by 8080, 6800 or character");
    }
    Link link = heading.group(1).equals("parport") ? Link.PARPORT : Link.FT232H;
    Map<Signal, Integer> lines = new EnumMap<>(Signal.class);
    Set<Signal> inverted = EnumSet.noneOf(Signal.class);
    for (Setting setting : settings) {
      addWires(setting, link, lines, inverted);
    }
    try {
      return new PinMap(link, BusStyle.parse(heading.group(2)), lines, inverted);
    } catch (InputException e) {
      throw new InputException(first.place() + ": [" + first.section() + "]: " + e.getMessage(), e);
    }
  }

  private static void addWires(
      Setting setting, Link link, Map<Signal, Integer> lines, Set<Signal> inverted) {
    Matcher inversion = INVERTED.matcher(setting.value());
    boolean inverts = inversion.matches();
    List<String> names = expand(setting.key());
    List<String> pins = expand(inverts ? inversion.group(1) : setting.value());
    for (int i = 0; i < names.size(); i++) {
      Signal signal = signal(setting, names.get(i));
      if (names.size() != pins.size()) {
        throw setting.error(
            "give one pin for each signal, here " + names.size() + " and not " + pins.size());
      }
      String pin = pins.get(i);
      if (lines.put(signal, setting.as(unused -> link.line(pin))) != null) {
        throw setting.error(signal + " is given twice; keep one");
      }
      if (inverts) {
        inverted.add(signal);
      }
    }
  }

  private static Signal signal(Setting setting, String name) {
    Signal signal =
        Signal.find(name)
            .orElseThrow(
                () ->
                    setting.unknownKey(
                        Stream.concat(
                                Stream.of(Signal.values()).map(Signal::toString),
                                Stream.of("RS", "C/D", "/CE", "DB0-7", "DB4-7"))
                            .toList()));
    if (name.startsWith("/") && !signal.toString().startsWith("/")) {
      throw setting.error(
          signal + " takes no slash; if the cable inverts it, write 'inverted' after its pin");
    }
    return signal;
  }

  /** Spells out {@code DB0-7}, {@code AC7-AC0} or {@code 2, 3, 5, 4}. */
  private static List<String> expand(String text) {
    Matcher range = RANGE.matcher(text);
    if (!range.matches()) {
      return List.of(text.split(" ?, ?", -1));
    }
    int from = Integer.parseInt(range.group(2));
    int span = Integer.parseInt(range.group(3)) - from;
    return IntStream.rangeClosed(0, Math.abs(span))
        .mapToObj(i -> range.group(1) + (from + i * Integer.signum(span)))
        .toList();
  }
}
