package org.lcdbus.server.scpi;

import java.util.function.Supplier;

/** A piece of a message. */
sealed interface Token {
  /** The separators. A run of white space is one. */
  enum Mark implements Token {
    SPACE,
    COMMA,
    SEMICOLON
  }

  /** A header, a number or character data, not yet checked. */
  record Word(String text) implements Token {}

  /** A string, without its quotes. */
  record Text(String text) implements Token {}

  /** A definite-length block. If it was refused, asking for its bytes throws the reason. */
  record Block(Supplier<byte[]> bytes) implements Token {}

  /** Something malformed, whose end is known all the same. */
  record Flaw(ScpiException error) implements Token {}
}
