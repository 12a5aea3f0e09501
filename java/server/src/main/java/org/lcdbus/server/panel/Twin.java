package org.lcdbus.server.panel;

import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Connection;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.error.InputException;
import org.lcdbus.server.common.StandIn;
import org.lcdbus.sim.Simulator;

/**
 * Draws a real panel, which cannot be seen, by playing what was sent to a simulator. It works only
 * when a picture is asked for, and never holds the real display up.
 */
final class Twin implements AutoCloseable {
  private final Connection connection;
  private final Simulator simulator;
  private @Nullable TextDisplay display;
  private Sent played = Sent.NOTHING;

  Twin(Connection real) {
    Connection standIn = StandIn.of(real);
    simulator = Simulator.of(standIn.device());
    connection = standIn.withDevice(simulator.address());
  }

  synchronized View view(Stage stage) {
    Stage.State state = stage.state();
    Map<String, Consumer<TextDisplay>> changes = state.sent().changes();
    // What has left the record can be taken off the glass only by starting again.
    if (display == null || !changes.keySet().containsAll(played.changes().keySet())) {
      close();
      display = Lcd.text(connection);
    }
    for (var change : changes.entrySet()) {
      try {
        if (!change.getValue().equals(played.changes().get(change.getKey()))) {
          change.getValue().accept(display);
        }
      } catch (InputException replaced) {
        // The text needed glyphs that a later font has replaced.
      }
    }
    played = state.sent();
    return new View(simulator.image(), state.revision(), false);
  }

  @Override
  public synchronized void close() {
    played = Sent.NOTHING;
    if (display != null) {
      display.close();
      display = null;
    }
  }
}
