package org.lcdbus.sim.internal;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.internal.shim.VirtualHardware;
import org.lcdbus.error.DeviceException;
import org.lcdbus.error.InputException;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.sim.internal.bus.Accesses;
import org.lcdbus.sim.internal.bus.Beam;
import org.lcdbus.sim.internal.bus.Cable;
import org.lcdbus.sim.internal.bus.Chip;
import org.lcdbus.sim.internal.bus.Collisions;
import org.lcdbus.sim.internal.bus.Connector;
import org.lcdbus.sim.internal.bus.Panel;
import org.lcdbus.sim.internal.bus.RamFaults;
import org.lcdbus.sim.internal.bus.Surroundings;
import org.lcdbus.sim.internal.bus.Ticks;
import org.lcdbus.sim.internal.bus.Trace;
import org.lcdbus.sim.internal.bus.VcdWriter;
import org.lcdbus.sim.internal.bus.Violations;
import org.lcdbus.sim.internal.link.Claim;
import org.lcdbus.sim.internal.link.Meter;
import org.lcdbus.sim.internal.link.Scheduler;
import org.lcdbus.sim.internal.link.TransientFaults;
import org.lcdbus.sim.internal.link.VirtualFt232h;
import org.lcdbus.sim.internal.link.VirtualPort;
import org.lcdbus.wiring.PinMap;

/** One simulator: a link, and a module that stays powered from one connection to the next. */
public final class Rig {
  private record Fitted(ModuleSpec module, Panel panel, Connector connector, RamFaults ramFaults) {
    void applyFaults(List<WiringFault> wiringFaults) {
      WiringFault.requireWithin(wiringFaults, panel.ram().length);
      wiringFaults.forEach(one -> one.apply(connector.faults(), ramFaults));
    }
  }

  private final Address settings;
  private final String address;
  private final Scheduler scheduler;
  private final Meter meter = new Meter();
  private final Violations violations = new Violations();
  private final Collisions collisions = new Collisions();

  private final TransientFaults transientFaults = new TransientFaults(new FaultTarget());
  private final Random random;
  private @Nullable Fitted fitted;
  private @Nullable Claim claim;
  private @Nullable VcdWriter vcd;
  private @Nullable Trace trace;
  private boolean hostCanRead;

  Rig(Address settings, String address, @Nullable ModuleSpec actual) {
    this.settings = settings;
    this.address = address;
    this.scheduler =
        new Scheduler(
            Ticks.ofNanos(settings.pauseNanos), Ticks.ofNanos(settings.everyNanos), settings.seed);
    this.random = new Random(settings.seed);
    settings.scheduledFaults.forEach(
        one -> transientFaults.schedule(one.fault(), one.after().orElse(0)));
    this.fitted = actual == null ? null : fit(actual);
  }

  public String address() {
    return address;
  }

  /** Returns the clock and the counts, as of the host's time. */
  public Meter meter() {
    catchUp();
    return meter;
  }

  /** Returns the broken rules, as of the host's time. */
  public Violations violations() {
    catchUp();
    return violations;
  }

  /** Returns the accesses that disturbed the glass, as of the host's time. */
  public Collisions collisions() {
    catchUp();
    return collisions;
  }

  /** Returns the module, as of the host's time. */
  public Panel panel() {
    if (fitted == null) {
      throw new IllegalStateException(
          address + " has no module yet; open a display on it, or name one in Simulator.of");
    }
    catchUp();
    fitted.panel().advance(meter.now());
    return fitted.panel();
  }

  /** Tells whether the backlight is on, as of the host's time. */
  public boolean backlight() {
    catchUp();
    return fitted == null || fitted.connector().backlight();
  }

  /** Starts a fault at the host's time. */
  public void inject(String name) {
    String plain = name.strip().toLowerCase(Locale.ROOT);
    ScheduledFault.parse(plain, settings.link)
        .ifPresentOrElse(this::inject, () -> injectLasting(plain));
  }

  private void injectLasting(String name) {
    WiringFault.parse(name).ifPresentOrElse(this::inject, () -> inject(Fault.parse(name)));
  }

  private void inject(ScheduledFault scheduled) {
    catchUp();
    scheduled
        .after()
        .ifPresentOrElse(
            steps -> transientFaults.schedule(scheduled.fault(), steps),
            () -> transientFaults.trigger(scheduled.fault(), meter.now()));
  }

  private void inject(WiringFault wiringFaults) {
    catchUp();
    if (fitted == null) {
      settings.wiringFaults.add(wiringFaults);
    } else {
      fitted.applyFaults(List.of(wiringFaults));
    }
  }

  private void inject(Fault fault) {
    if (!fault.canComeAndGo()) {
      throw new InputException(
          fault + " cannot begin later; put fault=" + fault + " in the address");
    }
    catchUp();
    settings.faults.add(fault);
  }

  /** Ends the faults that {@link #inject} can start. */
  public void clearFaults() {
    catchUp();
    settings.faults.removeIf(Fault::canComeAndGo);
    settings.wiringFaults.clear();
    transientFaults.clear(meter.now());
    if (fitted != null) {
      fitted.connector().hearAll();
      fitted.connector().faults().clear();
      fitted.ramFaults().clear();
    }
  }

  /** Fits a new module, with the address's faults and these. */
  public void swapModule(List<String> faults) {
    String extra = faults.stream().map(fault -> ",fault=" + fault).collect(Collectors.joining());
    Address next = new Address(settings.text + extra);
    for (Fault fault : next.faults) {
      if (!has(fault) && !fault.canComeAndGo() && fault != Fault.NO_MODULE) {
        throw new InputException(
            fault + " belongs to the socket; put fault=" + fault + " in the address");
      }
    }
    if (fitted != null) {
      WiringFault.requireWithin(next.wiringFaults, fitted.panel().ram().length);
    }
    clearFaults();
    settings.faults.remove(Fault.NO_MODULE);
    settings.faults.addAll(next.faults);
    settings.wiringFaults.addAll(next.wiringFaults);
    next.scheduledFaults.forEach(
        one -> transientFaults.schedule(one.fault(), one.after().orElse(0)));
    if (fitted != null) {
      fitted = rebuild(fitted);
      fitted.connector().swap(chipsOf(fitted.panel()), meter.now());
      fitted.applyFaults(settings.wiringFaults);
    }
    violations.clear();
  }

  /** Returns the host's accesses to the module since its last reset or brownout. */
  public Accesses sinceReset() {
    catchUp();
    return Objects.requireNonNull(fitted).connector().sinceReset();
  }

  public boolean isTraced() {
    return vcd != null;
  }

  /** Traces the pins from the host's time on, or from when there is a module. */
  public void startTrace(VcdWriter writer) {
    catchUp();
    vcd = writer;
    tap();
  }

  /** Completes the trace up to the host's time. */
  public void stopTrace() {
    catchUp();
    if (trace != null && fitted != null) {
      trace.finish(meter.now());
      fitted.connector().tap(null);
    }
    collisions.tell(null);
    trace = null;
    vcd = null;
  }

  private void tap() {
    if (vcd != null && fitted != null) {
      Beam beam = has(Fault.NO_MODULE) ? null : fitted.panel().beam().orElse(null);
      trace = new Trace(vcd, fitted.connector(), beam, meter.now());
      fitted.connector().tap(trace);
      collisions.tell(trace::collision);
    }
  }

  synchronized VirtualHardware connect(ModuleSpec believed, PinMap pins) {
    if (claim != null && !claim.isReleased()) {
      throw new DeviceException(address + " is in use; close the display that has it open");
    }
    if (pins.link() != settings.link) {
      throw new InputException("a cable for " + pins.link() + " does not fit " + address);
    }
    if (fitted == null) {
      fitted = fit(believed);
      tap();
    }
    Cable cable = new Cable(pins, fitted.connector(), has(Fault.RW_TIED_LOW));
    if (settings.pullDowns) {
      cable.fitPullDowns();
    }
    hostCanRead = pins.whyWriteOnly().isEmpty() && !has(Fault.NO_TRISTATE);
    claim = claim(cable);
    return claim.hardware();
  }

  private Claim claim(Cable cable) {
    return switch (settings.link) {
      case PARPORT ->
          new VirtualPort(
              cable,
              meter,
              scheduler,
              transientFaults,
              Ticks.ofNanos(settings.accessNanos),
              !has(Fault.NO_TRISTATE),
              has(Fault.READS_LATCH));
      case FT232H ->
          new VirtualFt232h(
              cable,
              meter,
              violations,
              transientFaults,
              scheduler,
              settings.commandTimes(),
              Ticks.ofNanos(settings.latencyNanos),
              !has(Fault.NO_CLOCK));
    };
  }

  /** The model of family {@code abc} is {@code abc.AbcPanel}, below this package. */
  private Panel build(ModuleSpec module) {
    String family = module.controller().family();
    String model =
        Rig.class.getPackageName()
            + "."
            + family
            + "."
            + Character.toUpperCase(family.charAt(0))
            + family.substring(1)
            + "Panel";
    Surroundings around =
        new Surroundings(
            random,
            violations,
            collisions,
            () -> hostCanRead,
            () -> has(Fault.STAYS_BUSY),
            () -> has(Fault.HESITATES),
            settings.variants,
            settings.window);
    try {
      return Class.forName(model)
          .asSubclass(Panel.class)
          .getConstructor(ModuleSpec.class, Surroundings.class)
          .newInstance(module, around);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof RuntimeException refusal) {
        throw refusal;
      }
      throw new LinkageError("the model " + model + " cannot be built", e);
    }
  }

  private List<Chip> chipsOf(Panel panel) {
    return has(Fault.NO_MODULE) ? List.of() : panel.chips();
  }

  private Fitted fit(ModuleSpec module) {
    Panel panel = build(module);
    Fitted result =
        new Fitted(
            module,
            panel,
            new Connector(chipsOf(panel), module.bus(), violations),
            new RamFaults());
    result.connector().slowData(Ticks.ofNanos(settings.settleNanos));
    panel.applyFaults(result.ramFaults());
    result.applyFaults(settings.wiringFaults);
    return result;
  }

  /** A fresh model has other random bytes in its RAM and registers. */
  private Fitted rebuild(Fitted old) {
    Panel panel = build(old.module());
    panel.applyFaults(old.ramFaults());
    return new Fitted(old.module(), panel, old.connector(), old.ramFaults());
  }

  private boolean has(Fault fault) {
    return settings.faults.contains(fault);
  }

  private void catchUp() {
    if (claim != null) {
      claim.catchUp();
    }
    if (fitted != null) {
      fitted.connector().settle();
    }
  }

  private final class FaultTarget implements TransientFaults.Target {
    @Override
    public void reset(long time) {
      if (fitted != null) {
        fitted.connector().reset(time);
      }
    }

    @Override
    public void powerUp(long time) {
      if (fitted != null) {
        fitted = rebuild(fitted);
        fitted.connector().replace(chipsOf(fitted.panel()), time);
      }
    }

    @Override
    public void missWrite(boolean wholeByte) {
      if (fitted != null) {
        fitted.connector().missWrite(wholeByte);
      }
    }
  }
}
