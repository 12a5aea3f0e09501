package org.lcdbus.cli.tune;

import java.awt.image.BufferedImage;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcdbus.server.tune.Choice;
import org.lcdbus.server.tune.TunePage;
import org.lcdbus.tune.Guide.Question;

/** Asks in a browser. */
record PageDialogue(TunePage page) implements Dialogue {
  @Override
  public void ask(Question question, @Nullable BufferedImage glass) {
    page.ask(question, glass);
  }

  @Override
  public Optional<Choice> await(long millis) throws InterruptedException {
    return page.await(millis);
  }

  @Override
  public void end(boolean found, String text) {
    page.end(found, text);
  }

  @Override
  public void close() {
    page.close();
  }
}
