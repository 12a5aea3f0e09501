package org.lcdbus.cli;
import org.lcdbus.Lcd;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.WritePolicy;


/** Which write policy a run had, and how often the host upset its gate. */
record PolicyReport(Connection connection, long cutBursts, long lateStrobes) {
  Json toJson() {
    return new Json()
        .put("writePolicy", Lcd.writePolicy(connection).toString())
        .put("writePolicyReason", Lcd.writePolicyReason(connection).orElse(null))
        .put("cutBursts", cutBursts)
        .put("lateStrobes", lateStrobes);
  }

  /** Returns lines to append, each after its line break; none if no policy was asked for. */
  String toText() {
    if (connection.writePolicy() == WritePolicy.IMMEDIATE) {
      return "";
    }
    WritePolicy policy = Lcd.writePolicy(connection);
    String reason = Lcd.writePolicyReason(connection).map(why -> ", since " + why).orElse("");
    String text = "\nPolicy:  " + policy + reason;
    return policy == WritePolicy.GATED || cutBursts + lateStrobes > 0
        ? text
            + String.format(
                Locale.ROOT,
                "\nGate:    %,d bursts cut short, %,d late strobes",
                cutBursts,
                lateStrobes)
        : text;
  }
}
