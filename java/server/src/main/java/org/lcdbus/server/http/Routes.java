package org.lcdbus.server.http;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.lcdbus.display.RawCodes;
import org.lcdbus.error.InputException;
import org.lcdbus.selftest.TestPattern;
import org.lcdbus.server.panel.Done;
import org.lcdbus.server.panel.Instrument;
import org.lcdbus.server.panel.View;
import org.lcdbus.server.web.Call;
import org.lcdbus.server.web.Options;
import org.lcdbus.server.web.Reply;
import org.lcdbus.server.web.Route;

/** Translates HTTP requests for an instrument. {@code openapi.json} describes the same routes. */
public final class Routes {
  private Routes() {}

  /** Returns the routes under {@code /api}. */
  public static List<Route> of(Instrument panel) {
    return List.of(
        new Route(
            "PUT",
            "/api/frame",
            Instrument.PICTURE_OPTIONS,
            call -> Results.of(panel.show(call.body(), call.options()))),
        new Route("GET", "/api/frame", List.of(), call -> picture(panel.view())),
        change("DELETE", "/api/frame", call -> panel.clear(call.options())),
        change(
            "PUT",
            "/api/pattern/{name}",
            call -> panel.pattern(TestPattern.parse(call.parameter()), call.options())),
        text(
            "/api/text",
            call ->
                panel.text(
                    rows(call).stream().map(row -> unescaped(call, row)).toList(), call.options())),
        text(
            "/api/text/{row}",
            call ->
                panel.row(
                    Options.integer("the row", call.parameter(), 0, panel.identity().rows() - 1),
                    unescaped(call, row(call)),
                    call.options())),
        change("PUT", "/api/display", call -> panel.setDisplay(isOn(call), call.options())),
        change("PUT", "/api/backlight", call -> panel.setBacklight(isOn(call), call.options())),
        new Route("POST", "/api/verify", List.of(), call -> Results.verified(panel.verify())),
        new Route(
            "POST",
            "/api/font",
            Instrument.FONT_OPTIONS,
            call -> Results.of(panel.flash(call.body(), call.options()), panel.isSimulated())),
        new Route(
            "POST",
            "/api/selftest",
            List.of(),
            call -> Results.of(panel.selfTest(), panel.isSimulated(), panel::asTyped)),
        new Route("GET", "/api/status", List.of(), call -> Results.of(panel.status())),
        Route.resource("/api/openapi.json", Routes.class, "openapi.json"));
  }

  private static Route change(String method, String path, Function<Call, Done> action) {
    return new Route(method, path, Instrument.CHANGE_OPTIONS, action.andThen(Results::of));
  }

  private static Route text(String path, Function<Call, Done> action) {
    List<String> options = new ArrayList<>(Instrument.CHANGE_OPTIONS);
    options.add("escapes");
    return new Route("PUT", path, List.copyOf(options), action.andThen(Results::of));
  }

  private static String unescaped(Call call, String row) {
    return call.options().isSet("escapes") ? RawCodes.unescape(row) : row;
  }

  private static Reply picture(View view) {
    return new Reply(
        200,
        "image/png",
        view.png(),
        Map.of(
            "Lcdbus-Revision",
            Long.toString(view.revision()),
            "Lcdbus-Source",
            view.simulated() ? "simulated" : "sent"));
  }

  private static List<String> rows(Call call) {
    JsonElement json = call.json("rows", "text").orElse(null);
    if (json == null || !json.isJsonArray()) {
      return (json == null ? call.text() : string(json)).lines().toList();
    }
    List<String> rows = new ArrayList<>();
    json.getAsJsonArray().forEach(row -> rows.add(string(row)));
    return rows;
  }

  private static String row(Call call) {
    List<String> lines =
        call.json("text").map(Routes::string).orElseGet(call::text).lines().toList();
    if (lines.size() > 1) {
      throw new InputException("a row is one line; send several to /api/text");
    }
    return String.join("", lines);
  }

  private static boolean isOn(Call call) {
    return Options.yesOrNo("the body", call.json("on").map(Routes::string).orElseGet(call::text));
  }

  private static String string(JsonElement value) {
    if (!value.isJsonPrimitive()) {
      throw new InputException(
          "the JSON has a null, a list or an object where a single value belongs");
    }
    return value.getAsString();
  }
}
