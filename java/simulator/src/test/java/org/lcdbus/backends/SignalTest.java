package org.lcdbus.backends;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcdbus.backends.Adapter.Driver;
import org.lcdbus.backends.Command.Signal;
import org.lcdbus.backends.Request.Call;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;

/** Ctrl-C and SIGTERM on the real command. The tag makes java/cli run it, where that exists. */
@Tag("command")
class SignalTest extends BackEndCase {
  private static final String ADAPTER = "ftdi://ftdi:232h:FT1/1";
  private static final String MODULE = "ra8835-64x32";
  private static final int FRAMES = 3;

  /** The signal is sent at this request, counted from the first of the opening. */
  record Point(String module, boolean usb, Signal signal, int request) {}

  /** Four rounds give each controller each link with each signal. */
  static List<Point> points() {
    Random random = new Random(7);
    List<String> modules = List.of(MODULE, "ra8863-64x32", "ra8806a-64x32", "hd44780-16x2");
    List<Point> points = new ArrayList<>();
    for (int round = 0; round < (Boolean.getBoolean("soak") ? 12 : 1); round++) {
      for (int i = 0; i < modules.size(); i++) {
        boolean usb = (round + i) % 2 == 0;
        Signal signal = (round + i) / 2 % 2 == 0 ? Signal.INT : Signal.TERM;
        int span = usb ? 30 : i == 3 ? 1000 : 10_000;
        points.add(new Point(modules.get(i), usb, signal, 1 + random.nextInt(span)));
      }
    }
    return points;
  }

  @ParameterizedTest
  @MethodSource("points")
  void aSignalAtAnyPointEndsOnAWholeFrameAndFreesTheDevice(Point point) throws Exception {
    ModuleSpec module = ModuleSpec.of(point.module);
    boolean graphic = module.controller().isGraphic();
    Device device = point.usb ? adapter(module, "FT1") : port(module, true);
    String address = device instanceof ParallelPort port ? port.address() : ADAPTER;
    Call call = point.usb ? Call.USB_WRITE : Call.PORT_WRITE_CONTROL;
    Path film = Files.write(folder.resolve("film.pbm"), film(FRAMES));
    // Only the demo keeps a character module busy.
    List<Object> words =
        new ArrayList<>(graphic ? List.of("show", film, "--loop") : List.of("demo"));
    words.addAll(List.of("-m", point.module, "-d", address, "--json"));

    try (Command command = new Command(folder, words.toArray())) {
      device.inject(
          call,
          (request, usual) -> {
            if (device.count(call) == point.request) {
              command.send(point.signal);
            }
            return usual.get();
          });
      command.assertEndsBy(point.signal);
      assertThat(command.errors()).isEmpty();
      assertReleased(device);
      int frames = command.reported("frames");
      if (graphic && frames > 0) {
        assertGlass(device, SMALL, (frames - 1) % FRAMES);
      }
    }

    child.run("print", point.module, address, "next");
    assertThat(device.text().get(0)).startsWith("next");
    assertThat(device.violations()).isEmpty();
  }

  @Test
  void aSilentPipeHoldsNothingUpAndTheFilesAreWhole() throws Exception {
    Path gif = folder.resolve("glass.gif");
    try (Command command =
        new Command(
            folder,
            "show",
            "-",
            "-m",
            MODULE,
            "--json",
            "--png",
            "glass.png",
            "--gif",
            gif,
            "--vcd",
            "pins.vcd")) {
      command.feed(film(1));
      Await.until("the frame is recorded", () -> gif.toFile().length() > 0);
      command.send(Signal.INT);
      command.assertEndsBy(Signal.INT);
      assertThat(command.reported("frames")).isOne();
    }
    for (String picture : List.of("glass.png", "glass.gif")) {
      assertThat(Frame.of(ImageIO.read(folder.resolve(picture).toFile())))
          .isEqualTo(ChildMain.noise(SMALL, 0));
    }
    assertThat(folder.resolve("pins.vcd")).content().contains("$enddefinitions").endsWith("\n");
  }

  @Test
  void aPipeThatStallsInItsFirstFrameEndsWithTheDeviceUntouched() throws Exception {
    Adapter adapter = adapter(SMALL, "FT1");
    try (Command command = new Command(folder, "show", "-", "-m", MODULE, "-d", ADAPTER)) {
      command.feed("P5 1000 1000 255\n".getBytes(US_ASCII));
      command.feed(new byte[200_000]); // more than a pipe holds, so the command is reading
      command.send(Signal.INT);
      command.assertEndsBy(Signal.INT);
      assertThat(command.errors()).isEmpty();
    }
    assertThat(adapter.count(Call.USB_OPEN)).isZero();
  }

  @Test
  void aScrubFindsTheAdapterGoneAndASignalEndsTheWaitForIt() throws Exception {
    Adapter adapter = adapter(SMALL, "FT1");
    try (Command command =
        new Command(
            folder,
            "show",
            "-",
            "-m",
            MODULE,
            "-d",
            ADAPTER,
            "--json",
            "--scrub",
            "0.02",
            "--reconnect=3600")) {
      command.feed(film(1));
      Await.until("it shows", () -> adapter.glass().equals(ChildMain.noise(SMALL, 0)));
      // The frame's last transfer may still be under way, but the next is a scrub's.
      int writes = adapter.count(Call.USB_WRITE);
      Await.until("it scrubs", () -> adapter.count(Call.USB_WRITE) > writes + 2);
      adapter.unplug();
      Await.until("it says so", () -> command.errors().contains("reconnecting for up to 3600 s"));
      command.send(Signal.TERM);
      command.assertEndsBy(Signal.TERM);
      assertThat(command.reported("frames")).isOne();
      assertThat(command.reported("reconnections")).isZero();
    }
    adapter.plugIn();
    child.run("open", MODULE, ADAPTER);
    assertShows(adapter, SMALL, 5);
  }

  /** The end of a process frees both devices too, but leaves these signs of it. */
  private static void assertReleased(Device device) {
    if (device instanceof Adapter adapter) {
      assertThat(adapter.driver()).isEqualTo(Driver.FTDI_SIO);
      assertThat(adapter.inMpsseMode()).isFalse();
    } else {
      assertThat(device.count(Call.PORT_RELEASE)).isOne();
    }
  }

  private static byte[] film(int frames) {
    ByteArrayOutputStream film = new ByteArrayOutputStream();
    for (int seed = 0; seed < frames; seed++) {
      film.writeBytes("P4 64 32\n".getBytes(US_ASCII));
      film.writeBytes(ChildMain.noise(SMALL, seed).toBytes());
    }
    return film.toByteArray();
  }
}
