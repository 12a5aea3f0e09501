package org.lcdbus.cli.setup;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.lcdbus.cli.io.Json;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.cli.io.Subcommand;
import org.lcdbus.cli.io.Table;
import org.lcdbus.doctor.Doctor;
import org.lcdbus.doctor.Examination;
import org.lcdbus.doctor.Observation;
import org.lcdbus.error.InputException;
import org.lcdbus.module.Controller;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.wiring.Link;
import org.lcdbus.wiring.PinMap;
import org.lcdbus.wiring.Wiring;
import picocli.CommandLine.Command;

@Command(
    name = "list",
    description = "List the devices, or the built-in modules or wirings.",
    subcommands = {ListCommand.Devices.class, ListCommand.Modules.class, ListCommand.Wirings.class})
public final class ListCommand implements Subcommand {
  @Override
  public void run(Printer printer) {
    throw new InputException("say what to list: 'list devices', 'list modules' or 'list wirings'");
  }

  @Command(
      name = "devices",
      description = {
        "List the addresses that -d accepts on this computer.",
        "No device is opened."
      })
  public static final class Devices implements Subcommand {
    @Override
    public void run(Printer printer) {
      print(printer, Doctor.here().devices());
    }

    public void print(Printer printer, List<Examination> devices) {
      Table table = new Table("Address", "Device", "State");
      devices.forEach(each -> table.add(each.address(), each.description(), state(each)));
      String footer =
          devices.stream().noneMatch(Examination::isHardware)
              ? "\n\nNo adapter or parallel port was found; 'lcdbus doctor' says why."
              : devices.stream().allMatch(each -> state(each).equals("ready"))
                  ? ""
                  : "\n\n'lcdbus doctor' gives the remedies.";
      printer.result(
          "list devices",
          new Json().put("devices", devices.stream().map(DoctorCommand::deviceJson).toList()),
          () -> table + footer);
    }

    private static String state(Examination device) {
      return device.obstacle().orElse("ready")
          + device.observations().stream()
              .filter(observation -> observation.level() == Observation.Level.WARNING)
              .map(observation -> "; " + observation.summary())
              .collect(joining());
    }
  }

  @Command(name = "modules", description = "List the built-in modules that -m accepts.")
  static final class Modules implements Subcommand {
    @Override
    public void run(Printer printer) {
      Table table = new Table("Module", "Controller", "Size", "Bus", "Description");
      List<Json> named = new ArrayList<>();
      for (ModuleSpec module : ModuleSpec.builtIn()) {
        String size = module.width() + "x" + module.height();
        addRow(table, module.name(), module, size, module.description());
        named.add(
            json(module.name(), module)
                .put("width", module.width())
                .put("height", module.height())
                .put("description", module.description()));
      }
      Table compatibles = new Table("Driven as", "Compatibles, also written NAME-WxH");
      List<Json> generic = new ArrayList<>();
      for (Controller chip : Controller.values()) {
        ModuleSpec example = ModuleSpec.of(chip + "-" + chip.usualSize());
        String form = chip.name().toLowerCase(Locale.ROOT) + "-WxH";
        String unit = chip.isGraphic() ? "pixels" : "characters";
        addRow(table, form, example, unit, "Any 5 V module, as in " + example);
        generic.add(
            json(form, example).put("example", example).put("compatibles", chip.compatibles()));
        if (!chip.compatibles().isEmpty()) {
          compatibles.add(
              chip.name(), String.join(", ", chip.compatibles()).toLowerCase(Locale.ROOT));
        }
      }
      printer.result(
          "list modules",
          new Json().put("modules", named).put("generic", generic),
          () -> table + "\n\n" + compatibles);
    }

    private static void addRow(
        Table table, String name, ModuleSpec module, String size, String description) {
      table.add(name, module.controller().name(), size, module.bus().toString(), description);
    }

    private static Json json(String name, ModuleSpec module) {
      return new Json()
          .put("name", name)
          .put("controller", module.controller())
          .put("graphic", module.controller().isGraphic())
          .put("bus", module.bus());
    }
  }

  @Command(name = "wirings", description = "List the built-in wirings that -w accepts.")
  static final class Wirings implements Subcommand {
    @Override
    public void run(Printer printer) {
      Table table = new Table("Wiring", "Link", "Buses", "Reads", "Description");
      List<Json> wirings = new ArrayList<>();
      for (Wiring wiring : Wiring.builtIn()) {
        for (Link link : Link.values()) {
          List<PinMap> maps = wiring.maps().stream().filter(map -> map.link() == link).toList();
          if (!maps.isEmpty()) {
            table.add(
                wiring.name(),
                link.toString(),
                distinct(maps.stream().map(PinMap::style)),
                distinct(maps.stream().map(map -> map.whyWriteOnly().isEmpty() ? "yes" : "no")),
                wiring.description());
          }
        }
        wirings.add(
            new Json()
                .put("name", wiring.name())
                .put("description", wiring.description())
                .put("cables", wiring.maps().stream().map(WiringCommand::cableJson).toList()));
      }
      printer.result("list wirings", new Json().put("wirings", wirings), table::toString);
    }

    private static String distinct(Stream<?> values) {
      return values.distinct().map(Object::toString).collect(joining(", "));
    }
  }
}
