package org.lcdbus.cli.serve;

import org.lcdbus.cli.device.DeviceOptions;
import org.lcdbus.cli.device.ListenOptions;
import org.lcdbus.cli.device.OpeningOptions;
import org.lcdbus.cli.device.PolicyOptions;
import org.lcdbus.cli.device.Target;
import org.lcdbus.cli.device.UpkeepOptions;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.cli.io.Subcommand;
import org.lcdbus.server.PanelServer;
import org.lcdbus.server.panel.Instrument;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "serve",
    description = {
      "Keep a panel open until Ctrl-C, so that other programs can drive it over HTTP" + " or SCPI.",
      OpeningOptions.RESETS
    },
    footer = {
      "%nExamples:",
      "  lcdbus serve -m bg320240f -d ftdi://ftdi:232h/1",
      "  lcdbus serve --listen 0.0.0.0 --token-file token.txt",
      Subcommand.STATUSES
    })
public final class ServeCommand implements Subcommand {
  @Mixin final DeviceOptions device = new DeviceOptions();
  @Mixin final OpeningOptions opening = new OpeningOptions();
  @Mixin final PolicyOptions policy = new PolicyOptions();
  @Mixin final ListenOptions listening = new ListenOptions();

  @Option(
      names = "--scpi-port",
      paramLabel = "PORT",
      description = "The SCPI port, or 0 for any free port. Default: 5025.")
  int scpiPort = 5025;

  @Option(
      names = "--scpi-remote",
      description =
          "Accept SCPI connections on the --listen address too. SCPI has no token, so"
              + " anyone who can reach the port can drive the panel.")
  boolean remoteScpi;

  @Mixin final UpkeepOptions.ForServer upkeep = new UpkeepOptions.ForServer();

  @Override
  public void run(Printer printer) {
    Target target = opening.applyTo(policy.applyTo(device.target()), printer);
    upkeep.check();
    PanelServer.Ports ports =
        new PanelServer.Ports(
            listening.access(),
            listening.port(),
            ListenOptions.checked("--scpi-port", scpiPort),
            remoteScpi);
    if (ports.access().address().isLoopbackAddress()) {
      printer.ignored(
          "there is no --listen with an address that others can reach", "--scpi-remote");
    }
    printer.terminal().interruption().heed();
    try (PanelServer server =
        PanelServer.start(
            ports,
            () ->
                new Instrument(target.connection().withNotices(printer::event), upkeep::applyTo))) {
      printer.result(
          "serve",
          target
              .toJson()
              .put("http", server.url())
              .put("scpi", server.scpiAddress())
              .put("visa", server.visaResource()),
          () ->
              String.format(
                  "Serving %s until Ctrl-C%nHTTP  %s%nSCPI  %s, which in VISA is %s",
                  target.connection(), server.url(), server.scpiAddress(), server.visaResource()));
      printer.terminal().out().flush();
      printer.terminal().interruption().sleep(Long.MAX_VALUE);
    }
  }
}
