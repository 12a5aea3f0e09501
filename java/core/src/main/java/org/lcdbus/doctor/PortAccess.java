package org.lcdbus.doctor;

import java.util.List;
import java.util.Optional;
import org.lcdbus.bus.internal.shim.DeviceAddress;

/** Whether this process is let through to a parallel port. */
final class PortAccess {
  private final Tree tree;
  private final Facts facts;
  private final Account account;

  PortAccess(Tree tree, Facts facts) {
    this.tree = tree;
    this.facts = facts;
    this.account = new Account(tree, facts);
  }

  boolean isX86() {
    return facts.architecture().matches("amd64|x86.*|i.86");
  }

  Optional<Observation> toNode(KernelPort port) {
    String node = port.node();
    if (!tree.has("/sys/class/ppdev")) {
      return Optional.of(
          Observation.problem(
              Topic.NO_PPDEV,
              "the ppdev module is not loaded",
              "Programs reach the port through ppdev. Load it now, and at every start:",
              "sudo modprobe ppdev",
              "echo ppdev | sudo tee /etc/modules-load.d/lcdbus.conf"));
    } else if (!tree.has(node)) {
      return Optional.of(
          Observation.problem(
              Topic.NO_NODE,
              node + " is missing",
              "The kernel has the port. Start a container with --device " + node + "; elsewhere:",
              "sudo mknod -m 660 " + node + " c 99 " + port.number(),
              "sudo chgrp lp " + node));
    } else if (account.mayOpen(node)) {
      return Optional.empty();
    }
    return Optional.of(
        account
            .groupOf(node)
            .map(group -> account.deniedDespite(group, node))
            .orElseGet(
                () ->
                    Observation.problem(
                        Topic.PERMISSION,
                        "no permission",
                        "udev usually gives the node to group lp, but has not done so here:",
                        "sudo chgrp lp " + node,
                        "sudo chmod 660 " + node)));
  }

  /** Gives only the first obstacle, since being root does not help with the others. */
  List<Observation> toPortIo(DeviceAddress address, Optional<KernelPort> port) {
    String node = port.map(KernelPort::node).orElse("/dev/parport0");
    String instead = "lcdbus doctor -d " + node;
    // The file lists every level, with the present one in brackets.
    String lockdown = tree.line("/sys/kernel/security/lockdown");
    if (!isX86()) {
      return List.of(
          Observation.problem(
              Topic.NOT_X86,
              "only x86 has port I/O",
              "This is " + facts.architecture() + ". Use ppdev:",
              instead));
    } else if (lockdown.contains("[") && !lockdown.contains("[none]")) {
      return List.of(
          Observation.problem(
              Topic.LOCKDOWN,
              "the kernel is locked down",
              "Lockdown forbids port I/O even to root, and usually comes with Secure Boot. ppdev is not affected:",
              instead));
    } else if (account.mayUsePorts()) {
      return List.of();
    } else if (account.isRoot()) {
      return List.of(
          Observation.problem(
              Topic.NOT_ROOT,
              "needs CAP_SYS_RAWIO",
              "Root lacks this capability here. Start a container with --cap-add SYS_RAWIO, or use ppdev:",
              instead));
    }
    return List.of(
        Observation.problem(
            Topic.NOT_ROOT,
            "needs root",
            "Use " + node + ", which does not need root, or run lcdbus through sudo:",
            "sudo lcdbus doctor -d " + address.text()));
  }
}
