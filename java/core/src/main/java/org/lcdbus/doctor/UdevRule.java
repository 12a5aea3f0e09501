package org.lcdbus.doctor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The rule that opens adapters to the user, and how to put it in force with no file at hand. */
final class UdevRule {
  static final String GROUP = "plugdev";

  /** The one rule of toolchain/60-lcdbus.rules. */
  static final String TEXT =
      "SUBSYSTEM==\"usb\", ENV{DEVTYPE}==\"usb_device\", ATTR{idVendor}==\"0403\","
          + " ATTR{idProduct}==\"6010|6011|6014\", MODE=\"0660\", GROUP=\"plugdev\", TAG+=\"uaccess\"";

  private static final String FILE = "/udev/rules.d/60-lcdbus.rules";

  private UdevRule() {}

  /** Explains an adapter's node that only root may use. */
  static Observation notInForce(Tree tree, Account account) {
    Optional<String> installed =
        Stream.of("/etc", "/run", "/usr/local/lib", "/usr/lib", "/lib")
            .map(folder -> folder + FILE)
            .filter(tree::has)
            .findFirst();
    List<String> commands = new ArrayList<>();
    if (!account.hasGroup(GROUP)) {
      commands.add("sudo groupadd --system " + GROUP);
    }
    if (installed.isEmpty()) {
      commands.add("echo '" + TEXT + "' | sudo tee /etc" + FILE);
    }
    commands.add("sudo udevadm control --reload");
    commands.add("sudo udevadm trigger --subsystem-match=usb --attr-match=idVendor=0403");
    return Observation.problem(
        Topic.UDEV_RULE,
        "no permission",
        installed
                .map(file -> file + " is there, but has not reached this adapter.")
                .orElse("Only root may use it until the udev rule is installed.")
            + " The rule admits whoever is at the console, and group plugdev for a remote login or a service:",
        commands.toArray(String[]::new));
  }
}
