package org.lcdbus.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Connection;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.wiring.Wiring;

/** What a module does on the pins of an FT232H that has become a UART again. */
class ClosedAdapterTest {
  /** Opens and closes twice, so that the second opening meets what the first left behind. */
  private static List<String> warnings(String address, String module, String wiring) {
    Simulator sim = Simulator.of(address);
    Connection connection =
        Connection.of(ModuleSpec.of(module), sim.address()).withWiring(Wiring.of(wiring));
    for (String word : List.of("one", "two")) {
      try (TextDisplay lcd = Lcd.text(connection)) {
        lcd.show(List.of(word));
      }
      assertThat(sim.text().get(0).strip()).isEqualTo(word);
    }
    assertThat(sim.violations()).isEmpty();
    return sim.warnings();
  }

  @ParameterizedTest
  @CsvSource({
    "hd44780-40x4, standard, against each other, E (AD3) and from E2 (AD7)",
    "hd44780-20x4, lcdproc-ftdi-4bit, against the adapter, R/W (AD6)",
  })
  void contentionIsAWarningThatPullDownsCure(
      String module, String wiring, String who, String where) {
    assertThat(warnings("sim:ft232h", module, wiring))
        .singleElement()
        .asString()
        .contains("contention", who, "4.7k from " + where, "pull-downs=yes");
    assertThat(warnings("sim:ft232h,pull-downs=yes", module, wiring)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "hd44780-20x4, standard",
    "hd44780-20x4, lcdproc-ftdi-4bit-write-only",
    "cfag320240c0, standard",
    "bg320240f, standard",
  })
  void oneDriverOrNoneIsNoContention(String module, String wiring) {
    assertThat(warnings("sim:ft232h,pull-downs=no", module, wiring)).isEmpty();
  }

  @Test
  void theSettingIsYesOrNoAndForAnFt232h() {
    assertThatThrownBy(() -> Simulator.of("sim:ft232h,pull-downs=4k7"))
        .hasMessageContaining("yes or no");
    assertThatThrownBy(() -> Simulator.of("sim:parport,pull-downs=yes"))
        .hasMessageContaining("means nothing");
  }
}
