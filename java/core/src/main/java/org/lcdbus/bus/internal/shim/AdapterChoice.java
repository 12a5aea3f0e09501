package org.lcdbus.bus.internal.shim;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.lcdbus.error.InputException;

/**
 * Which adapter an {@code ftdi://} address means among those that are plugged in. It calls no USB
 * library, so opening, the doctor and a run of several units all choose alike.
 */
public final class AdapterChoice {
  private static final String HIDDEN =
      "may also fit an FTDI device that another program is using, which Windows hides";

  private final DeviceAddress address;
  private final List<UsbAdapter> all;
  private final List<UsbAdapter> fitting;

  /** Takes the adapters in the order in which they were found. */
  public AdapterChoice(DeviceAddress address, List<UsbAdapter> all) {
    this.address = address;
    this.all = all;
    this.fitting = fitting(address, all);
  }

  /** Returns the adapters that an address fits, beginning with the one that opening takes. */
  public static List<UsbAdapter> fitting(DeviceAddress address, List<UsbAdapter> all) {
    List<UsbAdapter> candidates =
        address.products().stream()
            .flatMap(product -> all.stream().filter(each -> each.product() == product))
            .filter(each -> address.place() == 0 || address.place() == each.place())
            .toList();
    OptionalInt index = indexIn(address.name());
    // A missing adapter with the serial number 2 must not be replaced by the second of the rest.
    if (index.isPresent() && candidates.stream().noneMatch(AdapterChoice::mayBeNumbered)) {
      return candidates.stream()
          .sorted(comparingInt(UsbAdapter::bus).thenComparingInt(UsbAdapter::device))
          .skip(index.getAsInt())
          .limit(1)
          .toList();
    }
    return candidates.stream()
        .filter(each -> !each.isHidden())
        .filter(each -> address.name().isEmpty() || address.name().equals(each.serial()))
        .toList();
  }

  /** Tells whether an address for any adapter may mean a device that is in use and hidden. */
  static boolean mayFitHidden(DeviceAddress address, List<UsbAdapter> all) {
    return address.isAnyAdapter() && all.stream().anyMatch(UsbAdapter::isHidden);
  }

  /** Returns the adapter that opening takes. */
  public Optional<UsbAdapter> taken() {
    return fitting.stream().findFirst();
  }

  /** Refuses an address that fits several adapters. */
  public void requireUnambiguous() {
    if (fitting.size() > 1) {
      throw new InputException(
          String.format(
              "%s fits %s adapters; give the address of one: %s",
              address.text(), fitting.size(), addressesOf(fitting)));
    }
    if (!fitting.isEmpty() && mayFitHidden(address, all)) {
      throw new InputException(
          String.format(
              "%s %s; if the module is on the free one, give %s",
              address.text(), HIDDEN, addressesOf(fitting)));
    }
  }

  /** Says which adapter is taken, unless the address fits only one. */
  public Optional<String> notice() {
    if (fitting.isEmpty()) {
      return Optional.empty();
    }
    UsbAdapter taken = fitting.get(0);
    String its = taken.addressAmong(all).text();
    List<UsbAdapter> others =
        all.stream().filter(each -> !each.equals(taken) && !each.isHidden()).toList();
    if (fitting.size() > 1) {
      return Optional.of(
          String.format(
              "%s fits %s adapters, and the first is taken: %s. If the module is not on that one, give %s",
              address.text(),
              fitting.size(),
              its,
              addressesOf(fitting.subList(1, fitting.size()))));
    }
    if (mayFitHidden(address, all)) {
      return Optional.of(String.format("%s %s, and %s is taken", address.text(), HIDDEN, its));
    }
    boolean byIndex = !address.name().isEmpty() && !address.name().equals(taken.serial());
    if (byIndex && !others.isEmpty()) {
      return Optional.of(
          String.format(
              "%s is an index, which plugging in can change, and %s is taken. Also plugged in: %s",
              address.text(), its, addressesOf(others)));
    }
    boolean byChance = address.isAnyAdapter() && taken.product() != address.product();
    return byChance
        ? Optional.of(address.text() + " finds no FT232H, and " + its + " is taken")
        : Optional.empty();
  }

  /**
   * Returns what the shim is to open. It names the adapter by its serial number if no other has
   * that, since it can then be reconnected in any socket.
   */
  public DeviceAddress resolved() {
    if (fitting.isEmpty()) {
      // The shim explains why there is none, and a forbidden adapter may be the one.
      int product =
          all.stream()
              .filter(UsbAdapter::forbidden)
              .map(UsbAdapter::product)
              .findFirst()
              .orElse(address.product());
      return address.narrowed(product | address.place(), address.name());
    }
    UsbAdapter taken = fitting.get(0);
    boolean unique =
        address.place() == 0
            && !taken.serial().isEmpty()
            && fitting(address.narrowed(taken.product(), taken.serial()), all).size() == 1;
    return address.narrowed(taken.product() | (unique ? 0 : taken.place()), taken.serial());
  }

  private String addressesOf(List<UsbAdapter> adapters) {
    return adapters.stream().map(each -> each.addressAmong(all).text()).collect(joining(" or "));
  }

  private static boolean mayBeNumbered(UsbAdapter adapter) {
    return adapter.forbidden() || indexIn(adapter.serial()).isPresent();
  }

  /** pyftdi reads a number up to 255 as an index from 1, and 0 as 1. This counts from 0. */
  private static OptionalInt indexIn(String locator) {
    if (!locator.matches("0|[1-9]\\d{0,2}|0[xX]\\p{XDigit}{1,2}")) {
      return OptionalInt.empty();
    }
    int number = Integer.decode(locator);
    return number > 255 ? OptionalInt.empty() : OptionalInt.of(Math.max(number - 1, 0));
  }
}
