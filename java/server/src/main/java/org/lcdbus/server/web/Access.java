package org.lcdbus.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.jspecify.annotations.Nullable;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.TextFile;

/**
 * Who may reach a server.
 *
 * @param address where it listens
 * @param token what each request to the API must bring as a bearer token
 */
public record Access(InetAddress address, Optional<String> token) {
  private static final Pattern LOOPBACK_HOST =
      Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[(::1|0:0:0:0:0:0:0:1)])(:\\d{1,5})?");
  private static final int SHORTEST_TOKEN = 8;

  /** Refuses an address that others can reach, unless there is a token. */
  public Access {
    if (token.isPresent() && !token.get().matches("[\\x21-\\x7E]{" + SHORTEST_TOKEN + ",256}")) {
      throw new InputException(
          "a token is " + SHORTEST_TOKEN + " to 256 ASCII letters, digits or signs, with no space");
    }
    if (token.isEmpty() && !address.isLoopbackAddress()) {
      throw new InputException(
          "other computers can reach "
              + address.getHostAddress()
              + ", so it needs a token; give --token-file, or set LCDBUS_TOKEN");
    }
  }

  /** Takes the token from a text file, or else from {@code LCDBUS_TOKEN} if that is set. */
  public static Access of(String address, @Nullable Path tokenFile) {
    Optional<String> token =
        tokenFile == null
            ? Optional.ofNullable(System.getenv("LCDBUS_TOKEN")).filter(text -> !text.isEmpty())
            : Optional.of(readToken(tokenFile));
    try {
      return new Access(InetAddress.getByName(address), token);
    } catch (UnknownHostException e) {
      throw new InputException(
          "--listen '" + address + "' is no address; give one such as 192.168.1.20", e);
    }
  }

  private static String readToken(Path file) {
    try {
      return TextFile.read(file).strip();
    } catch (InputException e) {
      throw new InputException("cannot read the token from " + e.getMessage(), e);
    }
  }

  /** Returns access for this computer's programs alone. */
  public static Access loopback() {
    return new Access(InetAddress.getLoopbackAddress(), Optional.empty());
  }

  /**
   * Refuses a request that another site's page may have made. Such a page can give its own name a
   * loopback address, but cannot change the Host that the browser then sends.
   */
  void requireOwnSite(HttpFields headers, boolean api) {
    String host = Optional.ofNullable(headers.get(HttpHeader.HOST)).orElse("localhost");
    if (address.isLoopbackAddress() && !LOOPBACK_HOST.matcher(host).matches()) {
      throw new Refusal(403, "this server answers only as localhost or 127.0.0.1");
    }
    String origin = headers.get(HttpHeader.ORIGIN);
    String site = api ? headers.get("Sec-Fetch-Site") : null;
    if ((origin != null && !origin.equalsIgnoreCase("http://" + host))
        || (site != null && !List.of("same-origin", "none").contains(site))) {
      throw new Refusal(403, "another site's page may not use this server");
    }
  }

  void requireToken(HttpFields headers) {
    String given = Optional.ofNullable(headers.get(HttpHeader.AUTHORIZATION)).orElse("");
    byte[] bearer = given.replaceFirst("(?i)^bearer +", "").getBytes(UTF_8);
    if (token.isPresent() && !MessageDigest.isEqual(token.get().getBytes(UTF_8), bearer)) {
      throw new Refusal(401, "this server needs its token, as 'Authorization: Bearer TOKEN'");
    }
  }

  @Override
  public String toString() {
    return address.getHostAddress() + (token.isPresent() ? " with a token" : "");
  }
}
