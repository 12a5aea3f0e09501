package org.lcdbus.doctor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcdbus.bus.Bus;
import org.lcdbus.bus.BusTiming;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.internal.shim.Shim;
import org.lcdbus.bus.internal.shim.SimulatorProvider;
import org.lcdbus.error.LcdException;
import org.lcdbus.module.ModuleSpec;

/** The facts of the running JVM. */
final class ThisProcess implements Facts {
  /** USB device numbers end at 7Fh, so no adapter can be here. */
  private static final String NOWHERE = "ftdi://ftdi:232h:ff:ff/1";

  private static final Pattern COMPLAINT =
      Pattern.compile("needs libftdi1;[^(]*\\((.*)\\)|(libftdi1 lacks \\w+)");

  @Override
  public String user() {
    return System.getProperty("user.name", "");
  }

  @Override
  public String architecture() {
    return System.getProperty("os.arch", "");
  }

  @Override
  public Runtime.Version java() {
    return Runtime.version();
  }

  @Override
  public String binding() {
    return Shim.bindingName();
  }

  /** Only the shim's own attempt sees the library as the dynamic linker will. */
  @Override
  public Optional<String> whyNoLibftdi() {
    try {
      Connection nowhere = Connection.of(ModuleSpec.of("ra8835-320x240"), NOWHERE);
      Bus.open(nowhere, new BusTiming(0, 0, 0, 0, 0, 0, 0, 0, 0)).close();
      return Optional.empty();
    } catch (LcdException e) {
      Matcher complaint = COMPLAINT.matcher(String.valueOf(e.getMessage()));
      return complaint.find()
          ? Optional.of(complaint.group(complaint.group(1) != null ? 1 : 2))
          : Optional.empty();
    }
  }

  @Override
  public boolean hasSimulator() {
    return ServiceLoader.load(SimulatorProvider.class, Bus.class.getClassLoader())
        .findFirst()
        .isPresent();
  }

  @Override
  public boolean mayOpen(Path node) {
    return Files.isReadable(node) && Files.isWritable(node);
  }
}
