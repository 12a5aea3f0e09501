package org.lcdbus.backends;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.lcdbus.backends.Request.Call;

/** The shim's FT232H back end, through the system's libftdi1, over a stand-in libusb. */
class LibftdiTest extends AdapterCase {
  @Override
  String lastPlace() {
    return "1:" + Integer.toHexString(lastNumber);
  }

  @Override
  String remedyIfAbsent() {
    return "lsusb";
  }

  @Override
  void assertLibraries() throws Exception {
    assertThat(child.libraries("libftdi1.so.2")).hasSize(1);
    assertThat(child.libraries("libusb")).singleElement().asString().contains("standins");
  }

  @Test
  void aBlankOrForbiddenAdapterDoesNotHideTheOneAskedFor() throws Exception {
    adapter(SMALL, "");
    forbid(adapter(SMALL, "FT1"));
    Adapter wanted = adapter(SMALL, "FT2");
    assertThat(open(SMALL, withSerial("FT2"))).isEqualTo("ok");
    assertShows(wanted, SMALL, 4);
  }

  @Test
  void busAndDeviceNumberChooseAmongAdaptersWithNoSerial() throws Exception {
    Adapter first = adapter(SMALL, "");
    Adapter second = adapter(SMALL, "");
    String device = Integer.toHexString(lastNumber);
    assertThat(open(SMALL, withSerial("2:" + device))).contains("no such adapter");
    assertThat(open(SMALL, withSerial("1:" + device))).isEqualTo("ok");
    assertShows(second, SMALL, 10);
    assertThat(first.count(Call.USB_OPEN)).isZero();
  }

  @Test
  void theDoctorFindsTheLibraryAndOpensNoAdapter() throws Exception {
    Adapter adapter = adapter(SMALL, "FT1");
    assertThat(child.ask("doctor", withSerial("FT1"))).doesNotContain("libftdi1");
    assertThat(adapter.count(Call.USB_OPEN)).isZero();
  }

  @Test
  void aMachineWithNoUsbSaysSo() throws Exception {
    Path usb = folder.resolve("usb");
    Files.delete(usb);
    try {
      assertThat(open(SMALL, ANY)).contains("DeviceException", "no USB bus", "/dev/bus/usb");
    } finally {
      Files.createDirectory(usb);
    }
  }

  @Test
  void aForbiddenAdapterNamesTheRuleThatWeShip() throws Exception {
    forbid(adapter(SMALL, "FT1"));
    String rule = "60-lcdbus.rules";
    assertThat(open(SMALL, ANY)).contains("DeviceException", "permission denied", rule);
    assertThat(open(SMALL, withSerial("FT1"))).contains("DeviceException", rule);
    assertThat(Path.of(System.getProperty("lcdbus.root"), "toolchain", rule))
        .content()
        .contains("0403", "6014");
  }

  private static void forbid(Adapter adapter) {
    adapter.inject(Call.USB_OPEN, (request, usual) -> Reply.of(Adapter.ERROR_ACCESS));
  }
}
