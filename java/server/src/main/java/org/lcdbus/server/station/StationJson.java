package org.lcdbus.server.station;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.Locale;
import java.util.OptionalDouble;
import org.lcdbus.bus.Connection;
import org.lcdbus.production.LogReport;
import org.lcdbus.production.SocketState;
import org.lcdbus.production.StationState;
import org.lcdbus.production.UnitVerdict;
import org.lcdbus.server.web.Reply;

/** A station's state, as its page reads it. */
final class StationJson {
  private StationJson() {}

  static JsonObject of(StationState state, Connection anySocket) {
    JsonObject json = new JsonObject();
    json.addProperty("module", anySocket.module().name());
    json.addProperty("simulated", anySocket.isSimulated());
    json.addProperty("phase", lower(state.phase()));
    json.addProperty("current", state.current().isPresent() ? state.current().getAsInt() : null);
    json.addProperty("prompt", state.prompt());
    json.addProperty("operator", state.operator());
    json.addProperty("lot", state.lot());
    json.add("problems", Reply.GSON.toJsonTree(state.problems()));
    JsonArray sockets = new JsonArray();
    state.sockets().forEach(socket -> sockets.add(of(socket)));
    json.add("sockets", sockets);
    JsonObject shift = of(state.shift());
    shift.addProperty("start", state.shiftStart().map(Instant::toString).orElse(null));
    json.add("shift", shift);
    return json;
  }

  private static JsonObject of(SocketState socket) {
    JsonObject json = new JsonObject();
    json.addProperty("socket", socket.number());
    json.addProperty("state", lower(socket.status()));
    json.addProperty("word", socket.word());
    json.addProperty("serial", socket.serial());
    json.addProperty("earlier", socket.earlier().map(UnitVerdict::toString).orElse(null));
    json.addProperty("remark", socket.remark());
    return json;
  }

  private static JsonObject of(LogReport report) {
    JsonObject json = new JsonObject();
    json.addProperty("count", report.units());
    for (UnitVerdict verdict : UnitVerdict.values()) {
      json.addProperty(verdict.toString(), report.units(verdict));
    }
    json.addProperty("retests", report.retests());
    OptionalDouble share = report.firstPassYield();
    json.addProperty("firstPassPercent", share.isPresent() ? 100 * share.getAsDouble() : null);
    JsonArray faults = new JsonArray();
    report
        .faults()
        .forEach(
            (name, count) -> {
              JsonObject fault = new JsonObject();
              fault.addProperty("name", name);
              fault.addProperty("count", count);
              faults.add(fault);
            });
    json.add("faults", faults);
    return json;
  }

  private static String lower(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
