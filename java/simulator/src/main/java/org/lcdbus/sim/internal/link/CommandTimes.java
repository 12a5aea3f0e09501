package org.lcdbus.sim.internal.link;

/**
 * How long the MPSSE's commands take, in ticks. No data sheet says; the defaults come from
 * logic-analyser captures of FT2232Hs.
 *
 * @param setLow 80h, and every command that has no figure of its own
 * @param setHigh 82h
 * @param edge from the start of either until the pins move, or 0 for half way through
 * @param sample 81h and 83h, which look at the pins as they begin
 * @param divisor 86h
 * @param await 88h and 89h, from the moment that AD5 has its level
 * @param bitsLead 8Eh, before its pulses
 * @param bytesLead 8Fh, before its pulses
 */
public record CommandTimes(
    long setLow,
    long setHigh,
    long edge,
    long sample,
    long divisor,
    long await,
    long bitsLead,
    long bytesLead) {

  /** Returns a command's time, without its pulses and without any wait for AD5. */
  long of(Opcode opcode) {
    return switch (opcode) {
      case SET_HIGH -> setHigh;
      case GET_LOW, GET_HIGH -> sample;
      case DIVISOR -> divisor;
      case WAIT_HIGH, WAIT_LOW -> await;
      case CLOCK_BITS -> bitsLead;
      case CLOCK_BYTES -> bytesLead;
      case SEND_NOW -> 0;
      default -> setLow;
    };
  }

  /** Returns the time from the start of 80h or 82h until the pins move. */
  long untilEdge(Opcode opcode) {
    return edge == 0 ? of(opcode) / 2 : Math.min(edge, of(opcode));
  }
}
