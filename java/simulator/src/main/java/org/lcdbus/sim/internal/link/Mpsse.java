package org.lcdbus.sim.internal.link;

import org.lcdbus.sim.internal.bus.Cable;
import org.lcdbus.sim.internal.bus.Ticks;
import org.lcdbus.sim.internal.bus.Violations;

/**
 * The FT232H's command engine between its two FIFOs, from one restart to the next. It runs on its
 * own clock, which its owner lets catch up with the host's.
 */
final class Mpsse {
  private static final int AD5 = 1 << 5;
  private static final int BAD_COMMAND = 0xFA;

  private enum Phase {
    FETCHING,
    /** A whole command has been fetched, but may have to wait for AD5 or for room to reply. */
    STARTING,
    RUNNING
  }

  final Fifo commands = new Fifo();
  final Fifo replies = new Fifo();

  /** How many of the replies an 87h has released. */
  int urgent;

  private final Cable cable;
  private final Gpio gpio;
  private final Meter meter;
  private final Violations violations;
  private final TransientFaults transientFaults;
  private final CommandTimes times;

  private long time;
  private long end;

  /** When the running command moves the pins, unless it has done so or never will. */
  private long edge = Ticks.NEVER;

  private Phase phase = Phase.FETCHING;
  private Opcode opcode = Opcode.INVALID;
  private int code;
  private int operand;
  private int fetched;
  private int shiftedBytesLeft;
  private boolean adaptive;

  Mpsse(
      Cable cable,
      Gpio gpio,
      Meter meter,
      Violations violations,
      TransientFaults transientFaults,
      CommandTimes times) {
    this.transientFaults = transientFaults;
    this.cable = cable;
    this.gpio = gpio;
    this.meter = meter;
    this.violations = violations;
    this.times = times;
    this.time = meter.now();
  }

  long time() {
    return time;
  }

  /** Runs up to a time. If the pipe is delivering, a wait for the next command is bus time too. */
  void runUntil(long limit, boolean delivering) {
    boolean more = true;
    while (more) {
      more = step(limit);
    }
    if (limit > time) {
      meter.busTicks += delivering ? limit - time : 0;
      time = limit;
    }
  }

  /** Does the next thing, or returns false if it has done all it can by a time. */
  boolean step(long limit) {
    return switch (phase) {
      case FETCHING -> fetch();
      case STARTING -> start(limit);
      case RUNNING -> run(limit);
    };
  }

  private boolean fetch() {
    if (commands.size() == 0 || transientFaults.isHalted()) {
      return false;
    }
    transientFaults.beforeStep(time);
    if (transientFaults.isHalted()) {
      return false;
    }
    int next = commands.take();
    if (shiftedBytesLeft > 0) {
      shiftedBytesLeft--;
      return true;
    }
    if (fetched == 0) {
      code = next;
      opcode = Opcode.of(next);
      operand = 0;
    } else {
      operand |= next << (8 * (fetched - 1));
    }
    if (fetched++ == opcode.operands) {
      fetched = 0;
      phase = Phase.STARTING;
    }
    return true;
  }

  private boolean start(long limit) {
    end = time + times.of(opcode);
    switch (opcode) {
      case SET_LOW, SET_HIGH -> edge = time + times.untilEdge(opcode);
      case GET_LOW, GET_HIGH -> {
        if (replies.room() < 1) {
          return false;
        }
        replies.put(gpio.get(time, opcode == Opcode.GET_LOW ? Gpio.ADBUS : Gpio.ACBUS));
      }
      case INVALID -> {
        if (replies.room() < 2) {
          return false;
        }
        replies.put(BAD_COMMAND);
        replies.put(code);
      }
      case WAIT_HIGH, WAIT_LOW -> {
        if ((cable.sample(time, AD5) != 0) != (opcode == Opcode.WAIT_HIGH)) {
          long change = cable.nextChange(time);
          work(Math.min(change, limit));
          return change <= limit;
        }
      }
      case SEND_NOW -> urgent = replies.size();
      case CLOCK_BITS -> clock((operand & 7) + 1);
      case CLOCK_BYTES -> clock(8 * (operand + 1));
      case CLOCK_UNTIL, CLOCK_BYTES_UNTIL -> misuse("pulses AD0 for as long as it waits");
      case SHIFT_BITS_IN, SHIFT_BITS_OUT, SHIFT_BYTES_IN, SHIFT_BYTES_OUT -> {
        misuse("shifts serial data on AD0-3");
        shiftedBytesLeft = opcode == Opcode.SHIFT_BYTES_OUT ? operand + 1 : 0;
      }
      default -> {}
    }
    phase = Phase.RUNNING;
    return true;
  }

  private boolean run(long limit) {
    if (edge <= limit) {
      int bank = opcode == Opcode.SET_LOW ? Gpio.ADBUS : Gpio.ACBUS;
      gpio.set(edge, bank, operand & 0xFF, operand >> 8);
      edge = Ticks.NEVER;
    }
    gpio.pulseUntil(limit);
    work(Math.min(end, limit));
    if (end > limit) {
      return false;
    }
    switch (opcode) {
      case DIVISOR -> gpio.divisor = operand;
      case BASE_60_MHZ, BASE_12_MHZ -> gpio.divideByFive = opcode == Opcode.BASE_12_MHZ;
      case THREE_PHASE, TWO_PHASE -> gpio.threePhase = opcode == Opcode.THREE_PHASE;
      case ADAPTIVE_ON, ADAPTIVE_OFF -> adaptive = opcode == Opcode.ADAPTIVE_ON;
      case OPEN_DRAIN -> gpio.setOpenDrain(time, operand);
      default -> {}
    }
    phase = Phase.FETCHING;
    return true;
  }

  private void clock(int pulses) {
    if (adaptive) {
      misuse("waits for an echo on AD7 while adaptive clocking is on");
    } else {
      end = gpio.startPulses(end, pulses);
    }
  }

  private void work(long until) {
    if (until > time) {
      meter.busTicks += until - time;
      time = until;
    }
  }

  private void misuse(String effect) {
    violations.report(time, "MPSSE", String.format("command %02Xh %s", code, effect));
  }
}
