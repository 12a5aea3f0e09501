package org.lcdbus.cli.io;

import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.stream.Stream;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.DeviceException;
import org.lcdbus.error.InputException;
import org.lcdbus.server.common.Choices;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** An error as the user meets it: an exit status, a kind for scripts, and a short message. */
record Failure(int status, String kind, String message) {
  static Failure of(Throwable cause) {
    String message = String.valueOf(cause.getMessage());
    if (cause instanceof CheckException) {
      return new Failure(1, "check", message);
    } else if (cause instanceof ParameterException usage) {
      return new Failure(2, "usage", message + "\n" + hint(usage));
    } else if (cause instanceof InputException) {
      return new Failure(2, "input", message);
    } else if (cause instanceof InvalidPathException path) {
      return new Failure(2, "input", Host.CURRENT.whyNoPath(path.getInput()));
    } else if (cause instanceof DeviceException) {
      return new Failure(3, "device", message);
    }
    return new Failure(
        3,
        "internal",
        "internal error (" + cause + "); run again with --debug and report what it prints");
  }

  private static String hint(ParameterException usage) {
    CommandSpec command = usage.getCommandLine().getCommandSpec();
    String advice =
        usage instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()
            ? advice(command, unmatched.getUnmatched().get(0))
            : "";
    return advice + "See '" + command.qualifiedName() + " --help'.";
  }

  /** A command has too many options to list, but its help does that. */
  private static String advice(CommandSpec command, String typed) {
    boolean isOption = typed.startsWith("-");
    List<String> known =
        isOption
            ? command.options().stream().map(OptionSpec::longestName).toList()
            : commands(command, "").toList();
    List<String> close = Choices.close(typed.replaceFirst("=.*", ""), known);
    if (!close.isEmpty()) {
      return "Did you mean " + String.join(" or ", close) + "? ";
    }
    return isOption || known.isEmpty() ? "" : "The commands are " + String.join(", ", known) + ". ";
  }

  private static Stream<String> commands(CommandSpec parent, String prefix) {
    return parent.subcommands().entrySet().stream()
        .flatMap(
            each ->
                each.getValue().getSubcommands().isEmpty()
                    ? Stream.of(prefix + each.getKey())
                    : commands(each.getValue().getCommandSpec(), prefix + each.getKey() + " "));
  }
}
