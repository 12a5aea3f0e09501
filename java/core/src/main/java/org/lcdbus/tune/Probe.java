package org.lcdbus.tune;

/**
 * What the glass shows for one question.
 *
 * @param purpose why it is shown
 * @param trial the registers and the window
 * @param afterContradiction whether the search has had to begin again
 */
record Probe(Purpose purpose, Trial trial, boolean afterContradiction) {
  /** The stages of a search, in their order. */
  enum Purpose {
    REFERENCE("These writes ignore the scan, to show you what snow looks like."),
    REFERENCE_AGAIN(
        "These writes still ignore the scan. Look closely for flecks or streaks in the plain bands, and adjust the contrast."),
    SHEET("This is the data sheet's window."),
    NARROW("This is a narrow window, to find a clean part of the pause."),
    START("This looks for the earliest clean start."),
    END("This looks for the latest clean end."),
    CONFIRM("This is the result, with its margins. Take a longer look.");

    final String text;

    Purpose(String text) {
      this.text = text;
    }
  }

  boolean isGated() {
    return purpose != Purpose.REFERENCE && purpose != Purpose.REFERENCE_AGAIN;
  }

  String text() {
    return (afterContradiction && purpose == Purpose.SHEET
            ? "The answers contradict each other, so the search begins again with wider margins. "
            : "")
        + purpose.text;
  }
}
