package org.lcdbus.cli.device;

import java.util.Locale;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.cli.io.Json;

/** Which write policy a run had, and how often the host upset its gate. */
public record PolicyReport(Connection connection, long cutBursts, long lateStrobes) {
  public Json toJson() {
    return new Json()
        .put("writePolicy", Lcd.writePolicy(connection).toString())
        .put("writePolicyReason", Lcd.writePolicyReason(connection).orElse(null))
        .put("cutBursts", cutBursts)
        .put("lateStrobes", lateStrobes);
  }

  /** Returns lines to append, each after its line break; none if no policy was asked for. */
  public String toText() {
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
