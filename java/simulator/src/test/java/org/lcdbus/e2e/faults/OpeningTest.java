package org.lcdbus.e2e.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcdbus.bus.WritePolicy.IMMEDIATE;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.lcdbus.e2e.Rig;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.DeviceException;
import org.lcdbus.frame.Frame;
import org.lcdbus.ra8835.Ra8835;
import org.lcdbus.ra8863.Ra8863;
import org.lcdbus.sim.internal.workload.Workload;
import org.lcdbus.wiring.Wiring;

class OpeningTest {
  @Test
  void aResetWhileTheRamIsMeasuredIsNotTakenForASmallRam() {
    Rig rig = Rig.of("cfag320240c0", "sim:ft232h,fault=reset@3000");
    try (Ra8835 lcd = Ra8835.open(rig.connection())) {
      assertThat(lcd.ramBytes()).isEqualTo(32 * 1024);
      assertThat(rig.notices()).isEmpty();
      lcd.show(Workload.PAGES.frames(320, 240, 1).get(0));
      lcd.verify();
    }
  }

  /** The stride is shorter than a byte takes on a port, so each byte is lost once. */
  @Tag("sweep")
  @Test
  void noLostByteSpoilsTheRamSizeOrTheBlankingOfAnRa8863() {
    Setup setup = new Setup("ra8863-32x16", "sim:parport", Wiring.of("standard"), IMMEDIATE);
    Rig sound = setup.rig();
    Ra8863.open(sound.connection()).close();
    for (long at = 0; at < sound.steps(); at += 8) {
      Rig rig = setup.rig();
      rig.sim().inject("lost-byte@" + at);
      try (Ra8863 lcd = Ra8863.open(rig.connection())) {
        assertThat(lcd.ram().size()).as("at %d", at).isEqualTo(4096);
        rig.sim().mend();
        assertThat(lcd.readBack()).as("at %d", at).isEqualTo(new Frame(32, 16));
      } catch (DeviceException | CheckException reported) {
        assertThat(reported).hasMessageContaining("RA8863");
      }
    }
  }
}
