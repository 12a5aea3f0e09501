package org.lcdbus.server.scpi;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import org.jspecify.annotations.Nullable;
import org.lcdbus.server.panel.Instrument;
import org.lcdbus.server.web.Uploads;
import org.lcdbus.server.web.WebServer;

/** Serves an instrument by SCPI on a raw socket. */
public final class ScpiServer implements AutoCloseable {
  private static final int BACKLOG = 256;
  private static final int RETRY_MILLIS = 50;

  private final ServerSocketChannel listener;
  private final String authority;
  private final Limits limits;
  private @Nullable Clients clients;

  /**
   * Takes the port, where 0 picks a free one. It answers nothing until it is {@link #start
   * started}.
   */
  public ScpiServer(InetAddress address, int port) {
    this(address, port, Limits.USUAL);
  }

  ScpiServer(InetAddress address, int port, Limits limits) {
    this.limits = limits;
    listener = listen(address, port);
    authority = WebServer.authority(address, listener.socket().getLocalPort());
  }

  /** Begins to answer. */
  public void start(Instrument instrument, Uploads uploads) {
    Clients started = new Clients(instrument, uploads, limits);
    clients = started;
    Thread acceptor = new Thread(() -> accept(started), "lcdbus-scpi-accept");
    acceptor.setDaemon(true);
    acceptor.start();
  }

  /** Returns the address for a client on this computer, such as {@code 127.0.0.1:5025}. */
  public String authority() {
    return authority;
  }

  /** Returns the same as a VISA resource, such as {@code TCPIP::127.0.0.1::5025::SOCKET}. */
  public String visaResource() {
    return "TCPIP::" + authority.replaceFirst(":(\\d+)$", "::$1") + "::SOCKET";
  }

  /** Gives the commands under way two seconds, and closes every connection. */
  @Override
  public void close() {
    discard(listener);
    try {
      if (clients != null) {
        clients.close();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static ServerSocketChannel listen(InetAddress address, int port) {
    ServerSocketChannel channel = null;
    try {
      channel = ServerSocketChannel.open();
      return channel.bind(new InetSocketAddress(address, port), BACKLOG);
    } catch (IOException e) {
      discard(channel);
      throw WebServer.cannotListen(address, port, "--scpi-port", e);
    }
  }

  private void accept(Clients served) {
    try {
      while (listener.isOpen()) {
        acceptOne(served);
      }
    } catch (InterruptedException e) {
      discard(listener);
    }
  }

  private void acceptOne(Clients served) throws InterruptedException {
    SocketChannel channel = null;
    boolean admitted = false;
    try {
      channel = listener.accept();
      admitted = served.admit(channel);
    } catch (IOException | OutOfMemoryError e) {
      Thread.sleep(RETRY_MILLIS); // the process may be short of files or memory for a moment
    } finally {
      if (!admitted) {
        discard(channel);
      }
    }
  }

  private static void discard(@Nullable Closeable channel) {
    try {
      if (channel != null) {
        channel.close();
      }
    } catch (IOException alreadyBroken) {
      // It is closed all the same.
    }
  }
}
