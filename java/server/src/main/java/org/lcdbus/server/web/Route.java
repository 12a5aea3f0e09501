package org.lcdbus.server.web;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * One method on one path.
 *
 * @param path as OpenAPI writes it; its last part may be a parameter, as in {@code /api/text/{row}}
 * @param options the names that its query may have
 */
public record Route(
    String method, String path, List<String> options, Function<Call, Reply> handler) {
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "json", "application/json");

  /** Serves a resource that lies beside a class. */
  public static Route resource(String path, Class<?> beside, String name) {
    try (InputStream in = Objects.requireNonNull(beside.getResourceAsStream(name), name)) {
      String type = Objects.requireNonNull(TYPES.get(name.substring(name.lastIndexOf('.') + 1)));
      Reply reply = new Reply(200, type, in.readAllBytes(), Map.of());
      return new Route("GET", path, List.of(), call -> reply);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  boolean matches(String asked) {
    int parameter = path.indexOf('{');
    return parameter < 0
        ? path.equals(asked)
        : asked.length() > parameter
            && asked.regionMatches(0, path, 0, parameter)
            && asked.indexOf('/', parameter) < 0;
  }
}
