package org.lcdbus.cli.show;

import java.util.function.Consumer;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Connection;
import org.lcdbus.cli.device.UpkeepOptions;
import org.lcdbus.cli.io.Interruption;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.error.DeviceException;
import org.lcdbus.player.SharedDisplay;

/** Holds a text display open, and reconnects and scrubs it if that was asked. */
sealed interface TextHolder {
  /** How often the display was looked after. */
  record Counts(long reconnections, long scrubs) {}

  static TextHolder open(Connection connection, UpkeepOptions upkeep, Interruption interruption) {
    if (!upkeep.isAsked()) {
      return new Plain(Lcd.text(connection));
    }
    SharedDisplay shared = SharedDisplay.open(connection);
    upkeep.applyTo(shared);
    return new Kept(shared, interruption);
  }

  /**
   * Runs an action, which alone may use the display and its simulator meanwhile. With upkeep it may
   * run more than once, and after Ctrl-C not at all.
   */
  void use(Consumer<TextDisplay> action);

  /** Lets Ctrl-C end the upkeep, and any wait for a device that is away. */
  default void heedInterruption() {}

  /** Throws if a scrub has lost the device, and the device stays away. */
  default void requireConnected() {}

  /** Stops reconnecting and scrubbing, so that the simulator can be looked at. */
  default Counts endUpkeep() {
    return new Counts(0, 0);
  }

  void close();

  /** A display that only the command's own thread uses. */
  record Plain(TextDisplay display) implements TextHolder {
    @Override
    public void use(Consumer<TextDisplay> action) {
      action.accept(display);
    }

    @Override
    public void close() {
      display.close();
    }
  }

  /** A display that the command shares with the thread of its upkeep. */
  record Kept(SharedDisplay shared, Interruption interruption) implements TextHolder {
    @Override
    public void use(Consumer<TextDisplay> action) {
      try {
        shared.call(
            display -> {
              action.accept(display);
              return true;
            });
      } catch (DeviceException e) {
        if (interruption.sleep(0)) {
          throw e;
        }
      }
    }

    @Override
    public void heedInterruption() {
      interruption.onRequest(shared::close);
    }

    @Override
    public void requireConnected() {
      if (!shared.isConnected()) {
        use(display -> {});
      }
    }

    @Override
    public Counts endUpkeep() {
      shared.close();
      return new Counts(shared.reconnections(), shared.scrubs());
    }

    @Override
    public void close() {
      shared.close();
    }
  }
}
