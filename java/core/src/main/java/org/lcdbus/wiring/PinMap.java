package org.lcdbus.wiring;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lcdbus.error.InputException;

/** One cable: the line of a {@link Link} that each signal is soldered to. */
public final class PinMap {
  private static final int PORT_DATA_LINES = 8;

  private final Link link;
  private final BusStyle style;
  private final Map<Signal, Integer> lines;
  private final Set<Signal> inverted;

  PinMap(Link link, BusStyle style, Map<Signal, Integer> lines, Set<Signal> inverted) {
    this.link = link;
    this.style = style;
    this.lines = Collections.unmodifiableMap(new EnumMap<>(lines));
    this.inverted = Set.copyOf(inverted);
    validate();
  }

  /** Returns the connector on the PC's side. */
  public Link link() {
    return link;
  }

  /** Returns the bus that the module must be set to. */
  public BusStyle style() {
    return style;
  }

  /** Returns the line of each signal that is wired, numbered as {@link Link} describes. */
  public Map<Signal, Integer> lines() {
    return lines;
  }

  /** Tells whether the cable carries a signal. */
  public boolean has(Signal signal) {
    return lines.containsKey(signal);
  }

  /** Tells whether the cable inverts a signal, as a transistor or an inverting buffer does. */
  public boolean isInverted(Signal signal) {
    return inverted.contains(signal);
  }

  /** Returns the data lines from the lowest bit up: all eight, DB4-7 or DB0-3. */
  public List<Signal> dataSignals() {
    return IntStream.range(0, 8).mapToObj(Signal::data).filter(this::has).toList();
  }

  /** Returns why nothing can be read over this cable, or nothing if it can read. */
  public Optional<String> whyWriteOnly() {
    Signal direction = style == BusStyle.I8080 ? Signal.RD : Signal.RW;
    if (!has(direction)) {
      return Optional.of(direction + " is not wired");
    }
    List<Signal> data = dataSignals();
    for (Map.Entry<Signal, Integer> wire : lines.entrySet()) {
      if (link == Link.PARPORT
          && data.contains(wire.getKey()) != (wire.getValue() < PORT_DATA_LINES)) {
        return Optional.of(
            "a parallel port switches the direction of pins 2-9 together, so they must carry the data alone");
      }
    }
    return Optional.empty();
  }

  private void validate() {
    boolean intel = style == BusStyle.I8080;
    for (Signal needed : List.of(Signal.A0, intel ? Signal.WR : Signal.E)) {
      require(has(needed), needed + " has no pin");
    }
    for (Signal foreign : foreignSignals()) {
      require(!has(foreign), "the " + style + " bus has no " + foreign);
    }
    List<Signal> data = dataSignals();
    List<Signal> all = IntStream.range(0, 8).mapToObj(Signal::data).toList();
    require(
        data.equals(all) || data.equals(all.subList(0, 4)) || data.equals(all.subList(4, 8)),
        "the data lines must be DB0-7, DB4-7 or DB0-3");
    require(
        style != BusStyle.CHARACTER || has(Signal.DB7),
        "a character module's 4-bit bus is DB4-7, not DB0-3");
    require(link == Link.FT232H || !has(Signal.SENSE), "a port needs no sense wire");
    require(
        lines.getOrDefault(Signal.SENSE, 5) == 5,
        "the FT232H can wait on AD5 only; move sense there");
    for (Signal signal : lines.keySet()) {
      int line = lines.getOrDefault(signal, -1);
      require(
          Collections.frequency(lines.values(), line) == 1,
          "pin " + link.pinName(line) + " carries two signals, one of them " + signal);
    }
  }

  private List<Signal> foreignSignals() {
    return switch (style) {
      case I8080 -> List.of(Signal.E, Signal.E2, Signal.RW);
      case M6800 -> List.of(Signal.WR, Signal.RD, Signal.E2);
      case CHARACTER -> List.of(Signal.WR, Signal.RD, Signal.CS, Signal.RES, Signal.SENSE);
    };
  }

  private static void require(boolean condition, String problem) {
    if (!condition) {
      throw new InputException(problem);
    }
  }
}
