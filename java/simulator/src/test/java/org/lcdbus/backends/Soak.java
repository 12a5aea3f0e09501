package org.lcdbus.backends;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntConsumer;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Connection;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.error.DeviceException;
import org.lcdbus.frame.Frame;
import org.lcdbus.image.FrameSource;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.player.Player;
import org.lcdbus.sim.Simulator;

/**
 * The soak, in the child JVM: one long stream, and then many short ones that each open and close
 * the display. It upsets a simulator itself; the test's process upsets a stand-in.
 */
final class Soak {
  private static final int FRAMES_TO_A_CYCLE = 10;
  private static final int FRAMES_TO_A_FAULT = 97;

  private final Random random = new Random(1);
  private final Simulator simulator;
  private final Connection connection;
  private final Map<Gauge, Long> growth = new EnumMap<>(Gauge.class);
  private final Player player =
      new Player().reconnect(Duration.ofSeconds(30)).scrub(Duration.ofMillis(20));
  private Runnable afterFrame = () -> {};
  private long opened;

  Soak(ModuleSpec module, String device) {
    simulator = device.startsWith("sim:") ? Simulator.of(device) : null;
    connection =
        simulator == null
            ? Connection.of(module, device).withNotices(notice -> {})
            : Connection.of(module, simulator.address()).withNotices(notice -> simulator.mend());
  }

  /** Returns what was done and each gauge's greatest growth, as NAME=NUMBER. */
  String run(int frames, Runnable leak) {
    // What is loaded or compiled at first use is no leak. A message's first number loads a locale.
    connection.notices().accept(String.format("%d frames, %.1f%% to warm up", frames, 10.0));
    cycles(frames / 10);
    Gauge.watchShim();
    afterFrame = leak;
    stream(frames * 7 / 10);
    Map<Gauge, Long> before = Gauge.readAll();
    cycles(frames / 5 - FRAMES_TO_A_CYCLE);
    // A weak table drops the entries of collected displays only when it is next used.
    Gauge.readAll();
    cycles(FRAMES_TO_A_CYCLE);
    compare(before);
    List<String> words = new ArrayList<>();
    words.add("frames=" + player.statistics().frames());
    words.add("reconnections=" + player.statistics().reconnections());
    words.add("scrubs=" + player.statistics().scrubs());
    words.add("opened=" + opened);
    growth.forEach((gauge, amount) -> words.add(gauge + "=" + amount));
    return String.join(" ", words);
  }

  /** Reads the gauges in mid-stream, since closing would hide what an open display piles up. */
  private void stream(int frames) {
    Map<Gauge, Long> before = new EnumMap<>(Gauge.class);
    play(
        frames,
        shown -> {
          if (shown == frames / 4) {
            before.putAll(Gauge.readAll());
          } else if (shown == frames - 5) {
            compare(before);
          }
        });
  }

  private void cycles(int frames) {
    for (int done = 0; done < frames; done += FRAMES_TO_A_CYCLE) {
      if (simulator != null && opened % 5 == 1) {
        simulator.inject("unplugged");
      }
      play(FRAMES_TO_A_CYCLE, shown -> {});
    }
  }

  private void play(int frames, IntConsumer listener) {
    long first = player.statistics().frames();
    int[] shown = {0};
    try (GraphicDisplay lcd = open()) {
      player.onFrame(
          stay -> {
            if (shown[0] == frames - 1) {
              lcd.refresh();
              lcd.verify();
            } else {
              listener.accept(shown[0]);
              afterFrame.run();
              upset(first + shown[0]);
            }
            shown[0]++;
          });
      player.play(lcd, new Specks(frames));
    }
  }

  private GraphicDisplay open() {
    for (int attempt = 1; ; attempt++) {
      try {
        GraphicDisplay lcd = Lcd.graphic(connection);
        opened++;
        return lcd;
      } catch (DeviceException e) {
        if (attempt == 20) {
          throw e;
        } else if (simulator != null) {
          simulator.mend();
        }
      }
    }
  }

  private void upset(long frame) {
    if (simulator != null && frame % FRAMES_TO_A_FAULT == 0) {
      // The first reset comes in the warm-up, since its notice loads classes.
      simulator.inject(frame / FRAMES_TO_A_FAULT % 3 == 0 ? "reset" : "unplugged");
      // A chip hears nothing just after a reset, not even a scrub.
      simulator.advance(Duration.ofMillis(100));
    }
  }

  private void compare(Map<Gauge, Long> before) {
    Gauge.readAll()
        .forEach((gauge, now) -> growth.merge(gauge, now - before.get(gauge), Math::max));
  }

  /** Frames that each differ from the last in a few pixels. */
  private final class Specks implements FrameSource {
    private final Frame frame =
        new Frame(connection.module().width(), connection.module().height());
    private int left;

    Specks(int frames) {
      left = frames;
    }

    @Override
    public boolean next() {
      for (int i = 0; i < 3; i++) {
        int x = random.nextInt(frame.width());
        int y = random.nextInt(frame.height());
        frame.set(x, y, !frame.get(x, y));
      }
      return left-- > 0;
    }

    @Override
    public Frame frame() {
      return frame;
    }
  }
}
