package org.lcdbus.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.util.Map;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.DeviceException;
import org.lcdbus.error.InputException;
import org.lcdbus.error.ModuleException;

/**
 * An HTTP response. JSON has the command line's envelope, with its exit status as {@code status}.
 */
@SuppressWarnings("ArrayRecordComponent") // a reply is sent, and never compared
public record Reply(int code, String type, byte[] body, Map<String, String> headers) {
  public static final Gson GSON = new GsonBuilder().serializeNulls().disableHtmlEscaping().create();

  /** Reports success. */
  public static Reply of(JsonObject fields) {
    return json(200, 0, fields);
  }

  /** Reports a check that the module failed, with the fields of its report. */
  public static Reply failedCheck(String message, JsonObject fields) {
    fields.add("error", error("check", message));
    return json(409, 1, fields);
  }

  static Reply failure(Throwable cause) {
    String message = String.valueOf(cause.getMessage());
    JsonObject fields = new JsonObject();
    if (cause instanceof CheckException) {
      return failedCheck(message, fields);
    }
    if (cause instanceof Refusal refusal) {
      boolean busy = refusal.status() == Refusal.BUSY;
      fields.add("error", error(busy ? "busy" : "usage", message));
      return json(refusal.status(), busy ? 3 : 2, fields);
    }
    if (cause instanceof InputException) {
      fields.add("error", error("input", message));
      return json(400, 2, fields);
    }
    if (cause instanceof DeviceException) {
      JsonObject error = error("device", message);
      error.addProperty("fault", cause instanceof ModuleException ? "module" : "link");
      fields.add("error", error);
      return json(503, 3, fields);
    }
    fields.add("error", error("internal", "internal error (" + cause + "); please report it"));
    return json(500, 3, fields);
  }

  private static JsonObject error(String kind, String message) {
    JsonObject error = new JsonObject();
    error.addProperty("kind", kind);
    error.addProperty("message", message);
    return error;
  }

  private static Reply json(int code, int status, JsonObject fields) {
    JsonObject all = new JsonObject();
    all.addProperty("format", 1);
    all.addProperty("ok", status == 0);
    all.addProperty("status", status);
    fields.entrySet().forEach(field -> all.add(field.getKey(), field.getValue()));
    return new Reply(code, "application/json", (GSON.toJson(all) + "\n").getBytes(UTF_8), Map.of());
  }
}
