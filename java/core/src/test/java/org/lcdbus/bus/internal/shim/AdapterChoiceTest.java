package org.lcdbus.bus.internal.shim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdapterChoiceTest {
  private static final UsbAdapter DUAL = new UsbAdapter(0x6010, 1, 2, "DUAL", false);
  private static final UsbAdapter LATE = new UsbAdapter(0x6014, 2, 3, "LATE", false);
  private static final UsbAdapter EARLY = new UsbAdapter(0x6014, 1, 9, "EARLY", false);

  private static AdapterChoice choice(String address, UsbAdapter... all) {
    return new AdapterChoice(DeviceAddress.parse(address), List.of(all));
  }

  @ParameterizedTest
  @CsvSource({
    "ftdi://ftdi:232h/1, LATE EARLY",
    "ftdi:///1, LATE EARLY DUAL",
    "ftdi://ftdi/1, LATE EARLY DUAL",
    "ftdi://::DUAL/1, DUAL",
    "ftdi://::1:2/1, DUAL",
    "ftdi://ftdi:232h:DUAL/1, ''",
    "ftdi://ftdi:232h:0/1, EARLY",
    "ftdi://ftdi:232h:1/1, EARLY",
    "ftdi://ftdi:232h:2/1, LATE",
    "ftdi://ftdi:232h:0x2/1, LATE",
    "ftdi://ftdi:232h:3/1, ''",
    "ftdi://ftdi:232h:002/1, ''",
    "ftdi://::3/1, LATE",
  })
  void fits(String address, String serials) {
    List<UsbAdapter> fitting =
        AdapterChoice.fitting(DeviceAddress.parse(address), List.of(DUAL, LATE, EARLY));
    assertThat(String.join(" ", fitting.stream().map(UsbAdapter::serial).toList()))
        .isEqualTo(serials);
  }

  @Test
  void aDeviceThatWindowsHidesIsNeverTakenAndMakesAnAddressForAnyAmbiguous() {
    UsbAdapter hidden = new UsbAdapter(0x6014, 0, 0, "", true);
    UsbAdapter blank = new UsbAdapter(0x6014, 2, 3, "", false);
    assertThat(choice("ftdi:///1", hidden, DUAL).taken()).contains(DUAL);
    assertThat(choice("ftdi:///1", hidden, hidden).taken()).isEmpty();
    assertThat(choice("ftdi://::1/1", hidden, LATE).taken()).isEmpty();
    assertThat(choice("ftdi://::LATE/1", hidden, LATE).notice()).isEmpty();
    assertThat(choice("ftdi:///1", hidden, LATE).notice().orElseThrow()).contains("Windows hides");
    assertThatThrownBy(choice("ftdi:///1", hidden, blank)::requireUnambiguous)
        .hasMessageEndingWith("give ftdi://ftdi:232h:2:3/1");
  }

  @Test
  void aNumberIsNoIndexWhereItMayBeASerialNumber() {
    UsbAdapter numbered = new UsbAdapter(0x6014, 3, 1, "1", false);
    UsbAdapter forbidden = new UsbAdapter(0x6014, 3, 1, "", true);
    assertThat(choice("ftdi://ftdi:232h:1/1", EARLY, numbered).taken()).contains(numbered);
    assertThat(choice("ftdi://ftdi:232h:2/1", EARLY, numbered).taken()).isEmpty();
    assertThat(choice("ftdi://ftdi:232h:1/1", EARLY, forbidden).taken()).isEmpty();
  }

  @Test
  void saysWhatWasTakenOnlyIfTheAddressLeavesDoubt() {
    assertThat(choice("ftdi:///1", EARLY).notice()).isEmpty();
    assertThat(choice("ftdi://::DUAL/1", EARLY, DUAL).notice()).isEmpty();
    assertThat(choice("ftdi:///1", DUAL).notice().orElseThrow())
        .endsWith("no FT232H, and ftdi://ftdi:2232h:DUAL/1 is taken");
    assertThat(choice("ftdi://::2/1", LATE, EARLY).notice().orElseThrow())
        .contains("ftdi://ftdi:232h:LATE/1 is taken")
        .endsWith("ftdi://ftdi:232h:EARLY/1");
  }
}
