package org.lcdbus.cli.setup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.Connection;
import org.lcdbus.cli.device.DeviceOptions;
import org.lcdbus.cli.device.Target;
import org.lcdbus.cli.io.Json;
import org.lcdbus.cli.io.OutputFiles;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.cli.io.Subcommand;
import org.lcdbus.cli.io.Table;
import org.lcdbus.doctor.WiringGuide;
import org.lcdbus.wiring.Link;
import org.lcdbus.wiring.PinMap;
import org.lcdbus.wiring.Wiring;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "wiring",
    description = "Print which pin goes where, with the voltage cautions. Opens no device.")
public final class WiringCommand implements Subcommand {
  @Mixin final DeviceOptions device = new DeviceOptions();

  @Option(names = "--svg", paramLabel = "FILE", description = "Save a wiring diagram.")
  @Nullable Path svg;

  static Json cableJson(PinMap cable) {
    return new Json()
        .put("link", cable.link())
        .put("bus", cable.style())
        .put("dataBits", cable.dataSignals().size())
        .put("reads", cable.whyWriteOnly().isEmpty());
  }

  @Override
  public void run(Printer printer) {
    boolean usb =
        Wiring.of(device.wiring).maps().stream().anyMatch(map -> map.link() == Link.FT232H);
    Target target = device.target(usb ? Link.FT232H : Link.PARPORT);
    printer.ignored(
        "the wires stay the same", "--osc", "--strobes", "--no-probe", "--calibration", "--margin");
    new OutputFiles(device.files()).check("--svg", svg);
    // Nobody should solder a cable that the controller's engine will not take.
    target.rehearsal().close();
    Connection connection = target.connection();
    PinMap cable = connection.pins();
    WiringGuide guide = new WiringGuide(connection);
    if (svg != null) {
      OutputFiles.write(svg, guide.toSvg().getBytes(UTF_8));
    }
    printer.result(
        "wiring",
        new Json()
            .put("module", connection.module())
            .put("wiring", connection.wiring())
            .putAll(cableJson(cable))
            .put("wires", guide.wires().stream().map(WiringCommand::wireJson).toList())
            .put("settings", guide.settings())
            .put("cautions", guide.cautions())
            .put("svg", svg),
        () -> text(connection, guide) + (svg == null ? "" : "\n\nSaved " + svg + "."));
  }

  private static Json wireJson(WiringGuide.Wire wire) {
    return new Json()
        .put("connectorPin", wire.from().isEmpty() ? null : wire.from())
        .put("modulePin", wire.pin() == 0 ? null : wire.pin())
        .put("signal", wire.name())
        .put("note", wire.note());
  }

  private static String text(Connection connection, WiringGuide guide) {
    PinMap cable = connection.pins();
    Table table =
        new Table(
            cable.link() == Link.PARPORT ? "DB-25 pin" : "FT232H", "Module pin", "Signal", "");
    for (WiringGuide.Wire wire : guide.wires()) {
      table.add(
          wire.from().isEmpty() ? "-" : wire.from(),
          wire.pin() == 0 ? "-" : Integer.toString(wire.pin()),
          wire.name(),
          wire.note());
    }
    return String.join(
        "\n",
        String.format(
            "%s (%s) on %s, wiring %s: %s bus, %s bits",
            connection.module(),
            connection.module().controller(),
            cable.link(),
            connection.wiring(),
            cable.style(),
            cable.dataSignals().size()),
        cable.whyWriteOnly().map(why -> "Reads: no, " + why).orElse("Reads: yes"),
        "",
        table + section("On the module", guide.settings()) + section("Cautions", guide.cautions()));
  }

  private static String section(String heading, List<String> items) {
    return items.isEmpty()
        ? ""
        : items.stream().collect(joining("\n- ", "\n\n" + heading + ":\n- ", ""));
  }
}
