package org.lcdbus.cli.tune;

import java.awt.image.BufferedImage;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcdbus.server.tune.Choice;
import org.lcdbus.tune.Guide.Question;

/** Where the user of a guided run reads its questions and answers them. */
interface Dialogue extends AutoCloseable {
  /** Puts a question, with the glass and its snow if that is simulated. */
  void ask(Question question, @Nullable BufferedImage glass);

  /** Returns what the user chose, if that comes within the time. */
  Optional<Choice> await(long millis) throws InterruptedException;

  /** Tells how the run ended, unless the command's own result does that. */
  default void end(boolean found, String text) {}

  @Override
  default void close() {}
}
