package org.lcdbus.server.scpi;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import org.lcdbus.server.scpi.Token.Mark;

/**
 * Cuts a stream into messages, and those into tokens. It knows no command, so a mistake in one
 * cannot make it take the inside of a string or a block for the next. It never reads beyond a
 * message's line feed.
 */
final class Lexer {
  /** Of one message, outside its blocks. */
  static final int MOST_BYTES = 64 << 10;

  static final int MOST_TOKENS = 4096;

  private static final int NONE = -2;
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private final InputStream in;
  private final Blocks blocks;
  private boolean begun;
  private int ahead = NONE;
  private int taken;

  Lexer(InputStream in, Blocks blocks) {
    this.in = in;
    this.blocks = blocks;
  }

  /** Passes over blank lines, and tells whether a message has begun or the stream has ended. */
  boolean awaitMessage() throws IOException {
    if (!begun) {
      begun = true;
      ForeignProtocols.checkFirstByte(peek());
    }
    while (peek() == '\n' || isSpace(peek())) {
      ahead = NONE;
    }
    return peek() >= 0;
  }

  /**
   * Reads the message that has begun.
   *
   * @throws Hangup if it does not end, or is not SCPI
   */
  List<Token> readMessage() throws IOException {
    List<Token> tokens = new ArrayList<>();
    taken = 0;
    for (int first = take(); first != '\n'; first = take()) {
      ForeignProtocols.checkByte(tokens, first);
      Token token = token(first);
      if (token instanceof Token.Word word) {
        ForeignProtocols.checkWord(tokens, word.text());
      }
      if (tokens.size() == MOST_TOKENS) {
        throw new Hangup(ErrorCode.INPUT_OVERRUN, "a message had too many parts; send several");
      }
      tokens.add(token);
    }
    return tokens;
  }

  private Token token(int first) throws IOException {
    if (isSpace(first)) {
      while (isSpace(peek())) {
        take();
      }
      return Mark.SPACE;
    }
    return switch (first) {
      case ',' -> Mark.COMMA;
      case ';' -> Mark.SEMICOLON;
      case '"', '\'' -> string(first);
      case '#' -> isDigit(peek()) ? block(take() - '0') : word(first);
      default -> word(first);
    };
  }

  /** An apostrophe within a word opens no string, so that it cannot swallow the next messages. */
  private Token word(int first) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(first);
    while (peek() > ' ' && ",;\"#".indexOf(peek()) < 0) {
      bytes.write(take());
    }
    String text = decode(bytes.toByteArray());
    // .NET's StreamWriter and Windows editors put the mark before the first line.
    String plain = text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    return plain.isEmpty() ? Mark.SPACE : new Token.Word(plain);
  }

  private Token string(int quote) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    while (true) {
      if (peek() < 0) {
        throw new Hangup(ErrorCode.INVALID_STRING, "a connection ended before a closing quote");
      }
      int next = take();
      if (next == quote) {
        if (peek() != quote) {
          return new Token.Text(decode(bytes.toByteArray()));
        }
        take();
      }
      bytes.write(next);
    }
  }

  private Token block(int digits) throws IOException {
    if (digits == 0) {
      while (peek() != '\n') {
        take();
      }
      return flaw("a socket cannot mark the end of a #0 block; give the length, as in #15hello");
    }
    int length = 0;
    for (int i = 0; i < digits; i++) {
      if (!isDigit(peek())) {
        return flaw("after #" + digits + " come " + digits + " digits that give the length");
      }
      length = 10 * length + take() - '0';
    }
    return blocks.read(in, length);
  }

  private int peek() throws IOException {
    if (ahead == NONE) {
      ahead = in.read();
    }
    return ahead;
  }

  private int take() throws IOException {
    int next = peek();
    if (next < 0) {
      throw new Hangup(
          ErrorCode.COMMUNICATION, "a message did not run, as it had no line feed at its end");
    }
    if (++taken > MOST_BYTES) {
      throw new Hangup(
          ErrorCode.INPUT_OVERRUN, "a message had over 64 KiB outside its blocks; send several");
    }
    ahead = NONE;
    return next;
  }

  private static Token flaw(String detail) {
    return new Token.Flaw(ErrorCode.INVALID_BLOCK.because(detail));
  }

  /** IEEE 488.2 counts every control code but the line feed as white space. */
  private static boolean isSpace(int c) {
    return c >= 0 && c <= ' ' && c != '\n';
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static String decode(byte[] bytes) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, ISO_8859_1);
    }
  }
}
