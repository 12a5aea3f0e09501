package org.lcdbus.production;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Bus;
import org.lcdbus.bus.BusTiming;
import org.lcdbus.bus.Connection;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.error.InputException;
import org.lcdbus.error.LcdException;
import org.lcdbus.selftest.SelfTest;
import org.lcdbus.selftest.TestPattern;

/** What a {@link Gang} does to each unit. One job can serve any number of batches. */
public final class Job {
  static final String STATION = "station";

  final String font;
  final String fontSha256;
  final String station;
  final Function<Connection, JobResult> action;
  private final String name;

  /** The font's name and hash are empty if the job has no font. */
  Job(
      String name,
      String station,
      String font,
      String fontSha256,
      Function<Connection, JobResult> action) {
    this.name = name;
    this.station = station;
    this.font = font;
    this.fontSha256 = fontSha256;
    this.action = action;
  }

  /** Runs the {@link SelfTest}. */
  public static Job selfTest() {
    return new Job("selftest", HostName.get(), "", "", unit -> JobResult.of(SelfTest.run(unit)));
  }

  /** Flashes glyphs, reads them back, and shows them for the operator to see. */
  public static Job flash(CgramImage image) {
    return flash(image, Specimen::show);
  }

  /** Takes the way to show the glyphs. */
  static Job flash(CgramImage image, Consumer<Specimen> showing) {
    String hash = image.font().sha256().orElse("");
    return new Job(
        "font flash",
        HostName.get(),
        image.font().name(),
        hash,
        unit -> flash(unit, image, showing));
  }

  /** Shows the test card, so that there is something to look at. */
  static Job card() {
    return new Job("test card", HostName.get(), "", "", Job::showCard);
  }

  /** Opens the device and sends the module nothing. */
  static Job claim() {
    return new Job(
        "claim",
        "",
        "",
        "",
        unit -> {
          Bus.open(unit, new BusTiming(0, 0, 0, 0, 0, 0, 0, 0, 0)).close();
          return JobResult.of(UnitVerdict.PASS, "");
        });
  }

  /** Runs jobs in turn until one fails, and gives them one verdict. */
  static Job station(List<Job> steps) {
    Job last = steps.get(steps.size() - 1);
    return new Job(STATION, last.station, last.font, last.fontSha256, unit -> inTurn(steps, unit));
  }

  /**
   * Returns the job's name in the records: {@code selftest}, {@code font flash} or {@code station}.
   */
  public String name() {
    return name;
  }

  private static JobResult inTurn(List<Job> steps, Connection unit) {
    JobResult found = steps.get(0).step(unit);
    for (int i = 1; i < steps.size() && !found.isFinal(); i++) {
      found = found.and(steps.get(i).step(unit));
    }
    return found;
  }

  /** Among other steps, a self-test that found nothing wrong takes only a few words. */
  private JobResult step(Connection unit) {
    try {
      JobResult found = action.apply(unit);
      return found.isFinal() || found.selfTest().isEmpty()
          ? found
          : found.withDetail("self-test: " + found.verdict());
    } catch (LcdException e) {
      return JobResult.of(e);
    }
  }

  private static JobResult showCard(Connection connection) {
    try (TextDisplay display = Lcd.text(connection)) {
      TestPattern.CARD.showOn(display);
      if (!display.canRead()) {
        return JobResult.of(UnitVerdict.UNVERIFIED, "test card: shown but not read back");
      }
      display.verify();
      return JobResult.of(UnitVerdict.PASS, "test card: shown and read back");
    }
  }

  private static JobResult flash(
      Connection connection, CgramImage image, Consumer<Specimen> showing) {
    try (TextDisplay display = Lcd.text(connection)) {
      JobResult found = JobResult.of(display.flash(image));
      try {
        if (found.verdict() != UnitVerdict.FAIL) {
          showing.accept(new Specimen(display, image));
          if (found.verdict() == UnitVerdict.PASS) {
            display.verify();
          }
        }
        return found;
      } catch (InputException e) {
        // Text that was refused before it was sent says nothing of the unit.
        connection.notices().accept("the glyphs are not shown: " + e.getMessage());
        return found;
      } catch (LcdException e) {
        return found.then(JobResult.of(e));
      }
    }
  }
}
