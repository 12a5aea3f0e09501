package org.lcdbus.server.scpi;

import static org.lcdbus.server.scpi.Command.event;
import static org.lcdbus.server.scpi.Command.query;
import static org.lcdbus.server.scpi.Command.setting;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** The commands for status and synchronisation that IEEE 488.2 and SCPI ask of every instrument. */
final class StatusCommands {
  private StatusCommands() {}

  static List<Command> all() {
    return Stream.of(
            common(),
            system(),
            register("STATus:OPERation", status -> status.operation, session -> 0),
            register("STATus:QUEStionable", status -> status.questionable, Session::linkCondition))
        .flatMap(List::stream)
        .toList();
  }

  /** Each command ends before the next begins, so *OPC, *OPC? and *WAI have nothing to wait for. */
  private static List<Command> common() {
    return List.of(
        event("*CLS", Session::clearStatus),
        setting("*ESE", (session, mask) -> session.status.standard.enable(mask.integer(0, 0, 255))),
        query("*ESE?", session -> session.status.standard.enabled()),
        query("*ESR?", session -> session.reported().standard.take()),
        event("*OPC", session -> session.status.standard.raise(StatusModel.OPERATION_COMPLETE)),
        query("*OPC?", session -> 1),
        setting("*SRE", (session, mask) -> session.status.enableService(mask.integer(0, 0, 255))),
        query("*SRE?", session -> session.status.serviceEnabled()),
        query(
            "*STB?",
            session -> {
              session.pollLink();
              return session.reported().statusByte(session.response.isBegun());
            }),
        event("*WAI", session -> {}));
  }

  private static List<Command> system() {
    return List.of(
        query("SYSTem:ERRor[:NEXT]?", session -> session.reported().nextError()),
        query("SYSTem:ERRor:COUNt?", session -> session.reported().errorCount()),
        query("SYSTem:VERSion?", session -> "1999.0"),
        event(
            "STATus:PRESet",
            session -> {
              session.status.operation.enable(0);
              session.status.questionable.enable(0);
            }));
  }

  /** Bit 15 of a SCPI register is never used. */
  private static List<Command> register(
      String node, Function<StatusModel, Register> register, ToIntFunction<Session> condition) {
    return List.of(
        query(
            node + "[:EVENt]?",
            session -> {
              session.pollLink();
              return register.apply(session.status).take();
            }),
        query(node + ":CONDition?", condition::applyAsInt),
        setting(
            node + ":ENABle",
            (session, mask) ->
                register.apply(session.status).enable(mask.integer(0, 0, 0xFFFF) & 0x7FFF)),
        query(node + ":ENABle?", session -> register.apply(session.status).enabled()));
  }
}
