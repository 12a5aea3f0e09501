package org.lcdbus.cli;

import java.util.List;
import org.lcdbus.production.internal.Finding;
import org.lcdbus.production.internal.Task;
import org.lcdbus.selftest.SelfTest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "selftest",
    description = "Test the data lines and the RAM of each unit, and show test patterns.",
    footer = LineOptions.STATUSES)
final class SelfTestCommand implements Runnable {
  @Mixin final DeviceOptions device = new DeviceOptions();
  @Mixin final LineOptions line = new LineOptions();

  private final Printer printer;

  SelfTestCommand(Printer printer) {
    this.printer = printer;
  }

  @Override
  public void run() {
    new LineRun(device, line, printer)
        .run(
            Task.selfTest(),
            new Json(),
            List.of(),
            connection -> Finding.of(SelfTest.run(connection)));
  }
}
