package org.lcdbus.sim.internal.bus;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdbus.wiring.BusStyle;

/**
 * A module's pins and the data bus behind them. Every level passes through {@link #set} on its way
 * to the chips and through {@link #sample} on its way back, which makes those two the place for a
 * fault on a line or a tap on the pins.
 */
public final class Connector {
  private static final int DB6 = 0x40;

  private List<Chip> chips = List.of();
  private int wiredData = Pins.DATA;
  private final BusStyle style;
  private FrontEnd[] frontEnds = {};
  private final Violations violations;
  private boolean hasBusyPin;
  private long settleTicks;
  private final LineFaults faults = new LineFaults();

  /** The data bus keeps its last value while nobody drives it. */
  private int held = Pins.DATA;

  /** The pins as last set. Before there is a cable, no strobe is active. */
  private int pins;

  private @Nullable Trace trace;

  /** Takes the module's chips, which are none if the module is missing. */
  public Connector(List<Chip> chips, BusStyle style, Violations violations) {
    this.style = style;
    this.violations = violations;
    this.pins =
        Pins.CS
            | Pins.RES
            | Pins.BACKLIGHT
            | (style == BusStyle.I8080 ? Pins.WR_RW | Pins.RD_E : 0);
    fit(chips);
  }

  private void fit(List<Chip> fresh) {
    chips = List.copyOf(fresh);
    hasBusyPin = !chips.isEmpty() && chips.get(0).hasBusyPin();
    frontEnds =
        IntStream.range(0, chips.size())
            .mapToObj(
                i -> new FrontEnd(chips.get(i), style, i == 0 ? Pins.RD_E : Pins.E2, violations))
            .toArray(FrontEnd[]::new);
  }

  /** Puts another module, or none, on pins that the host may be driving, and starts it. */
  public void swap(List<Chip> fresh, long now) {
    settle();
    fit(fresh);
    plug(wiredData);
    slowData(settleTicks);
    for (FrontEnd frontEnd : frontEnds) {
      frontEnd.inherit(now, pins);
    }
    reset(now);
  }

  /** Returns what is wrong with the data lines, which is nothing at first. */
  public LineFaults faults() {
    return faults;
  }

  /** Makes a change of the data lines take this long to settle at their far end, either way. */
  public void slowData(long ticks) {
    settleTicks = ticks;
    for (FrontEnd frontEnd : frontEnds) {
      frontEnd.slowData(ticks);
    }
  }

  /** Begins or ends a time in which the host breaks rules on purpose. */
  void overrun(boolean deliberate) {
    settle();
    violations.setDeliberate(deliberate);
  }

  /** Brings the chips up to date, before they are looked at. */
  public void settle() {
    for (FrontEnd frontEnd : frontEnds) {
      frontEnd.deliver();
    }
  }

  /** Resets the chips, with no edge that the host made. */
  public void reset(long now) {
    for (FrontEnd frontEnd : frontEnds) {
      frontEnd.reset(now);
    }
  }

  /** Returns what the first chip has been through since the last {@link #reset}. */
  public Accesses sinceReset() {
    return frontEnds[0].sinceReset();
  }

  /** Puts chips of the same kind in the place of these, and starts them. */
  public void replace(List<Chip> fresh, long now) {
    settle();
    chips = List.copyOf(fresh);
    for (int i = 0; i < frontEnds.length; i++) {
      chips.get(i).strap(wiredData);
      frontEnds[i].replace(chips.get(i));
    }
    reset(now);
  }

  /** Has each chip miss its next write strobe, or as many as make a byte. */
  public void missWrite(boolean wholeByte) {
    for (FrontEnd frontEnd : frontEnds) {
      frontEnd.miss(wholeByte && wiredData != Pins.DATA ? 2 : 1);
    }
  }

  /** Calls off any strobes that were to be missed. */
  public void hearAll() {
    for (FrontEnd frontEnd : frontEnds) {
      frontEnd.miss(0);
    }
  }

  /** Tells whether the backlight's switch is on. */
  public boolean backlight() {
    return (pins & Pins.BACKLIGHT) != 0;
  }

  /** Shows every later edge to a trace, or to none. */
  public void tap(@Nullable Trace trace) {
    this.trace = trace;
  }

  /** Takes the ones of DB7-0 that a new cable has. */
  void plug(int dataLines) {
    settle();
    wiredData = dataLines;
    chips.forEach(chip -> chip.strap(dataLines));
  }

  /** Takes new {@link Pins}, which the host either chose or has to put up with. */
  void set(long now, int sent, boolean chosen) {
    if (trace != null) {
      trace.runTo(now);
    }
    pins = (sent & ~Pins.DATA) | faults.far(sent & Pins.DATA);
    for (FrontEnd frontEnd : frontEnds) {
      if (frontEnd.isDriving()) {
        held = frontEnd.output(now);
      }
      if (chosen) {
        frontEnd.drive(now, pins);
      } else {
        frontEnd.inherit(now, pins);
      }
    }
    int driven = (pins & Pins.DRIVEN) >> Pins.DRIVEN_SHIFT;
    held = (held & ~driven) | (pins & driven);
    if (trace != null) {
      trace.pinsMoved();
    }
  }

  /** Returns the levels on DB7-0. */
  int sample(long now) {
    int data = Pins.DATA;
    boolean driven = false;
    for (FrontEnd frontEnd : frontEnds) {
      if (frontEnd.isDriving()) {
        data &= frontEnd.sample(now);
        driven = true;
      }
    }
    return faults.far(driven ? data : held);
  }

  /** Returns the level on a sense wire: the chip's BUSY pin if it has one, or else DB6. */
  boolean sense(long now) {
    return hasBusyPin ? frontEnds[0].busyPin(now) : (sample(now) & DB6) != 0;
  }

  /** Returns the first time after now at which {@link #sample} or {@link #sense} may change. */
  long nextChange(long now) {
    long next = hasBusyPin ? frontEnds[0].nextBusyChange(now) : Ticks.NEVER;
    for (FrontEnd frontEnd : frontEnds) {
      if (frontEnd.isDriving()) {
        next = Math.min(next, frontEnd.nextChange(now));
      }
    }
    return next;
  }

  List<Wire> wires(boolean scanned) {
    return Wire.of(style, chips, scanned);
  }

  /** Hands the chips the writes whose hold times are over by a time. */
  void deliverDue(long now) {
    for (FrontEnd frontEnd : frontEnds) {
      frontEnd.deliverDue(now);
    }
  }

  /** Returns the levels of the pins and the bus's {@link Wire}s, and holds no one to a rule. */
  int levels(long now) {
    int data = drivenByModule() == 0 ? held : Pins.DATA;
    int flags = Wire.NOT_WRITING | Wire.NOT_READING;
    for (FrontEnd frontEnd : frontEnds) {
      if (frontEnd.isDriving()) {
        data &= frontEnd.output(now);
        flags &= ~Wire.NOT_READING;
      } else if (frontEnd.cycle() == Cycle.WRITE) {
        flags &= ~Wire.NOT_WRITING;
      }
    }
    flags |= hasBusyPin && frontEnds[0].busyPin(now) ? Wire.BUSY : 0;
    return (pins & Pins.CONTROL) | data | flags;
  }

  /** Returns DB7-0 during a read, and otherwise no pins. */
  int drivenByModule() {
    for (FrontEnd frontEnd : frontEnds) {
      if (frontEnd.isDriving()) {
        return Pins.DATA;
      }
    }
    return 0;
  }

  /** Says who drives the data bus, if more than one does. */
  Optional<String> contention() {
    long drivers = Stream.of(frontEnds).filter(FrontEnd::isDriving).count();
    if (drivers > 0 && (pins & Pins.DRIVEN) != 0) {
      return Optional.of("the module drives the data bus against the adapter's outputs");
    }
    return drivers > 1
        ? Optional.of("the module's two controllers drive the data bus against each other")
        : Optional.empty();
  }

  int chipCount() {
    return frontEnds.length;
  }

  /** Returns the longest train of pulses that must be played in full though no chip hears it. */
  int unheardPulsesPlayed() {
    return trace == null ? 1 : Trace.IDLE_PULSES_SHOWN;
  }

  /** Tells whether pulses on these pins would go unnoticed, as the other pins stand. */
  boolean ignores(int pins) {
    for (FrontEnd frontEnd : frontEnds) {
      if (pins != 0 && (!frontEnd.isDeselected() || (pins & (Pins.CS | Pins.RES)) != 0)) {
        return false;
      }
    }
    return true;
  }
}
