package org.lcdbus.player;

import java.util.Optional;
import java.util.function.Consumer;
import org.lcdbus.bus.Connection;
import org.lcdbus.display.Display;
import org.lcdbus.display.internal.engine.Lookahead;
import org.lcdbus.display.internal.engine.Session;

/** What the player knows of a display beyond its interface. */
record Surroundings(
    Optional<Lookahead> lookahead,
    Consumer<String> notices,
    String device,
    boolean simulated,
    boolean probe) {

  /** A program's own wrapper may change each frame, so nothing is planned ahead for it. */
  static Surroundings of(Display display) {
    return Session.find(display)
        .map(Surroundings::of)
        .orElseGet(
            () ->
                new Surroundings(Optional.empty(), Surroundings::log, "the display", false, true));
  }

  private static void log(String notice) {
    System.getLogger("org.lcdbus").log(System.Logger.Level.WARNING, notice);
  }

  private static Surroundings of(Session session) {
    Connection connection = session.connection();
    return new Surroundings(
        Optional.of(session.lookahead()),
        connection.notices(),
        connection.device(),
        connection.isSimulated(),
        connection.probe());
  }
}
