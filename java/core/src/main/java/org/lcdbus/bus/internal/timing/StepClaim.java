package org.lcdbus.bus.internal.timing;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.lcdbus.bus.internal.shim.DeviceAddress;
import org.lcdbus.bus.internal.shim.Step;
import org.lcdbus.error.InputException;
import org.lcdbus.wiring.Link;

/**
 * What a calibration says of a link.
 *
 * @param source the file, for messages
 * @param device where it was measured
 * @param nanos a port access or a pin command, if a figure could be had
 */
public record StepClaim(String source, DeviceAddress device, OptionalInt nanos) {
  /** An FT232H counts its commands by a crystal, so only the measurement is uncertain. */
  private static final int USB_SHARE = 80;

  /**
   * A port's figure is a mean, and includes a system call that a faster CPU clock shortens. Waits
   * there go by the host's clock, so trusting less of it costs next to nothing.
   */
  private static final int PORT_SHARE = 50;

  /** Returns a device's address without what tells one simulator from its like, or a port's DLL. */
  public static DeviceAddress identity(String device) {
    DeviceAddress address = DeviceAddress.parse(device);
    return address.isSimulated()
        ? DeviceAddress.parse(
            address
                .text()
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\s", "")
                .replaceAll(",id=\\d+", ""))
        : address.withoutDll();
  }

  /** Returns the step to rely on. A link that is as slow as was assumed is never slowed down. */
  public Step step() {
    Step assumed = Step.of(device.link());
    if (nanos.isEmpty()) {
      return assumed;
    }
    int measured = nanos.getAsInt();
    int kept = measured * (device.link() == Link.PARPORT ? PORT_SHARE : USB_SHARE) / 100;
    int least = measured < assumed.least() ? kept : Math.max(kept, assumed.least());
    return new Step(
        device.link() == Link.FT232H ? Math.min(least, Step.CAPTURED.least()) : least,
        measured,
        measured);
  }

  /** Returns a connection whose buses check this claim as they open, and then rely on it. */
  public <C> C applyTo(ClaimTarget<C> connection) {
    return connection.withClaim.apply(this);
  }

  /** Refuses a device about which the claim can say nothing. */
  public void requireFits(String address) {
    DeviceAddress other = identity(address);
    if (other.link() != device.link()) {
      throw misfit(other, "which is another kind of link");
    }
    if (isReal(other) && !isReal(device)) {
      throw misfit(other, "which is not hardware");
    }
  }

  /**
   * Times a bus that has just opened, and returns the step that it may rely on. A link that is
   * quicker than claimed would get strobes that are too short.
   */
  public Step check(String address, Throttle.Holder bus, Consumer<String> notices) {
    DeviceAddress other = identity(address);
    if (!isSame(other)) {
      notices.accept(
          String.format(
              "%s was measured on %s, not on %s; run tune there for its own figures",
              source, device.text(), other.text()));
    }
    if (device.link() == Link.FT232H) {
      return checkAdapter(other, Throttle.of(bus).pacing().step(), notices);
    }
    Step claimed = step();
    Step assumed = Step.of(device.link());
    if (claimed.least() <= assumed.least()) {
      return claimed;
    }
    StepTime found = StepMeter.of(bus).glance();
    // Half of the share that was held back may go on the error of so short a measurement.
    if (found.whyUnreliable().isEmpty() && 2 * found.nanos() >= claimed.least() + claimed.usual()) {
      return claimed;
    }
    notices.accept(
        String.format(
            "%s gives %d ns a step, but on %s %s, so the uncalibrated timing is in use; run tune again",
            source,
            claimed.usual(),
            other.text(),
            found
                .whyUnreliable()
                .map(whyUnreliable -> "that cannot be checked (" + whyUnreliable + ")")
                .orElse("it takes " + found.nanos() + " ns")));
    return assumed;
  }

  /**
   * Opening has timed the adapter afresh, which leaves a file one thing to add: that it is quicker
   * than the safe figure, which takes a longer measurement to see.
   */
  private Step checkAdapter(DeviceAddress other, Step found, Consumer<String> notices) {
    int claimed = nanos.orElse(found.usual());
    if (100 * found.usual() < USB_SHARE * claimed) {
      notices.accept(
          String.format(
              "%s gives %d ns a step, but on %s it takes %d ns or less, which is in use; run tune again for its margin",
              source, claimed, other.text(), found.usual()));
    }
    return reliedOn(found);
  }

  /** Returns the step to rely on, given the one that opening found or assumed. */
  public Step reliedOn(Step found) {
    if (device.link() == Link.PARPORT) {
      return step();
    }
    return step().least() < Step.of(Link.FT232H).least()
        ? new Step(step().least() / 2 * 2, found.usual(), found.most())
        : found;
  }

  private boolean isSame(DeviceAddress other) {
    return device.isSimulated()
        ? device.equals(other)
        : device.kind() == other.kind()
            && device.number() == other.number()
            && device.name().equals(other.name());
  }

  private InputException misfit(DeviceAddress other, String why) {
    return new InputException(
        String.format(
            "%s was measured on %s, %s; run tune on %s, or leave the calibration out",
            source, device.text(), why, other.text()));
  }

  private static boolean isReal(DeviceAddress address) {
    return !address.isSimulated() && !address.isNull();
  }
}
