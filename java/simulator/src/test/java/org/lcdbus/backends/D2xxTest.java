package org.lcdbus.backends;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.backends.Request.Call;
import org.lcdbus.bus.internal.shim.FtdiChip;

/** The shim's FT232H back end for Windows, under Wine and over a stand-in D2XX. */
@Tag("wine")
@ExtendWith(FtdiDriver.class)
class D2xxTest extends AdapterCase {
  /** The stand-in's port on a USB controller for which the driver has no locations. */
  private static final int UNLOCATED = 0;

  @Override
  Host host() {
    return Host.WINE;
  }

  /** Users keep such addresses, so the numbers for a location must not change. */
  @Override
  String lastPlace() {
    int location = 0x2100 + lastNumber;
    return String.format("%x:%x", 1 + location / 255, 1 + location % 255);
  }

  @Override
  String remedyIfAbsent() {
    return "Zadig";
  }

  @Override
  void assertLibraries() throws Exception {
    assertThat(child.libraries("ftd2xx"))
        .containsExactly(FtdiDriver.installed().toRealPath().toString());
  }

  /** A read for more than is coming would add its timeout to every round trip. */
  @Test
  void noReadWaitsForItsTimeout() throws Exception {
    Adapter adapter = adapter(SMALL, "FT1");
    Path timeouts = folder.resolve("d2xx-timeouts");
    FtdiDriver.takeNotes(timeouts);
    assertThat(open(SMALL, ANY)).isEqualTo("ok");
    assertShows(adapter, SMALL, 1);
    assertThat(FtdiDriver.takeNotes(timeouts)).isEmpty();

    int late = adapter.count(Call.USB_READ) + 60;
    adapter.inject(
        Call.USB_READ,
        (request, usual) ->
            adapter.count(Call.USB_READ) < late ? Adapter.nothingToRead() : usual.get());
    assertShows(adapter, SMALL, 2);
    assertThat(FtdiDriver.takeNotes(timeouts)).as("a late reply, which did no harm").hasSize(1);
  }

  @Test
  void aChipWithSeveralChannelsIsListedOnceWithoutItsLetter() throws Exception {
    adapter(SMALL, "FT1A");
    adapter(SMALL, FtdiChip.FT2232H, "DUALA", 201);
    adapter(SMALL, FtdiChip.FT4232H, "", 202);
    assertThat(child.ask("list", "ftdi:///1"))
        .isEqualTo("ftdi://ftdi:232h:FT1A/1 ftdi://ftdi:2232h:DUALA/1 ftdi://ftdi:4232h/1");
  }

  @Test
  void twoNumbersNameASocketAndThoseOfLinuxAreExplained() throws Exception {
    adapter(SMALL, "");
    Adapter second = adapter(SMALL, "");
    String socket = withSerial(lastPlace());
    assertThat(child.ask("list", ANY)).endsWith(" " + socket);
    assertThat(open(SMALL, withSerial("1:5"))).contains("USB socket", "list devices");
    second.unplug();
    Adapter next = adapter(SMALL, FtdiChip.FT232H, "", lastNumber);
    assertThat(open(SMALL, socket)).isEqualTo("ok");
    assertShows(next, SMALL, 1);
  }

  @Test
  void anAdapterThatAnotherProgramHasIsHiddenButNotOverlooked() throws Exception {
    Adapter busy = adapter(SMALL, "FT1");
    busy.occupy();
    for (String address : new String[] {ANY, withSerial("FT1"), withSerial(lastPlace())}) {
      assertThat(open(SMALL, address)).contains("DeviceException", "another program", "COM port");
    }
    Adapter free = adapter(SMALL, "FT2");
    assertThat(child.ask("list", ANY)).isEqualTo(withSerial("FT2") + " hidden");
    assertThat(child.ask("open-strictly", SMALL.name(), ANY))
        .contains("InputException", "Windows hides", withSerial("FT2"));
    assertThat(open(SMALL, withSerial("1"))).contains("another program");
    assertThat(free.count(Call.USB_CLAIM)).isZero();

    assertThat(open(SMALL, withSerial("FT2"))).isEqualTo("ok");
    assertShows(free, SMALL, 1);
    busy.vacate();
    assertThat(open(SMALL, withSerial("FT1"))).isEqualTo("ok");
    assertShows(busy, SMALL, 2);
  }

  @Test
  void anAdapterThatIsTakenJustAfterTheListingIsBusy() throws Exception {
    adapter(SMALL, "FT1").inject(Call.USB_CLAIM, (request, usual) -> Reply.of(Adapter.ERROR_BUSY));
    assertThat(open(SMALL, ANY)).contains("another program is using the adapter", "COM port");
  }

  @ParameterizedTest
  @ValueSource(strings = {"d2xx-own-as-documented", "d2xx-own-blank", "d2xx-own-free"})
  void aProcessSeesItsOwnAdaptersHoweverTheDriverListsThem(String manner) throws Exception {
    Path choice = Files.createFile(folder.resolve(manner));
    try {
      adapter(SMALL, "FT1");
      Adapter second = adapter(SMALL, "FT2");
      assertThat(open(SMALL, withSerial("1"))).startsWith("ok");
      assertThat(open(SMALL, withSerial("2"))).startsWith("ok");
      assertShows(second, SMALL, 1);
      assertThat(open(SMALL, withSerial("FT1"))).contains("is using the adapter");
      adapter(SMALL, "FT3").occupy();
      assertThat(child.ask("list", ANY).split(" "))
          .containsExactlyInAnyOrder(withSerial("FT1"), withSerial("FT2"), "hidden");
    } finally {
      Files.delete(choice);
    }
  }

  @Test
  void withNoLocationsASerialNumberFindsAnAdapterAgain() throws Exception {
    Adapter other = adapter(SMALL, FtdiChip.FT232H, "FT1", UNLOCATED);
    Adapter wanted = adapter(SMALL, FtdiChip.FT232H, "FT2", UNLOCATED);
    assertThat(open(SMALL, withSerial("FT2"))).isEqualTo("ok");
    wanted.unplug();
    assertThat(child.ask("show", "1")).contains("unplugged");
    assertShows(adapter(SMALL, FtdiChip.FT232H, "FT2", UNLOCATED), SMALL, 2);
    assertThat(other.count(Call.USB_CLAIM)).isZero();
  }

  @Test
  void withNoLocationsABlankAdapterOpensButItsTwinNeverReplacesIt() throws Exception {
    Adapter twin = adapter(SMALL, FtdiChip.FT232H, "", UNLOCATED);
    Adapter wanted = adapter(SMALL, FtdiChip.FT232H, "", UNLOCATED);
    assertThat(open(SMALL, withSerial("2"))).startsWith("ok");
    assertShows(wanted, SMALL, 1);
    wanted.unplug();
    assertThat(child.ask("show", "2")).contains("unplugged");
    assertThat(child.ask("show", "2")).contains("cannot be told from others", "FT_Prog");
    assertThat(twin.count(Call.USB_CLAIM)).isZero();
  }
}
