package org.lcdbus.server.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.imageio.ImageIO;
import org.lcdbus.bus.Connection;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.player.SharedDisplay;
import org.lcdbus.server.PanelServer;
import org.lcdbus.server.panel.Instrument;
import org.lcdbus.server.web.Access;
import org.lcdbus.sim.Simulator;

/** A server on a free port, and a client of it. */
final class Served implements AutoCloseable {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  final PanelServer server;

  Served(String module) {
    this(Connection.of(ModuleSpec.of(module), "sim:ft232h"));
  }

  Served(Connection connection) {
    this(connection, Access.loopback(), shared -> {});
  }

  Served(Connection connection, Access access, Consumer<SharedDisplay> upkeep) {
    server =
        PanelServer.start(
            new PanelServer.Ports(access, 0, 0, false),
            () -> new Instrument(connection.withNotices(unused -> {}), upkeep));
  }

  HttpResponse<byte[]> send(String request, byte[] body, String... headers) throws Exception {
    String[] parts = request.split(" ", 2);
    HttpRequest.Builder builder =
        HttpRequest.newBuilder(URI.create(server.url() + parts[1]))
            .timeout(Duration.ofSeconds(60))
            .method(parts[0], HttpRequest.BodyPublishers.ofByteArray(body));
    return CLIENT.send(
        (headers.length > 0 ? builder.headers(headers) : builder).build(),
        HttpResponse.BodyHandlers.ofByteArray());
  }

  /** Sends a request such as "PUT /api/text", and returns the JSON if it has this status. */
  JsonObject expect(int code, String request, byte[] body, String... headers) throws Exception {
    HttpResponse<byte[]> reply = send(request, body, headers);
    String text = new String(reply.body(), UTF_8);
    assertThat(reply.statusCode()).as(request + ": " + text).isEqualTo(code);
    return JsonParser.parseString(text).getAsJsonObject();
  }

  JsonObject ok(String request) throws Exception {
    return ok(request, "");
  }

  JsonObject ok(String request, String body, String... headers) throws Exception {
    return expect(200, request, body.getBytes(UTF_8), headers);
  }

  long number(String statusField) throws Exception {
    return ok("GET /api/status").get(statusField).getAsLong();
  }

  Frame fetched() throws Exception {
    return Frame.of(
        ImageIO.read(new ByteArrayInputStream(send("GET /api/frame", new byte[0]).body())));
  }

  <T> T simulated(Function<Simulator, T> look) {
    return server.instrument().withSimulator(look).orElseThrow();
  }

  void simulate(Consumer<Simulator> action) {
    simulated(
        simulator -> {
          action.accept(simulator);
          return this;
        });
  }

  /** Opens a connection, and sends these bytes as they are. */
  Socket raw(String text) throws IOException {
    Socket socket =
        new Socket(InetAddress.getLoopbackAddress(), URI.create(server.url()).getPort());
    socket.setSoTimeout(20_000);
    socket.getOutputStream().write(text.getBytes(ISO_8859_1));
    return socket;
  }

  /** Returns the status with which such bytes are answered. */
  int codeOf(String text) throws IOException {
    try (Socket socket = raw(text)) {
      return Integer.parseInt(
          new String(socket.getInputStream().readNBytes(12), ISO_8859_1).substring(9));
    }
  }

  static String message(JsonObject failure) {
    return failure.getAsJsonObject("error").get("message").getAsString();
  }

  static Frame noise(ModuleSpec module, long seed) {
    Frame frame = new Frame(module.width(), module.height());
    byte[] bytes = frame.toBytes();
    new Random(seed).nextBytes(bytes);
    frame.load(bytes);
    return frame;
  }

  static byte[] pbm(Frame... frames) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    for (Frame frame : frames) {
      file.writeBytes(("P4 " + frame.width() + " " + frame.height() + "\n").getBytes(UTF_8));
      file.writeBytes(frame.toBytes());
    }
    return file.toByteArray();
  }

  /** A font whose one glyph, the snowman, is a block that fits every controller. */
  static byte[] font() {
    return ("STARTFONT 2.1\nFONT block\nSIZE 8 75 75\nFONTBOUNDINGBOX 5 8 0 0\nCHARS 1\nSTARTCHAR block\n"
            + "ENCODING 9731\nDWIDTH 5 0\nBBX 5 8 0 0\nBITMAP\n"
            + "F8\n".repeat(8)
            + "ENDCHAR\nENDFONT\n")
        .getBytes(UTF_8);
  }

  @Override
  public void close() {
    server.close();
  }
}
