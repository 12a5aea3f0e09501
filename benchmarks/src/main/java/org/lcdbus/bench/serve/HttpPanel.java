package org.lcdbus.bench.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.lcdbus.selftest.TestPattern;

/** A client over HTTP, whose connection the JDK keeps alive. */
public final class HttpPanel implements Client {
  private static final byte[] NOTHING = {};

  private final String url;
  private final String query;
  private @Nullable HttpURLConnection last;

  /** Takes the server's address, and whether each change is to be read back. */
  public HttpPanel(String url, boolean verify) {
    this.url = url;
    this.query = verify ? "?verify=true" : "";
  }

  @Override
  public Answer show(byte[] file) throws IOException {
    return send("PUT", "frame" + query, file);
  }

  @Override
  public Answer pattern(TestPattern pattern) throws IOException {
    return send("PUT", "pattern/" + pattern + query, NOTHING);
  }

  @Override
  public Answer row(int row, String text) throws IOException {
    return send("PUT", "text/" + row + query, text.getBytes(UTF_8));
  }

  @Override
  public Answer clear() throws IOException {
    return send("DELETE", "frame" + query, NOTHING);
  }

  @Override
  public Answer fetch() throws IOException {
    return send("GET", "frame", NOTHING);
  }

  @Override
  public Answer identify() throws IOException {
    return send("GET", "status", NOTHING);
  }

  @Override
  public void close() {
    if (last != null) {
      last.disconnect();
    }
  }

  private Answer send(String method, String path, byte[] body) throws IOException {
    HttpURLConnection http =
        (HttpURLConnection) URI.create(url + "/api/" + path).toURL().openConnection(Proxy.NO_PROXY);
    last = http;
    http.setConnectTimeout(DEADLINE_MILLIS);
    http.setReadTimeout(DEADLINE_MILLIS);
    http.setRequestMethod(method);
    if (body.length > 0) {
      http.setRequestProperty("Content-Type", "application/octet-stream");
      http.setDoOutput(true);
      http.getOutputStream().write(body);
    }
    int code = http.getResponseCode();
    String reply;
    try (InputStream in = code == 200 ? http.getInputStream() : http.getErrorStream()) {
      reply = in == null ? "" : new String(in.readAllBytes(), UTF_8);
    }
    if (code == 200 && !method.equals("GET")) {
      JsonElement revision = JsonParser.parseString(reply).getAsJsonObject().get("revision");
      return new Answer(Outcome.DONE, OptionalLong.of(revision.getAsLong()));
    }
    return new Answer(outcome(code, reply), OptionalLong.empty());
  }

  private static Outcome outcome(int code, String reply) throws IOException {
    if (code == 409 || (code == 503 && reply.contains("\"kind\":\"device\""))) {
      return Outcome.FAULT;
    }
    return switch (code) {
      case 200 -> Outcome.DONE;
      case 400 -> Outcome.BAD_INPUT;
      default -> throw new IOException("HTTP " + code + ": " + reply);
    };
  }
}
