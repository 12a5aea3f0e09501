package org.lcdbus.bus.internal.shim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdbus.bus.internal.timing.StepClaim;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.Platform;

class DeviceAddressTest {
  @ParameterizedTest
  @CsvSource({
    "/dev/parport0, PPDEV, 0, /dev/parport0",
    "ioport:0x378, IOPORT, 0x378, ''",
    "IOPORT:d010, IOPORT, 0xD010, ''",
    "'ioport:378h, DLL=C:\\a b,c\\x.dll', IOPORT, 0x378, 'C:\\a b,c\\x.dll'",
    "ftdi://ftdi:232h/1, FTDI, 0x6014, ''",
    "ftdi://ftdi:ft232h:FT4ab9/1, FTDI, 0x6014, FT4ab9",
    "ftdi://ftdi:2232h/1, FTDI, 0x6010, ''",
    "FTDI://FTDI:FT2232/1, FTDI, 0x6010, ''",
    "ftdi://ftdi:4232h/1, FTDI, 0x6011, ''",
    "ftdi://0x403:0x6014/1, FTDI, 0x6014, ''",
    "ftdi://::A1/1, FTDI, 0x6014, A1",
    "ftdi://ftdi:232h:3:1c/1, FTDI, 0x1C036014, ''",
    "ftdi://ftdi:232h:12/1, FTDI, 0x6014, 12",
    "ftdi:///1, FTDI, 0x6014, ''",
    "'sim:ft232h,pin=50ns', SIMULATED_USB, 0, ''",
    "sim:parport, SIMULATED_PORT, 0, ''",
    "'null:parport,reads=0F', NULL_PORT, 15, ''",
  })
  void reads(String text, DeviceAddress.Kind kind, int number, String name) {
    assertThat(DeviceAddress.parse(text))
        .extracting(
            DeviceAddress::text, DeviceAddress::kind, DeviceAddress::number, DeviceAddress::name)
        .containsExactly(text, kind, number, name);
  }

  @ParameterizedTest
  @CsvSource({
    "lpt1, /dev/parport0",
    "'ioport:0x378,dll=', whole path",
    "'ioport:0x378,driver=x', unknown device",
    "sim:usb, sim:ft232h or sim:parport",
    "ioport:0x12345, ioport:0x378",
    "ftdi://ftdi:232r/1, unknown device",
    "ftdi://ftdi:232h:0:0/1, count from 1",
    "ftdi://ftdi:232h:1:100/1, unknown device",
    "ftdi://ftdi:2232h/2, first channel",
    "ftdi:///?, list devices",
    "ftdi://ftdi:232h/?, list devices",
  })
  void refuses(String text, String message) {
    assertThatThrownBy(() -> DeviceAddress.parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "'ioport:0x378,dll=C:/x.dll', WINDOWS, LINUX, 'only for Windows; leave it out'",
    "/dev/parport0, LINUX, WINDOWS, 'ioport:0x378,dll='",
  })
  void aPortOfAnotherSystemIsRefused(String text, Platform own, Platform other, String message) {
    DeviceAddress address = DeviceAddress.parse(text);
    address.requireUsableOn(own);
    assertThatThrownBy(() -> address.requireUsableOn(other))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aCalibrationKnowsAPortWhateverItsDll() {
    assertThat(StepClaim.identity("ioport:0x378,dll=C:/a,b/x.dll"))
        .isEqualTo(StepClaim.identity("ioport:0x378"));
  }
}
