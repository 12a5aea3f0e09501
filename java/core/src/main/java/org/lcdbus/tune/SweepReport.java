package org.lcdbus.tune;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.display.internal.gate.WindowShift;

/** What a {@link Sweep} found. */
public final class SweepReport {
  final Connection connection;
  final Range range;

  private final int stepNanos;
  private final List<Trial> trials;
  private final Map<WritePolicy, Outcome> otherPolicies;
  private final Optional<String> whyNoGate;
  private final Advice advice;

  SweepReport(
      Connection connection,
      Range range,
      int stepNanos,
      List<Trial> trials,
      Map<WritePolicy, Outcome> otherPolicies,
      Optional<String> whyNoGate,
      boolean stopped) {
    this.connection = connection;
    this.range = range;
    this.stepNanos = stepNanos;
    this.trials = List.copyOf(trials);
    this.otherPolicies = Collections.unmodifiableMap(otherPolicies);
    this.whyNoGate = whyNoGate;
    this.advice =
        stopped
            ? new Advice(Optional.empty(), "The sweep was stopped before its end.")
            : Advice.of(trials, range, source(), otherPolicies.get(WritePolicy.SCAN_PAUSED));
  }

  /** Returns a spread of the settings in the range, with the best and the module's own. */
  public List<Trial> trials() {
    return trials;
  }

  /** Returns what immediate writes, and an RA8806A's paused scan, did at the module's setting. */
  public Map<WritePolicy, Outcome> otherPolicies() {
    return otherPolicies;
  }

  /** Returns where each {@link Outcome} and {@link #stepNanos} come from. */
  public Source source() {
    return connection.isSimulated() ? Source.MODELLED : Source.MEASURED;
  }

  /** Returns the time of a port access or a pin command, for which the bursts are calculated. */
  public int stepNanos() {
    return stepNanos;
  }

  /** Says why no setting could be tried, and which wire would allow it. */
  public Optional<String> whyNoGate() {
    return whyNoGate;
  }

  /** Returns the setting to take, unless none will do or the sweep was stopped. */
  public Optional<Trial> recommended() {
    return advice.setting();
  }

  /** Returns a few sentences on why that setting is recommended, or why none is. */
  public String reason() {
    WindowShift shift = WindowShift.of(connection.module());
    return advice.reason()
        + (shift.equals(WindowShift.NONE) ? "" : " Each window has the module's " + shift + ".");
  }

  /** Returns a chart of the trials and of one scan line, as an SVG document to save in UTF-8. */
  public String toSvg() {
    return new Chart(this).draw();
  }
}
