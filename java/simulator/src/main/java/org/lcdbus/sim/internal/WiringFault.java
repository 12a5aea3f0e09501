package org.lcdbus.sim.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcdbus.error.InputException;
import org.lcdbus.sim.internal.bus.LineFaults;
import org.lcdbus.sim.internal.bus.RamFaults;

/** A fault that names its place: a data line, the sense wire, an address line or a cell. */
sealed interface WiringFault {
  /** What such a name starts with, unlike that of any {@link Fault}. */
  Pattern START = Pattern.compile("db.*|a\\d.*|cell.*|sense.*");

  Pattern FORMS =
      Pattern.compile(
          "db(?<line>[0-7])-(?:(?<state>low|high|open)|db(?!\\k<line>)(?<other>[0-7]))"
              + "|a(?<address>\\d|1[0-5])-dead"
              + "|sense-(?<sense>low|high)"
              + "|cell-(?<cell>[0-9a-f]{1,4})h?-(?<kind>low|high|once)");

  record Stuck(int line, boolean high) implements WiringFault {
    @Override
    public void apply(LineFaults lines, RamFaults ram) {
      lines.stick(line, high);
    }
  }

  record StuckSense(boolean high) implements WiringFault {
    @Override
    public void apply(LineFaults lines, RamFaults ram) {
      lines.stickSense(high);
    }
  }

  record Open(int line) implements WiringFault {
    @Override
    public void apply(LineFaults lines, RamFaults ram) {
      lines.cut(line);
    }
  }

  record Bridge(int line, int other) implements WiringFault {
    @Override
    public void apply(LineFaults lines, RamFaults ram) {
      lines.bridge(line, other);
    }
  }

  record DeadAddress(int line) implements WiringFault {
    @Override
    public void apply(LineFaults lines, RamFaults ram) {
      ram.kill(line);
    }
  }

  record BadCell(int index, RamFaults.Cell kind) implements WiringFault {
    @Override
    public void apply(LineFaults lines, RamFaults ram) {
      ram.spoil(index, kind);
    }
  }

  void apply(LineFaults lines, RamFaults ram);

  /** Returns nothing for a name of another kind, and refuses one that is nearly of this kind. */
  static Optional<WiringFault> parse(String name) {
    if (!START.matcher(name).matches()) {
      return Optional.empty();
    }
    Matcher form = FORMS.matcher(name);
    if (!form.matches()) {
      throw new InputException(
          "unknown fault '"
              + name
              + "'; write it like db3-low, db3-high, db3-open or db3-db4 (lines 0 to 7), a9-dead"
              + " (0 to 15), sense-low, sense-high, or cell-1f0-low, -high or -once (in hex)");
    }
    return Optional.of(of(form));
  }

  /** Refuses a cell that a memory of this size lacks, since that fault would never show. */
  static void requireWithin(List<WiringFault> wiringFaults, int ramBytes) {
    for (WiringFault one : wiringFaults) {
      if (one instanceof BadCell cell && cell.index() >= ramBytes) {
        throw new InputException(
            String.format(
                "the module has no cell %x to spoil; give an address up to %x",
                cell.index(), ramBytes - 1));
      }
    }
  }

  private static WiringFault of(Matcher form) {
    if (form.group("sense") != null) {
      return new StuckSense(form.group("sense").equals("high"));
    }
    if (form.group("address") != null) {
      return new DeadAddress(Integer.parseInt(form.group("address")));
    }
    if (form.group("cell") != null) {
      return new BadCell(
          Integer.parseInt(form.group("cell"), 16),
          RamFaults.Cell.valueOf(form.group("kind").toUpperCase(Locale.ROOT)));
    }
    int line = Integer.parseInt(form.group("line"));
    if (form.group("other") != null) {
      return new Bridge(line, Integer.parseInt(form.group("other")));
    }
    String state = form.group("state");
    return state.equals("open") ? new Open(line) : new Stuck(line, state.equals("high"));
  }
}
