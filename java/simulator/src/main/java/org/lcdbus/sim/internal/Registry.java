package org.lcdbus.sim.internal;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcdbus.error.DeviceException;
import org.lcdbus.error.InputException;
import org.lcdbus.module.ModuleSpec;

/** Finds simulators by address, for as long as something else keeps them. */
public final class Registry {
  private static final Map<String, WeakReference<Rig>> RIGS = new HashMap<>();
  private static long lastId;

  private Registry() {}

  /** Returns the rig that an address with an id names, or else a new one. */
  public static synchronized Rig open(String text, @Nullable ModuleSpec actual) {
    Address address = new Address(text);
    RIGS.values().removeIf(reference -> reference.refersTo(null));
    if (!address.hasId) {
      Rig rig = new Rig(address, address.text + ",id=" + ++lastId, actual);
      RIGS.put(rig.address(), new WeakReference<>(rig));
      return rig;
    }
    if (actual != null) {
      throw new InputException(
          text + " names an existing simulator; leave out id to make a new simulator");
    }
    WeakReference<Rig> reference = RIGS.get(address.text);
    Rig rig = reference == null ? null : reference.get();
    if (rig == null) {
      throw new DeviceException(
          "there is no simulator at "
              + text
              + "; keep a reference to the Simulator, and pass its address() unchanged");
    }
    return rig;
  }
}
