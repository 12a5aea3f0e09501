package org.lcdbus.cli.show;

import java.util.List;
import java.util.Optional;
import org.lcdbus.Lcd;
import org.lcdbus.cli.device.CaptureOptions;
import org.lcdbus.cli.device.Opened;
import org.lcdbus.cli.device.Target;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.frame.Frame;
import org.lcdbus.image.FrameSource;
import org.lcdbus.player.Player;
import org.lcdbus.sim.Simulator;

/** An open graphic display with its player, which Ctrl-C stops. */
final class Panel implements AutoCloseable {
  private final Target target;
  private final Opened<GraphicDisplay> opened;
  private final Player player;
  private long verified;
  private boolean recorded;

  Panel(Target target, Player player, CaptureOptions capture, Printer printer) {
    this.target = target;
    this.player = player;
    this.opened = new Opened<>(target, capture, printer, Lcd::graphic, GraphicDisplay::close);
    printer.terminal().interruption().onRequest(player::stop);
  }

  void showText(List<String> rows) {
    opened.display().text().show(rows);
  }

  /** Plays a source and closes it. Returns false if the run was interrupted. */
  boolean play(FrameSource source, boolean verify, Runnable afterFrame) {
    if (verify) {
      opened.requireReadable(opened.display(), "--verify");
    }
    opened.beginUpdate();
    return player
        .onFrame(
            stay -> {
              // After a reconnection this runs again, for a frame that has been recorded.
              if (!recorded) {
                opened.shown(stay);
                recorded = true;
              }
              if (verify) {
                opened.verify(opened.display());
                verified++;
              }
              recorded = false;
              afterFrame.run();
              opened.beginUpdate();
            })
        .play(opened.display(), source);
  }

  Optional<Frame> glass() {
    return opened.simulator().map(Simulator::glass);
  }

  Summary summary() {
    return new Summary(
        target,
        player.statistics(),
        verified,
        opened.collisions(),
        opened.display().fullFrameNanos());
  }

  @Override
  public void close() {
    opened.close();
  }
}
