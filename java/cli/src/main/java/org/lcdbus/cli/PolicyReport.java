package org.lcdbus.cli;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.display.internal.engine.Policies;

/** Which write policy a run had, and how often the host upset its gate. */
record PolicyReport(Connection connection, long cutBursts, long lateStrobes) {
  Json toJson() {
    return new Json()
        .put("writePolicy", Policies.choose(connection).toString())
        .put("writePolicyReason", reason())
        .put("cutBursts", cutBursts)
        .put("lateStrobes", lateStrobes);
  }

  /** Returns lines to append, each after its line break; none if no policy was asked for. */
  String toText() {
    if (connection.writePolicy() == WritePolicy.IMMEDIATE) {
      return "";
    }
    WritePolicy policy = Policies.choose(connection);
    String reason = reason();
    String text = "\nPolicy:  " + policy + (reason == null ? "" : ", since " + reason);
    return policy == WritePolicy.GATED || cutBursts + lateStrobes > 0
        ? text
            + String.format(
                Locale.ROOT,
                "\nGate:    %,d bursts cut short, %,d late strobes",
                cutBursts,
                lateStrobes)
        : text;
  }

  private @Nullable String reason() {
    return connection.writePolicy() == WritePolicy.FLICKER_FREE
        ? Policies.whyChosen(connection)
        : null;
  }
}
