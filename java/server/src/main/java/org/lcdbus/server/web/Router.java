package org.lcdbus.server.web;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.Fields;
import org.jspecify.annotations.Nullable;

/** Takes each request through the guards, reads it whole, and only then gives it to its route. */
final class Router extends Handler.Abstract {
  private static final Map<String, String> SAFE_HEADERS =
      Map.of(
          "Content-Security-Policy",
          "default-src 'self'; img-src 'self' blob: data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
          "Cross-Origin-Resource-Policy",
          "same-origin",
          "X-Content-Type-Options",
          "nosniff",
          "Referrer-Policy",
          "same-origin",
          "Cache-Control",
          "no-store");

  private final Access access;
  private final List<Route> routes;
  private final Uploads uploads;
  private final BooleanSupplier crowded;

  Router(Access access, List<Route> routes, Uploads uploads, BooleanSupplier crowded) {
    this.access = access;
    this.routes = routes;
    this.uploads = uploads;
    this.crowded = crowded;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    Reply reply;
    try {
      reply = answer(request, response.getHeaders());
    } catch (IOException e) {
      reply = Reply.failure(new Refusal(400, "the request was cut short, and nothing has changed"));
    } catch (RuntimeException | OutOfMemoryError e) {
      reply =
          Reply.failure(
              e instanceof HttpException bad ? refusal(bad.getCode(), bad.getReason()) : e);
    }
    send(reply, response, callback);
    return true;
  }

  static Refusal refusal(int code, @Nullable Object reason) {
    return new Refusal(code, "the request is not valid HTTP, or too large: " + reason);
  }

  static void send(Reply reply, Response response, Callback callback) {
    response.setStatus(reply.code());
    SAFE_HEADERS.forEach(response.getHeaders()::put);
    reply.headers().forEach(response.getHeaders()::put);
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, reply.type());
    if (reply.code() == 401) {
      response.getHeaders().put(HttpHeader.WWW_AUTHENTICATE, "Bearer");
    }
    response.write(true, ByteBuffer.wrap(reply.body()), callback);
  }

  private Reply answer(Request request, HttpFields.Mutable headers) throws IOException {
    if (crowded.getAsBoolean()) {
      headers.put(HttpHeader.CONNECTION, "close");
      throw new Refusal(
          Refusal.BUSY, "over " + WebServer.MOST_CONNECTIONS + " connections are open; close some");
    }
    String path = request.getHttpURI().getDecodedPath();
    boolean api = path != null && path.startsWith("/api/");
    access.requireOwnSite(request.getHeaders(), api);
    if (api) {
      access.requireToken(request.getHeaders());
    }
    Route route = find(request.getMethod(), Objects.toString(path, ""), headers);
    Map<String, String> options = options(request, route);
    String type = Objects.toString(request.getHeaders().get(HttpHeader.CONTENT_TYPE), "");
    try (Uploads.Upload body = uploads.read(Request.asInputStream(request), request.getLength())) {
      return route
          .handler()
          .apply(new Call(Objects.toString(path, ""), options, type, body.bytes()));
    }
  }

  private Route find(String method, String path, HttpFields.Mutable headers) {
    List<Route> here = routes.stream().filter(route -> route.matches(path)).toList();
    if (here.isEmpty()) {
      throw new Refusal(404, "there is nothing at " + path + "; see /api/openapi.json");
    }
    for (Route route : here) {
      if (route.method().equals(method.equals("HEAD") ? "GET" : method)) {
        return route;
      }
    }
    String allowed = here.stream().map(Route::method).collect(joining(", "));
    headers.put(HttpHeader.ALLOW, allowed);
    throw new Refusal(405, path + " takes " + allowed + ", not " + method);
  }

  private static Map<String, String> options(Request request, Route route) {
    Map<String, String> options = new HashMap<>();
    for (Fields.Field field : Request.extractQueryParameters(request)) {
      if (!route.options().contains(field.getName())) {
        String known = route.options().isEmpty() ? "none" : String.join(", ", route.options());
        throw new Refusal(
            400, "unknown option '" + field.getName() + "'; " + route.path() + " takes " + known);
      }
      if (field.getValues().size() > 1) {
        throw new Refusal(400, "'" + field.getName() + "' is given twice; keep one");
      }
      options.put(field.getName(), Objects.toString(field.getValue(), ""));
    }
    return options;
  }
}
