package org.lcdbus.e2e.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Strobes;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.e2e.Rig;
import org.lcdbus.frame.Frame;
import org.lcdbus.sim.Simulator;
import org.lcdbus.sim.internal.workload.Workload;
import org.lcdbus.wiring.Wiring;

/**
 * Wire costs are exact, so each has a ceiling about 2% above it: µs for a frame on an FT232H, and
 * accesses on a port. The test prints the figures, for the manual.
 */
@Tag("sweep")
class WireCostTest {
  private static final int UPDATES = 30;

  @ParameterizedTest
  @CsvSource({
    // The most round trips, and then noise, patterns, pages, dashboard and log.
    "ra8835-320x240,  sim:ft232h,  standard,        AUTO, 1, 5720 5090 2910 262 390",
    "ra8835-320x240,  sim:ft232h,  standard,        PINS, 1, 5880 5880 3020 269 405",
    "ra8806a-320x240, sim:ft232h,  standard,        AUTO, 1, 4090 2650 2230 214 1780",
    "ra8806a-320x240, sim:ft232h,  standard,        PINS, 3, 5880 1600 2900 275 2330",
    "ra8863-240x128,  sim:ft232h,  standard,        AUTO, 4, 13670 13670 7790 2560 1660",
    "ra8835-320x240,  sim:parport, standard,        AUTO, 0, 29000 19500 13680 1230 1560",
    "ra8806a-320x240, sim:parport, standard,        AUTO, 0, 29000 8000 14210 1380 11660",
    "ra8863-240x128,  sim:parport, standard,        AUTO, 0, 38700 35000 21180 6390 4440",
    "ra8863-240x128,  sim:parport, lcdproc-classic, AUTO, 0, 11700 7900 6000 2300 1220"
  })
  void costsStayUnderTheirCeilings(
      String module, String device, String wiring, Strobes strobes, int trips, String ceilings) {
    boolean usb = device.equals("sim:ft232h");
    List<Long> costs = new ArrayList<>();
    for (Workload workload : Workload.values()) {
      Rig rig = Rig.of(module, device);
      Simulator sim = rig.sim();
      try (GraphicDisplay lcd =
          Lcd.graphic(rig.connection().withWiring(Wiring.of(wiring)).withStrobes(strobes))) {
        List<Frame> frames = workload.frames(lcd.width(), lcd.height(), UPDATES + 1);
        lcd.show(frames.get(0));
        long before = usb ? sim.busNanos() : sim.portAccesses();
        for (Frame frame : frames.subList(1, frames.size())) {
          long tripsBefore = sim.roundTrips();
          rig.showAll(lcd, List.of(frame));
          assertThat(sim.roundTrips() - tripsBefore).isLessThanOrEqualTo(trips);
        }
        double total =
            usb ? (sim.busNanos() - before) / 1e3 : (double) (sim.portAccesses() - before);
        costs.add(Math.round(total / UPDATES));
      }
    }
    System.out.println(String.join(" ", module, device, wiring, strobes.name(), costs.toString()));
    String[] most = ceilings.split(" ", -1);
    for (int i = 0; i < most.length; i++) {
      assertThat(costs.get(i)).as("%s", costs).isLessThanOrEqualTo(Long.parseLong(most[i]));
    }
  }
}
