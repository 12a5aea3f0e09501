package org.lcdbus.e2e.variants;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Connection;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.module.ModuleSpec;

/** A default that is often wrong gets a notice, but only where it can be wrong. */
class GuessedDefaultsTest {
  @Test
  void theFontWidthIsToldAtOpen() {
    ModuleSpec module = ModuleSpec.of("t6963c-128x64");
    String ready = "null:parport,reads=FF";
    assertThat(notices(module, ready, "")).singleElement().asString().contains("font-width = 6");
    assertThat(notices(module.with("font-width", "8"), ready, "")).isEmpty();
    assertThat(notices(module, "sim:parport", "")).isEmpty();
  }

  @Test
  void theChineseRomIsToldOnceAtItsFirstCharacter() {
    ModuleSpec module = ModuleSpec.of("ra8806a-64x32");
    assertThat(notices(module, "null:parport", "中文"))
        .singleElement()
        .asString()
        .contains("rom = gb");
    assertThat(notices(module, "null:parport", "Café")).isEmpty();
    assertThat(notices(module.with("rom", "big5"), "null:parport", "中文")).isEmpty();
    assertThat(notices(module, "sim:parport", "中文")).isEmpty();
  }

  private static List<String> notices(ModuleSpec module, String device, String text) {
    List<String> notices = new ArrayList<>();
    try (TextDisplay lcd =
        Lcd.text(Connection.of(module, device).withProbe(false).withNotices(notices::add))) {
      lcd.show(List.of(text));
    }
    return notices;
  }
}
