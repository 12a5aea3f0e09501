package org.lcdbus.server.web;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jetty.io.Connection;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.lcdbus.error.InputException;

/** Serves routes over HTTP, within limits on connections and idle time. */
public final class WebServer implements AutoCloseable {
  /**
   * Beyond this, a request is answered with 503. Beyond twice this, a connection is just closed.
   */
  public static final int MOST_CONNECTIONS = 64;

  public static final int IDLE_SECONDS = 30;

  private static final int STOP_MILLIS = 2_000;

  private final Access access;
  private final Server server;
  private final ServerConnector connector;
  private final AtomicInteger connections = new AtomicInteger();

  /**
   * Takes the port, where 0 picks a free one. It answers nothing until it is {@link #start
   * started}.
   */
  public WebServer(Access access, int port) {
    // Each connection may have a thread that waits for its body or its turn.
    QueuedThreadPool threads = new QueuedThreadPool(MOST_CONNECTIONS + 16, 4);
    threads.setDaemon(true);
    server = new Server(threads);
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    connector = new ServerConnector(server, 1, 1, new HttpConnectionFactory(http));
    connector.setHost(access.address().getHostAddress());
    connector.setPort(port);
    connector.setAcceptQueueSize(4 * MOST_CONNECTIONS);
    connector.setIdleTimeout(IDLE_SECONDS * 1000L);
    connector.setShutdownIdleTimeout(50);
    connector.addEventListener(new Census());
    server.addConnector(connector);
    try {
      connector.open();
    } catch (IOException e) {
      throw cannotListen(access.address(), port, "--port", e);
    }
    this.access = access;
  }

  /** Begins to answer. */
  public void start(List<Route> routes, Uploads uploads) {
    server.setHandler(
        new GracefulHandler(
            new Router(access, routes, uploads, () -> connections.get() > MOST_CONNECTIONS)));
    server.setErrorHandler(
        (request, response, callback) -> {
          Object reason = request.getAttribute(ErrorHandler.ERROR_MESSAGE);
          Router.send(
              Reply.failure(Router.refusal(response.getStatus(), reason)), response, callback);
          return true;
        });
    server.setStopTimeout(STOP_MILLIS);
    try {
      server.start();
    } catch (Exception e) {
      throw new IllegalStateException("the web server did not start", e);
    }
  }

  /** Returns the address to give a browser on this computer. */
  public String url() {
    return "http://" + authority(access.address(), connector.getLocalPort());
  }

  /** Writes an address and a port, with loopback in place of "every address". */
  public static String authority(InetAddress address, int port) {
    if (address.isAnyLocalAddress()) {
      return "127.0.0.1:" + port;
    }
    String host = address.getHostAddress();
    return (address instanceof Inet6Address ? "[" + host + "]" : host) + ":" + port;
  }

  /** Explains a port that could not be taken. */
  public static InputException cannotListen(
      InetAddress address, int port, String option, IOException cause) {
    String why = Objects.requireNonNullElse(cause.getCause(), cause).getMessage();
    return new InputException(
        String.format(
            "cannot listen on %s, port %d: %s; stop the program that uses the port, or give another port with %s, where 0 picks a free one",
            address.getHostAddress(), port, why, option),
        cause);
  }

  /** Gives the requests under way two seconds, and then closes every connection. */
  @Override
  public void close() {
    try {
      server.stop();
    } catch (Exception unfinished) {
      server.destroy(); // Jetty has stopped all the same
    } finally {
      connector.close();
    }
  }

  private final class Census implements Connection.Listener {
    @Override
    public void onOpened(Connection connection) {
      if (connections.incrementAndGet() > 2 * MOST_CONNECTIONS) {
        connection.close();
      }
    }

    @Override
    public void onClosed(Connection connection) {
      connections.decrementAndGet();
    }
  }
}
