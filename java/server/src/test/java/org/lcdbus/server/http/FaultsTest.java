package org.lcdbus.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lcdbus.server.http.Served.noise;
import static org.lcdbus.server.http.Served.pbm;

import com.google.gson.JsonObject;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcdbus.bus.Connection;
import org.lcdbus.error.InputException;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.server.PanelServer;
import org.lcdbus.server.web.Access;
import org.lcdbus.sim.Simulator;

/** A server whose device fails, whose clients compete, and that is stopped. */
class FaultsTest {
  private static final ModuleSpec MODULE = ModuleSpec.of("ra8863-128x64");

  /** The test's own time limit is the deadline. */
  private static void await(Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      Thread.sleep(10);
    }
  }

  @ParameterizedTest
  @MethodSource("org.lcdbus.server.http.RoutesTest#all")
  void textAndGlyphsComeBackWithTheDevice(String module) throws Exception {
    try (Served served = new Served(module)) {
      served.expect(200, "POST /api/font", Served.font());
      served.ok("PUT /api/text", "up ☃");
      Frame before = served.fetched();
      served.simulate(sim -> sim.inject("unplugged"));

      JsonObject error =
          served.expect(503, "POST /api/verify", new byte[0]).getAsJsonObject("error");
      assertThat(error.get("fault").getAsString()).isEqualTo("link");
      served.expect(503, "PUT /api/text", "lost".getBytes(UTF_8));
      assertThat(served.ok("GET /api/status").get("connected").getAsBoolean()).isFalse();
      served.simulate(sim -> sim.inject("brownout"));
      served.simulate(Simulator::mend);

      await(() -> served.number("reconnections") == 1);
      assertThat(served.fetched()).isEqualTo(before);
      assertThat(served.number("failures")).isEqualTo(2);
    }
  }

  @ParameterizedTest
  @MethodSource("org.lcdbus.server.http.RoutesTest#all")
  void aScrubMendsWhatNoRequestSaw(String module) throws Exception {
    Connection connection = Connection.of(ModuleSpec.of(module), "sim:ft232h");
    try (Served served =
        new Served(connection, Access.loopback(), shared -> shared.scrub(Duration.ofMillis(20)))) {
      served.ok("PUT /api/text", "kept");
      Frame before = served.fetched();
      long scrubs =
          served.simulated(
              sim -> {
                sim.inject("brownout");
                return served.server.instrument().status().scrubs();
              });
      await(() -> served.number("scrubs") > scrubs);
      assertThat(served.fetched()).isEqualTo(before);
    }
  }

  @Test
  void aFaultyModuleFailsEachCheck() throws Exception {
    try (Served served = new Served(MODULE.name())) {
      served.ok("PUT /api/pattern/black");
      served.simulate(sim -> sim.inject("db6-low"));
      for (String check : new String[] {"POST /api/verify", "POST /api/selftest"}) {
        JsonObject reply = served.expect(409, check, new byte[0]);
        assertThat(reply.getAsJsonObject("error").get("kind").getAsString()).isEqualTo("check");
        assertThat(reply.get("status").getAsInt()).isEqualTo(1);
      }
      served.simulate(Simulator::mend);
      served.ok("PUT /api/pattern/white?verify");
    }
  }

  @Test
  void errorsAndNoticesNameASimulatorAsTheUserDid() throws Exception {
    try (Served served = new Served(MODULE.name())) {
      served.simulate(sim -> sim.inject("stays-busy"));
      JsonObject failure = served.expect(503, "PUT /api/text", "lost".getBytes(UTF_8));
      assertThat(failure.getAsJsonObject("error").get("fault").getAsString()).isEqualTo("module");
      assertThat(Served.message(failure)).contains("sim:ft232h").doesNotContain("id=");
      assertThat(served.ok("GET /api/status").get("notices").toString())
          .contains("sim:ft232h")
          .doesNotContain("id=");
      served.simulate(Simulator::mend);
      served.simulate(sim -> sim.inject("unplugged"));
      assertThat(Served.message(served.expect(503, "POST /api/selftest", new byte[0])))
          .contains("sim:ft232h")
          .doesNotContain("id=");
    }
    assertThatThrownBy(() -> new Served(Connection.of(MODULE, "sim:ft232h,fault=db3-low")))
        .hasMessageContaining("sim:ft232h,fault=db3-low")
        .hasMessageNotContaining("id=");
  }

  @Test
  void clientsTakeTurns() throws Exception {
    ExecutorService clients = Executors.newFixedThreadPool(8);
    try (Served served = new Served(MODULE.name())) {
      TreeMap<Long, Frame> byRevision = new TreeMap<>();
      for (Future<Map.Entry<Long, Frame>> reply :
          clients.invokeAll(
              IntStream.range(0, 64)
                  .mapToObj(seed -> putting(served, noise(MODULE, seed)))
                  .toList())) {
        byRevision.put(reply.get().getKey(), reply.get().getValue());
      }
      assertThat(byRevision).hasSize(64);
      assertThat(served.fetched()).isEqualTo(byRevision.lastEntry().getValue());
      assertThat(served.number("updates")).isEqualTo(64);
    } finally {
      clients.shutdownNow();
    }
  }

  private static Callable<Map.Entry<Long, Frame>> putting(Served served, Frame frame) {
    return () ->
        Map.entry(
            served.expect(200, "PUT /api/frame?verify", pbm(frame)).get("revision").getAsLong(),
            frame);
  }

  @Test
  void stoppingLeavesThePicture() throws Exception {
    Simulator simulator = Simulator.of("sim:ft232h");
    try (Served served = new Served(Connection.of(MODULE, simulator.address()))) {
      served.expect(200, "PUT /api/frame", pbm(noise(MODULE, 1)));
    }
    assertThat(simulator.glass()).isEqualTo(noise(MODULE, 1));
  }

  @Test
  void aPortThatIsTakenIsFoundBeforeThePanelIsOpened() {
    try (Served served = new Served("rc0802a1")) {
      int port = URI.create(served.server.url()).getPort();
      assertThatThrownBy(
              () ->
                  PanelServer.start(
                      new PanelServer.Ports(Access.loopback(), port, 0, false),
                      () -> {
                        throw new AssertionError("opened");
                      }))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("--port");
    }
  }
}
