package org.lcdbus.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcdbus.cli.io.Console;
import org.lcdbus.cli.io.Interruption;
import org.lcdbus.cli.show.DemoAnimation;
import org.lcdbus.cli.show.Progress;
import org.lcdbus.frame.Frame;
import org.lcdbus.image.Conversion;
import org.lcdbus.image.FrameSource;
import org.lcdbus.image.Playlist;
import org.lcdbus.player.Player;
import org.lcdbus.sim.Simulator;

class StreamingTest {
  private static final List<Frame> FRAMES =
      IntStream.range(0, 4).mapToObj(StreamingTest::noise).toList();
  private static final Console TERMINAL = new Console(true, true, 80, 24);

  @TempDir Path folder;

  private static byte[] film() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (Frame frame : FRAMES) {
      out.writeBytes("P4 64 32\n".getBytes(US_ASCII));
      out.writeBytes(frame.toBytes());
    }
    return out.toByteArray();
  }

  private static Run show(byte[] input, Object... args) {
    return Run.on(
        new ByteArrayInputStream(input),
        true,
        Console.NONE,
        new Interruption(),
        Stream.concat(Stream.of("show", "-m", "ra8835-64x32"), Stream.of(args)).toArray());
  }

  private static Run onTerminal(Object... args) {
    return Run.on(InputStream.nullInputStream(), true, TERMINAL, new Interruption(), args);
  }

  private static Frame noise(int seed) {
    Random random = new Random(seed);
    Frame frame = new Frame(64, 32);
    for (int dot = 0; dot < 64 * 32; dot++) {
      frame.set(dot % 64, dot / 64, random.nextBoolean());
    }
    return frame;
  }

  @Test
  void everyFrameOfAPipeReachesTheGlassAndTheGif() {
    Path gif = folder.resolve("glass.gif");
    assertThat(show(film(), "-", "--gif", gif, "--fps", 30, "--verify", "--json").done())
        .contains("\"frames\": 4,", "\"droppedFrames\": 0,", "\"p99\": ", "\"shareOfLimit\": 0.");
    List<Frame> recorded = new ArrayList<>();
    List<Long> delays = new ArrayList<>();
    try (FrameSource source = FrameSource.open(gif, Conversion.to(64, 32))) {
      while (source.next()) {
        recorded.add(source.frame().copy());
        delays.add(source.delay().toMillis());
      }
    }
    assertThat(recorded).isEqualTo(FRAMES);
    assertThat(delays).containsExactly(30L, 30L, 30L, 40L);
  }

  @Test
  void aNoticeFromTheEndOfAPipeIsReported() throws IOException {
    ByteArrayOutputStream pipe = new ByteArrayOutputStream();
    for (Frame frame : FRAMES) {
      ImageIO.write(frame.toImage(), "png", pipe);
    }
    pipe.write('?');
    Run run = show(pipe.toByteArray(), "-", "--json");
    assertThat(run.out()).contains("\"frames\": 4,", "left over after frame 4");
    assertThat(run.err()).contains("left over after frame 4");
  }

  @Test
  void aPipeMayStandBetweenFiles() throws IOException {
    Path file = Files.write(folder.resolve("film.pbm"), film());
    assertThat(show(film(), file, "-", file).done()).startsWith("12 frames");
  }

  @Test
  void droppingStillEndsOnTheLastFrame() throws IOException {
    Path png = folder.resolve("glass.png");
    show(film(), "-", "--drop", "--png", png).done();
    assertThat(Frame.of(ImageIO.read(png.toFile()))).isEqualTo(FRAMES.get(3));
  }

  @Test
  void aTornStreamFailsAfterItsWholeFramesAreShown() throws IOException {
    Path png = folder.resolve("glass.png");
    show(Arrays.copyOf(film(), film().length - 1), "-", "--png", png)
        .assertFailed(2, "standard input, after frame 3: truncated");
    assertThat(Frame.of(ImageIO.read(png.toFile()))).isEqualTo(FRAMES.get(2));
  }

  @Test
  void whatCannotStreamIsRefusedBeforeTheDeviceIsOpened() {
    Path absent = folder.resolve("parport9");
    show(new byte[0], "-", "-d", absent).assertFailed(2, "standard input: empty");
    show(film(), "-", "-", "-d", absent).assertFailed(2, "only once");
    show(film(), "-", "--loop", "-d", absent).assertFailed(2, "--loop cannot");
    show(film(), "-", "--gif", folder.resolve("a"), "-d", absent).assertFailed(2, "--gif saves");
    show(film(), "-", "--gif", folder.resolve("a"), "--png", folder.resolve("./a"))
        .assertFailed(2, "its own file");
  }

  @Test
  void reconnectingShowsAndRecordsEveryFrameOnceWhereverTheLinkFails() {
    Path gif = folder.resolve("glass.gif");
    Simulator sound = Simulator.of("sim:ft232h");
    show(film(), "-", "-d", sound.address(), "--verify").done();
    // These fall in the last frames and in their read-backs.
    for (int early = 200; early < 4000; early += 750) {
      Simulator sim = Simulator.of("sim:ft232h,fault=timeout@" + (sound.usbBytes() - early));
      Run run = show(film(), "--reconnect", "-", "-d", sim.address(), "--verify", "--gif", gif);
      assertThat(run.out()).contains("4 frames shown and verified", "1 reconnection, 0 scrubs");
      assertThat(run.err().lines().toList())
          .satisfiesExactly(
              line -> assertThat(line).startsWith("lcdbus: note: reconnecting for up to 60 s: "),
              line -> assertThat(line).endsWith("works again"));
      assertThat(Playlist.of(List.of(gif), Conversion.to(64, 32)).frameCount()).isEqualTo(4);
      assertThat(sim.glass()).isEqualTo(FRAMES.get(3));
    }
  }

  @Test
  void aDeviceThatStaysAwayIsADeviceError() {
    Simulator sound = Simulator.of("sim:ft232h");
    show(film(), "-", "-d", sound.address()).done();
    String device = "sim:ft232h,fault=unplugged@" + (sound.usbBytes() - 500);
    Run run = show(film(), "-", "-d", device, "--reconnect", "0.002");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("lcdbus: gave up reconnecting after 0.002 s: " + device);
  }

  @Test
  void impossibleTimesAreRefused() {
    show(film(), "-", "--reconnect=0").assertFailed(2, "--reconnect is a number of seconds");
    show(film(), "-", "--scrub", "NaN").assertFailed(2, "--scrub is a number of seconds");
    show(film(), "-", "--reconnect=soon").assertFailed(2, "--reconnect");
  }

  @Test
  void theDemoIsAnimatedOnATerminalOnlyAndFitsIt() {
    String out = onTerminal("demo", "-m", "ra8835-128x128").done();
    assertThat(out.split("\033\\[16A", -1)).hasSize(DemoAnimation.FRAMES + 1);
    assertThat(out.substring(out.indexOf("\033[J")).lines()).hasSizeLessThan(TERMINAL.rows());
    assertThat(Run.of("demo", "-m", "ra8835-64x32").done()).doesNotContain("\033");
    assertThat(onTerminal("demo", "-m", "ra8835-64x32", "--json").done()).doesNotContain("\033");
  }

  @Test
  void progressWaitsASecondAndThenComesFourTimesASecond() {
    long[] now = {0};
    Progress progress = new Progress(() -> now[0], 200);
    now[0] = Duration.ofMillis(999).toNanos();
    assertThat(progress.isDue()).isFalse();
    now[0] = Duration.ofSeconds(1).toNanos();
    assertThat(progress.isDue()).isTrue();
    assertThat(progress.line(new Player().statistics()))
        .isEqualTo("frame 0 of 200 (0%), 0.0 a second");
    assertThat(progress.isDue()).isFalse();
    now[0] = Duration.ofMillis(1250).toNanos();
    assertThat(progress.isDue()).isTrue();
  }
}
