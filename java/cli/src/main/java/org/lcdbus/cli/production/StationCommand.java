package org.lcdbus.cli.production;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.Connection;
import org.lcdbus.cli.device.ListenOptions;
import org.lcdbus.cli.io.Arguments;
import org.lcdbus.cli.io.Json;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.cli.io.Subcommand;
import org.lcdbus.production.SocketState;
import org.lcdbus.production.Station;
import org.lcdbus.production.StationFile;
import org.lcdbus.production.StationState;
import org.lcdbus.production.UnitResult;
import org.lcdbus.server.station.StationPage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "station",
    description = {
      "Run a production station: scan a unit for each socket, test the units"
          + " together, and log each verdict.",
      "Each test resets the module and blanks the panel.",
      "Scan or type a serial number, or type one of these: pass, fail, fail REASON,"
          + " skip, undo, run, off N, on N, operator NAME, lot NAME, quit."
    },
    footer = {
      "%nExample:",
      "  lcdbus station line.ini --operator Ann --lot A7 --port 8080",
      GangOptions.STATUSES
    })
public final class StationCommand implements Subcommand {
  private static final long REDRAW_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A station file, which names the module, the sockets, the steps and the log.")
  Path path = Path.of("");

  @Option(
      names = "--operator",
      paramLabel = "NAME",
      description = "Record this operator's name. Default: the name in the station file.")
  @Nullable String operator;

  @Option(
      names = "--lot",
      paramLabel = "NAME",
      description = "Record this lot. Default: the lot in the station file.")
  @Nullable String lot;

  @Mixin final ListenOptions listening = new ListenOptions();

  @Override
  public void run(Printer printer) {
    Arguments.requireText(operator + " " + lot, "--operator or --lot");
    StationFile file = StationFile.read(path);
    file.glyphs().ifPresent(glyphs -> glyphs.font().notices().forEach(printer::notice));
    Connection first = file.sockets().get(0);
    StationBoard board = new StationBoard(printer, first.isSimulated());
    SimulatedFixture fixture = new SimulatedFixture(printer);
    List<UnitResult> results = new CopyOnWriteArrayList<>();
    printer.terminal().interruption().heed();
    Station station;
    try (StationPage page =
        listening.wantsPage()
            ? new StationPage(
                listening.access(), listening.port(), first, SimulatedFixture.expected(file))
            : null) {
      station = Station.open(file, fixture, results::add);
      try (station) {
        name(station);
        station.state().shift().notices().forEach(printer::notice);
        printer.partial(
            (first.isSimulated() ? "SIMULATED station: no real unit is tested. " : "")
                + "Module "
                + first.module()
                + ". Type help for a list of the station's commands.");
        if (page != null) {
          page.start(station, fixture::glass);
          printer.announce("station", new Json().put("http", page.url()));
          printer.partial("The page is at " + page.url() + " until Ctrl-C.");
        }
        operate(station, board, printer, page != null);
        noteUntested(station.state(), printer);
      }
    }
    StationState end = station.state();
    board.show(station);
    printer.result(
        Verdicts.status(Verdicts.worst(results), false, end.problems()),
        "station",
        new Json()
            .put("simulated", first.isSimulated())
            .put("module", first.module().name())
            .put("wiring", first.wiring().name())
            .put("shift", GangJson.of(end.shift()))
            .put("units", results.stream().map(unit -> json(unit, file)).toList())
            .put("unwritten", end.problems()),
        end.shift()::toString);
  }

  private void name(Station station) {
    if (operator != null) {
      station.operator(operator);
    }
    if (lot != null) {
      station.lot(lot);
    }
  }

  /** Returns at Ctrl-C, at the word quit, or when the input ends and there is no page. */
  private static void operate(
      Station station, StationBoard board, Printer printer, boolean hasPage) {
    board.show(station);
    StationInput input = new StationInput(station, board, printer.terminal());
    CompletableFuture<Boolean> quit =
        CompletableFuture.supplyAsync(
            () -> {
              if (!input.read()) {
                if (hasPage) {
                  return false;
                }
                input.finish();
              }
              return true;
            },
            task -> {
              Thread reader = new Thread(task, "lcdbus-input");
              reader.setDaemon(true);
              reader.start();
            });
    while (!quit.getNow(false) && printer.terminal().interruption().sleep(REDRAW_NANOS)) {
      board.show(station);
    }
  }

  private static void noteUntested(StationState state, Printer printer) {
    state.sockets().stream()
        .filter(socket -> socket.status() == SocketState.Status.SCANNED)
        .forEach(
            socket ->
                printer.notice(
                    "the unit in socket " + socket.number() + " was scanned but not tested"));
  }

  private static Json json(UnitResult unit, StationFile file) {
    return GangJson.of(unit, file.sockets().get(unit.number() - 1).device(), null);
  }
}
