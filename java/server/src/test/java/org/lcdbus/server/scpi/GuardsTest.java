package org.lcdbus.server.scpi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lcdbus.server.scpi.Bench.NO_ERROR;
import static org.lcdbus.server.scpi.Bench.block;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.SocketException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lcdbus.server.web.Uploads;

/** What the server refuses, and that a refusal changes nothing and holds up no one. */
class GuardsTest {
  private static final Duration LONG = Duration.ofHours(1);
  private static final Duration SHORT = Duration.ofMillis(150);
  private static final String CHANGE = "DISP:TEXT 0,'x'";

  @Test
  void dropsWhatABrowserSendsAndLeavesNoTrace() throws IOException {
    String rest = " HTTP/1.1\r\nHost: localhost\r\n\r\n" + CHANGE + "\n";
    try (Bench bench = new Bench(Bench.CHARACTER)) {
      for (String request :
          List.of(
              "POST /" + rest,
              "GET /;:" + CHANGE + ";" + rest,
              "PROPFIND /'" + rest,
              "*RST /" + rest,
              "OPTIONS *" + rest,
              "CONNECT localhost:443" + rest,
              "GET http://localhost/\"" + rest,
              "POST /" + "a;".repeat(1 << 20) + rest,
              "Host: localhost\n" + CHANGE + "\n",
              "\026\003\001\002\000\n" + CHANGE + "\n",
              "\000\003\000\010\n" + CHANGE + "\n")) {
        assertThat(bench.connect().isDroppedAfter(request)).as("%.30s", request).isTrue();
      }
      assertThat(bench.connect().isDroppedAfter("POST /" + "a".repeat(1 << 20) + rest)).isTrue();
      assertThat(bench.revision()).isZero();
      assertThat(bench.queryOnce("SYST:ERR?")).isEqualTo(NO_ERROR);
      assertThat(bench.connect().errorOf("DISP:TEXT 0,'GET / HTTP/1.1'")).isEqualTo(NO_ERROR);
    }
  }

  @Test
  void noPartOfAHalfSentMessageRuns() throws IOException {
    try (Bench bench = new Bench(Bench.CHARACTER)) {
      for (var half : Map.of("", "-360", ";TEXT 'a\n", "-151", ";DATA #19a\n", "-161").entrySet()) {
        Bench.Client stuck = bench.connect();
        stuck.send(CHANGE + half.getKey());
        assertThat(bench.queryOnce("*OPC?")).isEqualTo("1");
        stuck.socket().close();
        assertThat(bench.queryOnce("SYST:ERR?")).startsWith(half.getValue());
      }
      assertThat(bench.revision()).isZero();
    }
  }

  @Test
  void eachDeadlineDropsItsOwnKindOfClient() throws IOException {
    for (Limits limits :
        List.of(new Limits(4, LONG, SHORT, LONG), new Limits(4, LONG, LONG, SHORT))) {
      try (Bench bench = new Bench(Bench.CHARACTER, limits)) {
        Bench.Client idle = bench.connect();
        assertThat(idle.query("*OPC?")).isEqualTo("1");
        assertThat(bench.connect().isDroppedAfter(CHANGE)).isTrue();
        assertThat(idle.query("*OPC?")).isEqualTo("1");
        assertThat(bench.revision()).isZero();
      }
    }
    try (Bench bench = new Bench(Bench.CHARACTER, new Limits(4, SHORT, LONG, LONG))) {
      assertThat(bench.connect().isDroppedAfter("")).isTrue();
    }
  }

  @Test
  void aClientThatNeverReadsIsDropped() throws IOException {
    try (Bench bench =
        new Bench(Bench.CHARACTER, new Limits(4, LONG, Duration.ofSeconds(1), LONG))) {
      Bench.Client deaf = bench.connect();
      deaf.send("FONT:CHAR '" + "x".repeat(60_000) + "'" + ";CHAR?".repeat(900) + "\n");
      assertThat(bench.queryOnce(CHANGE + ";*OPC?")).isEqualTo("1");
      assertThatThrownBy(
              () -> {
                while (true) {
                  deaf.send("\n".repeat(1 << 16));
                }
              })
          .isInstanceOf(SocketException.class);
      assertThat(bench.queryOnce("SYST:ERR?")).startsWith("-430");
    }
  }

  @Test
  void aRefusedBlockKeepsTheConnectionInStep() throws IOException {
    String large = block("\n".repeat(Uploads.MOST_BYTES + 1));
    byte[] most = new byte[Uploads.MOST_BYTES];
    try (Bench bench = new Bench(Bench.CHARACTER)) {
      Bench.Client client = bench.connect();
      assertThat(client.query("FONT:DATA " + large + ";RES?;:SYST:ERR?")).startsWith("FAIL;-223");
      assertThat(client.query(":FONT:DATA #10;".repeat(5) + ":SYST:ERR?;ERR?;ERR?;ERR?;ERR?"))
          .matches("(-224,.*){4}-223,.*");
      String medium = "FONT:DATA " + block("\n".repeat(1 << 20));
      assertThat(client.errorOf(medium)).startsWith("-224");
      for (int i = 0; i < 2; i++) {
        assertThat(bench.uploads.read(new ByteArrayInputStream(most), most.length).bytes().length)
            .as("the shared memory was given back")
            .isEqualTo(most.length);
      }
      assertThat(client.errorOf(medium)).startsWith("-200").contains("other large uploads");
    }
  }

  @Test
  void aMessageFarOverTheLimitsEndsTheConnectionAtOnce() throws IOException {
    try (Bench bench = new Bench(Bench.CHARACTER, new Limits(4, LONG, LONG, LONG))) {
      for (var large :
          Map.of(
                  ";DATA #9999999999",
                  "-223",
                  ";TEXT '" + "a".repeat(Lexer.MOST_BYTES),
                  "-363",
                  ",".repeat(Lexer.MOST_TOKENS),
                  "-363")
              .entrySet()) {
        assertThat(bench.connect().isDroppedAfter(CHANGE + large.getKey())).isTrue();
        assertThat(bench.queryOnce("SYST:ERR?")).startsWith(large.getValue());
      }
      assertThat(bench.revision()).isZero();
    }
  }

  @Test
  void closesAConnectionTooManyAndAllOfThemAtTheEnd() throws IOException {
    try (Bench bench = new Bench(Bench.CHARACTER, new Limits(2, LONG, LONG, LONG))) {
      Bench.Client first = bench.connect();
      Bench.Client second = bench.connect();
      assertThat(bench.connect().isDroppedAfter("*OPC?\n")).isTrue();
      first.socket().close();
      Bench.Client third = bench.connect();
      assertThat(third.query("*OPC?")).isEqualTo("1");
      third.send(CHANGE);
      bench.server.close();
      assertThat(second.isDroppedAfter("") && third.isDroppedAfter("\n")).isTrue();
      assertThat(bench.revision()).isZero();
    }
  }
}
