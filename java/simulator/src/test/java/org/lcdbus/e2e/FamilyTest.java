package org.lcdbus.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lcdbus.Lcd;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.module.Controller;

/** Descriptors and models are found by name, so the compiler cannot tell that one is missing. */
class FamilyTest {
  @ParameterizedTest
  @EnumSource(Controller.class)
  void everyControllerHasAnEngineAndAModel(Controller chip) {
    Rig rig = Rig.of(chip + (chip.isGraphic() ? "-128x64" : "-16x2"), "sim:ft232h");
    try (TextDisplay lcd = Lcd.text(rig.connection())) {
      lcd.print(0, 0, "Hi");
      assertThat(lcd.getClass().getPackageName()).isEqualTo("org.lcdbus." + chip.family());
      assertThat(lcd instanceof GraphicDisplay).isEqualTo(chip.isGraphic());
    }
    assertThat(rig.sim().text().get(0)).startsWith("Hi");
  }
}
