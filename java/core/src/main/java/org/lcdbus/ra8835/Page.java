package org.lcdbus.ra8835;

import java.util.Optional;

/** One page of a layer, and what it is known to hold. A new one is blank and not yet sent. */
sealed interface Page permits PicturePage, TextPage {
  /** Blanks it. */
  void clear();

  /** Sends all of it again. */
  void rewrite();

  /** Describes how the RAM differs from what it should hold. */
  Optional<String> difference();

  /** Takes the page as blank, whatever an earlier program left, for the next {@link #rewrite}. */
  void own();
}
