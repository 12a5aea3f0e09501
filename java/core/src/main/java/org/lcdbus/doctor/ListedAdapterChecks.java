package org.lcdbus.doctor;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.internal.shim.AdapterChoice;
import org.lcdbus.bus.internal.shim.DeviceAddress;
import org.lcdbus.bus.internal.shim.FtdiChip;
import org.lcdbus.bus.internal.shim.UsbAdapter;
import org.lcdbus.error.LcdException;

/** The adapters as the shim lists them, on the systems that have no sysfs. */
final class ListedAdapterChecks implements AdapterChecks {
  static final DeviceAddress ANY = DeviceAddress.parse("ftdi:///1");

  private final Remedies remedies;
  private final Facts facts;
  private final Supplier<List<UsbAdapter>> lister;
  private @Nullable Listing listing;

  /** D2XX hides even the product and the place of a device that another program has open. */
  private record Listing(List<UsbAdapter> all, @Nullable Observation failure) {
    boolean anyHidden() {
      return all.stream().anyMatch(UsbAdapter::isHidden);
    }
  }

  ListedAdapterChecks(Remedies remedies, Facts facts, Supplier<List<UsbAdapter>> lister) {
    this.remedies = remedies;
    this.facts = facts;
    this.lister = lister;
  }

  @Override
  public List<Examination> all() {
    List<Examination> all = new ArrayList<>();
    adapters().forEach(each -> all.add(examination(addressOf(each), each)));
    if (listing().anyHidden()) {
      all.add(new Examination(ANY, "An FTDI device of unknown type", List.of(remedies.taken())));
    }
    return all;
  }

  @Override
  public List<Examination> examine(DeviceAddress address) {
    List<UsbAdapter> fitting = AdapterChoice.fitting(address, adapters());
    int candidates =
        fitting.size() + (AdapterChoice.mayFitHidden(address, listing().all()) ? 1 : 0);
    if (candidates > 1) {
      Observation ambiguous = AdapterChecks.ambiguous(address, candidates);
      return fitting.stream().map(each -> examination(addressOf(each), each, ambiguous)).toList();
    } else if (fitting.size() == 1) {
      return List.of(examination(address, fitting.get(0)));
    }
    // An adapter that is in use hides its serial number, and may be the one.
    boolean hidden = listing().anyHidden() || adapters().stream().anyMatch(UsbAdapter::forbidden);
    return List.of(
        new Examination(
            address,
            "not found",
            hidden ? List.of(absent(), remedies.taken()) : List.of(absent())));
  }

  @Override
  public Observation absent() {
    Observation failure = listing().failure();
    if (failure != null) {
      return failure;
    }
    String others = adapters().stream().map(each -> addressOf(each).text()).collect(joining(", "));
    return others.isEmpty()
        ? remedies.noAdapter()
        : Observation.problem(Topic.ABSENT, "no such adapter", "Plugged in: " + others);
  }

  private Examination examination(
      DeviceAddress address, UsbAdapter adapter, Observation... naming) {
    List<Observation> observations = new ArrayList<>();
    DeviceAddress own = addressOf(adapter);
    if (adapter.forbidden()) {
      observations.add(remedies.taken());
    } else if (!own.isAnyAdapter() && own.name().isEmpty()) {
      observations.add(
          Observation.warning(
              Topic.SERIAL,
              "has no serial number that tells it apart",
              "The adapter is addressed by its place on USB, which can change when it is plugged in again. For a lasting address, write a serial number of letters and digits to its EEPROM with ftdi_eeprom or FT_PROG."));
    }
    if (adapter.product() == FtdiChip.FT4232H.product()) {
      observations.add(AdapterChecks.noAcbus());
    }
    observations.addAll(List.of(naming));
    String serial = adapter.serial().replaceAll("\\p{C}", "?");
    String description =
        FtdiChip.of(adapter.product()).map(FtdiChip::name).orElse("FTDI adapter")
            + (adapter.forbidden()
                ? ""
                : serial.isEmpty() ? ", no serial number" : ", serial number " + serial);
    return new Examination(address.text(), description, serial, observations);
  }

  private DeviceAddress addressOf(UsbAdapter adapter) {
    return adapter.addressAmong(listing().all());
  }

  private List<UsbAdapter> adapters() {
    return listing().all().stream().filter(each -> !each.isHidden()).toList();
  }

  private Listing listing() {
    if (listing == null) {
      listing = list();
    }
    return listing;
  }

  private Listing list() {
    try {
      facts.binding();
    } catch (LcdException e) {
      return new Listing(
          List.of(),
          Observation.problem(
              Topic.SHIM, "adapters cannot be listed", "Listing adapters needs the native shim."));
    }
    try {
      return new Listing(lister.get(), null);
    } catch (LcdException e) {
      String why =
          String.valueOf(e.getMessage()).replaceAll("^ftdi:\\S* | 'lcdbus doctor' says more$", "");
      return new Listing(List.of(), remedies.noLibrary("The shim says: " + why));
    }
  }
}
