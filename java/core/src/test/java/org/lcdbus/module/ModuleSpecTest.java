package org.lcdbus.module;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdbus.error.InputException;
import org.lcdbus.wiring.BusStyle;

class ModuleSpecTest {
  @TempDir Path folder;

  private static ModuleSpec frozen(String chip) {
    URL file =
        Objects.requireNonNull(ModuleSpecTest.class.getResource("format-1-" + chip + ".module"));
    return ModuleSpec.read(Path.of(URI.create(file.toString())));
  }

  private ModuleSpec parse(String text) throws IOException {
    return ModuleSpec.read(Files.writeString(folder.resolve("m"), text));
  }

  @Test
  void formatOneStillOpens() {
    ModuleSpec module = frozen("ra8835");
    assertThat(module.description()).isEqualTo("Rig #3");
    assertThat(module.controller()).isEqualTo(Controller.SED1335);
    assertThat(module.width()).isEqualTo(640);
    assertThat(module.height()).isEqualTo(200);
    assertThat(module.bus()).isEqualTo(BusStyle.M6800);
    assertThat(module.oscillatorHertz()).isEqualTo(7_372_800);
    assertThat(module.frameRateHertz()).isEqualTo(65);
    assertThat(module.supplyMillivolts()).isEqualTo(3300);
    assertThat(module.ramBytes()).isEqualTo(65_536);
    assertThat(module.isDualScan()).isTrue();
    assertThat(module.rom()).isEqualTo("standard");
    assertThat(module.pins()).hasSize(14).startsWith("VSS", "VDD", "VO", "E", "R/W");
    assertThat(module.notes()).isEqualTo("J1 closed.");
    assertThat(frozen("ra8863").fontWidth()).isEqualTo(6);
    assertThat(frozen("ra8863").rom()).isEqualTo("02");
    assertThat(frozen("hd44780").isSplitRow()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "RA8835-320x240,  8080,      10000000, standard",
    "ra8863-240x128,  8080,      4915000,  01",
    "ra8806a-320×240, 8080,      8000000,  big5",
    "hd44780-20X4,    character, 270000,   a00",
    "rw1063-16x2,     character, 540000,   a00"
  })
  void genericModulesTakeTheirControllersDefaults(String name, String bus, int hertz, String rom) {
    ModuleSpec module = ModuleSpec.of(name);
    assertThat(module.bus()).hasToString(bus);
    assertThat(module.oscillatorHertz()).isEqualTo(hertz);
    assertThat(module.rom()).isEqualTo(rom);
    assertThat(module.supplyMillivolts()).isEqualTo(5000);
    assertThat(module.pins()).isEmpty();
  }

  @Test
  void formatOneFixesTheScan() {
    assertThat(frozen("ra8835-tuned").tcr()).hasValue(75);
    assertThat(frozen("ra8806a-tuned").xckDivider()).hasValue(4);
    assertThat(frozen("ra8806a-tuned").itcr()).hasValue(58);
    assertThat(frozen("ra8835").tcr()).isEmpty();
    assertThat(frozen("ra8835").with("TCR", "0X4b").tcr()).hasValue(75);
  }

  @ParameterizedTest
  @CsvSource({
    "ra8835,  tcr,         256, from 4 to 255",
    "ra8835,  tcr,         4B,  4Bh or 0x4B",
    "ra8835,  tc/r,        75,  did you mean 'tcr'",
    "ra8835,  itcr,        75,  means nothing",
    "ra8806a, tcr,         75,  means nothing",
    "ra8806a, itcr,        0,   from 1 to 255",
    "ra8806a, itcr,        75,  give 'xck-divider' too",
    "ra8835,  window-start, 2,    a time such as",
    "ra8835,  window-start, --2us, a time such as",
    "ra8806a, window-end,  -2 s, between -1 ms and +1 ms",
    "ra8863,  window-end,  -2us, means nothing",
    "ra8806a, xck-divider, 3,   is not one of"
  })
  void refusesAScanThatTheChipLacks(String chip, String key, String value, String message) {
    assertThatThrownBy(() -> ModuleSpec.of(chip + "-320x240").with(key, value))
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"+1.5 us, 1500", "-200ns, -200", "− 2 µs, -2000", "0, 0"})
  void aWindowsEdgeMovesByATimeWithASign(String value, int nanos) {
    assertThat(frozen("ra8835").with("window-end", value).windowEndNanos()).isEqualTo(nanos);
  }

  @Test
  void fileTextReadsBackAsTheSameModule() throws IOException {
    ModuleSpec changed =
        frozen("ra8835").with("Frame Rate", " 80hz").with("notes", "\"J1\" ; see #2");
    ModuleSpec read = parse(changed.toFileText());
    assertThat(read.toFileText()).isEqualTo(changed.toFileText());
    assertThat(read.description()).isEqualTo("Rig #3");
    assertThat(read.notes()).isEqualTo("\"J1\" ; see #2");
    assertThat(read.frameRateHertz()).isEqualTo(80);
    assertThatThrownBy(() -> read.with("notes", "a\nram = 1k")).hasMessageContaining("one line");
  }

  @Test
  void builtInModulesHaveADescriptionAndTheirPins() {
    assertThat(ModuleSpec.builtIn())
        .isNotEmpty()
        .allSatisfy(
            module -> {
              assertThat(module.description()).isNotEmpty();
              assertThat(module.pins().indexOf("DB0") + 1).isEqualTo(7);
            });
    assertThatThrownBy(() -> ModuleSpec.of("bg32024f")).hasMessageContaining("mean bg320240f?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ra8835  | oscilator = 8MHz       | did you mean 'oscillator'?
          ra8835  | oscillator = 10        | not between 50 kHz and 50 MHz
          ra8835  | oscillator = 4,915 kHz | ambiguous
          ra8835  | oscillator =           | not a frequency
          ra8835  | ram = 24k              | not a power of two
          ra8835  | supply = 12 V          | not between
          ra8835  | dual-scan = maybe      | not one of yes, no
          ra8835  | pins = VSS VDD VO      | commas between them
          ra8835  | pins = a,b,c,,e,f,g,h  | NC for an unused one
          ra8806a | font-width = 6         | 'font-width' means nothing to the RA8806A
          hd44780 | split-row = yes        | means nothing to 2 rows
          ra8835  | bus = character        | use 8080 or 6800
          ra8863  | frame-rate = 60        | means nothing to the RA8863
          ra8863  | rom = gb               | use 01 or 02
          ra8806a | ram = 32k              | means nothing to the RA8806A
          hd44780 | dual-scan = no         | means nothing to the HD44780
          hd44780 | bus = 6800             | use character
          """)
  void refusesALineWithItsNumber(String chip, String line, String message) {
    assertThatThrownBy(() -> parse("size = 16x2\ncontroller = " + chip + "\n" + line))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("line 3", message);
  }

  @Test
  void refusesAFileThatIsNotAModule() {
    assertThatThrownBy(() -> parse("size = 1x1")).hasMessageContaining("no 'controller' line");
    assertThatThrownBy(() -> parse("controller = ra8853")).hasMessageContaining("did you mean RA");
    assertThatThrownBy(() -> parse("[parport 8080]\nA0 = 1")).hasMessageContaining("wiring file?");
  }
}
