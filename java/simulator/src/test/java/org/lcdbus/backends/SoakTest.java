package org.lcdbus.backends;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdbus.backends.Request.Call;

/** Streams among faults, and finds nothing piled up. {@code -Dsoak=true} gives the full length. */
@Timeout(value = SoakTest.LONGEST_SECONDS, unit = TimeUnit.SECONDS)
class SoakTest extends BackEndCase {
  static final int LONGEST_SECONDS = 900;

  private static final int FRAMES = Boolean.getBoolean("soak") ? 100_000 : 500;

  @ParameterizedTest
  @CsvSource({"ra8835-64x32, sim:parport", "ra8863-64x32, sim:ft232h", "ra8806a-64x32, sim:ft232h"})
  void onASimulator(String module, String device) throws Exception {
    assertFlat(soak(module, device));
  }

  @Test
  void throughLibftdi() throws Exception {
    Adapter adapter = adapter(SMALL, "FT1");
    Random random = new Random(1);
    for (Call call : List.of(Call.USB_WRITE, Call.USB_READ, Call.USB_CLAIM)) {
      int odds = call == Call.USB_CLAIM ? 40 : 200;
      adapter.inject(
          call,
          (request, usual) -> random.nextInt(odds) == 0 ? Reply.of(Adapter.ERROR_IO) : usual.get());
    }
    assertFlat(soak("ra8835-64x32", "ftdi://ftdi:232h:FT1/1"));
  }

  @Test
  void plantedLeaksShowOnEveryGauge() throws Exception {
    Child leaky = new Child(host(), folder);
    try {
      String answer = leaky.ask("soak", "ra8835-64x32", "sim:parport", "300", "leaky");
      assertThat(risen(parse(answer))).as(answer).containsExactly(Gauge.values());
    } finally {
      leaky.end();
    }
  }

  private Map<String, Long> soak(String module, String device) throws Exception {
    String answer = child.askWithin(LONGEST_SECONDS, "soak", module, device, "" + FRAMES, "sound");
    System.out.println("soak of " + module + " on " + device + ": " + answer);
    return parse(answer);
  }

  private static void assertFlat(Map<String, Long> result) {
    assertThat(result).containsEntry("frames", (long) FRAMES);
    assertThat(result.get("reconnections")).isGreaterThanOrEqualTo(FRAMES / 500);
    assertThat(result.get("scrubs")).isPositive();
    assertThat(risen(result)).as(result.toString()).isEmpty();
  }

  private static List<Gauge> risen(Map<String, Long> result) {
    return Arrays.stream(Gauge.values()).filter(g -> result.get(g.name()) > g.slack).toList();
  }

  private static Map<String, Long> parse(String answer) {
    assertThat(answer).startsWith("frames=");
    Map<String, Long> result = new HashMap<>();
    for (String word : answer.split(" ", -1)) {
      String[] parts = word.split("=", -1);
      result.put(parts[0], Long.parseLong(parts[1]));
    }
    return result;
  }
}
