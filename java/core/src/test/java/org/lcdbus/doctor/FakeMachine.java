package org.lcdbus.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** A Linux system in a folder, on which all is well for the user ann until a test spoils it. */
final class FakeMachine implements Facts {
  String architecture = "amd64";
  String java = "17.0.9";
  Supplier<String> binding = () -> "JNA";
  Optional<String> whyNoLibftdi = Optional.empty();
  boolean simulator = true;

  private final Path root;
  private final Set<Path> closed = new HashSet<>();

  FakeMachine(Path root) throws IOException {
    this.root = root;
    write("/etc/group", "root:x:70000:\nlp:x:70007:\nplugdev:x:70046:ann");
    write("/sys/kernel/security/lockdown", "[none] integrity confidentiality");
    write("/sys/bus/usb/devices/usb1/idVendor", "1d6b");
    login(1000, "70046 ", "0000000000000000");
  }

  Doctor doctor() {
    return new Doctor(root, this);
  }

  List<String> addresses() {
    return doctor().devices().stream()
        .filter(Examination::isHardware)
        .map(device -> device.address())
        .toList();
  }

  List<Observation> observations(String address) {
    return doctor().examine(address).devices().stream()
        .flatMap(device -> device.observations().stream())
        .toList();
  }

  /** Checks that this is all that is found, and whether the device is ready despite it. */
  Observation only(String address, Topic topic, boolean ready) {
    List<Observation> observations = observations(address);
    assertThat(observations).extracting(Observation::topic).containsExactly(topic);
    assertThat(doctor().examine(address).ready()).hasSize(ready ? 1 : 0);
    return observations.get(0);
  }

  void login(int uid, String groups, String capabilities) throws IOException {
    write(
        "/proc/self/status",
        String.format(
            "Name:\tjava\nUid:\t%1$s\t%1$s\t%1$s\t%1$s\nGid:\t71000\t71000\t71000\t71000\nGroups:\t%2$s\nCapEff:\t%3$s",
            uid, groups, capabilities));
  }

  void becomeRoot() throws IOException {
    login(0, " ", "000001ffffffffff");
  }

  /** Plugs a device into bus 1, and returns its folder. An empty serial number has no file. */
  String plug(int socket, String id, int number, String serial) throws IOException {
    String folder = "/sys/bus/usb/devices/1-" + socket;
    write(folder + "/idVendor", id.substring(0, 4));
    write(folder + "/idProduct", id.substring(5));
    write(folder + "/busnum", "1");
    write(folder + "/devnum", Integer.toString(number));
    write(folder + "/speed", "480");
    write(folder + ":1.0/bInterfaceClass", "ff");
    if (!serial.isEmpty()) {
      write(folder + "/serial", serial);
    }
    write(String.format("/dev/bus/usb/001/%03d", number), "");
    return folder;
  }

  /** Adds a port with its drivers and its node, and returns its folder. */
  String port(int number, int base) throws IOException {
    String folder = "/proc/sys/dev/parport/parport" + number;
    write("/proc/sys/dev/parport/default/spintime", "500");
    write(folder + "/base-addr", base + "\t" + (base == 0 ? 0 : base + 0x400));
    write(folder + "/modes", "PCSPP,TRISTATE,EPP");
    write(folder + "/devices/active", "none");
    write("/sys/module/parport_pc/refcnt", "0");
    write("/sys/class/ppdev/parport" + number + "/dev", "99:" + number);
    write("/dev/parport" + number, "");
    return folder;
  }

  /**
   * Closes a node to ann. A test cannot chown, so the group takes the file's id, and returns it.
   */
  String close(String node, String mode, String group, String members) throws IOException {
    closed.add(path(node));
    Files.setPosixFilePermissions(path(node), PosixFilePermissions.fromString(mode));
    String id = Files.getAttribute(path(node), "unix:gid").toString();
    String others = Files.readString(path("/etc/group")).replaceAll("(?m)^" + group + ":.*\n", "");
    write("/etc/group", others + group + ":x:" + id + ":" + members);
    return id;
  }

  void process(int pid, String name, String openFile) throws IOException {
    write("/proc/" + pid + "/comm", name);
    link("/proc/" + pid + "/fd/7", openFile);
  }

  void write(String name, String text) throws IOException {
    Files.createDirectories(path(name).getParent());
    Files.writeString(path(name), text + "\n");
  }

  void link(String name, String target) throws IOException {
    Files.createDirectories(path(name).getParent());
    Files.createSymbolicLink(path(name), Path.of(target));
  }

  void remove(String name) throws IOException {
    Files.move(path(name), Files.createTempDirectory(root, "removed").resolve("file"));
  }

  Path path(String name) {
    return root.resolve(name.substring(1));
  }

  @Override
  public String user() {
    return "ann";
  }

  @Override
  public String architecture() {
    return architecture;
  }

  @Override
  public Runtime.Version java() {
    return Runtime.Version.parse(java);
  }

  @Override
  public String binding() {
    return binding.get();
  }

  @Override
  public Optional<String> whyNoLibftdi() {
    return whyNoLibftdi;
  }

  @Override
  public boolean hasSimulator() {
    return simulator;
  }

  @Override
  public boolean mayOpen(Path node) {
    return !closed.contains(node);
  }
}
