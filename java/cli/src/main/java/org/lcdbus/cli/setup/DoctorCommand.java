package org.lcdbus.cli.setup;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdbus.cli.io.Json;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.cli.io.Subcommand;
import org.lcdbus.cli.io.Table;
import org.lcdbus.doctor.Checkup;
import org.lcdbus.doctor.Doctor;
import org.lcdbus.doctor.Examination;
import org.lcdbus.doctor.Observation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "doctor",
    description = {
      "Explain why a device will not open, and print the remedy.",
      "No pin is moved, so the panel stays as it is. The exit status is 0 if a device"
          + " is ready, and 3 if none is."
    },
    footer = {
      "%nExamples:",
      "  lcdbus doctor",
      "  lcdbus doctor -d ftdi://ftdi:232h/1",
      Subcommand.STATUSES
    })
public final class DoctorCommand implements Subcommand {
  private static final int NOT_READY = 3;
  private static final int WIDTH = 80;

  @Option(
      names = {"-d", "--device"},
      paramLabel = "DEVICE",
      description = "The address to examine. Default: every adapter and port.")
  @Nullable String device;

  static Json deviceJson(Examination device) {
    return new Json()
        .put("address", device.address())
        .put("link", device.link())
        .put("simulated", device.isSimulated())
        .put("description", device.description())
        .put("serial", device.serial().isEmpty() ? null : device.serial())
        .put("ready", device.isReady())
        .put("findings", json(device.observations()));
  }

  @Override
  public void run(Printer printer) {
    print(printer, device == null ? Doctor.here().examine() : Doctor.here().examine(device));
  }

  public void print(Printer printer, Checkup checkup) {
    printer.result(
        checkup.ready().isEmpty() ? NOT_READY : 0,
        "doctor",
        new Json()
            .put("software", json(checkup.software()))
            .put("devices", checkup.devices().stream().map(DoctorCommand::deviceJson).toList())
            .put("missing", json(checkup.missing())),
        () -> text(checkup));
  }

  private static List<Json> json(List<Observation> observations) {
    return observations.stream()
        .map(
            observation ->
                new Json()
                    .put("level", observation.level())
                    .put("topic", observation.topic())
                    .put("summary", observation.summary())
                    .put("advice", observation.advice())
                    .put("commands", observation.commands()))
        .toList();
  }

  private static String text(Checkup checkup) {
    List<String> lines = new ArrayList<>();
    section(lines, "Software", checkup.software());
    for (Examination device : checkup.devices()) {
      section(lines, device.address() + ": " + device.description(), device.observations());
    }
    if (!checkup.missing().isEmpty()) {
      section(lines, "Not found", checkup.missing());
    }
    lines.add(verdict(checkup));
    return String.join("\n", lines);
  }

  private static void section(List<String> lines, String heading, List<Observation> observations) {
    lines.add(heading);
    if (observations.isEmpty()) {
      lines.add("  nothing is in the way");
    }
    for (Observation observation : observations) {
      lines.add("  " + observation.level() + ": " + observation.summary());
      observation
          .advice()
          .lines()
          .forEach(
              paragraph ->
                  lines.add(Table.wrap(paragraph.strip(), WIDTH - 4).indent(4).stripTrailing()));
      // A command stays on one line, with no prompt, so that it can be pasted.
      observation.commands().forEach(command -> lines.add("      " + command));
    }
    lines.add("");
  }

  private static String verdict(Checkup checkup) {
    List<Examination> ready = checkup.ready();
    if (checkup.devices().isEmpty()) {
      return "No adapter or parallel port was found. The simulator needs none: try 'lcdbus demo'.";
    } else if (ready.isEmpty()) {
      return "Not ready. Fix each problem, and run 'lcdbus doctor' again.";
    }
    List<String> addresses = ready.stream().map(each -> each.address()).toList();
    return "Ready: "
        + String.join(", ", addresses)
        + (ready.get(0).isHardware()
            ? "\nTo test the cable and the module: lcdbus selftest -m MODULE -d " + addresses.get(0)
            : "");
  }
}
