package org.lcdbus.tune;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Bus;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.bus.internal.shim.DeviceAddress;
import org.lcdbus.bus.internal.timing.StepClaim;
import org.lcdbus.bus.internal.timing.StepMeter;
import org.lcdbus.bus.internal.timing.StepTime;
import org.lcdbus.bus.internal.timing.Throttle;
import org.lcdbus.display.internal.engine.EngineFamily;
import org.lcdbus.display.internal.engine.RawRam;
import org.lcdbus.internal.settings.TextFile;
import org.lcdbus.wiring.Link;

/**
 * How long a link's port accesses or pin commands really take, and how much room its cable leaves.
 * Without one, a port's timing allows for the quickest there may be. An FT232H is timed at every
 * open. It is immutable.
 *
 * <pre>{@code
 * Files.writeString(file, Calibration.measure(connection).toFileText());
 * GraphicDisplay lcd = Lcd.graphic(Calibration.read(file).applyTo(connection));
 * }</pre>
 *
 * <h2>How the step is measured</h2>
 *
 * <p>With the module deselected, a batch of many steps is timed against a batch of few, which
 * cancels the round trip. That is done seven times, each with the best of three runs. The step is
 * unknown if it was unsteady, if USB set the pace, or if the wiring leaves no clock to use.
 *
 * <ul>
 *   <li>An FT232H takes the second least figure, which is steady if the middle five are within 10%.
 *       The bus relies on 80% of the figure if it is under 50 ns, and otherwise on the timing at
 *       open.
 *   <li>A port takes the least figure, which is steady if the median is within 25% of it. The bus
 *       relies on half of the figure, because it is a mean and includes a system call whose time
 *       follows the processor's clock.
 * </ul>
 *
 * <p>A delay in the host or in USB makes a command look longer, and relying on that would make
 * strobes too short. So the timing of an FT232H at open never relies on more than 200 ns for a pin
 * command, and falls back to 50 ns if its runs disagree.
 *
 * <h2>How the cable is tried</h2>
 *
 * <p>With the glass off, up to 1 KiB is written and read back. The times are cut by a further 10%
 * at each try, until a byte is wrong. The wait for the module to release the bus is never cut. If
 * the data sheet's own times fail, the margin is one try above the least margin that worked.
 */
public final class Calibration {
  private static final String UNSAVED = "the calibration";

  private final CalibrationFile content;
  private final CableMargin cable;
  private final Optional<String> whyUnreliable;

  private Calibration(CalibrationFile content, CableMargin cable, Optional<String> whyUnreliable) {
    this.content = content;
    this.cable = cable;
    this.whyUnreliable = whyUnreliable;
  }

  /**
   * Opens the device, times it, and tries the cable if it can read. That briefly breaks the data
   * sheet's timing and overwrites the module's memory; the module is then set up again, blank. Any
   * margin or calibration on the connection has no effect on the result.
   *
   * @throws org.lcdbus.error.CheckException if the module does not answer at any speed
   */
  public static Calibration measure(Connection connection) {
    DeviceAddress device = StepClaim.identity(connection.device());
    Connection plain =
        new StepClaim(UNSAVED, device, OptionalInt.empty())
            .applyTo(connection)
            .withMargin(0)
            .withWritePolicy(WritePolicy.IMMEDIATE);
    Calibration result;
    RawRam ram = EngineFamily.of(plain.module()).openRam(plain);
    try {
      Bus bus = ram.session().bus();
      StepTime time = StepMeter.of(bus).measure();
      StepClaim claim =
          new StepClaim(
              UNSAVED,
              device,
              time.whyUnreliable().isEmpty() ? OptionalInt.of(time.nanos()) : OptionalInt.empty());
      CableMargin cable =
          bus.canRead() && plain.probe()
              ? new CableTrial(ram, claim.reliedOn(Throttle.of(bus).pacing().step())).run()
              : CableMargin.UNKNOWN;
      int margin = cable.kind() == CableMargin.Kind.NEEDS_MARGIN ? cable.percent() : 0;
      result = new Calibration(new CalibrationFile(claim, margin), cable, time.whyUnreliable());
    } finally {
      ram.session().close();
    }
    if (result.cable.kind() != CableMargin.Kind.NOT_MEASURED) {
      Connection again = result.applyTo(plain).withNotices(unused -> {});
      Lcd.text(again).close();
    }
    return result;
  }

  /**
   * Reads what {@link #toFileText} wrote.
   *
   * @throws org.lcdbus.error.InputException if it is no such file, or a value is absurd
   */
  public static Calibration read(Path file) {
    CalibrationFile content = CalibrationFile.parse(file.toString(), TextFile.readLeniently(file));
    return new Calibration(
        content,
        content.margin() > 0
            ? new CableMargin(CableMargin.Kind.NEEDS_MARGIN, content.margin())
            : CableMargin.UNKNOWN,
        Optional.empty());
  }

  /** Returns the text of a calibration file. */
  public String toFileText() {
    return content.toText(summary());
  }

  /**
   * Returns a connection that is timed by this calibration, with the larger of its own margin and
   * {@link #marginPercent}. An FT232H is timed afresh at every open. Opening a port times the link
   * briefly, and goes back to the uncalibrated timing, with a notice, if the link is quicker than
   * the calibration says.
   *
   * @throws org.lcdbus.error.InputException if this was measured on another kind of link, or on a
   *     simulator while the device is real
   */
  public Connection applyTo(Connection connection) {
    content.claim().requireFits(connection.device());
    return content
        .claim()
        .applyTo(connection)
        .withMargin(Math.max(connection.margin(), marginPercent()));
  }

  /** Returns the time of a port access or a pin command, unless no figure could be trusted. */
  public OptionalInt stepNanos() {
    return content.claim().nanos();
  }

  /** Returns the margin that the cable needs, which is 0 for most. */
  public int marginPercent() {
    return content.margin();
  }

  /** Returns what trying the cable showed. A file keeps only the need for a margin. */
  public CableMargin cable() {
    return cable;
  }

  /** Returns a line on the link and one on the cable, whose wording may change. */
  public List<String> summary() {
    StepClaim claim = content.claim();
    String step =
        claim.nanos().isPresent()
            ? String.format(
                "%d ns, %s; %s",
                claim.nanos().getAsInt(),
                claim.device().isSimulated() ? "modelled" : "measured",
                claim.device().link() == Link.PARPORT
                    ? "the timing relies on " + claim.step().least() + " ns"
                    : "every open times it again")
            : "not calibrated" + whyUnreliable.map(why -> ", as " + why).orElse("");
    return List.of(
        (claim.device().link() == Link.PARPORT ? "Port access: " : "Pin command: ") + step,
        "Cable: " + cable);
  }

  @Override
  public String toString() {
    return String.join("\n", summary());
  }
}
