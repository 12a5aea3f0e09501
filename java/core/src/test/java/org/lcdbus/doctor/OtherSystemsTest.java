package org.lcdbus.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdbus.bus.internal.shim.UsbAdapter;
import org.lcdbus.error.DeviceException;
import org.lcdbus.internal.settings.Platform;

/** The doctor on Windows and macOS, over fakes of what those systems list. */
class OtherSystemsTest {
  private static final WindowsPort CARD =
      new WindowsPort("PCIe Port (LPT3)", List.of(0xD010, 0xD000));

  @TempDir Path temp;
  private FakeMachine facts;
  private Supplier<List<UsbAdapter>> adapters = List::of;

  @BeforeEach
  void start() throws IOException {
    facts = new FakeMachine(temp);
  }

  private Doctor doctor(Platform platform, WindowsPort... ports) {
    return new Doctor(
        platform,
        facts,
        adapters,
        platform == Platform.MACOS
            ? new MacPortChecks()
            : new WindowsPortChecks(List.of(ports), ""));
  }

  private List<Observation> findings(String address) {
    return doctor(Platform.WINDOWS, CARD).examine(address).devices().get(0).observations();
  }

  @ParameterizedTest
  @CsvSource({"WINDOWS, Windows Update, lcdbus.dll", "MACOS, brew install libftdi, xcode-select"})
  void givesTheSystemsOwnRemedies(Platform platform, String library, String shim) {
    String empty = doctor(platform).examine().toString();
    adapters =
        () -> {
          throw new DeviceException("ftdi:///1: not there. 'lcdbus doctor' says more");
        };
    String noLibrary = doctor(platform).examine().toString();
    facts.binding =
        () -> {
          throw new DeviceException("forbidden by policy");
        };
    String noShim = doctor(platform).examine().toString();

    assertThat(empty).contains("is plugged in");
    assertThat(noLibrary).contains("The shim says: not there.\n", library);
    assertThat(noShim).contains("forbidden by policy", shim).doesNotContain(library);
    assertThat(empty + noLibrary + noShim).doesNotContain("sudo", "udev", "modprobe", "apt-get");
  }

  @Test
  void listsAdaptersAndPorts() {
    adapters =
        () ->
            List.of(
                new UsbAdapter(0x6014, 1, 2, "FT1", false),
                new UsbAdapter(0x6014, 1, 3, "", false),
                new UsbAdapter(0x6014, 0, 0, "", true),
                new UsbAdapter(0x6010, 0, 0, "", true));

    assertThat(doctor(Platform.WINDOWS, CARD).examine().devices())
        .extracting(each -> each.address() + " " + each.obstacle().orElse("ready"))
        .containsExactly(
            "ftdi://ftdi:232h:FT1/1 ready",
            "ftdi://ftdi:232h:1:3/1 ready",
            "ftdi:///1 in use by another program",
            "ioport:0xd010 no InpOut DLL is named");
    assertThat(findings("ftdi://ftdi:232h:FT9/1"))
        .extracting(Observation::topic)
        .containsExactly(Topic.ABSENT, Topic.IN_USE);
    assertThat(findings("ioport:0x378").get(1).advice()).contains("(LPT3) at 0xd010 and 0xd000");
  }

  @ParameterizedTest
  @CsvSource({
    "0x8664, 0x2022, 88, is a 64-bit DLL",
    "0x014c, 0x2102, 88, is not for 64-bit x86",
    "0x8664, 0x0022, 88, is not a DLL",
    "0x8664, 0x2022, 87, is not a DLL",
    "0x8664, 0x2022, 0, is not a DLL"
  })
  void readsTheHeaderOfTheDll(int machine, int flags, int length, String verdict)
      throws IOException {
    ByteBuffer header = ByteBuffer.allocate(88).order(ByteOrder.LITTLE_ENDIAN);
    header.putInt(0, 0x5A4D).putInt(0x3C, 64).putInt(64, 0x4550);
    header.putShort(68, (short) machine).putShort(86, (short) flags);
    Path dll = Files.write(temp.resolve("a.dll"), Arrays.copyOf(header.array(), length));

    assertThat(findings("ioport:0xd010,dll=" + dll))
        .singleElement()
        .extracting(Observation::summary)
        .asString()
        .endsWith(verdict);
  }

  @Test
  void wantsTheWholePathOfADllThatExists() {
    assertThat(findings("ioport:0xd010,dll=a.dll").get(0).summary()).contains("whole path");
    assertThat(findings("ioport:0xd010,dll=" + temp.resolve("a.dll")).get(0).summary())
        .contains("missing");
  }

  @Test
  void takesPrinterPortsAndTheirRangesFromSetupApi() {
    List<String> names = List.of("Communications Port (COM1)", CARD.name());
    Object api =
        Proxy.newProxyInstance(
            SetupApi.class.getClassLoader(),
            new Class<?>[] {SetupApi.class},
            (proxy, method, args) ->
                switch (method.getName()) {
                  case "SetupDiGetClassDevsW" -> 1L;
                  case "SetupDiDestroyDeviceInfoList" -> true;
                  case "SetupDiEnumDeviceInfo" -> {
                    ((int[]) args[2])[5] = (int) args[1];
                    yield (int) args[1] < names.size();
                  }
                  case "SetupDiGetDeviceRegistryPropertyW" -> {
                    String name = names.get(((int[]) args[1])[5]);
                    name.getChars(0, name.length(), (char[]) args[4], 0);
                    yield true;
                  }
                  case "CM_Get_Next_Res_Des" -> {
                    ((long[]) args[0])[0] = (long) args[1] + 1;
                    yield (long) args[1] < 2 ? 0 : 15;
                  }
                  case "CM_Get_Res_Des_Data" -> {
                    ((long[]) args[1])[1] = (long) args[0] == 1 ? 0xD010 : 0xD000;
                    yield 0;
                  }
                  default -> 0;
                });

    assertThat(WindowsPort.all((SetupApi) api)).containsExactly(CARD);
  }
}
