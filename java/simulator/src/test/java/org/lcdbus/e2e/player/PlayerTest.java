package org.lcdbus.e2e.player;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Traffic;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.e2e.Rig;
import org.lcdbus.error.InputException;
import org.lcdbus.frame.Frame;
import org.lcdbus.image.Conversion;
import org.lcdbus.image.FrameSource;
import org.lcdbus.player.Player;
import org.lcdbus.player.Statistics;
import org.lcdbus.sim.internal.workload.Workload;

class PlayerTest {
  private static final List<Frame> FRAMES = Workload.NOISE.frames(64, 32, 10);

  private final Rig rig = Rig.of("ra8835-64x32", "sim:ft232h");
  private final GraphicDisplay lcd = Lcd.graphic(rig.connection());
  private final List<Frame> seen = new ArrayList<>();
  private final Player player = new Player().onFrame(stay -> seen.add(rig.sim().glass()));

  /** Overwrites one frame, as a real source does, and runs a hook before each. */
  private static final class Source implements FrameSource {
    final CountDownLatch closed = new CountDownLatch(1);
    private final List<Frame> frames;
    private final boolean recorded;
    private final IntConsumer before;
    private final Frame frame;
    private int index;

    Source(List<Frame> frames, boolean recorded, IntConsumer before) {
      this.frames = frames;
      this.recorded = recorded;
      this.before = before;
      this.frame = frames.get(0).copy();
    }

    @Override
    public boolean next() {
      before.accept(index);
      if (index == frames.size()) {
        return false;
      }
      frame.load(frames.get(index++).toBytes());
      return true;
    }

    @Override
    public Frame frame() {
      return frame;
    }

    @Override
    public boolean isRecorded() {
      return recorded;
    }

    @Override
    public void close() {
      closed.countDown();
    }
  }

  @AfterEach
  void close() {
    lcd.close();
    assertThat(rig.sim().violations()).isEmpty();
  }

  private static void await(CountDownLatch latch) {
    try {
      assertThat(latch.await(60, SECONDS)).isTrue();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ra8835-128x64", "ra8863-128x64", "ra8806a-128x64"})
  void planningAheadSendsExactlyWhatShowingInTurnDoes(String module) {
    List<Frame> frames = new ArrayList<>();
    for (Workload workload : Workload.values()) {
      frames.addAll(workload.frames(128, 64, 8));
    }
    Rig played = Rig.of(module, "sim:ft232h");
    try (GraphicDisplay display = Lcd.graphic(played.connection());
        GraphicDisplay twin = Lcd.graphic(module, "sim:ft232h")) {
      Traffic before = twin.traffic();
      frames.forEach(twin::show);
      Traffic expected = twin.traffic().since(before);

      player.onFrame(stay -> seen.add(played.sim().glass()));
      assertThat(player.play(display, new Source(frames, false, i -> {}))).isTrue();
      assertThat(seen).isEqualTo(frames);
      Statistics run = player.statistics();
      assertThat(run.frames()).isEqualTo(frames.size());
      assertThat(run.bytesWritten()).isEqualTo(expected.bytesWritten());
      assertThat(run.roundTrips()).isEqualTo(expected.roundTrips());
      assertThat(run.busyTime().toNanos()).isEqualTo(expected.nanos());
      assertThat(run.shareOfLimit())
          .isCloseTo(
              (double) frames.size() * twin.fullFrameNanos() / expected.nanos(), within(1e-9));
      assertThat(run.latency(0)).isLessThan(run.latency(100));
    }
  }

  @Test
  void theNextFrameIsReadWhileTheLastIsStillBeingHandled() {
    CountDownLatch third = new CountDownLatch(3);
    player.onFrame(stay -> await(third));
    assertThat(player.play(lcd, new Source(FRAMES, true, i -> third.countDown()))).isTrue();
    assertThat(player.statistics().droppedFrames()).isZero();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPanelThatFallsBehindSkipsToTheNewest(boolean recorded) {
    CountDownLatch firstShown = new CountDownLatch(1);
    Source source =
        new Source(
            FRAMES,
            recorded,
            i -> {
              if (i == 1) {
                await(firstShown);
              }
            });
    player
        .rate(100_000)
        .dropToNewest(true)
        .onFrame(
            stay -> {
              seen.add(rig.sim().glass());
              firstShown.countDown();
              await(source.closed);
            });
    assertThat(player.play(lcd, source)).isTrue();
    assertThat(seen).containsExactly(FRAMES.get(0), FRAMES.get(9));
    assertThat(player.statistics().droppedFrames()).isEqualTo(8);
  }

  @Test
  void aRecordingWithNoTimetableCannotBeLate() {
    player.dropToNewest(true).play(lcd, new Source(FRAMES, true, i -> {}));
    assertThat(seen).isEqualTo(FRAMES);
  }

  @Test
  void whatTheListenerSendsIsNotCounted() {
    List<Duration> stays = new ArrayList<>();
    player
        .rate(50_000)
        .onFrame(
            stay -> {
              stays.add(stay);
              lcd.verify();
            });
    player.play(lcd, new Source(FRAMES, true, i -> {}));
    assertThat(stays).hasSize(10).containsOnly(Duration.ofNanos(20_000));
    assertThat(player.statistics().roundTrips()).isEqualTo(10);
  }

  @Test
  void framesBeforeASourcesFailureAreShown() {
    Source source =
        new Source(
            FRAMES,
            false,
            i -> {
              if (i == 4) {
                throw new InputException("torn");
              }
            });
    assertThatThrownBy(() -> player.play(lcd, source)).hasMessage("torn");
    assertThat(seen).isEqualTo(FRAMES.subList(0, 4));
    assertThat(source.closed.getCount()).isZero();
  }

  @Test
  void stopEndsAPlayWhoseSourceIsSilentOrWhoseNextFrameIsHoursAway() {
    CountDownLatch never = new CountDownLatch(1);
    Source silent =
        new Source(
            FRAMES,
            false,
            i -> {
              if (i == 1) {
                await(never);
              }
            });
    player.onFrame(stay -> new Thread(player::stop).start());
    assertThat(player.play(lcd, silent)).isFalse();
    await(silent.closed);

    Player slow = new Player().rate(0.0001);
    slow.onFrame(stay -> new Thread(slow::stop).start());
    assertThat(slow.play(lcd, new Source(FRAMES, true, i -> {}))).isFalse();
    assertThat(slow.statistics().frames()).isEqualTo(1);
  }

  @Test
  void aFrameThatIsRefusedEndsThePlayAndClosesTheSource() {
    Source source = new Source(Workload.NOISE.frames(8, 8, 5), true, i -> {});
    assertThatThrownBy(() -> player.play(lcd, source)).hasMessageContaining("8x8");
    await(source.closed);
    assertThatThrownBy(() -> player.grey(true).play(lcd, source)).hasMessageContaining("no greys");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSilentPipeIsClosedAndItsReaderEnds(boolean asStream, @TempDir Path folder)
      throws Exception {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor(60, SECONDS)).isTrue();
    FrameSource source;
    FileOutputStream writer;
    // A pipe that is open both ways lets each end be opened without waiting for the other.
    try (RandomAccessFile both = new RandomAccessFile(pipe.toFile(), "rw")) {
      writer = new FileOutputStream(pipe.toFile());
      Conversion size = Conversion.to(64, 32);
      source =
          asStream
              ? FrameSource.open(new FileInputStream(pipe.toFile()), "pipe", size)
              : FrameSource.open(pipe, size);
      both.write("P4 64 32\n".getBytes(US_ASCII));
      both.write(FRAMES.get(0).toBytes());
    }
    try (writer) {
      List<Thread> readers = new ArrayList<>();
      player.onFrame(
          stay -> {
            readers.add(awaitBlockedReader());
            player.stop();
          });
      assertThat(player.play(lcd, source)).isFalse();
      readers.get(0).join(60_000);
      assertThat(readers.get(0).isAlive()).isFalse();
      assertThatThrownBy(() -> writer.write(0))
          .as("no reader is left")
          .isInstanceOf(IOException.class);
    }
  }

  private static Thread awaitBlockedReader() {
    for (int i = 0; i < 6000; i++) {
      for (var thread : Thread.getAllStackTraces().entrySet()) {
        if (thread.getKey().getName().equals("lcdbus-player")
            && Arrays.toString(thread.getValue()).contains("ByteInput.fill")) {
          return thread.getKey();
        }
      }
      LockSupport.parkNanos(10_000_000);
    }
    throw new AssertionError("the reader never waited for input");
  }

  @Test
  void aProgramsOwnWrapperIsPlayedOnAndReconnected() {
    InvocationHandler passOn =
        (proxy, method, arguments) -> {
          try {
            return method.invoke(lcd, arguments);
          } catch (InvocationTargetException e) {
            rig.sim().mend();
            throw e.getCause();
          }
        };
    Class<?>[] types = {GraphicDisplay.class};
    var wrapper =
        (GraphicDisplay) Proxy.newProxyInstance(getClass().getClassLoader(), types, passOn);
    rig.sim().inject("unplugged");
    player.reconnect(Duration.ofMinutes(1));
    assertThat(player.play(wrapper, new Source(FRAMES, true, i -> {}))).isTrue();
    assertThat(seen).isEqualTo(FRAMES);
    assertThat(player.statistics().reconnections()).isEqualTo(1);
  }
}
