package org.lcdbus;

import java.util.List;
import java.util.Optional;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.Device;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.bus.internal.shim.Shim;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.display.internal.engine.EngineFamily;
import org.lcdbus.display.internal.engine.Policies;
import org.lcdbus.doctor.Doctor;
import org.lcdbus.error.InputException;
import org.lcdbus.module.ModuleSpec;

/**
 * Opens a module by name, whatever its controller.
 *
 * <pre>{@code
 * try (GraphicDisplay lcd = Lcd.graphic("bg320240f", "ftdi://ftdi:232h/1")) {
 *   lcd.show(Frame.of(image));
 * }
 * }</pre>
 *
 * <p>Opening resets the controller, checks by read-back that it answers, and blanks the glass. A
 * {@link Connection} can turn the check off, or keep what the module shows.
 *
 * <p>For what only one controller can do, open that controller's class, such as {@link
 * org.lcdbus.ra8835.Ra8835}.
 */
public final class Lcd {
  private Lcd() {}

  /**
   * Opens a graphic module on the {@code standard} wiring.
   *
   * @param module as for {@link ModuleSpec#of}
   * @param device as for {@link Connection#of}
   */
  public static GraphicDisplay graphic(String module, String device) {
    return graphic(Connection.of(ModuleSpec.of(module), device));
  }

  /** Opens a graphic module, sets its controller up and blanks the glass. */
  public static GraphicDisplay graphic(Connection connection) {
    if (!connection.module().controller().isGraphic()) {
      throw new InputException(
          connection.module() + " shows only characters; use text, or a graphic module");
    }
    return (GraphicDisplay) text(connection);
  }

  /** Opens any module for text on the {@code standard} wiring. The names are as for graphics. */
  public static TextDisplay text(String module, String device) {
    return text(Connection.of(ModuleSpec.of(module), device));
  }

  /** Opens any module for text, sets its controller up and blanks the glass. */
  public static TextDisplay text(Connection connection) {
    return EngineFamily.of(connection.module()).open(connection);
  }

  /**
   * Returns the write policy that opening would use, which is never {@code FLICKER_FREE}. It opens
   * nothing.
   *
   * @throws InputException if the module or the cable cannot have the policy that was asked for
   */
  public static WritePolicy writePolicy(Connection connection) {
    return Policies.choose(connection);
  }

  /**
   * Tells a person why {@link #writePolicy} chose as it did, if the connection left it a choice.
   */
  public static Optional<String> writePolicyReason(Connection connection) {
    return connection.writePolicy() == WritePolicy.FLICKER_FREE
        ? Optional.of(Policies.whyChosen(connection))
        : Optional.empty();
  }

  /**
   * Returns this machine's adapters, then its parallel ports, then the simulators if they are on
   * the class path. It opens none of them, and needs no permission.
   */
  public static List<Device> devices() {
    return Doctor.here().devices().stream()
        .map(
            found ->
                new Device(
                    found.address(),
                    found.link(),
                    found.isSimulated(),
                    found.description(),
                    found.obstacle()))
        .toList();
  }

  /** Returns how the native shim is called: {@code FFM} from JDK 22 on, or else {@code JNA}. */
  public static String binding() {
    return Shim.bindingName();
  }
}
