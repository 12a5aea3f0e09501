package org.lcdbus.cli;

import java.util.List;
import org.lcdbus.production.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "selftest",
    description = "Test the data lines and the RAM of each unit, and show test patterns.",
    footer = GangOptions.STATUSES)
final class SelfTestCommand implements Runnable {
  @Mixin final DeviceOptions device = new DeviceOptions();
  @Mixin final GangOptions line = new GangOptions();

  private final Printer printer;

  SelfTestCommand(Printer printer) {
    this.printer = printer;
  }

  @Override
  public void run() {
    new GangRun(device, line, printer).run(Job.selfTest(), new Json(), List.of());
  }
}
