package org.lcdbus.server.scpi;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lcdbus.server.web.Uploads;

/** Seeded random messages against the lexer and the parser. */
class ParserPropertyTest {
  private static final String AWKWARD = "aZ019 \t\r\n;,:*?#\"'.E+-";

  private final Random random = new Random(5025);

  @Test
  void anySpellingOfAMessageGivesItsUnitsBackAndNoPartOfItIsAMessage() throws IOException {
    for (int round = 0; round < 2000; round++) {
      List<String> expected = new ArrayList<>();
      String message = message(expected);
      assertThat(parse(message + message)).as(message).containsExactly(expected, expected);
      String part = message.substring(0, random.nextInt(message.length()));
      assertThat(parse(part)).as(part).isEmpty();
    }
  }

  @Test
  void damageGivesCommandErrorsAndNoOtherFailure() throws IOException {
    List<String> units = new ArrayList<>();
    for (int round = 0; round < 5000; round++) {
      StringBuilder message = new StringBuilder(message(new ArrayList<>()));
      message.setCharAt(random.nextInt(message.length()), (char) random.nextInt(256));
      message.insert(random.nextInt(message.length()), awkward());
      parse(message.toString()).forEach(units::addAll);
    }
    assertThat(units.stream().filter(unit -> unit.startsWith("-")).distinct())
        .containsExactlyInAnyOrder("-101", "-102", "-103", "-111", "-112", "-161");
  }

  private String message(List<String> expected) {
    List<String> units = new ArrayList<>();
    String path = "";
    for (int i = random.nextInt(4); i >= 0; i--) {
      String header = pick(Mnemonics.spellings(pick(Commands.ALL).notation()));
      String typed = header;
      if (!header.startsWith("*")) {
        boolean relative = header.startsWith(path) && random.nextBoolean();
        typed = relative ? header.substring(path.length()) : ":" + header;
        path = header.replaceFirst("[^:]*$", "");
      }
      expected.add(header);
      List<String> parameters = new ArrayList<>();
      for (int j = random.nextInt(3); j > 0; j--) {
        parameters.add(space() + parameter(expected, i == 0) + space());
      }
      typed = random.nextBoolean() ? typed : typed.toLowerCase(Locale.ROOT);
      units.add(space() + typed + " " + String.join(",", parameters));
    }
    return String.join(";", units) + pick(List.of("\n", "\r\n"));
  }

  private String parameter(List<String> expected, boolean mayBeBlock) {
    String content = awkward();
    if (mayBeBlock && random.nextBoolean()) {
      expected.add("block " + content);
      return Bench.block(content);
    }
    if (random.nextBoolean()) {
      String word = pick(List.of("ON", "-1.5e3", "#HFF", "rows_lsb"));
      expected.add(new Token.Word(word).toString());
      return word;
    }
    String quote = pick(List.of("'", "\""));
    expected.add(new Token.Text(content).toString());
    return quote + content.replace(quote, quote + quote) + quote;
  }

  private String awkward() {
    StringBuilder text = new StringBuilder();
    random
        .ints(random.nextInt(12), 0, AWKWARD.length())
        .forEach(at -> text.append(AWKWARD.charAt(at)));
    return text.toString();
  }

  private String space() {
    return pick(List.of("", "", " ", "\t "));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Lists each whole message's headers and parameters, up to the number of any error. */
  private static List<List<String>> parse(String bytes) throws IOException {
    List<List<String>> messages = new ArrayList<>();
    Blocks blocks = new Blocks(new Uploads());
    Lexer lexer = new Lexer(new ByteArrayInputStream(bytes.getBytes(ISO_8859_1)), blocks);
    try {
      while (lexer.awaitMessage()) {
        try (blocks) {
          messages.add(parts(new Parser(lexer.readMessage())));
        }
      }
      return messages;
    } catch (Hangup cutShort) {
      return messages;
    }
  }

  private static List<String> parts(Parser parser) {
    List<String> parts = new ArrayList<>();
    try {
      while (parser.hasNext()) {
        Parser.Unit unit = parser.next();
        parts.add(unit.header());
        for (Token token : unit.parameters()) {
          parts.add(
              token instanceof Token.Block block
                  ? "block " + new String(block.bytes().get(), ISO_8859_1)
                  : token.toString());
        }
      }
    } catch (ScpiException error) {
      parts.add(Integer.toString(error.code().number));
    }
    return parts;
  }
}
