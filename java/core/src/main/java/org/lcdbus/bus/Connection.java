package org.lcdbus.bus;

import java.util.Optional;
import java.util.function.Consumer;
import org.lcdbus.bus.internal.shim.AdapterChoice;
import org.lcdbus.bus.internal.shim.DeviceAddress;
import org.lcdbus.bus.internal.shim.Shim;
import org.lcdbus.bus.internal.timing.ClaimTarget;
import org.lcdbus.bus.internal.timing.HeldDevice;
import org.lcdbus.bus.internal.timing.Pacing;
import org.lcdbus.bus.internal.timing.StepClaim;
import org.lcdbus.error.InputException;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.wiring.PinMap;
import org.lcdbus.wiring.Wiring;

/**
 * Which module is on which device, and how. It is immutable, and making one touches no hardware.
 */
@SuppressWarnings("exports") // the superclass has no member that a program can use
public final class Connection extends ClaimTarget<Connection> {
  private final ModuleSpec module;
  private final DeviceAddress address;
  private final Options options;

  /** Changed only between a copy and the constructor. */
  private static final class Options {
    Wiring wiring;
    Strobes strobes = Strobes.AUTO;
    boolean probe = true;
    boolean keep;
    boolean backlight = true;
    boolean strictAddress;
    int margin;
    Optional<StepClaim> claim = Optional.empty();
    Optional<HeldDevice> held = Optional.empty();
    WritePolicy policy = WritePolicy.IMMEDIATE;
    Consumer<String> notices =
        notice -> System.getLogger("org.lcdbus").log(System.Logger.Level.WARNING, notice);

    Options(Wiring wiring) {
      this.wiring = wiring;
    }

    Options with(Consumer<Options> change) {
      Options copy = new Options(wiring);
      copy.strobes = strobes;
      copy.probe = probe;
      copy.keep = keep;
      copy.backlight = backlight;
      copy.strictAddress = strictAddress;
      copy.margin = margin;
      copy.claim = claim;
      copy.held = held;
      copy.policy = policy;
      copy.notices = notices;
      change.accept(copy);
      return copy;
    }
  }

  private Connection(ModuleSpec module, DeviceAddress address, Options options) {
    super(
        claim ->
            new Connection(module, address, options.with(copy -> copy.claim = Optional.of(claim))),
        held ->
            new Connection(module, address, options.with(copy -> copy.held = Optional.of(held))));
    this.module = module;
    this.address = address;
    this.options = options;
  }

  /**
   * Describes a module on the {@code standard} wiring. The device is {@code /dev/parport0}, {@code
   * ioport:0x378}, {@code ftdi://ftdi:232h[:SERIAL]/1}, {@code sim:ft232h} or {@code sim:parport}.
   */
  public static Connection of(ModuleSpec module, String device) {
    return new Connection(module, DeviceAddress.parse(device), new Options(Wiring.of("standard")));
  }

  /** Uses another device, and keeps the module, the wiring and every option. */
  public Connection withDevice(String device) {
    return new Connection(module, DeviceAddress.parse(device), options);
  }

  /** Describes the module otherwise, and keeps the device, the wiring and every option. */
  public Connection withModule(ModuleSpec module) {
    return new Connection(module, address, options);
  }

  /** Uses another cable. */
  public Connection withWiring(Wiring wiring) {
    return with(options -> options.wiring = wiring);
  }

  /** Chooses how an FT232H makes its write strobes. */
  public Connection withStrobes(Strobes strobes) {
    return with(options -> options.strobes = strobes);
  }

  /**
   * Chooses whether opening a display writes and reads back a few bytes, where the cable can, and
   * fails if they differ. It does unless told otherwise. Turn it off when the cable has a read line
   * but reading is broken, or to examine a faulty module.
   */
  public Connection withProbe(boolean probe) {
    return with(options -> options.probe = probe);
  }

  /**
   * Chooses whether opening refuses an {@code ftdi://} address that fits several adapters, with an
   * {@link InputException} and before any pin moves. Unless told so, it takes the first adapter and
   * gives a notice. Other things have an FT232H's USB ID, such as JTAG cables.
   */
  public Connection withStrictAddress(boolean strict) {
    return with(options -> options.strictAddress = strict);
  }

  /**
   * Chooses whether opening attaches to a module that an earlier program has set up, with no reset
   * and no blanking. What that program showed stays until it is drawn over. It is not read, so
   * {@code verify} and {@code refresh} cover only what this display has sent.
   */
  public Connection withKeep(boolean keep) {
    return with(options -> options.keep = keep);
  }

  /**
   * Chooses whether the backlight is on when the device opens, as it is unless told otherwise.
   * Opening refuses "off" if the wiring has no backlight line.
   */
  public Connection withBacklight(boolean on) {
    return with(options -> options.backlight = on);
  }

  /** Chooses when display memory is reached, to cure snow or half-drawn frames. */
  public Connection withWritePolicy(WritePolicy policy) {
    return with(options -> options.policy = policy);
  }

  /**
   * Slows the bus, for a long cable on which bytes go astray. Every set-up, hold, pulse and cycle
   * time grows by this share of itself, or of 100 ns if it is shorter.
   *
   * @throws InputException unless the percentage is from 0 to 1000
   */
  public Connection withMargin(int percent) {
    if (percent < 0 || percent > Pacing.MOST_MARGIN) {
      throw new InputException(
          "cannot use a margin of " + percent + "%; give from 0 to " + Pacing.MOST_MARGIN);
    }
    return with(options -> options.margin = percent);
  }

  /** Sends warnings here, in place of the {@code org.lcdbus} system logger. */
  public Connection withNotices(Consumer<String> notices) {
    return with(options -> options.notices = notices);
  }

  /** Returns the module. */
  public ModuleSpec module() {
    return module;
  }

  /** Returns the device's address. */
  public String device() {
    return address.text();
  }

  /** Tells whether the device is a simulator, whose times are modelled. */
  public boolean isSimulated() {
    return address.isSimulated();
  }

  /** Returns the wiring. */
  public Wiring wiring() {
    return options.wiring;
  }

  /** Returns the wiring's cable for this device and module, or explains why it has none. */
  public PinMap pins() {
    PinMap pins = options.wiring.map(address.link(), module.bus());
    address.requirePinsFor(pins);
    return pins;
  }

  /** Returns how an FT232H is to make its write strobes. */
  public Strobes strobes() {
    return options.strobes;
  }

  /** Tells whether opening a display checks that the module answers. */
  public boolean probe() {
    return options.probe && !address.isNull();
  }

  /** Tells whether opening keeps what the module shows. */
  public boolean keep() {
    return options.keep;
  }

  /** Tells whether the backlight is on when the device opens. */
  public boolean backlight() {
    return options.backlight;
  }

  /** Returns the write policy that was asked for. */
  public WritePolicy writePolicy() {
    return options.policy;
  }

  /** Returns the margin in per cent. */
  public int margin() {
    return options.margin;
  }

  /** Returns where warnings go. */
  public Consumer<String> notices() {
    return options.notices;
  }

  Optional<StepClaim> claim() {
    return options.claim;
  }

  Optional<HeldDevice> held() {
    return options.held;
  }

  DeviceAddress address() {
    return address;
  }

  /** Returns the address to open, for which it chooses among the adapters that are plugged in. */
  DeviceAddress chooseDevice() {
    if (address.kind() != DeviceAddress.Kind.FTDI) {
      return address;
    }
    AdapterChoice choice = new AdapterChoice(address, Shim.adapters(address));
    if (options.strictAddress) {
      choice.requireUnambiguous();
    }
    choice.notice().ifPresent(options.notices);
    DeviceAddress chosen = choice.resolved();
    chosen.requirePinsFor(pins());
    return chosen;
  }

  private Connection with(Consumer<Options> change) {
    return new Connection(module, address, options.with(change));
  }

  @Override
  public String toString() {
    return module + " on " + device();
  }
}
