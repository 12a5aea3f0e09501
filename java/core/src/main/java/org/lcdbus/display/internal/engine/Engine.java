package org.lcdbus.display.internal.engine;

import java.util.Optional;
import org.lcdbus.cgram.CgramImage;

/**
 * What a controller's data sheet says to do. The {@link Supervisor} decides when.
 *
 * <p>An engine keeps all that the module should hold, and changes that before it sends. It reports
 * a wrong answer to {@link ReadBackChecks} and carries on; only a failed link or a timeout throws.
 */
public interface Engine {
  /** Returns the session that it sends through. */
  Session session();

  /**
   * Takes the chip from any state to one in which it can be probed. Under keep it stays as it is.
   */
  void initialise();

  /** Writes something and reads it back, and describes any difference. */
  Optional<String> probe();

  /** Blanks the RAM and turns the glass on. Under keep it takes the RAM's content as unknown. */
  void start();

  /** Returns how long the chip takes no notice of the bus after a reset or power-up. */
  long resetNanos();

  /** Takes the chip from any state to the set-up, glyphs and content that it should hold. */
  void restore();

  /** Sends all that to a chip which seems to be running, and disturbs the glass less if it can. */
  default void refresh() {
    restore();
  }

  /**
   * Gives the chip more time, if it was found busy. Tells whether another attempt may do better.
   */
  default boolean slowDown() {
    return false;
  }

  /** Describes, once, a chip that has proved slower than its settings imply. */
  default Optional<String> takeSlowing() {
    return Optional.empty();
  }

  /** Returns once all that was queued is in the chip, with its read-back checks judged. */
  void commit();

  /**
   * Tells whether the engine has begun something that is not yet in the bus's queue or the chip.
   */
  default boolean isUnfinished() {
    return false;
  }

  /** Brings the glass back, if a call that has just failed may have left it off for an access. */
  default void relight() {}

  /** Describes the first flashed byte that does not read back. */
  Optional<String> glyphDifference();

  /** Describes the first cell of text that does not read back. */
  Optional<String> textDifference();

  /** Describes the first byte of a picture that does not read back. */
  default Optional<String> pictureDifference() {
    return Optional.empty();
  }

  /**
   * Makes sure of the settings: reads back those that allow it, and sends the others again in such
   * a way that no one lost byte leaves them wrong. It ends with a check that would show a reset.
   */
  void confirmSettings();

  /** Returns the place for an image of glyphs. It sends nothing. */
  GlyphMemory glyphMemory(CgramImage image);

  /** Returns the text screen, or refuses if the chip cannot show text as it is now set up. */
  TextScreen text();

  /** Blanks everything. */
  void clear();

  /** Turns the glass on or off. */
  void setOn(boolean on);

  /** Leaves a running chip so that the next opening of the link does its content no harm. */
  default void beforeClose() {}

  /** Starts or ends sleep, on a chip that has it. The chip may be in either state already. */
  default void setAsleep(boolean asleep) {}

  /** Tells whether a chip that was put to sleep has been woken by something else. */
  default boolean hasWoken() {
    return false;
  }
}
