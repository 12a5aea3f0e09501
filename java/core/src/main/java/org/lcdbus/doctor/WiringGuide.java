package org.lcdbus.doctor;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.lcdbus.bus.Connection;
import org.lcdbus.display.internal.engine.EngineFamily;
import org.lcdbus.display.internal.engine.Pinout;
import org.lcdbus.doctor.Lead.Joint;
import org.lcdbus.doctor.Lead.Shifter;
import org.lcdbus.module.Controller;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.wiring.BusStyle;
import org.lcdbus.wiring.Link;
import org.lcdbus.wiring.PinMap;
import org.lcdbus.wiring.Signal;
import org.lcdbus.wiring.internal.PullDowns;

/** What someone with a soldering iron needs to know to join one module to one cable. */
public final class WiringGuide {
  /**
   * One pin of the module.
   *
   * @param from the connector's pin, or empty if the wire does not come from there
   * @param pin the module's pin number, or 0 if it is not known
   * @param name the signal, as the module's data sheet calls it
   * @param note what else to do with the pin, or empty
   */
  public record Wire(String from, int pin, String name, String note) {}

  private static final int FT232H_MILLIVOLTS = 3300;
  private static final int LEAST_PORT_MILLIVOLTS = 2400;
  private static final int OVERDRIVE_MILLIVOLTS = 300;

  private final Connection connection;
  private final ModuleSpec module;
  private final PinMap cable;
  private final Controller chip;
  private final Pinout pinout;

  /** Describes a connection's cable, or refuses a wiring that does not suit its module. */
  public WiringGuide(Connection connection) {
    this.connection = connection;
    this.module = connection.module();
    this.cable = connection.pins();
    this.chip = module.controller();
    this.pinout = EngineFamily.of(module).pinout(module, cable);
  }

  /** Returns the module's pins in order, and then the signals that its pin list does not name. */
  public List<Wire> wires() {
    return leads().stream().map(Lead::wire).toList();
  }

  /** Returns a diagram of the wires, with the settings and the cautions, as an SVG document. */
  public String toSvg() {
    return new WiringDiagram(connection, volts(module.supplyMillivolts()))
        .draw(leads(), settings(), cautions());
  }

  private List<Lead> leads() {
    List<Lead> leads = new ArrayList<>();
    Set<Signal> left = signals();
    List<String> names = module.pins().isEmpty() ? List.of("VSS", "VDD", "VO") : module.pins();
    for (int i = 0; i < names.size(); i++) {
      int pin = module.pins().isEmpty() ? 0 : i + 1;
      String name = names.get(i);
      Optional<Signal> signal = signalAt(name);
      signal.ifPresent(left::remove);
      leads.add(signal.map(s -> lead(s, pin)).orElseGet(() -> otherLead(name, pin)));
    }
    left.forEach(signal -> leads.add(lead(signal, 0)));
    return leads;
  }

  /** Returns the jumpers and mode pins to set. */
  public List<String> settings() {
    List<String> settings = new ArrayList<>(pinout.straps());
    if (!module.notes().isEmpty()) {
      settings.add(module.notes());
    }
    if (module.pins().isEmpty()) {
      settings.add("Pin numbers differ between makers: take them from the module's data sheet.");
    }
    return settings;
  }

  /** Returns what could damage a part or make the bus unreliable, the voltages first. */
  public List<String> cautions() {
    List<String> cautions = new ArrayList<>(levels());
    if (cable.link() == Link.PARPORT) {
      cautions.add(
          "The port supplies no power. On an old one pins 1, 14, 16 and 17 are open-collector:"
              + " pull them up to VDD with 4.7k if their edges are slow.");
      if (cable.whyWriteOnly().isEmpty()) {
        cautions.add("Reading needs the port in PS/2 or EPP mode, which the BIOS sets.");
      }
    } else {
      for (Signal signal : List.of(Signal.CS, Signal.RD, Signal.RES)) {
        if (List.of("AD0", "AD2", "AD4").contains(from(signal))) {
          cautions.add(
              from(signal) + " is a UART output while the adapter is closed: move " + signal + ".");
        }
      }
      new PullDowns(cable, hasTwoControllers())
          .remedy()
          .map(
              remedy ->
                  "While the adapter is closed, E and R/W are high and the module drives the data bus: "
                      + remedy
                      + ".")
          .ifPresent(cautions::add);
      if (!cable.lines().containsValue(0)) {
        cautions.add("Leave AD0 unconnected: it carries the clock that times the delays.");
      }
      if (cable.lines().keySet().stream().anyMatch(signal -> from(signal).equals("AC7"))) {
        cautions.add("The adapter's EEPROM option 'suspend on ACBUS7 low' must be off.");
      }
    }
    cautions.add("Join the grounds first, and power the module before any signal reaches it.");
    return cautions;
  }

  private List<String> levels() {
    int supply = module.supplyMillivolts();
    boolean port = cable.link() == Link.PARPORT;
    if (isOverdriven()) {
      return List.of(
          String.format(
              "%s, which can damage a %s module: every line needs a level shifter.",
              port ? "A port may drive 5 V" : "The FT232H drives 3.3 V", volts(supply)));
    }
    int given = givenMillivolts();
    String offer = port ? "A port promises only 2.4 V" : "The FT232H drives 3.3 V";
    String remedy = port ? "measure it, and if it falls short add" : "add";
    String needs = "%s, and at %s the %s needs %s on %s: %s a level shifter%s.";
    int high = pinout.busHigh();
    List<String> levels = new ArrayList<>();
    if (high > given) {
      String kind = cable.whyWriteOnly().isEmpty() ? ", two-way on the data lines" : "";
      levels.add(
          String.format(
              needs, offer, volts(supply), chip, volts(high), "every input", remedy, kind));
    }
    int reset = pinout.resetHigh();
    if (cable.has(Signal.RES) && reset > given) {
      levels.add(
          String.format(needs, offer, volts(supply), chip, volts(reset), "/RES", remedy, ""));
    }
    if (high <= given) {
      levels.add(
          String.format(
              "%s, enough for the %s's bus, which needs %s.%s",
              offer, chip, volts(high), port ? "" : " The FT232H's inputs tolerate 5 V."));
    }
    return levels;
  }

  private boolean isOverdriven() {
    int supply = module.supplyMillivolts();
    return cable.link() == Link.PARPORT
        ? supply < 4500
        : supply + OVERDRIVE_MILLIVOLTS < FT232H_MILLIVOLTS;
  }

  private int givenMillivolts() {
    return cable.link() == Link.PARPORT ? LEAST_PORT_MILLIVOLTS : FT232H_MILLIVOLTS;
  }

  private Shifter shifter(Signal signal) {
    int needed = Math.max(pinout.busHigh(), signal == Signal.RES ? pinout.resetHigh() : 0);
    if (!isOverdriven() && (signal == Signal.SENSE || needed <= givenMillivolts())) {
      return Shifter.NONE;
    }
    return isOverdriven() || cable.link() == Link.FT232H ? Shifter.NEEDED : Shifter.IF_LOW;
  }

  /** Returns what the module's bus has, and whatever else the cable carries. */
  private Set<Signal> signals() {
    Set<Signal> signals = EnumSet.range(Signal.DB0, Signal.DB7);
    signals.addAll(cable.lines().keySet());
    signals.add(cable.style() == BusStyle.I8080 ? Signal.RD : Signal.RW);
    if (chip.isGraphic()) {
      signals.addAll(List.of(Signal.CS, Signal.RES));
    }
    return signals;
  }

  /** The pin that is /RD on the 8080 bus is E on the 6800 bus, and /WR is R/W. */
  private Optional<Signal> signalAt(String pinName) {
    if (pinName.equalsIgnoreCase("BUSY") && cable.has(Signal.SENSE)) {
      return Optional.of(Signal.SENSE);
    }
    boolean intel = cable.style() == BusStyle.I8080;
    return Signal.find(pinName)
        .map(
            signal ->
                switch (signal) {
                  case RD, E -> intel ? Signal.RD : Signal.E;
                  case WR, RW -> intel ? Signal.WR : Signal.RW;
                  default -> signal;
                });
  }

  private Lead lead(Signal signal, int pin) {
    Integer line = cable.lines().get(signal);
    if (line == null) {
      return new Lead(wire(signal, pin), tie(signal));
    }
    Joint joint =
        switch (signal) {
          case BACKLIGHT -> Joint.LED_SWITCH;
          case E2 -> hasTwoControllers() ? Joint.CABLE : Joint.OPEN;
          case SENSE ->
              switch (chip.family()) {
                case "ra8835" -> Joint.DB6_TAP;
                case "ra8806a" -> Joint.BUSY;
                default -> Joint.OPEN;
              };
          default -> Joint.CABLE;
        };
    boolean pulledDown = (new PullDowns(cable, hasTwoControllers()).lines() >> line & 1) != 0;
    return new Lead(
        wire(signal, pin), joint, shifter(signal), cable.isInverted(signal), pulledDown);
  }

  private Wire wire(Signal signal, int pin) {
    String name = signal == Signal.A0 ? pinout.address() : signal.toString();
    if (!cable.has(signal)) {
      return new Wire("", pin, name, unwired(signal));
    }
    boolean inverted = cable.isInverted(signal);
    String note =
        switch (signal) {
          case BACKLIGHT ->
              "to a transistor that switches the LED, " + (inverted ? "low" : "high") + " = on";
          case SENSE -> pinout.sense();
          case E2 -> hasTwoControllers() ? "" : "unused: the module has one controller";
          default -> inverted ? "through an inverter" : "";
        };
    return new Wire(from(signal), pin, name, note);
  }

  private static Joint tie(Signal signal) {
    return switch (signal) {
      case CS, RW -> Joint.GROUND;
      case RD -> Joint.SUPPLY;
      case RES -> Joint.SEE_NOTE;
      default -> Joint.OPEN;
    };
  }

  private static String unwired(Signal signal) {
    return switch (tie(signal)) {
      case GROUND -> "tie to ground";
      case SUPPLY -> "tie to VDD";
      case SEE_NOTE -> "to a circuit that holds it low at power-on, then high";
      default -> "leave unconnected";
    };
  }

  private Lead otherLead(String name, int pin) {
    Joint joint =
        switch (name.toUpperCase(Locale.ROOT)) {
          case "VSS", "GND" -> Joint.COMMON_GROUND;
          case "VDD", "VCC" -> Joint.SUPPLY;
          case "VO", "V0" -> Joint.CONTRAST;
          case "VEE" -> Joint.VEE;
          case "SEL1", "MI" -> cable.style() == BusStyle.I8080 ? Joint.GROUND : Joint.SUPPLY;
          case "NC" -> Joint.OPEN;
          default -> Joint.SEE_NOTE;
        };
    return new Lead(otherWire(name, pin), joint);
  }

  private Wire otherWire(String name, int pin) {
    String plain = name.toUpperCase(Locale.ROOT);
    if (plain.equals("VSS") || plain.equals("GND")) {
      String ground = cable.link() == Link.PARPORT ? "18-25" : "GND";
      return new Wire(ground, pin, name, "and the supply's ground");
    }
    String note =
        switch (plain) {
          case "VDD", "VCC" -> volts(module.supplyMillivolts()) + " supply";
          case "VO", "V0" ->
              "contrast: a potentiometer from VDD to "
                  + (chip.isGraphic() ? "VEE, unless the board has one" : "ground");
          case "VEE" -> "negative LCD voltage: keep it off every logic pin";
          case "SEL1", "MI" -> cable.style() == BusStyle.I8080 ? "tie to ground" : "tie to VDD";
          case "FG", "FGND" -> "frame ground: join it to the enclosure, or leave it open";
          case "A", "LEDA", "LED+" -> "backlight +, with its current limited";
          case "K", "LEDK", "LED-" -> "backlight -";
          case "NC" -> "leave unconnected";
          default -> "see the module's data sheet";
        };
    return new Wire("", pin, name, note);
  }

  private String from(Signal signal) {
    Integer line = cable.lines().get(signal);
    return line == null ? "" : cable.link().pinName(line);
  }

  private boolean hasTwoControllers() {
    return !chip.isGraphic() && module.width() * module.height() > 80;
  }

  private static String volts(int millivolts) {
    return BigDecimal.valueOf(millivolts, 3).stripTrailingZeros().toPlainString() + " V";
  }
}
