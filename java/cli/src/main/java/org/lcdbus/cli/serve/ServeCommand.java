package org.lcdbus.cli.serve;

import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcdbus.cli.device.DeviceOptions;
import org.lcdbus.cli.device.ListenOptions;
import org.lcdbus.cli.device.OpeningOptions;
import org.lcdbus.cli.device.PolicyOptions;
import org.lcdbus.cli.device.Target;
import org.lcdbus.cli.io.Converters;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.cli.io.Subcommand;
import org.lcdbus.player.SharedDisplay;
import org.lcdbus.server.PanelServer;
import org.lcdbus.server.panel.Instrument;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "serve",
    description = "Hold a panel open, and let other programs step it by HTTP or SCPI until Ctrl-C.")
public final class ServeCommand implements Subcommand {
  private static final int A_YEAR = 365 * 86_400;

  @Mixin final DeviceOptions device = new DeviceOptions();
  @Mixin final OpeningOptions opening = new OpeningOptions();
  @Mixin final PolicyOptions policy = new PolicyOptions();
  @Mixin final ListenOptions listening = new ListenOptions();

  @Option(
      names = "--scpi-port",
      paramLabel = "PORT",
      description = "The SCPI port: 5025, or 0 for a free one.")
  int scpiPort = 5025;

  @Option(
      names = "--scpi-remote",
      description =
          "Let SCPI listen on the --listen address too. It has no token, so anyone who can reach it drives the panel.")
  boolean remoteScpi;

  @Option(
      names = "--reconnect",
      paramLabel = "SECONDS",
      description =
          "How long a request tries after a device error: 1 by default, up to 20. The server itself never gives up.")
  @Nullable Double reconnect;

  @Option(
      names = "--scrub",
      paramLabel = "SECONDS",
      description = "Send the set-up, glyphs, picture and text again this often, between requests.")
  @Nullable Double scrub;

  @Override
  public void run(Printer printer) {
    Target target = opening.applyTo(policy.applyTo(device.target()), printer);
    Duration patience =
        Converters.seconds("--reconnect", Objects.requireNonNullElse(reconnect, 1.0), 20, "");
    Duration period =
        scrub == null ? null : Converters.seconds("--scrub", scrub, A_YEAR, ", a year");
    PanelServer.Ports ports =
        new PanelServer.Ports(
            listening.access(),
            listening.port(),
            ListenOptions.checked("--scpi-port", scpiPort),
            remoteScpi);
    printer.terminal().interruption().heed();
    try (PanelServer server =
        PanelServer.start(
            ports,
            () ->
                new Instrument(
                    target.connection().withNotices(printer::event),
                    shared -> keepUp(shared, patience, period)))) {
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

  private static void keepUp(SharedDisplay shared, Duration patience, @Nullable Duration period) {
    shared.reconnect(patience);
    if (period != null) {
      shared.scrub(period);
    }
  }
}
