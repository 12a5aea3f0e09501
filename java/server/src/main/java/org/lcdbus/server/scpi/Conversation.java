package org.lcdbus.server.scpi;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.lcdbus.server.panel.Instrument;
import org.lcdbus.server.web.Uploads;

/** Reads one connection's messages, each of them whole, and then runs their units in order. */
final class Conversation {
  private final Wire wire;
  private final Blocks blocks;
  private final Lexer lexer;
  private final Response response;
  private final Session session;

  Conversation(Wire wire, Instrument panel, Uploads uploads, Handover handover) {
    this.wire = wire;
    blocks = new Blocks(uploads);
    lexer = new Lexer(wire, blocks);
    response = new Response(wire);
    session = new Session(panel, response, handover);
  }

  /** Returns when the client has gone and all its whole messages have run, or it is dropped. */
  void run() throws IOException {
    try {
      for (wire.betweenMessages(); lexer.awaitMessage(); wire.betweenMessages()) {
        wire.messageBegan();
        try (blocks) {
          execute(lexer.readMessage());
        }
        session.standAlone();
        response.end();
      }
    } catch (Hangup hangup) {
      hangup.error().ifPresent(session.status::report);
    } finally {
      session.end();
    }
  }

  private void execute(List<Token> message) throws IOException {
    for (Parser parser = new Parser(message); parser.hasNext(); ) {
      wire.requireOpen();
      try {
        execute(parser.next());
      } catch (RuntimeException | OutOfMemoryError failure) {
        ScpiException error = ScpiException.of(failure);
        session.status.report(error);
        if (error.code().isCommandError()) {
          return;
        }
      }
    }
  }

  private void execute(Parser.Unit unit) throws IOException {
    if (!unit.isQuery()) {
      session.standAlone();
    } else if (!response.isHeard()) {
      return;
    }
    Optional<byte[]> reply = Commands.run(unit, session);
    if (reply.isPresent()) {
      response.add(reply.get());
    }
  }
}
