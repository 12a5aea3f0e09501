package org.lcdbus.cli.production;

import java.util.List;
import org.lcdbus.cli.device.DeviceOptions;
import org.lcdbus.cli.device.OpeningOptions;
import org.lcdbus.cli.io.Json;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.cli.io.Subcommand;
import org.lcdbus.production.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "selftest",
    description = {
      "Test the data lines and the RAM of each unit, and show test patterns.",
      "This command always resets the module and overwrites its memory."
    },
    footer = {
      "%nExamples:",
      "  lcdbus selftest -m bg320240f -d ftdi://ftdi:232h/1",
      "  lcdbus selftest --serial SN0042 --log line.csv --verify",
      GangOptions.STATUSES
    })
public final class SelfTestCommand implements Subcommand {
  @Mixin final DeviceOptions device = new DeviceOptions();
  @Mixin final OpeningOptions opening = new OpeningOptions();
  @Mixin final GangOptions line = new GangOptions();

  @Override
  public void run(Printer printer) {
    opening.refuseKeep("the self-test resets the module and writes over all its memory");
    new GangRun(device, opening, line, printer).run(Job.selfTest(), new Json(), List.of());
  }
}
