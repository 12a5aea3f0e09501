package org.lcdbus.cli.show;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.FlashReport;
import org.lcdbus.check.Verdict;
import org.lcdbus.cli.device.CaptureOptions;
import org.lcdbus.cli.device.Opened;
import org.lcdbus.cli.device.Target;
import org.lcdbus.cli.device.UpkeepOptions;
import org.lcdbus.cli.io.Interruption;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.error.CheckException;

/** An open text display, on which a run shows one screen after another. */
final class TextPanel implements AutoCloseable {
  /** How often a run that waits looks for Ctrl-C and for a failed scrub. */
  static final long WATCH_MILLIS = 50;

  private final Target target;
  private final Printer printer;
  private final Interruption interruption;
  private final Opened<TextHolder> opened;
  private final TextHolder holder;
  private final TextTally tally;
  private String picture = "";

  /** The text is in the controller's characters, unless it is {@code drawn} as a picture. */
  TextPanel(
      Target target, UpkeepOptions upkeep, boolean drawn, CaptureOptions capture, Printer printer) {
    this.target = target;
    this.printer = printer;
    this.interruption = printer.terminal().interruption();
    this.opened =
        new Opened<>(
            target,
            capture,
            printer,
            connection -> TextHolder.open(connection, upkeep, interruption),
            TextHolder::close);
    this.holder = opened.display();
    this.tally = new TextTally(target, drawn, opened.simulator());
    holder.use(tally::noteSize);
    holder.heedInterruption();
  }

  void show(TextScreen screen, boolean verify) {
    CgramImage glyphs = screen.glyphs();
    if (glyphs != null && !tally.hasFlashed(glyphs)) {
      holder.use(display -> flash(display, glyphs));
    }
    show(screen.update(), Duration.ZERO, verify);
  }

  void show(Consumer<TextDisplay> update, Duration stay, boolean verify) {
    holder.use(
        display -> {
          if (verify) {
            opened.requireReadable(display, "--verify");
          }
          opened.beginUpdate();
          tally.send(display, update);
          opened.shown(stay);
        });
    if (verify) {
      holder.use(
          display -> {
            opened.verify(display);
            tally.verified();
          });
    }
  }

  /** Tells whether the run may go on. It throws if a scrub lost the device, and that stays away. */
  boolean carryOn() {
    holder.requireConnected();
    return interruption.sleep(0);
  }

  /** Looks after what is shown until Ctrl-C. */
  void hold() {
    while (carryOn()) {
      interruption.sleep(TimeUnit.MILLISECONDS.toNanos(WATCH_MILLIS));
    }
  }

  /** Draws what a simulator shows, or nothing for a real device. */
  String picture(boolean utf8) {
    holder.use(display -> picture = tally.draw(utf8));
    return picture;
  }

  /** Ends the upkeep, and reports. */
  TextTally.Report finish() {
    return tally.report(holder.endUpkeep(), opened.collisions(), printer.terminal().utf8());
  }

  @Override
  public void close() {
    opened.close();
  }

  private void flash(TextDisplay display, CgramImage glyphs) {
    FlashReport report = display.flash(glyphs);
    if (report.verdict() == Verdict.FAIL) {
      throw new CheckException(
          target.connection() + " does not keep its glyphs: " + report.failure().orElseThrow());
    }
    report
        .retried()
        .ifPresent(first -> printer.notice("the glyphs were written twice, as " + first));
    tally.flashed(report);
  }
}
