package org.lcdbus.cli.device;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.Strobes;
import org.lcdbus.error.InputException;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.tune.Calibration;
import org.lcdbus.wiring.Link;
import org.lcdbus.wiring.Wiring;
import picocli.CommandLine.Option;

/** The options that say which module is connected, where, and by which cable. */
public final class DeviceOptions {
  private static final String SIMULATED_MODULE = "cfag320240c0";

  @Option(
      names = {"-m", "--module"},
      paramLabel = "MODULE",
      description =
          "The module: a name from 'lcdbus list modules', such as bg320240f, or a"
              + " module file. A real device needs this option. A simulator defaults to "
              + SIMULATED_MODULE
              + ".")
  @Nullable String module;

  @Option(
      names = {"-d", "--device"},
      paramLabel = "DEVICE",
      description =
          "The adapter, port or simulator: sim:ft232h (default), sim:parport,"
              + " ${sys:lcdbus.help.ports:-/dev/parport0, ioport:0x378, }or"
              + " ftdi://ftdi:232h[:SERIAL]/1. 'lcdbus list devices' prints the addresses."
              + " Only 'font flash' and 'selftest' take -d more than once.")
  List<String> devices = new ArrayList<>();

  @Option(
      names = {"-w", "--wiring"},
      paramLabel = "WIRING",
      description =
          "The cable: a name from 'lcdbus list wirings', or a wiring file. Default:" + " standard.")
  public String wiring = "standard";

  @Option(
      names = "--osc",
      paramLabel = "CLOCK",
      description =
          "The frequency of the controller's oscillator, such as 10MHz. Give it if your"
              + " board has another crystal. Default: the module's usual frequency.")
  @Nullable String oscillator;

  @Option(
      names = "--strobes",
      paramLabel = "MODE",
      description =
          "How an FT232H makes write strobes. 'auto' (default) uses the adapter's clock"
              + " where that is faster and passes a read-back check. 'clocked' uses the clock"
              + " without that check. 'pins' never uses the clock; try it if bytes are lost or"
              + " doubled.")
  Strobes strobes = Strobes.AUTO;

  @Option(
      names = "--no-probe",
      description =
          "Do not check that the module answers when it is opened. Use this if the module"
              + " can show a picture but cannot be read.")
  boolean noProbe;

  @Option(
      names = "--calibration",
      paramLabel = "FILE",
      description =
          "Use the bus timing that 'lcdbus tune --save-calibration' measured on this" + " device.")
  @Nullable Path calibration;

  @Option(
      names = "--margin",
      paramLabel = "PERCENT",
      description =
          "Slow the bus by 0 (default) to 1000 per cent. Try 50 if a long cable gives"
              + " wrong pixels or characters.")
  String margin = "0";

  /** The file that the module names, once the module has been read. */
  private @Nullable Path romTable;

  public Target target() {
    return target(Link.FT232H);
  }

  /** Takes the link to simulate if no device is named. */
  public Target target(Link usual) {
    if (devices.size() > 1) {
      throw new InputException(
          "this command drives one device, and -d is given "
              + devices.size()
              + " times; only 'font flash' and 'selftest' take several");
    }
    return targets(usual).get(0);
  }

  /** Returns the same module and cable on each device that was named. */
  public List<Target> targets(Link usual) {
    ModuleSpec spec = ModuleSpec.of(module == null ? SIMULATED_MODULE : module);
    romTable = spec.romTableFile().orElse(null);
    if (oscillator != null) {
      spec = spec.with("oscillator", oscillator);
    }
    List<String> named = devices.isEmpty() ? List.of("sim:" + usual) : devices;
    Connection first =
        Connection.of(spec, named.get(0))
            .withWiring(Wiring.of(wiring))
            .withStrobes(strobes)
            .withProbe(!noProbe)
            .withMargin(marginPercent());
    Stream<Connection> connections = named.stream().map(first::withDevice);
    if (calibration != null) {
      connections = connections.map(Calibration.read(calibration)::applyTo);
    }
    return connections.map(this::checked).toList();
  }

  private int marginPercent() {
    if (!margin.matches("-?\\d{1,9} ?%?")) {
      throw new InputException(
          "--margin takes a whole percentage such as 50, not '" + margin + "'");
    }
    return Integer.parseInt(margin.replaceAll("[ %]", ""));
  }

  private Target checked(Connection connection) {
    Target target = new Target(connection);
    if (module == null && !target.simulated()) {
      throw new InputException(
          "say which module is on "
              + target.device()
              + ", as in -m bg320240f; a guess could drive the wrong bus");
    }
    // Asking for the cable refuses a wiring that does not suit, while nothing is open yet.
    target.connection().pins();
    return target;
  }

  /** Returns the module, wiring, calibration and ROM files, which no output may overwrite. */
  public List<Path> files() {
    return Stream.of(
            module, wiring, Objects.toString(calibration, null), Objects.toString(romTable, null))
        .filter(Objects::nonNull)
        .filter(name -> new File(name).exists())
        .map(Path::of)
        .toList();
  }
}
