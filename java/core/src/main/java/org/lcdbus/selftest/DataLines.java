package org.lcdbus.selftest;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lcdbus.bus.Bus;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.Strobes;
import org.lcdbus.display.internal.engine.Cures;
import org.lcdbus.display.internal.engine.RawRam;
import org.lcdbus.error.CheckException;
import org.lcdbus.wiring.Signal;

/**
 * Walks bits over the data lines: first at the host's own pins, and then through the module's RAM.
 */
final class DataLines {
  /** Two cells, so that one bad cell is not taken for a line. */
  private static final int[] CELLS = {0x00, 0x2A};

  /** Differs from both in several address lines, so that a dead one leaves them apart. */
  private static final int OTHER_CELL = 0x17;

  /** Among fewer different answers than this, one line may well stand still by chance. */
  private static final int TELLING = 5;

  private static final int MOST_SUSPECTS = 8;

  private final RawRam ram;
  private final Bus bus;
  private final Connection connection;
  private final List<Signal> lines;
  private boolean passed;

  DataLines(RawRam ram) {
    this.ram = ram;
    this.bus = ram.session().bus();
    this.connection = ram.session().connection();
    this.lines = bus.pins().dataSignals();
  }

  /** Tells whether the check has shown that bytes get to the RAM and back. */
  boolean havePassed() {
    return passed;
  }

  CheckResult check() {
    if (!connection.probe()) {
      return CheckResult.unverified("reading is turned off");
    }
    Optional<String> shorts = Shorts.find(bus);
    if (shorts.isPresent()) {
      return CheckResult.fail(shorts.get());
    }
    if (!bus.canRead()) {
      return CheckResult.unverified(
          "no short shows at the host, but the link cannot read the module");
    }
    Levels levels = new Levels(lines);
    Optional<String> symptom = walk(levels);
    if (symptom.isPresent() && bus.hasClockedStrobes() && connection.strobes() == Strobes.AUTO) {
      bus.usePinStrobes();
      levels = new Levels(lines);
      symptom = walk(levels);
    }
    passed = symptom.isEmpty();
    return passed
        ? CheckResult.pass("a one and a zero walked over all " + lines.size() + " lines")
        : CheckResult.fail(diagnose(levels, symptom.orElseThrow()));
  }

  /** Describes the first wrong byte, unless one of the cells gave every byte back. */
  private Optional<String> walk(Levels levels) {
    try {
      ram.reset();
      Optional<String> symptom = walk(CELLS[0], levels);
      return symptom.isEmpty() || walk(CELLS[1], levels).isEmpty() ? Optional.empty() : symptom;
    } catch (CheckException e) {
      bus.discard();
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  private Optional<String> walk(int cell, Levels levels) {
    Optional<String> symptom = Optional.empty();
    for (int value : Levels.walk(8)) {
      ram.write(0, cell, new byte[] {(byte) value});
      ram.write(0, OTHER_CELL, new byte[] {(byte) ~value}); // a floating bus now holds the opposite
      int found = ram.read(0, cell, 1)[0] & 0xFF;
      levels.add(found);
      if (found != value && symptom.isEmpty()) {
        symptom = Optional.of(String.format("%02Xh was read back as %02Xh", value, found));
      }
    }
    return symptom;
  }

  /**
   * A faulty line garbles the commands too, so the chip's answers may mean anything. But each has
   * crossed that line, so any line that is seen to move by itself is cleared.
   */
  private String diagnose(Levels levels, String symptom) {
    Levels all = new Levels(lines);
    boolean echoes = true;
    for (int value : Levels.walk(lines.size())) {
      int[] answers = ram.provoke(value);
      echoes &= answers[0] == value;
      for (int answer : answers) {
        all.add(answer);
        levels.add(answer);
      }
    }
    if (echoes || all.variety() == 1) {
      return String.format(
          "no module answers: %s. %s",
          echoes ? "the bus only echoes the last byte written" : "every read gives the same",
          Cures.afterSelfTest(connection));
    }
    return symptom + ". " + cause(levels);
  }

  private String cause(Levels levels) {
    List<Levels.Suspect> suspects = levels.suspects();
    if (suspects.size() == 1 && levels.variety() >= TELLING) {
      Levels.Suspect suspect = suspects.get(0);
      return "Probably "
          + suspect
          + (suspect instanceof Levels.Stuck
              ? ", or its wire is broken: it never changed in any read"
              : ": they were alike in every read");
    }
    String others = Cures.afterSelfTest(connection);
    if (suspects.isEmpty()) {
      return "Every data line moves by itself, so the cause is not certain. It may be the"
          + " module's RAM, a control line, or the order of the data lines. "
          + others;
    }
    List<String> listed =
        suspects.size() <= MOST_SUSPECTS
            ? suspects.stream().map(Object::toString).toList()
            : Stream.concat(
                    suspects.stream().filter(Levels.Stuck.class::isInstance).map(Object::toString),
                    Stream.of("two lines are bridged"))
                .toList();
    return "The cause is not certain, as too few commands get through. It may be that "
        + String.join(", or ", listed)
        + ", or that a wire is broken. "
        + others;
  }
}
