package org.lcdbus.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lcdbus.image.ArrayOrder;
import org.lcdbus.image.Dither;
import org.lcdbus.image.Fit;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.selftest.TestPattern;
import org.lcdbus.server.web.Route;

/** Holds the description that is served against the routes and against their replies. */
class OpenApiTest {
  private static final ModuleSpec MODULE = ModuleSpec.of("ra8863-128x64");

  private final Served served = new Served(MODULE.name());
  private final Map<String, JsonObject> operations = new LinkedHashMap<>();
  private JsonObject description;

  @BeforeEach
  void fetch() throws Exception {
    description = served.ok("GET /api/openapi.json");
    for (var path : description.getAsJsonObject("paths").entrySet()) {
      for (var method : path.getValue().getAsJsonObject().entrySet()) {
        operations.put(
            method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey(),
            method.getValue().getAsJsonObject());
      }
    }
  }

  @AfterEach
  void close() {
    served.close();
  }

  @Test
  void itHasEveryRouteAndOptionAndNoOther() {
    List<Route> routes = Routes.of(served.server.instrument());
    assertThat(operations.keySet())
        .containsExactlyInAnyOrderElementsOf(routes.stream().map(OpenApiTest::name).toList());
    for (Route route : routes) {
      assertThat(
              parameters(name(route))
                  .filter(each -> text(each, "in").equals("query"))
                  .map(each -> text(each, "name")))
          .as(name(route))
          .containsExactlyInAnyOrderElementsOf(route.options());
    }
    assertChoices("PUT /api/frame", "fit", Fit.values());
    assertChoices("PUT /api/frame", "order", ArrayOrder.values());
    assertChoices("PUT /api/frame", "dither", Dither.values());
    assertChoices("PUT /api/pattern/{name}", "name", TestPattern.values());
  }

  @Test
  void itsExamplesWorkAndEachReplyIsAsDescribed() throws Exception {
    assertThat(tryAll())
        .containsOnly(200, 400)
        .containsOnlyOnce(400); // this cable has no backlight
    served.simulate(sim -> sim.inject("db6-low"));
    assertThat(tryAll()).contains(409);
    served.simulate(sim -> sim.inject("unplugged"));
    assertThat(tryAll()).contains(503);
  }

  private List<Integer> tryAll() throws Exception {
    List<Integer> codes = new ArrayList<>();
    for (var operation : operations.entrySet()) {
      String request =
          parameters(operation.getKey())
              .filter(each -> text(each, "in").equals("path"))
              .map(
                  each ->
                      operation
                          .getKey()
                          .replace("{" + text(each, "name") + "}", text(each, "example")))
              .findAny()
              .orElse(operation.getKey());
      JsonObject body = operation.getValue().getAsJsonObject("requestBody");
      JsonObject content = body == null ? null : body.getAsJsonObject("content");
      HttpResponse<byte[]> reply;
      if (content != null && content.has("application/json")) {
        String example = content.getAsJsonObject("application/json").get("example").toString();
        reply = served.send(request, example.getBytes(UTF_8), "Content-Type", "application/json");
      } else {
        reply =
            served.send(
                request,
                body == null
                    ? new byte[0]
                    : request.endsWith("font")
                        ? Served.font()
                        : Served.pbm(Served.noise(MODULE, 1)));
      }
      assertDescribed(request, operation.getValue().getAsJsonObject("responses"), reply);
      codes.add(reply.statusCode());
    }
    return codes;
  }

  private void assertDescribed(String request, JsonObject responses, HttpResponse<byte[]> reply) {
    String code = Integer.toString(reply.statusCode());
    JsonObject content =
        resolve(responses.get(responses.has(code) ? code : "default")).getAsJsonObject("content");
    String type = reply.headers().firstValue("Content-Type").orElseThrow();
    assertThat(content.keySet()).as(request).contains(type);
    if (type.equals("application/json")) {
      JsonElement value = JsonParser.parseString(new String(reply.body(), UTF_8));
      assertFits(request + " " + code, value, content.getAsJsonObject(type).get("schema"));
    }
  }

  /** Stricter than JSON Schema, as a member that is not described fails too. */
  private void assertFits(String where, JsonElement value, JsonElement reference) {
    JsonObject schema = resolve(reference);
    if (value.isJsonNull()) {
      assertThat(schema.has("nullable")).as(where + " may be null").isTrue();
    } else if (value.isJsonArray()) {
      value.getAsJsonArray().forEach(item -> assertFits(where, item, schema.get("items")));
    } else if (value.isJsonObject()) {
      assertMembers(where, value.getAsJsonObject(), schema);
    } else {
      String json = value.toString();
      List<String> types =
          json.startsWith("\"")
              ? List.of("string")
              : json.matches("true|false")
                  ? List.of("boolean")
                  : json.matches("-?\\d+") ? List.of("integer", "number") : List.of("number");
      assertThat(text(schema, "type")).as(where).isIn(types);
      assertThat(!schema.has("enum") || schema.getAsJsonArray("enum").contains(value))
          .as(where + " is " + json)
          .isTrue();
    }
  }

  private void assertMembers(String where, JsonObject value, JsonObject schema) {
    Map<String, JsonElement> properties = new LinkedHashMap<>();
    for (JsonElement each :
        schema.has("allOf")
            ? schema.getAsJsonArray("allOf").asList()
            : List.<JsonElement>of(schema)) {
      JsonObject part = resolve(each);
      if (!part.has("properties")) {
        return;
      }
      properties.putAll(part.getAsJsonObject("properties").asMap());
      part.getAsJsonArray("required")
          .forEach(name -> assertThat(value.keySet()).as(where).contains(name.getAsString()));
    }
    assertThat(properties.keySet()).as(where).containsAll(value.keySet());
    value
        .asMap()
        .forEach((name, member) -> assertFits(where + " " + name, member, properties.get(name)));
  }

  private void assertChoices(String operation, String parameter, Enum<?>[] constants) {
    JsonObject found =
        parameters(operation)
            .filter(each -> text(each, "name").equals(parameter))
            .findAny()
            .orElseThrow();
    assertThat(
            found.getAsJsonObject("schema").getAsJsonArray("enum").asList().stream()
                .map(JsonElement::getAsString))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(constants)
                .map(each -> each.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList());
  }

  private Stream<JsonObject> parameters(String operation) {
    return Stream.ofNullable(operations.get(operation).getAsJsonArray("parameters"))
        .flatMap(all -> all.asList().stream())
        .map(this::resolve);
  }

  private JsonObject resolve(JsonElement element) {
    JsonObject found = element.getAsJsonObject();
    if (found.has("$ref")) {
      String[] names = text(found, "$ref").substring(2).split("/", -1);
      found = description;
      for (String name : names) {
        found = found.getAsJsonObject(name);
      }
    }
    return found;
  }

  private static String text(JsonObject object, String member) {
    return object.get(member).getAsString();
  }

  private static String name(Route route) {
    return route.method() + " " + route.path();
  }
}
