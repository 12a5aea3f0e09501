package org.lcdbus.server.scpi;

import static java.util.stream.Collectors.toUnmodifiableMap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The command tree. */
final class Commands {
  static final List<Command> ALL =
      Stream.of(StatusCommands.all(), PanelCommands.all(), Settings.commands())
          .flatMap(List::stream)
          .toList();

  private static final Map<String, Command> BY_SPELLING =
      ALL.stream()
          .flatMap(
              command ->
                  Mnemonics.spellings(command.notation()).stream()
                      .map(spelling -> Map.entry(spelling, command)))
          .collect(toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

  private Commands() {}

  /** Runs a unit to its end, and returns its reply if it is a query. */
  static Optional<byte[]> run(Parser.Unit unit, Session session) {
    Command command = BY_SPELLING.get(unit.header());
    if (command == null) {
      throw ErrorCode.UNDEFINED_HEADER.because(unit.header() + hint(unit.header()));
    }
    int count = unit.parameters().size();
    if (count < command.least()) {
      throw ErrorCode.MISSING_PARAMETER.because(unit.header() + " takes " + command.least());
    }
    if (count > command.most()) {
      throw ErrorCode.PARAMETER_NOT_ALLOWED.because(unit.header() + " takes " + command.most());
    }
    return command.action().run(session, new Parameters(unit.parameters()));
  }

  /** The commonest mistake is to forget that a header after a semicolon is not at the root. */
  private static String hint(String header) {
    for (int at = header.indexOf(':'); at >= 0; at = header.indexOf(':', at + 1)) {
      if (BY_SPELLING.containsKey(header.substring(at + 1))) {
        return "; after a semicolon, write " + header.substring(at);
      }
    }
    return "";
  }
}
