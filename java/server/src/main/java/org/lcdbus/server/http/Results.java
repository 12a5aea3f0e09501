package org.lcdbus.server.http;

import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.lcdbus.cgram.FlashReport;
import org.lcdbus.check.Verdict;
import org.lcdbus.selftest.Check;
import org.lcdbus.selftest.SelfTestReport;
import org.lcdbus.server.panel.Done;
import org.lcdbus.server.panel.Status;
import org.lcdbus.server.web.Reply;

/** Writes an instrument's results as JSON, with the names that the command line gives them. */
final class Results {
  private Results() {}

  static Reply of(Done done) {
    return Reply.of(fields(done));
  }

  static Reply verified(long revision) {
    JsonObject fields = new JsonObject();
    fields.addProperty("revision", revision);
    fields.addProperty("verified", true);
    return Reply.of(fields);
  }

  /** The fields are flat, as a sequencer finds those most easily. */
  static Reply of(Status status) {
    JsonObject flat = new JsonObject();
    for (var field : fields(status).entrySet()) {
      if (field.getValue().isJsonObject()) {
        field.getValue().getAsJsonObject().asMap().forEach(flat::add);
      } else {
        flat.add(field.getKey(), field.getValue());
      }
    }
    return Reply.of(flat);
  }

  static Reply of(FlashReport report, boolean simulated) {
    JsonObject fields = new JsonObject();
    fields.addProperty("verdict", report.verdict().toString());
    fields.addProperty("simulated", simulated);
    fields.addProperty("font", report.image().font().name());
    fields.addProperty("sha256", report.image().font().sha256().orElse(""));
    fields.addProperty("store", report.image().store().toString());
    fields.addProperty("glyphs", report.image().slots().size());
    fields.add("retried", Reply.GSON.toJsonTree(report.retried().orElse(null)));
    fields.add("failure", Reply.GSON.toJsonTree(report.failure().orElse(null)));
    fields.add("notices", Reply.GSON.toJsonTree(report.image().font().notices()));
    return report
        .failure()
        .map(
            failure -> Reply.failedCheck("the module does not keep its glyphs: " + failure, fields))
        .orElseGet(() -> Reply.of(fields));
  }

  static Reply of(SelfTestReport report, boolean simulated, UnaryOperator<String> asTyped) {
    List<Check> checks =
        report.checks().stream()
            .map(check -> new Check(check.name(), check.verdict(), asTyped.apply(check.detail())))
            .toList();
    JsonObject fields = new JsonObject();
    fields.addProperty("verdict", report.verdict().toString());
    fields.addProperty("simulated", simulated);
    fields.addProperty("ramBytes", report.ramBytes().stream().boxed().findAny().orElse(null));
    fields.add("checks", Reply.GSON.toJsonTree(checks.stream().map(Results::fieldsOf).toList()));
    String failures =
        checks.stream()
            .filter(check -> check.verdict() == Verdict.FAIL)
            .map(check -> check.name() + ": " + check.detail())
            .collect(Collectors.joining("; "));
    return failures.isEmpty() ? Reply.of(fields) : Reply.failedCheck(failures, fields);
  }

  private static Map<String, String> fieldsOf(Check check) {
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("name", check.name());
    fields.put("verdict", check.verdict().toString());
    fields.put("detail", check.detail());
    return fields;
  }

  private static JsonObject fields(Record result) {
    return Reply.GSON.toJsonTree(result).getAsJsonObject();
  }
}
