package org.lcdbus.production;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcdbus.bus.internal.shim.UsbAdapter;

class AdaptersTest {
  private static final List<UsbAdapter> USB =
      List.of(
          new UsbAdapter(0x6014, 1, 5, "A", false),
          new UsbAdapter(0x6014, 1, 6, "B", false),
          new UsbAdapter(0x6010, 1, 7, "C", false));

  @TempDir Path folder;

  private void check(Object one, Object other) {
    Adapters.requireDistinct(
        List.of(one.toString(), other.toString()), folder.resolve("kernel"), address -> USB);
  }

  private void assertSame(Object one, Object other) {
    assertThatThrownBy(() -> check(one, other)).hasMessageContaining("the same");
  }

  @Test
  void knowsADeviceByAnyOfItsNames() throws IOException {
    Path node = Files.createFile(folder.resolve("parport0"));
    assertSame(node, Files.createSymbolicLink(folder.resolve("left"), node));
    assertSame("ioport:0x378", "IOPORT:378h");
    assertSame("ioport:0x378,dll=C:/a/inpoutx64.dll", "ioport:0x378,dll=C:/b/inpoutx64.dll");
    assertSame("ftdi://ftdi:232h:A/1", "ftdi://0x403:0x6014:A");
    assertSame("ftdi://ftdi:232h:A/1", "ftdi://ftdi:232h/1");
    assertSame("ftdi://ftdi:232h:B/1", "ftdi://ftdi:232h:2/1");
    assertSame("ftdi://ftdi:232h:B/1", "ftdi://ftdi:232h:1:6/1");
    assertSame("ftdi://::C/1", "ftdi://ftdi:2232h/1");
    Path kernel = Files.createDirectories(folder.resolve("kernel/parport0"));
    Files.writeString(kernel.resolve("base-addr"), "888\t1912\n");
    assertSame(node, "ioport:0x378");
  }

  @Test
  void letsOthersAndSimulatorsThrough() {
    assertThatCode(
            () -> {
              check("sim:ft232h", "sim:ft232h");
              check("ftdi://ftdi:232h:A/1", "ftdi://ftdi:232h:B/1");
              check("ftdi://ftdi:232h:1/1", "ftdi://ftdi:232h:2/1");
              check("ftdi:///1", "ftdi://ftdi:2232h/1");
              check(folder.resolve("parport0"), folder.resolve("parport1"));
            })
        .doesNotThrowAnyException();
  }
}
