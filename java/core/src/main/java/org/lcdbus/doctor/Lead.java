package org.lcdbus.doctor;

import org.lcdbus.doctor.WiringGuide.Wire;

/** A row of the wiring table, with what a diagram draws for it. */
record Lead(Wire wire, Joint joint, Shifter shifter, boolean inverted, boolean pulledDown) {
  /** What the pin is joined to. */
  enum Joint {
    CABLE,
    COMMON_GROUND,
    GROUND,
    SUPPLY,
    CONTRAST,
    VEE,
    DB6_TAP,
    BUSY,
    LED_SWITCH,
    OPEN,
    SEE_NOTE
  }

  /** Whether the wire goes through a level shifter. A port's high level has to be measured. */
  enum Shifter {
    NONE,
    IF_LOW,
    NEEDED
  }

  Lead(Wire wire, Joint joint) {
    this(wire, joint, Shifter.NONE, false, false);
  }

  boolean endsAtModule() {
    return switch (joint) {
      case DB6_TAP, LED_SWITCH -> false;
      case OPEN -> wire.from().isEmpty() || wire.pin() != 0;
      default -> true;
    };
  }
}
