package org.lcdbus.sim.internal.bus;

import java.util.Map;
import java.util.Optional;
import org.lcdbus.wiring.BusStyle;
import org.lcdbus.wiring.PinMap;
import org.lcdbus.wiring.Signal;
import org.lcdbus.wiring.internal.PullDowns;

/**
 * Joins a link's lines to a module's pins. The link speaks in masks, with a bit for each line as
 * {@link org.lcdbus.wiring.Link} numbers them. A control line that is not an output floats high,
 * unless it has a pull-down.
 */
public final class Cable {
  private static final int LINES = 16;

  private final Connector connector;
  private final PullDowns pullDowns;

  /** The pins that each combination of lines 0-7, and of lines 8-15, leads to. */
  private final int[] lowPins = new int[256];

  private final int[] highPins = new int[256];

  /** The data bit that each line can read, if any. */
  private final int[] heard = new int[LINES];

  private final int hearingLines;
  private final int senseLine;
  private final int invertedLines;
  private final int wiredData;
  private final int tiedHigh;

  private int pulledDown;
  private int levels;
  private int outputs;

  public Cable(PinMap map, Connector connector) {
    this(map, connector, false);
  }

  /** Makes a cable whose R/W may be tied low at the module, though the map has a line for it. */
  public Cable(PinMap map, Connector connector, boolean rwTiedLow) {
    this.connector = connector;
    this.pullDowns = new PullDowns(map, connector.chipCount() > 1);
    int hearing = 0;
    int sense = 0;
    int inverted = 0;
    for (Map.Entry<Signal, Integer> wire : map.lines().entrySet()) {
      Signal signal = wire.getKey();
      if (rwTiedLow && signal == Signal.RW) {
        continue;
      }
      int line = wire.getValue();
      int[] table = line < 8 ? lowPins : highPins;
      for (int lines = 0; lines < table.length; lines++) {
        table[lines] |= (lines >> (line % 8) & 1) * Pins.of(signal);
      }
      heard[line] = Pins.of(signal) & Pins.DATA;
      sense |= signal == Signal.SENSE ? 1 << line : 0;
      hearing |= heard[line] != 0 ? 1 << line : 0;
      inverted |= map.isInverted(signal) ? 1 << line : 0;
    }
    this.hearingLines = hearing;
    this.senseLine = sense;
    this.invertedLines = inverted;
    int wired = pinsOf(-1);
    this.wiredData = wired & Pins.DATA;
    this.tiedHigh =
        ~wired
            & (Pins.DATA
                | Pins.RES
                | Pins.BACKLIGHT
                | (map.style() == BusStyle.I8080 ? Pins.RD_E : 0));
    connector.plug(wiredData);
  }

  /** Fits the resistors that the wiring guide advises. */
  public void fitPullDowns() {
    pulledDown = pullDowns.lines();
  }

  /** Takes the levels that the host has set, and which lines are outputs. */
  public void drive(long now, int levels, int outputs) {
    connector.set(now, pinsFor(levels, outputs), true);
  }

  /** Does as {@link #drive} for a state that the link takes up by itself, which breaks no rule. */
  public void inherit(long now, int levels, int outputs) {
    connector.set(now, pinsFor(levels, outputs), false);
  }

  /** Describes any contention on the data bus as the lines now rest, with its remedy. */
  public Optional<String> restingContention() {
    return connector
        .contention()
        .map(who -> who + pullDowns.remedy().map(remedy -> "; " + remedy).orElse(""));
  }

  /** Returns the levels on some lines. An output reads as it was set, unless it is shorted. */
  public int sample(long now, int lines) {
    int result = withInputs(levels ^ overpowered()) & lines;
    if ((lines & senseLine & ~outputs) != 0
        && connector.faults().sensed(connector.sense(now)) == ((invertedLines & senseLine) != 0)) {
      result &= ~senseLine;
    }
    int listening = lines & hearingLines & ~outputs;
    if (listening == 0) {
      return result;
    }
    int data = connector.sample(now);
    for (int rest = listening; rest != 0; rest &= rest - 1) {
      int line = Integer.numberOfTrailingZeros(rest);
      if ((data & heard[line]) == 0) {
        result &= ~(1 << line);
      }
    }
    return result ^ (invertedLines & listening);
  }

  /** Begins or ends a time in which the host breaks rules on purpose. */
  public void overrun(boolean deliberate) {
    connector.overrun(deliberate);
  }

  /** Returns the first time after now at which an input may change by itself. */
  public long nextChange(long now) {
    return connector.nextChange(now);
  }

  /** Tells whether pulses on some lines would reach no selected chip. */
  public boolean ignores(int lines) {
    return connector.ignores(pinsOf(lines & outputs));
  }

  /** Tells whether some more pulses on some lines may be passed over, as nothing would see them. */
  public boolean maySkip(int lines, int pulses) {
    return pulses > connector.unheardPulsesPlayed() && ignores(lines);
  }

  /** Returns the outputs that a short holds at the other level. */
  private int overpowered() {
    if (!connector.faults().exist()) {
      return 0;
    }
    int driven = pinsOf(outputs) & Pins.DATA;
    int data = (pinsOf(levels ^ invertedLines) | ~driven) & Pins.DATA;
    int changed = (connector.faults().near(data) ^ data) & driven;
    int lines = 0;
    for (int line = 0; line < LINES; line++) {
      lines |= (heard[line] & changed) != 0 ? 1 << line : 0;
    }
    return lines;
  }

  private int pinsFor(int newLevels, int newOutputs) {
    levels = newLevels;
    outputs = newOutputs;
    int driven = pinsOf(outputs) & Pins.DATA;
    int floating = wiredData & ~driven;
    return (pinsOf(withInputs(levels) ^ invertedLines) & ~floating)
        | tiedHigh
        | driven << Pins.DRIVEN_SHIFT
        | (floating != 0 ? Pins.FLOATING : 0);
  }

  /** Gives the lines that are not outputs the levels to which they are pulled. */
  private int withInputs(int driven) {
    return (driven & outputs) | (~outputs & ~pulledDown);
  }

  private int pinsOf(int lines) {
    return lowPins[lines & 0xFF] | highPins[lines >> 8 & 0xFF];
  }
}
