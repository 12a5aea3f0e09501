package org.lcdbus.cli.device;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcdbus.error.InputException;
import org.lcdbus.server.web.Access;
import picocli.CommandLine.Option;

/** The options that say where a web server listens, and who may use it. */
public final class ListenOptions {
  private static final int USUAL_PORT = 8080;

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description =
          "The HTTP port, or 0 for any free port. The default for 'serve' is 8080. Other"
              + " commands serve their web page only if you give this option.")
  @Nullable Integer port;

  @Option(
      names = "--listen",
      paramLabel = "ADDRESS",
      description =
          "Listen on this address of the computer, or on 0.0.0.0 for all addresses."
              + " Default: 127.0.0.1. An address that other computers can reach needs a token.")
  @Nullable String address;

  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      description =
          "Read the token that HTTP clients must send from this file. Default: the"
              + " environment variable LCDBUS_TOKEN, if it is set.")
  @Nullable Path tokenFile;

  public int port() {
    return checked("--port", Objects.requireNonNullElse(port, USUAL_PORT));
  }

  /** Tells whether a command whose page is optional should serve it. */
  public boolean wantsPage() {
    if (port == null && (address != null || tokenFile != null)) {
      throw new InputException("--listen and --token-file are for the web page; add --port");
    }
    return port != null;
  }

  public Access access() {
    return Access.of(Objects.requireNonNullElse(address, "127.0.0.1"), tokenFile);
  }

  public static int checked(String option, int port) {
    if (port < 0 || port > 65_535) {
      throw new InputException(
          option + " is from 1 to 65535, or 0 for a free port, and not " + port);
    }
    return port;
  }
}
