package org.lcdbus.backends;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdbus.backends.Request.Call;
import org.lcdbus.bus.internal.shim.FtdiChip;

/** Unplugging an adapter and plugging it in again, on every system. */
abstract class ReplugCase extends BackEndCase {
  private static final String ANY = "ftdi://ftdi:232h/1";
  private static final int ERROR_NO_DEVICE = -4;

  @Test
  void theSameAdapterIsOpenedAgainWithNoHandleLeft() throws Exception {
    Adapter adapter = adapter(SMALL, "FT1");
    assertThat(open(SMALL, ANY)).isEqualTo("ok");
    assertSurvivesUnplugging(adapter);
  }

  @Test
  void anotherAdapterIsNotTakenForTheOneThatWent() throws Exception {
    Adapter first = adapter(SMALL, "FT1");
    assertThat(open(SMALL, ANY)).isEqualTo("ok");
    first.unplug();
    assertThat(child.ask("show", "1")).contains("unplugged");
    Adapter other = adapter(SMALL, "FT2");
    assertThat(child.ask("show", "1")).contains("DeviceException", "no such adapter");
    Adapter moved = adapter(SMALL, "FT1");
    assertShows(moved, SMALL, 2);
    assertThat(other.count(Call.USB_CLAIM)).isZero();
  }

  @ParameterizedTest
  @CsvSource({ANY + ", ''", ANY + ", TWIN", "ftdi://ftdi:232h:TWIN/1, TWIN", "ftdi://::1/1, ''"})
  void anAdapterWithNoSerialNumberOfItsOwnIsKnownByItsSocket(String address, String serial)
      throws Exception {
    Adapter first = adapter(SMALL, serial);
    int port = lastNumber;
    Adapter twin = adapter(SMALL, serial);
    assertThat(open(SMALL, address)).startsWith("ok, but");
    first.unplug();
    assertThat(child.ask("show", "1")).contains("unplugged");
    assertThat(child.ask("show", "1")).contains("no such adapter", "socket");
    assertShows(adapter(SMALL, FtdiChip.FT232H, serial, port), SMALL, 2);
    assertThat(twin.count(Call.USB_CLAIM)).isZero();
  }

  @Test
  void anIndexIsNotCountedAgain() throws Exception {
    Adapter first = adapter(SMALL, "FT1");
    Adapter other = adapter(SMALL, "FT2");
    assertThat(open(SMALL, "ftdi://ftdi:232h:1/1")).startsWith("ok");
    first.unplug();
    assertThat(child.ask("show", "1")).contains("unplugged");
    assertShows(adapter(SMALL, "FT1"), SMALL, 2);
    assertThat(other.count(Call.USB_CLAIM)).isZero();
  }

  @Test
  void aTwinThatComesLaterDoesNotDisplaceTheAdapterInItsSocket() throws Exception {
    Adapter first = adapter(SMALL, "FT1");
    int port = lastNumber;
    assertThat(open(SMALL, ANY)).isEqualTo("ok");
    first.unplug();
    assertThat(child.ask("show", "1")).contains("unplugged");
    Adapter twin = adapter(SMALL, "FT1");
    assertShows(adapter(SMALL, FtdiChip.FT232H, "FT1", port), SMALL, 2);
    assertThat(twin.count(Call.USB_CLAIM)).isZero();
  }

  @Test
  void anAdapterThatGoesAgainWhileItIsReopenedLeavesNoHandle() throws Exception {
    Adapter adapter = adapter(SMALL, "FT1");
    assertThat(open(SMALL, ANY)).isEqualTo("ok");
    int handles = child.descriptors().size();
    boolean struck = true;
    for (int point = 0; struck; point++) {
      adapter.unplug();
      assertThat(child.ask("show", "1")).contains("DeviceException");
      adapter.plugIn();
      AtomicInteger left = new AtomicInteger(point);
      for (Call call : Call.values()) {
        adapter.inject(
            call,
            (request, usual) ->
                left.getAndDecrement() > 0 ? usual.get() : Reply.of(ERROR_NO_DEVICE));
      }
      String answer = child.ask("show", "2");
      struck = left.get() < 0;
      assertThat(answer).as("call %d", point).startsWith(struck ? "DeviceException" : "ok");
      adapter.mend();
      adapter.unplug();
      child.ask("show", "3");
      adapter.plugIn();
      child.run("show", "4");
      assertThat(adapter.glass()).isEqualTo(ChildMain.noise(SMALL, 4));
      assertThat(child.descriptors()).hasSize(handles);
    }
  }

  void assertSurvivesUnplugging(Device device) throws Exception {
    int handles = child.descriptors().size();
    for (int round = 0; round < 5; round++) {
      device.unplug();
      assertThat(child.ask("show", "100")).contains("DeviceException");
      assertThat(child.ask("show", "101")).contains("DeviceException");
      device.plugIn();
      child.run("show", Integer.toString(round));
      assertThat(device.glass()).isEqualTo(ChildMain.noise(SMALL, round));
      assertThat(child.descriptors()).hasSize(handles);
    }
  }
}
