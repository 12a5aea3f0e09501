package org.lcdbus.server.scpi;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.lcdbus.bus.Connection;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.server.panel.Instrument;
import org.lcdbus.server.web.Uploads;
import org.lcdbus.sim.Simulator;

/** A SCPI server on loopback with a simulated panel, and clients for it. */
final class Bench implements AutoCloseable {
  static final String NO_ERROR = "0,\"No error\"";
  static final Connection GRAPHIC = on("bg320240f");
  static final Connection CHARACTER = on("hd44780-16x2");

  final Instrument panel;
  final Uploads uploads = new Uploads();
  final ScpiServer server;
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();

  Bench(Connection connection) {
    this(connection, Limits.USUAL);
  }

  Bench(Connection connection, Limits limits) {
    server = new ScpiServer(InetAddress.getLoopbackAddress(), 0, limits);
    panel = new Instrument(connection, shared -> {});
    server.start(panel, uploads);
  }

  static Connection on(String module) {
    return Connection.of(ModuleSpec.of(module), "sim:parport").withNotices(notice -> {});
  }

  /** Frames bytes, one to a character, as a definite-length block. */
  static String block(String bytes) {
    return String.format("#8%08d", bytes.length()) + bytes;
  }

  <T> T simulator(Function<Simulator, T> look) {
    return panel.withSimulator(look).orElseThrow();
  }

  void inject(String fault) {
    simulator(
        sim -> {
          sim.inject(fault);
          return fault;
        });
  }

  Frame glass() {
    return simulator(Simulator::glass);
  }

  String row(int row) {
    return simulator(Simulator::text).get(row).stripTrailing();
  }

  long revision() {
    return panel.status().revision();
  }

  Client connect() throws IOException {
    int port = Integer.parseInt(server.authority().replaceFirst(".*:", ""));
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
    sockets.add(socket);
    socket.setSoTimeout(60_000);
    return new Client(socket);
  }

  /** Sends bytes on a connection that it closes at once, as {@code lxi scpi} does. */
  void sendOnce(String bytes) throws IOException {
    Client client = connect();
    client.send(bytes);
    client.socket().close();
  }

  String queryOnce(String message) throws IOException {
    Client client = connect();
    String reply = client.query(message);
    client.socket().close();
    return reply;
  }

  @Override
  public void close() throws IOException {
    try (panel;
        server) {
      for (Socket socket : sockets) {
        socket.close();
      }
    }
  }

  /** What it sends has one byte to a character. */
  record Client(Socket socket) {
    void send(String bytes) throws IOException {
      socket.getOutputStream().write(bytes.getBytes(ISO_8859_1));
    }

    String query(String message) throws IOException {
      send(message + "\n");
      return line();
    }

    /** Sends a message that has no reply, and returns the first error. */
    String errorOf(String message) throws IOException {
      return query(message + "\nSYST:ERR?");
    }

    String line() throws IOException {
      ByteArrayOutputStream line = new ByteArrayOutputStream();
      for (int c; (c = socket.getInputStream().read()) != '\n'; line.write(c)) {
        if (c < 0) {
          throw new EOFException("the server closed the connection");
        }
      }
      return line.toString(UTF_8);
    }

    /** Sends what the server takes, and tells whether it then closes with no reply. */
    boolean isDroppedAfter(String bytes) throws IOException {
      try {
        send(bytes);
        return socket.getInputStream().read() < 0;
      } catch (SocketException reset) {
        return true;
      }
    }
  }
}
