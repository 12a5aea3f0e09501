package org.lcdbus.sim.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.Names;
import org.lcdbus.internal.settings.Quantity;
import org.lcdbus.sim.internal.bus.Ticks;
import org.lcdbus.sim.internal.bus.Variant;
import org.lcdbus.sim.internal.bus.WindowEdges;
import org.lcdbus.sim.internal.link.CommandTimes;
import org.lcdbus.wiring.Link;

/** A parsed address such as {@code sim:ft232h,pin=550ns,fault=no-clock}. */
final class Address {
  private static final List<String> DEVICES = List.of("sim:ft232h", "sim:parport");
  private static final List<String> KEYS =
      List.of(
          "pin",
          "pin-high",
          "edge",
          "sample",
          "divisor",
          "await",
          "clock-bits",
          "clock-bytes",
          "latency",
          "access",
          "pause",
          "every",
          "settle",
          "pull-downs",
          "window-start",
          "window-end",
          "seed",
          "variant",
          "fault");
  private static final long LONGEST_NANOS = 1_000_000_000;
  private static final long LONGEST_SHIFT_NANOS = 1_000_000;
  private static final long CLOCK_TICKS = Ticks.ofCycles(1, 60_000_000);

  /** The address in lower case and without spaces. */
  final String text;

  final Link link;
  final Set<Fault> faults = EnumSet.noneOf(Fault.class);
  final Set<Variant> variants = EnumSet.noneOf(Variant.class);
  final List<WiringFault> wiringFaults = new ArrayList<>();
  final List<ScheduledFault> scheduledFaults = new ArrayList<>();
  private final Map<String, Long> commandTicks = new HashMap<>();
  long latencyNanos = 250_000;
  long accessNanos = 1_000;
  long pauseNanos;
  long everyNanos;
  long settleNanos;
  WindowEdges window = WindowEdges.USUAL;
  long seed;
  boolean pullDowns;
  boolean hasId;

  Address(String address) {
    text = address.replaceAll("[\\s\\h]", "").toLowerCase(Locale.ROOT);
    List<String> parts = List.of(text.split(",", -1));
    if (!DEVICES.contains(parts.get(0))) {
      throw new InputException(
          "'" + address + "' is not a simulator: use " + String.join(" or ", DEVICES));
    }
    link = parts.get(0).equals("sim:parport") ? Link.PARPORT : Link.FT232H;
    Set<String> seen = new HashSet<>();
    for (String setting : parts.subList(1, parts.size())) {
      try {
        read(setting, seen);
      } catch (InputException e) {
        throw new InputException(address + ": " + e.getMessage(), e);
      }
    }
    if (seen.contains("pause") != seen.contains("every")) {
      throw new InputException(
          address + ": pause and every go together, as in pause=200us,every=5ms");
    }
  }

  /** Returns the captured times of an FT232H's commands, except where the address has its own. */
  CommandTimes commandTimes() {
    long pin = commandTicks.getOrDefault("pin", 12 * CLOCK_TICKS);
    return new CommandTimes(
        pin,
        commandTicks.getOrDefault("pin-high", pin),
        commandTicks.getOrDefault("edge", 0L),
        commandTicks.getOrDefault("sample", pin),
        commandTicks.getOrDefault("divisor", pin),
        commandTicks.getOrDefault("await", pin),
        commandTicks.getOrDefault("clock-bits", 7 * CLOCK_TICKS),
        commandTicks.getOrDefault("clock-bytes", 12 * CLOCK_TICKS));
  }

  private void read(String setting, Set<String> seen) {
    int equals = setting.indexOf('=');
    if (equals < 1) {
      throw new InputException("'" + setting + "' is not a setting: write key=value");
    }
    String key = setting.substring(0, equals);
    String value = setting.substring(equals + 1);
    switch (key) {
      case "pin", "pin-high", "edge", "sample", "divisor", "await" ->
          commandTicks.put(key, Ticks.ofNanos(time(key, value, Link.FT232H, 1)));
      case "clock-bits", "clock-bytes" ->
          commandTicks.put(key, Ticks.ofNanos(time(key, value, Link.FT232H, 0)));
      case "latency" -> latencyNanos = time(key, value, Link.FT232H, 0);
      case "access" -> accessNanos = time(key, value, Link.PARPORT, 1);
      case "pause" -> pauseNanos = time(key, value, link, 1);
      case "every" -> everyNanos = time(key, value, link, 1);
      case "settle" -> settleNanos = time(key, value, link, 0);
      case "pull-downs" -> pullDowns = isFitted(key, value);
      case "window-start" -> window = new WindowEdges(shift(key, value), window.end());
      case "window-end" -> window = new WindowEdges(window.start(), shift(key, value));
      case "seed" -> seed = number(value);
      case "id" -> hasId = true;
      case "variant" -> variants.add(Variant.parse(value));
      case "fault" ->
          WiringFault.parse(value).ifPresentOrElse(wiringFaults::add, () -> addFault(value));
      default ->
          throw new InputException("unknown setting '" + key + "'; " + Names.advice(key, KEYS));
    }
    if (!seen.add(key) && !key.equals("fault") && !key.equals("variant")) {
      throw new InputException(key + " is given twice; keep one");
    }
  }

  private void addFault(String name) {
    ScheduledFault.parse(name, link)
        .ifPresentOrElse(scheduledFaults::add, () -> addLastingFault(name));
  }

  private void addLastingFault(String name) {
    Fault fault = Fault.parse(name);
    requireApplies(fault.appliesTo(link), name);
    if (fault == Fault.D6_INVERTED) {
      variants.add(Variant.D6_INVERTED);
    } else {
      faults.add(fault);
    }
  }

  private long time(String key, String value, Link owner, long least) {
    requireApplies(link == owner, key);
    long nanos = Quantity.NANOSECONDS.parse(value);
    if (nanos < least || nanos > LONGEST_NANOS) {
      throw new InputException(key + " must be from " + least + "ns to 1s");
    }
    return nanos;
  }

  private static long shift(String key, String value) {
    long nanos = Quantity.NANOSECONDS.parseSigned(value);
    if (Math.abs(nanos) > LONGEST_SHIFT_NANOS) {
      throw new InputException(key + " must be from -1ms to +1ms");
    }
    return nanos * Ticks.PER_NANO;
  }

  private boolean isFitted(String key, String value) {
    requireApplies(link == Link.FT232H, key);
    if (!value.equals("yes") && !value.equals("no")) {
      throw new InputException(key + " must be yes or no");
    }
    return value.equals("yes");
  }

  private void requireApplies(boolean applies, String name) {
    if (!applies) {
      throw new InputException(name + " means nothing to sim:" + link + "; leave it out");
    }
  }

  private static long number(String value) {
    try {
      return Long.parseLong(value);
    } catch (NumberFormatException e) {
      throw new InputException("'" + value + "' is not a whole number", e);
    }
  }
}
