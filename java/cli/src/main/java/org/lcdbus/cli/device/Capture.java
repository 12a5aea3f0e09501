package org.lcdbus.cli.device;

import java.awt.image.BufferedImage;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.lcdbus.cli.io.OutputFiles;
import org.lcdbus.sim.GifRecording;
import org.lcdbus.sim.Simulator;
import org.lcdbus.sim.VcdRecording;

/** The files that one run saves of its simulator. The trace starts at once. */
final class Capture implements AutoCloseable {
  private final CaptureOptions options;
  private final Simulator simulator;
  private final @Nullable VcdRecording vcd;
  private final @Nullable GifRecording gif;
  private boolean opened;

  /** The glass as the last update left it, before read-back could add snow of its own. */
  private @Nullable BufferedImage snowy;

  Capture(CaptureOptions options, Simulator simulator) {
    this.options = options;
    this.simulator = simulator;
    this.vcd = options.vcd == null ? null : simulator.recordVcd(options.vcd);
    this.gif = options.gif == null ? null : simulator.recordGif(options.gif);
  }

  /** Takes the news that the display is open, and so that there is a glass to save. */
  void opened() {
    opened = true;
  }

  void beforeUpdate() {
    if (options.snow) {
      simulator.startSnow();
    }
  }

  void afterUpdate(Duration stay) {
    if (gif != null) {
      gif.capture(stay);
    }
    if (options.snow && options.png != null) {
      snowy = simulator.image();
    }
    if (vcd != null) {
      vcd.flush();
    }
  }

  /** Completes every file, even if one of them fails. */
  @Override
  public void close() {
    try (vcd;
        gif) {
      if (options.png != null && snowy != null) {
        OutputFiles.writePng(options.png, snowy);
      } else if (options.png != null && opened) {
        simulator.writePng(options.png);
      }
    }
  }
}
