package org.lcdbus.backends;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.backends.Adapter.Driver;
import org.lcdbus.backends.Request.Call;
import org.lcdbus.bus.internal.shim.FtdiChip;
import org.lcdbus.module.ModuleSpec;

/** What an FT232H's back end does on every system. */
abstract class AdapterCase extends BackEndCase {
  static final String ANY = "ftdi://ftdi:232h/1";

  /** Returns the BUS:DEVICE of the adapter that was plugged in last. */
  abstract String lastPlace();

  abstract String remedyIfAbsent();

  /** Checks which USB libraries the child has loaded. */
  abstract void assertLibraries() throws Exception;

  @ParameterizedTest
  @ValueSource(strings = {"bg320240f", "cfag320240c0"})
  void aWholeFrameArrivesAndOutlastsClosing(String name) throws Exception {
    ModuleSpec module = ModuleSpec.of(name);
    Adapter adapter = adapter(module, "");
    child.run("open", name, ANY);
    assertShows(adapter, module, 1);
    assertThat(adapter.driver()).isEqualTo(Driver.PROGRAM);
    assertThat(adapter.mostPackets()).isGreaterThan(1);
    assertLibraries();

    child.run("close");
    assertGlass(adapter, module, 1);
    assertThat(adapter.inMpsseMode()).isFalse();
    assertThat(adapter.driver()).isEqualTo(Driver.FTDI_SIO);
  }

  @Test
  void aSerialNumberChoosesAmongAdapters() throws Exception {
    Adapter first = adapter(SMALL, "FT10");
    Adapter second = adapter(SMALL, "FT1");
    assertThat(open(SMALL, withSerial("FT1"))).isEqualTo("ok");
    assertShows(second, SMALL, 2);
    assertThat(first.count(Call.USB_CLAIM)).isZero();

    assertThat(open(SMALL, withSerial("FT10"))).isEqualTo("ok");
    assertShows(first, SMALL, 3);
    assertGlass(second, SMALL, 2);
  }

  @Test
  void anAddressThatFitsSeveralTakesTheFirstAndNamesTheOthers() throws Exception {
    Adapter first = adapter(SMALL, "FT1");
    Adapter jtag = adapter(SMALL, "JTAG");
    Adapter blank = adapter(SMALL, "");
    String place = withSerial(lastPlace());
    assertThat(open(SMALL, ANY))
        .startsWith("ok, but")
        .contains("fits 3 adapters", "taken: " + withSerial("FT1"))
        .endsWith(withSerial("JTAG") + " or " + place);
    assertShows(first, SMALL, 13);
    assertThat(open(SMALL, place)).isEqualTo("ok");
    assertShows(blank, SMALL, 14);
    assertThat(jtag.count(Call.USB_CLAIM)).isZero();
  }

  @Test
  void aStrictAddressThatFitsSeveralIsRefusedWithNoneClaimed() throws Exception {
    Adapter first = adapter(SMALL, "FT1");
    Adapter second = adapter(SMALL, "FT2");
    assertThat(child.ask("open-strictly", SMALL.name(), ANY))
        .contains("InputException", withSerial("FT1"), withSerial("FT2"));
    for (Call call : List.of(Call.USB_DETACH, Call.USB_CLAIM, Call.USB_CONTROL, Call.USB_WRITE)) {
      assertThat(first.count(call) + second.count(call)).as("%s", call).isZero();
    }
    first.unplug();
    assertThat(child.ask("open-strictly", SMALL.name(), ANY)).isEqualTo("ok");
    assertShows(second, SMALL, 15);
  }

  @Test
  void severalThreadsOpenTheirAdaptersAtOnce() throws Exception {
    List<Adapter> adapters = new ArrayList<>();
    List<String> words = new ArrayList<>(List.of("open-together", SMALL.name()));
    for (int i = 0; i < 6; i++) {
      adapters.add(adapter(SMALL, "FT" + i));
      words.add(withSerial("FT" + i));
    }
    child.run(words.toArray(String[]::new));
    for (int i = 0; i < adapters.size(); i++) {
      assertGlass(adapters.get(i), SMALL, i);
    }
  }

  @Test
  void anIndexOrAWildcardChooses() throws Exception {
    Adapter dual = adapter(SMALL, FtdiChip.FT2232H, "DUAL", 200);
    Adapter first = adapter(SMALL, "FT1");
    Adapter second = adapter(SMALL, "FT2");
    assertThat(open(SMALL, withSerial("2"))).contains("ok, but", withSerial("FT2") + " is taken");
    assertShows(second, SMALL, 16);
    assertThat(open(SMALL, "ftdi:///1")).contains("ok, but", "ftdi://ftdi:2232h:DUAL/1");
    assertShows(first, SMALL, 17);
    assertThat(open(SMALL, "ftdi://::DUAL/1")).isEqualTo("ok");
    assertShows(dual, SMALL, 18);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ftdi://ftdi:4232h/1", "ftdi://0x403:0x6011/1", "ftdi:///1"})
  void anFt4232hIsRefusedForAWiringThatNeedsAcbus(String address) throws Exception {
    Adapter quad = adapter(SMALL, FtdiChip.FT4232H, "QUAD", 200);
    assertThat(open(SMALL, address)).contains("InputException", "no ACBUS", "lcdproc-ftdi-4bit");
    assertThat(quad.count(Call.USB_CLAIM)).isZero();
  }

  @Test
  void anUnpluggedAdaptersTwinIsNotTakenForIt() throws Exception {
    Adapter twin = adapter(SMALL, "FT1");
    Adapter chosen = adapter(SMALL, "FT1");
    assertThat(open(SMALL, withSerial(lastPlace()))).isEqualTo("ok");
    chosen.unplug();
    assertThat(child.ask("show", "11")).contains("DeviceException");
    assertThat(child.ask("show", "12")).contains("DeviceException");
    assertThat(twin.count(Call.USB_CLAIM)).isZero();
  }

  @Test
  void noAdapterOfThatTypeOrSerialIsAbsent() throws Exception {
    assertThat(open(SMALL, ANY)).contains("DeviceException", "no such adapter", remedyIfAbsent());
    adapter(SMALL, "");
    adapter(SMALL, "FT1");
    assertThat(open(SMALL, withSerial("FT2"))).contains("DeviceException", "no such adapter");
    assertThat(open(SMALL, "ftdi://ftdi:2232h/1")).contains("DeviceException", "no such adapter");
  }

  @Test
  void anAdapterInUseIsRefusedUndisturbedAndFreedByClosing() throws Exception {
    Adapter adapter = adapter(SMALL, "FT1");
    assertThat(open(SMALL, ANY)).isEqualTo("ok");
    int requests = adapter.count(Call.USB_CONTROL);
    assertThat(open(SMALL, ANY)).contains("DeviceException", "another program");
    assertThat(adapter.count(Call.USB_CONTROL)).isEqualTo(requests);
    assertShows(adapter, SMALL, 5);

    child.run("close");
    assertThat(open(SMALL, ANY)).isEqualTo("ok");
    assertShows(adapter, SMALL, 6);
  }

  @Test
  void anOpenThatFailsLateGivesTheAdapterBack() throws Exception {
    Adapter adapter = adapter(SMALL, "FT1");
    adapter.inject(Call.USB_READ, (request, usual) -> Reply.of(Adapter.ERROR_IO));
    assertThat(open(SMALL, ANY)).contains("DeviceException", "check the USB cable");
    assertThat(adapter.driver()).isEqualTo(Driver.FTDI_SIO);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ra8863-64x32", "ra8806a-64x32", "hd44780-16x2"})
  void theOtherControllersShowText(String name) throws Exception {
    Adapter adapter = adapter(ModuleSpec.of(name), "FT1");
    child.run("print", name, ANY, "Hello");
    assertThat(adapter.text().get(0)).startsWith("Hello");
    assertThat(adapter.violations()).isEmpty();
  }

  @Test
  void repliesThatStopTimeOutAndTheNextFrameArrives() throws Exception {
    Adapter adapter = adapter(SMALL, "FT1");
    assertThat(open(SMALL, ANY)).isEqualTo("ok");
    adapter.inject(Call.USB_READ, (request, usual) -> Adapter.nothingToRead());
    assertThat(child.ask("show", "19")).contains("DeviceException", "reply bytes in time");
    adapter.mend();
    assertShows(adapter, SMALL, 20);
    assertThat(adapter.count(Call.USB_CLAIM)).isOne();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 50, 99})
  void aWriteThatTimesOutIsToldFromAnUnpluggedAdapter(int percent) throws Exception {
    Adapter adapter = adapter(SMALL, "FT1");
    assertThat(open(SMALL, ANY)).isEqualTo("ok");
    adapter.inject(Call.USB_WRITE, (request, usual) -> adapter.takePart(request, percent));
    assertThat(child.ask("show", "7")).contains("DeviceException", "stopped taking commands");
    adapter.mend();
    assertShows(adapter, SMALL, 8);
    assertThat(adapter.count(Call.USB_CLAIM)).isOne();

    adapter.unplug();
    assertThat(child.ask("show", "9")).contains("DeviceException", "unplugged");
  }

  static String withSerial(String serial) {
    return "ftdi://ftdi:232h:" + serial + "/1";
  }
}
