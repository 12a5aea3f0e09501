package org.lcdbus.server;

import java.net.InetAddress;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.lcdbus.server.http.Routes;
import org.lcdbus.server.page.Page;
import org.lcdbus.server.panel.Instrument;
import org.lcdbus.server.scpi.ScpiServer;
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
  public record Ports(Access access, int http, int scpi, boolean remoteScpi) {
    InetAddress scpiAddress() {
      InetAddress address = access.address();
      return remoteScpi || address.isLoopbackAddress() ? address : InetAddress.getLoopbackAddress();
    }
  }

  private final WebServer web;
  private final ScpiServer scpi;
  private final Instrument instrument;

  private PanelServer(WebServer web, ScpiServer scpi, Instrument instrument) {
    this.web = web;
    this.scpi = scpi;
    this.instrument = instrument;
  }

  /** Takes the ports before it opens the instrument, since opening blanks the glass. */
  public static PanelServer start(Ports ports, Supplier<Instrument> opener) {
    Deque<Runnable> undo = new ArrayDeque<>();
    try {
      WebServer web = new WebServer(ports.access(), ports.http());
      undo.push(web::close);
      ScpiServer scpi = new ScpiServer(ports.scpiAddress(), ports.scpi());
      undo.push(scpi::close);
      Instrument instrument = opener.get();
      undo.addLast(instrument::close);
      Uploads uploads = new Uploads();
      web.start(Page.over(Routes.of(instrument)), uploads);
      scpi.start(instrument, uploads);
      return new PanelServer(web, scpi, instrument);
    } catch (RuntimeException | Error e) {
      undo.forEach(Runnable::run);
      throw e;
    }
  }

  public Instrument instrument() {
    return instrument;
  }

  /** Returns the HTTP address, such as {@code http://127.0.0.1:8080}. */
  public String url() {
    return web.url();
  }

  /** Returns the SCPI address, such as {@code 127.0.0.1:5025}. */
  public String scpiAddress() {
    return scpi.authority();
  }

  /** Returns the SCPI address as VISA names it. */
  public String visaResource() {
    return scpi.visaResource();
  }

  /** Lets the requests under way end, and frees the ports and the device. The picture stays. */
  @Override
  public void close() {
    try (instrument;
        web) {
      scpi.close();
    }
  }
}
