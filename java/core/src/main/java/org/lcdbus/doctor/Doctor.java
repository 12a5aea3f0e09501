package org.lcdbus.doctor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lcdbus.bus.internal.shim.DeviceAddress;
import org.lcdbus.bus.internal.shim.Shim;
import org.lcdbus.bus.internal.shim.UsbAdapter;
import org.lcdbus.error.LcdException;
import org.lcdbus.internal.settings.Platform;

/**
 * One look at the machine. It moves no pin, and never loads InpOut. On Linux it reads /sys, /proc
 * and /etc, and opens nothing in /dev.
 */
public final class Doctor {
  private static final int FIRST_JDK_WITH_FFM = 22;

  private final Facts facts;
  private final Remedies remedies;
  private final AdapterChecks usb;
  private final ParallelChecks ports;

  /** Looks at a Linux machine. */
  Doctor(Path root, Facts facts) {
    this(
        facts,
        new Remedies(Platform.LINUX),
        new UsbChecks(new Tree(root), facts),
        new PortChecks(new Tree(root), facts));
  }

  /** Looks at a machine on which only the shim can list the adapters. */
  Doctor(
      Platform platform, Facts facts, Supplier<List<UsbAdapter>> adapters, ParallelChecks ports) {
    this(
        facts,
        new Remedies(platform),
        new ListedAdapterChecks(new Remedies(platform), facts, adapters),
        ports);
  }

  private Doctor(Facts facts, Remedies remedies, AdapterChecks usb, ParallelChecks ports) {
    this.facts = facts;
    this.remedies = remedies;
    this.usb = usb;
    this.ports = ports;
  }

  /** Looks at the machine that this runs on. */
  public static Doctor here() {
    Facts facts = new ThisProcess();
    Supplier<List<UsbAdapter>> adapters = () -> Shim.adapters(ListedAdapterChecks.ANY);
    return switch (Platform.CURRENT) {
      case LINUX -> new Doctor(Path.of("/"), facts);
      case MACOS -> new Doctor(Platform.MACOS, facts, adapters, new MacPortChecks());
      case WINDOWS ->
          new Doctor(
              Platform.WINDOWS,
              facts,
              adapters,
              new WindowsPortChecks(
                  WindowsPort.all(), System.getenv().getOrDefault(InpOutDll.VARIABLE, "")));
    };
  }

  /** Returns the adapters, the ports, and the simulators if they are on the class path. */
  public List<Examination> devices() {
    List<Examination> devices = new ArrayList<>(usb.all());
    devices.addAll(ports.all());
    if (facts.hasSimulator()) {
      Stream.of("sim:ft232h", "sim:parport")
          .forEach(address -> devices.add(simulated(DeviceAddress.parse(address))));
    }
    return devices;
  }

  /** Examines all the hardware. If none is ready, it also says why a kind of link is missing. */
  public Checkup examine() {
    List<Examination> adapters = usb.all();
    List<Examination> parallel = ports.all();
    List<Examination> devices = Stream.concat(adapters.stream(), parallel.stream()).toList();
    List<Observation> missing = new ArrayList<>();
    if (devices.stream().noneMatch(Examination::isReady)) {
      if (adapters.isEmpty()) {
        missing.add(usb.absent());
        missing.addAll(usb.hints());
      }
      if (devices.isEmpty()) {
        missing.addAll(ports.absent());
      }
    }
    return new Checkup(software(), devices, missing);
  }

  /** Examines one address, or refuses it if it is not well formed. */
  public Checkup examine(String device) {
    DeviceAddress address = DeviceAddress.parse(device);
    List<Examination> devices =
        switch (address.kind()) {
          case FTDI -> usb.examine(address);
          case PPDEV -> List.of(ports.throughPpdev(address));
          case IOPORT -> List.of(ports.throughPortIo(address));
          case SIMULATED_PORT, SIMULATED_USB -> List.of(simulated(address));
          case NULL_PORT, NULL_USB ->
              List.of(new Examination(address, "Encodes and discards", List.of()));
        };
    return new Checkup(software(), devices, List.of());
  }

  private Examination simulated(DeviceAddress address) {
    return new Examination(
        address,
        address.kind() == DeviceAddress.Kind.SIMULATED_USB
            ? "Simulated FT232H"
            : "Simulated parallel port",
        facts.hasSimulator()
            ? List.of()
            : List.of(
                Observation.problem(
                    Topic.SIMULATOR,
                    "needs the simulator",
                    "Add lcdbus-simulator to the class path.")));
  }

  private List<Observation> software() {
    String java = "Java " + facts.java() + " on " + facts.architecture();
    String binding;
    try {
      binding = facts.binding();
    } catch (LcdException e) {
      return List.of(
          Observation.info(Topic.JAVA, java, ""), remedies.noShim(String.valueOf(e.getMessage())));
    }
    boolean fellBack = binding.equals("JNA") && facts.java().feature() >= FIRST_JDK_WITH_FFM;
    return List.of(
        Observation.info(
            Topic.JAVA,
            java + "; the shim loads, through " + binding,
            fellBack
                ? "That works, but this JDK has FFM, which is quicker to call. It needs a jar that was built with JDK 22 or later and has Multi-Release: true, and no -Dlcdbus.binding=jna."
                : ""));
  }
}
