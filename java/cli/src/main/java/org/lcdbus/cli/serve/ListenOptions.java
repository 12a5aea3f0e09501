package org.lcdbus.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcdbus.error.InputException;
import org.lcdbus.server.web.Access;
import picocli.CommandLine.Option;

/** The options that say where a web server listens, and who may use it. */
final class ListenOptions {
  private static final int MOST_TOKEN_BYTES = 1024;

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "The HTTP port: 8080, or 0 for a free one.")
  int port = 8080;

  @Option(
      names = "--listen",
      paramLabel = "ADDRESS",
      description =
          "An address of this computer, or 0.0.0.0 for all. Any but the default, 127.0.0.1, needs a token.")
  String address = "127.0.0.1";

  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      description =
          "A file with the token that HTTP clients must send. Default: LCDBUS_TOKEN, if that is set.")
  @Nullable Path tokenFile;

  int port() {
    return checked("--port", port);
  }

  Access access() {
    Optional<String> token =
        tokenFile == null
            ? Optional.ofNullable(System.getenv("LCDBUS_TOKEN")).filter(text -> !text.isEmpty())
            : Optional.of(read(tokenFile));
    try {
      return new Access(InetAddress.getByName(address), token);
    } catch (UnknownHostException e) {
      throw new InputException(
          "--listen '" + address + "' is no address; give one such as 192.168.1.20", e);
    }
  }

  static int checked(String option, int port) {
    if (port < 0 || port > 65_535) {
      throw new InputException(
          option + " is from 1 to 65535, or 0 for a free one, and not " + port);
    }
    return port;
  }

  /** Windows PowerShell writes UTF-16, and Notepad may write a byte-order mark. */
  private static String read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MOST_TOKEN_BYTES);
      boolean wide = bytes.length > 0 && (bytes[0] & 0xFE) == 0xFE;
      return new String(bytes, wide ? UTF_16 : UTF_8).replace("\uFEFF", "").strip();
    } catch (IOException e) {
      throw new InputException(
          "cannot read the token from " + file + "; name a text file that holds it", e);
    }
  }
}
