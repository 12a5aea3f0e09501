package example.screen.test;

import static org.junit.jupiter.api.Assertions.assertEquals;

import example.screen.Gauge;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lcdbus.Lcd;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.frame.Frame;
import org.lcdbus.sim.Simulator;

class GaugeTest {
  @Test
  void theBarShrinksWhenTheLevelFalls() {
    Simulator sim = Simulator.of("sim:ft232h");
    try (GraphicDisplay lcd = Lcd.graphic("bg320240f", sim.address())) {
      Gauge gauge = new Gauge(lcd);
      gauge.show(100);
      gauge.show(40);
    }
    assertEquals(
        """
        ##############
        #............#
        #.####.......#
        #.####.......#
        #............#
        ##############
        """,
        sim.glass().toAscii(0, 0, 14, 6));
    assertEquals(List.of(), sim.violations());
  }

  @Test
  void aLevelLooksTheSameWhateverCameBefore() {
    assertEquals(Optional.empty(), glassAfter(40).difference(glassAfter(100, 0, 40)));
  }

  private static Frame glassAfter(int... levels) {
    Simulator sim = Simulator.of("sim:ft232h");
    try (GraphicDisplay lcd = Lcd.graphic("bg320240f", sim.address())) {
      IntStream.of(levels).forEach(new Gauge(lcd)::show);
    }
    return sim.glass();
  }

  @Test
  void theLibraryIsOnThePathThatThePomChose() {
    assertEquals(
        Boolean.getBoolean("modular") ? "org.lcdbus.core" : null, Lcd.class.getModule().getName());
  }
}
