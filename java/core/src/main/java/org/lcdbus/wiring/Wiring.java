package org.lcdbus.wiring;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.Catalogue;
import org.lcdbus.internal.settings.SettingsFile;

/** A family of cables under one name, with a {@link PinMap} for each link and bus it covers. */
public final class Wiring {
  private static final Catalogue BUILT_IN = new Catalogue(Wiring.class, "wiring");

  private final String name;
  private final String description;
  private final List<PinMap> maps;
  private final List<String> notices;

  Wiring(String name, String description, List<PinMap> maps, List<String> notices) {
    this.notices = notices;
    this.name = name;
    this.description = description;
    this.maps = List.copyOf(maps);
  }

  /** Returns a built-in wiring, or else reads the file of that name. */
  public static Wiring of(String nameOrFile) {
    return BUILT_IN
        .text(nameOrFile)
        .map(text -> WiringFile.parse(nameOrFile.strip().toLowerCase(Locale.ROOT), text))
        .orElseGet(() -> read(BUILT_IN.file(nameOrFile, "")));
  }

  /** Reads a wiring file. */
  public static Wiring read(Path file) {
    return WiringFile.of(file.toString(), SettingsFile.read(file));
  }

  /** Returns the wirings that come with the library. */
  public static List<Wiring> builtIn() {
    return BUILT_IN.names().stream().map(Wiring::of).toList();
  }

  /** Returns the built-in name, or the path of the file. */
  public String name() {
    return name;
  }

  /** Returns a line about the cable, which may be empty. */
  public String description() {
    return description;
  }

  /** Returns what opening will say of the wiring's file. */
  public List<String> notices() {
    return notices;
  }

  /** Returns a pin map for each link and bus that this wiring covers. */
  public List<PinMap> maps() {
    return maps;
  }

  /** Returns the cable for a link and a bus, or explains what the wiring covers instead. */
  public PinMap map(Link link, BusStyle style) {
    for (PinMap map : maps) {
      if (map.link() == link && map.style() == style) {
        return map;
      }
    }
    String covered = maps.stream().map(m -> m.link() + " " + m.style()).collect(joining(", "));
    throw new InputException(
        String.format(
            "wiring %s has no cable from %s to the %s bus, only %s; choose another wiring, device or"
                + " module",
            name, link, style, covered));
  }

  @Override
  public String toString() {
    return name;
  }
}
