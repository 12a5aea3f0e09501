package org.lcdbus.server.station;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.lcdbus.bus.Connection;
import org.lcdbus.production.Station;
import org.lcdbus.server.page.Page;
import org.lcdbus.server.panel.View;
import org.lcdbus.server.web.Access;
import org.lcdbus.server.web.Call;
import org.lcdbus.server.web.Refusal;
import org.lcdbus.server.web.Reply;
import org.lcdbus.server.web.Route;
import org.lcdbus.server.web.Uploads;
import org.lcdbus.server.web.WebServer;

/** Serves a station to a browser. */
public final class StationPage implements AutoCloseable {
  private final WebServer web;
  private final Connection socket;
  private final Reply expected;

  /**
   * Takes the port, before any device is opened.
   *
   * @param socket any of the station's sockets
   * @param expected what a good unit's glass shows
   */
  public StationPage(Access access, int port, Connection socket, BufferedImage expected) {
    this.socket = socket;
    this.expected = png(expected);
    this.web = new WebServer(access, port);
  }

  /** Begins to answer. The function gives the glass of a simulated socket. */
  public void start(Station station, IntFunction<Optional<BufferedImage>> glasses) {
    List<Route> api =
        List.of(
            new Route("GET", "/api/status", List.of(), call -> status(station)),
            new Route("POST", "/api/line", List.of(), call -> enter(station, call)),
            new Route("GET", "/api/expected", List.of(), call -> expected),
            new Route("GET", "/api/glass/{socket}", List.of(), call -> glass(glasses, call)));
    web.start(
        Page.over(api, StationPage.class, "station.css", "station.js", "board.js", "look.js"),
        new Uploads());
  }

  public String url() {
    return web.url();
  }

  @Override
  public void close() {
    web.close();
  }

  private Reply enter(Station station, Call call) {
    station.enter(call.text());
    return status(station);
  }

  private Reply status(Station station) {
    return Reply.of(StationJson.of(station.state(), socket));
  }

  private static Reply glass(IntFunction<Optional<BufferedImage>> glasses, Call call) {
    return Optional.of(call.parameter())
        .filter(number -> number.matches("\\d{1,4}"))
        .flatMap(number -> glasses.apply(Integer.parseInt(number)))
        .map(StationPage::png)
        .orElseThrow(
            () -> new Refusal(404, "that socket has no simulated unit that has been tested"));
  }

  private static Reply png(BufferedImage image) {
    return new Reply(200, "image/png", new View(image, 0, true).png(), Map.of());
  }
}
