package org.lcdbus.server.scpi;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A header, and what it does.
 *
 * @param notation as {@link Mnemonics} reads it
 * @param least of the parameters
 */
record Command(String notation, int least, int most, Action action) {
  /** Checks its parameters before it changes anything, and returns its reply if it is a query. */
  interface Action {
    Optional<byte[]> run(Session session, Parameters parameters);
  }

  static Command event(String notation, Consumer<Session> action) {
    return taking(notation, 0, 0, (session, none) -> action.accept(session));
  }

  static Command setting(String notation, BiConsumer<Session, Parameters> action) {
    return taking(notation, 1, 1, action);
  }

  static Command taking(
      String notation, int least, int most, BiConsumer<Session, Parameters> action) {
    return new Command(
        notation,
        least,
        most,
        (session, parameters) -> {
          action.accept(session, parameters);
          return Optional.empty();
        });
  }

  /** Replies with a value's text, or with 1 or 0 for a boolean. */
  static Command query(String notation, Function<Session, Object> value) {
    return new Command(
        notation,
        0,
        0,
        (session, none) -> {
          Object reply = value.apply(session);
          String text = reply instanceof Boolean on ? (on ? "1" : "0") : reply.toString();
          return Optional.of(text.getBytes(UTF_8));
        });
  }

  static Command blockQuery(String notation, Function<Session, byte[]> value) {
    return new Command(
        notation, 0, 0, (session, none) -> Optional.of(Response.block(value.apply(session))));
  }
}
