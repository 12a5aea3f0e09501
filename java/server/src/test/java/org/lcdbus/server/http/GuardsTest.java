package org.lcdbus.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.lcdbus.bus.Connection;
import org.lcdbus.error.InputException;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.server.web.Access;
import org.lcdbus.server.web.Uploads;
import org.lcdbus.server.web.WebServer;

/** Who is turned away, and at which limits. */
class GuardsTest {
  private static final String PUT = "PUT /api/text HTTP/1.1\r\nHost: localhost\r\n";

  private final Served served = new Served("rc0802a1");
  private final List<Socket> open = new ArrayList<>();

  @AfterEach
  void close() throws Exception {
    for (Socket socket : open) {
      socket.close();
    }
    served.close();
  }

  private int putWith(String headers) throws Exception {
    return served.codeOf(
        "PUT /api/text HTTP/1.1\r\n" + headers + "\r\nContent-Length: 2\r\n\r\nhi");
  }

  @Test
  void anotherSiteCannotReachThePanel() throws Exception {
    for (String headers :
        List.of(
            "Host: other.example",
            "Host: localhost.other.example:80",
            "Host: 127.0.0.1.other.example",
            "Host: localhost:80\r\nOrigin: http://other.example",
            "Host: localhost:80\r\nOrigin: http://localhost:81",
            "Host: localhost:80\r\nOrigin: null",
            "Host: localhost:80\r\nSec-Fetch-Site: same-site")) {
      assertThat(putWith(headers)).as(headers).isEqualTo(403);
    }
    assertThat(served.number("revision")).isZero();
    assertThat(putWith("Host: localhost:81\r\nOrigin: http://localhost:81")).isEqualTo(200);
  }

  @Test
  void onlyLoopbackGoesWithoutAToken() throws Exception {
    InetAddress everywhere = InetAddress.getByAddress(new byte[4]);
    assertThatThrownBy(() -> new Access(everywhere, Optional.empty()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("token");
    assertThatThrownBy(() -> new Access(everywhere, Optional.of("short")))
        .isInstanceOf(InputException.class);
  }

  @Test
  void aTokenIsNeededOnceThereIsOne() throws Exception {
    Access access = new Access(InetAddress.getLoopbackAddress(), Optional.of("open-sesame"));
    try (Served locked =
        new Served(Connection.of(ModuleSpec.of("rc0802a1"), "sim:ft232h"), access, shared -> {})) {
      byte[] text = "hi".getBytes(UTF_8);
      locked.expect(401, "PUT /api/text", text);
      locked.expect(401, "GET /api/frame", new byte[0]);
      locked.expect(401, "PUT /api/text", text, "Authorization", "Bearer open-sesam");
      for (String path :
          List.of("/x/../api/text", "/%61pi/text", "//api/text", "/API/text", "/api;x/text")) {
        assertThat(
                locked.codeOf(
                    "PUT " + path + " HTTP/1.1\r\nHost: localhost\r\nContent-Length: 1\r\n\r\nx"))
            .as(path)
            .isIn(400, 401, 404);
      }
      assertThat(
              locked
                  .expect(200, "PUT /api/text", text, "Authorization", "Bearer open-sesame")
                  .get("revision")
                  .getAsInt())
          .isOne();
    }
  }

  @Test
  void aHalfSentRequestChangesNothingAndHoldsUpNoOne() throws Exception {
    open.add(served.raw("PUT /api/te"));
    open.add(served.raw(PUT + "Content-Length: 5\r\n\r\nhal"));
    open.add(served.raw(PUT + "Transfer-Encoding: chunked\r\n\r\n3\r\nhal\r\n"));
    assertThat(served.ok("PUT /api/text", "whole").get("revision").getAsInt()).isOne();
    for (Socket socket : open) {
      socket.shutdownOutput();
      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8)).doesNotContain(" 200 ");
    }
    assertThat(served.number("revision")).isOne();
  }

  @Test
  void whatIsTooLargeIsRefusedBeforeItHasCome() throws Exception {
    assertThat(served.codeOf(PUT + "Content-Length: " + (Uploads.MOST_BYTES + 1) + "\r\n\r\n"))
        .isEqualTo(413);
    assertThat(served.codeOf(PUT + "X-Long: " + "x".repeat(20_000) + "\r\n\r\n")).isEqualTo(431);
    served.expect(413, "PUT /api/text", new byte[70_000]);
  }

  @Test
  void aCrowdIsRefusedUntilItLeaves() throws Exception {
    for (int i = 0; i < WebServer.MOST_CONNECTIONS; i++) {
      open.add(served.raw("GET /api/status HTTP/1.1\r\nHost: localhost\r\n\r\n"));
      assertThat(new String(open.get(i).getInputStream().readNBytes(12), UTF_8)).endsWith("200");
    }
    assertThat(putWith("Host: localhost")).isEqualTo(503);
    for (Socket socket : open) {
      socket.close();
    }
    while (putWith("Host: localhost") != 200) {
      Thread.sleep(10); // until the server has seen them go, or the test's time is up
    }
    assertThat(served.number("revision")).isOne();
  }
}
