package org.lcdbus.server.http;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lcdbus.server.http.Served.message;
import static org.lcdbus.server.http.Served.noise;
import static org.lcdbus.server.http.Served.pbm;

import com.google.gson.JsonObject;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.selftest.TestPattern;
import org.lcdbus.sim.Simulator;
import org.lcdbus.wiring.Wiring;

/** What each route does to the glass. */
class RoutesTest {
  private static final String SMALL = "ra8863-128x64";
  private static final ModuleSpec MODULE = ModuleSpec.of(SMALL);

  static Stream<String> graphic() {
    return Stream.of("ra8835-320x240", "ra8806a-320x240", SMALL);
  }

  static Stream<String> all() {
    return Stream.concat(graphic(), Stream.of("rc0802a1"));
  }

  private static List<String> topRows(Served served) {
    return served.simulated(Simulator::text).stream().limit(2).map(String::strip).toList();
  }

  @ParameterizedTest
  @MethodSource("graphic")
  void aPictureIsOnTheGlassWhenTheReplyComes(String module) throws Exception {
    try (Served served = new Served(module)) {
      Frame picture = noise(ModuleSpec.of(module), 1);
      JsonObject done = served.expect(200, "PUT /api/frame?verify", pbm(picture));
      assertThat(served.simulated(Simulator::glass)).isEqualTo(picture);
      assertThat(served.fetched()).isEqualTo(picture);
      assertThat(served.send("GET /api/frame", new byte[0]).headers().firstValue("Lcdbus-Revision"))
          .contains(done.get("revision").getAsString());

      served.ok("PUT /api/text", "over it");
      served.ok("PUT /api/pattern/grid");
      assertThat(served.fetched())
          .isEqualTo(TestPattern.GRID.frame(picture.width(), picture.height()));
      served.ok("DELETE /api/frame");
      assertThat(served.fetched()).isEqualTo(new Frame(picture.width(), picture.height()));
      assertThat(served.simulated(Simulator::violations)).isEmpty();
    }
  }

  /** The drawing for a real device is made by other means than a simulator's glass is. */
  @ParameterizedTest
  @MethodSource("all")
  void whatWasSentIsDrawnAsTheGlassWouldShowIt(String name) throws Exception {
    ModuleSpec module = ModuleSpec.of(name);
    String ready = name.equals(SMALL) ? ",reads=ff" : "";
    try (Served simulated = new Served(name);
        Served unseen = new Served(Connection.of(module, "null:ft232h" + ready).withProbe(false))) {
      Frame blank = simulated.fetched();
      for (String step :
          List.of(
              "PUT /api/pattern/chequer|",
              "PUT /api/text/1|B",
              "PUT /api/text|one\ntwo",
              "PUT /api/text/0|A",
              "PUT /api/display|off",
              "PUT /api/text/1|",
              "PUT /api/display|on",
              "PUT /api/pattern/card|",
              "DELETE /api/frame|")) {
        String[] parts = step.split("\\|", -1);
        simulated.ok(parts[0], parts[1]);
        unseen.ok(parts[0], parts[1]);
        assertThat(unseen.fetched()).as(step).isEqualTo(simulated.fetched());
        assertThat(simulated.fetched().equals(blank))
            .as(step)
            .isEqualTo(step.matches(".*(off|text/1\\||frame\\|)"));
      }
      assertThat(unseen.send("GET /api/frame", new byte[0]).headers().firstValue("Lcdbus-Source"))
          .contains("sent");
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void aFlashedGlyphShowsUntilTheSelfTest(String module) throws Exception {
    try (Served served = new Served(module)) {
      byte[] snowman = "☃".getBytes(UTF_8);
      Frame blank = served.fetched();
      assertThat(message(served.expect(400, "PUT /api/text/0", snowman))).contains("U+2603");
      assertThat(
              served
                  .expect(200, "POST /api/font?range=2603", Served.font())
                  .get("verdict")
                  .getAsString())
          .isEqualTo("pass");
      served.expect(200, "PUT /api/text/0", snowman);
      assertThat(served.fetched()).isNotEqualTo(blank);
      served.ok("POST /api/verify");

      assertThat(served.ok("POST /api/selftest").get("verdict").getAsString()).isEqualTo("pass");
      Frame afterTest = served.fetched();
      served.expect(400, "PUT /api/text/0", snowman);
      served.ok("PUT /api/pattern/card");
      assertThat(afterTest).isEqualTo(served.fetched());
    }
  }

  @Test
  void textComesInTheFormsThatClientsSend() throws Exception {
    try (Served served = new Served("rc0802a1")) {
      served.ok("PUT /api/text", "\uFEFFone\r\ntwo\r\n");
      assertThat(topRows(served)).containsExactly("one", "two");
      served.ok("PUT /api/text", "{\"rows\": [\"a\", 7]}", "Content-Type", "application/json");
      assertThat(topRows(served)).containsExactly("a", "7");
      served.expect(200, "PUT /api/text/1", "wide".getBytes(UTF_16));
      served.ok("PUT /api/text/0", "{\"a\"}");
      assertThat(topRows(served)).containsExactly("{\"a\"}", "wide");
      byte[] legacy = "ä".getBytes(Charset.forName("windows-1252"));
      assertThat(message(served.expect(400, "PUT /api/text/0", legacy))).contains("charset");
      served.expect(
          200, "PUT /api/text/0", legacy, "Content-Type", "text/plain; charset=windows-1252");
      assertThat(topRows(served)).containsExactly("ä", "wide");
      served.ok("PUT /api/text?escapes", "\\xF4\nb");
      served.ok("PUT /api/text/1?escapes=on", "5\\xe4A");
      assertThat(topRows(served)).containsExactly("Ω", "5μA");
    }
  }

  @Test
  void theOptionsOfShowApply() throws Exception {
    try (Served served = new Served(SMALL)) {
      Frame corner = new Frame(128, 64);
      corner.set(0, 0, true);
      served.expect(200, "PUT /api/frame?rotate=180&invert&fit=none&dither=none", pbm(corner));
      Frame expected = TestPattern.BLACK.frame(128, 64);
      expected.set(127, 63, false);
      assertThat(served.fetched()).isEqualTo(expected);

      String array = "char dot[] = {1};";
      assertThat(served.expect(200, "PUT /api/frame?size=8x1", array.getBytes(UTF_8)).toString())
          .contains("guessed as rows");

      JsonObject played =
          served.expect(200, "PUT /api/frame?loop=2&fps=500", pbm(noise(MODULE, 1), corner));
      assertThat(played.get("frames").getAsInt()).isEqualTo(4);
      assertThat(served.fetched()).isEqualTo(corner);
      served.expect(200, "PUT /api/frame?text=one%0Atwo", pbm(corner));
      assertThat(topRows(served)).containsExactly("one", "two");
    }
  }

  @Test
  void greyShowsOnAnRa8806a() throws Exception {
    try (Served served = new Served("ra8806a-320x240")) {
      served.ok("PUT /api/frame?grey&fit=stretch&dither=none", "P2 4 1 3 0 1 2 3\n");
      int[] row = served.simulated(sim -> sim.image().getRGB(0, 120, 320, 1, null, 0, 320));
      assertThat(Arrays.stream(row).distinct()).hasSize(4);
      served.ok("PUT /api/pattern/border");
      assertThat(served.fetched()).isEqualTo(TestPattern.BORDER.frame(320, 240));
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void waitAddsOneScan(String module) throws Exception {
    try (Served served = new Served(module)) {
      long scan = served.number("scanMicros");
      assertThat(scan).isBetween(10_000L, 25_000L);
      long before = served.simulated(Simulator::nanos);
      long link = served.ok("PUT /api/text/0?wait", "x").get("micros").getAsLong();
      assertThat((served.simulated(Simulator::nanos) - before) / 1000 - link)
          .isBetween(scan, scan + 2);
    }
  }

  @Test
  void aFlippedPageIsShownWhenTheReplyComes() throws Exception {
    for (String name : List.of("ra8835-320x240", "ra8806a-320x240")) {
      ModuleSpec module = ModuleSpec.of(name);
      try (Served served =
          new Served(Connection.of(module, "sim:ft232h").withWritePolicy(WritePolicy.FLIP))) {
        served.expect(200, "PUT /api/frame?wait", pbm(noise(module, 2)));
        assertThat(served.fetched()).isEqualTo(noise(module, 2));
        served.ok("PUT /api/pattern/stripes?wait");
        assertThat(served.fetched()).isEqualTo(TestPattern.STRIPES.frame(320, 240));
      }
    }
  }

  @Test
  void theBacklightSwitches() throws Exception {
    Connection connection =
        Connection.of(ModuleSpec.of("rc0802a1"), "sim:parport")
            .withWiring(Wiring.of("winamp-backlight"));
    try (Served served = new Served(connection)) {
      served.ok("PUT /api/backlight", "{\"on\": false}", "Content-Type", "application/json");
      assertThat(served.simulated(Simulator::backlight)).isFalse();
      assertThat(served.ok("GET /api/status").get("backlightOn").getAsBoolean()).isFalse();
      served.ok("PUT /api/backlight", "ON\n");
      assertThat(served.simulated(Simulator::backlight)).isTrue();
    }
  }

  @Test
  void aBadRequestNamesItsCauseAndSendsNothing() throws Exception {
    try (Served served = new Served(SMALL)) {
      byte[] good = pbm(noise(MODULE, 1));
      byte[] two = pbm(noise(MODULE, 1), noise(MODULE, 2));
      @SuppressWarnings("ArrayRecordComponent") // never compared
      record Bad(int code, String request, byte[] body, String cause) {
        Bad(int code, String request, String body, String cause) {
          this(code, request, body.getBytes(UTF_8), cause);
        }
      }
      long sent = served.simulated(Simulator::usbBytes);
      for (Bad bad :
          List.of(
              new Bad(400, "PUT /api/frame", "/etc/hostname", "not a PNG"),
              new Bad(400, "PUT /api/frame", Arrays.copyOf(two, two.length - 1), "after frame 1"),
              new Bad(400, "PUT /api/frame?fit=squash", good, "contain"),
              new Bad(400, "PUT /api/frame?rotate=45", good, "45"),
              new Bad(400, "PUT /api/frame?png=out.png", good, "unknown option 'png'"),
              new Bad(400, "PUT /api/frame?wait=soon", good, "on or off"),
              new Bad(400, "PUT /api/frame?fit=none&fit=cover", good, "twice"),
              new Bad(400, "PUT /api/frame?grey", good, "no greys"),
              new Bad(400, "PUT /api/frame?fps=0.1", two, "limit of 10 s"),
              new Bad(400, "PUT /api/frame?text=" + "x".repeat(99), good, "columns"),
              new Bad(400, "PUT /api/pattern/plaid", "", "chequer"),
              new Bad(400, "PUT /api/text", "fits\n" + "x".repeat(99), "columns"),
              new Bad(400, "PUT /api/text/8", "x", "0 to 7"),
              new Bad(400, "PUT /api/text/0", "a\nb", "one line"),
              new Bad(400, "PUT /api/display", "dim", "on or off"),
              new Bad(400, "PUT /api/backlight", "off", "no backlight line"),
              new Bad(400, "POST /api/font?chars=A", Served.font(), "U+0041"),
              new Bad(404, "GET /api/nothing", "", "openapi.json"),
              new Bad(405, "GET /api/selftest", "", "POST"))) {
        JsonObject reply = served.expect(bad.code(), bad.request(), bad.body());
        assertThat(message(reply)).as(bad.request()).contains(bad.cause());
        assertThat(reply.get("status").getAsInt()).isEqualTo(2);
      }
      assertThat(served.simulated(Simulator::usbBytes)).isEqualTo(sent);
      assertThat(served.number("revision")).isZero();
    }
  }
}
