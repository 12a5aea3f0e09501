package org.lcdbus.cli.io;

import java.nio.file.InvalidPathException;
import java.util.List;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.DeviceException;
import org.lcdbus.error.InputException;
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
    List<String> near =
        usage instanceof UnmatchedArgumentException unmatched
            ? unmatched.getSuggestions()
            : List.of();
    return (near.isEmpty() ? "" : "Did you mean " + String.join(" or ", near) + "? ")
        + "See '"
        + usage.getCommandLine().getCommandSpec().qualifiedName()
        + " --help'.";
  }
}
