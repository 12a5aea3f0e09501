package org.lcdbus.server;

import java.util.function.Supplier;
import org.lcdbus.server.http.Routes;
import org.lcdbus.server.panel.Instrument;
import org.lcdbus.server.web.Access;
import org.lcdbus.server.web.Uploads;
import org.lcdbus.server.web.WebServer;

/** One instrument, served by HTTP and SCPI. */
public final class PanelServer implements AutoCloseable {
  /**
   * Where to listen. A port of 0 picks a free one.
   *
   * @param remoteScpi whether SCPI, which has no token, listens on that address too and not on
   *     loopback
   */
  public record Ports(Access access, int http, int scpi, boolean remoteScpi) {}

  private final WebServer web;
  private final Instrument instrument;

  private PanelServer(WebServer web, Instrument instrument) {
    this.web = web;
    this.instrument = instrument;
  }

  /** Takes the ports before it opens the instrument, since opening blanks the glass. */
  public static PanelServer start(Ports ports, Supplier<Instrument> opener) {
    WebServer web = new WebServer(ports.access(), ports.http());
    Instrument instrument;
    try {
      instrument = opener.get();
    } catch (RuntimeException | Error e) {
      web.close();
      throw e;
    }
    Uploads uploads = new Uploads();
    web.start(Routes.of(instrument), uploads);
    return new PanelServer(web, instrument);
  }

  public Instrument instrument() {
    return instrument;
  }

  /** Returns the HTTP address, such as {@code http://127.0.0.1:8080}. */
  public String url() {
    return web.url();
  }

  /** Lets the requests under way end, and frees the ports and the device. The picture stays. */
  @Override
  public void close() {
    try (instrument) {
      web.close();
    }
  }
}
