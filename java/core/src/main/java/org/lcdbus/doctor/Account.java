package org.lcdbus.doctor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The user's groups and rights, as the system has them and as this process got them at login. */
record Account(Tree tree, Facts facts) {
  private static final int CAP_SYS_RAWIO = 17;
  private static final int GROUP_READS_AND_WRITES = 0b110_000;

  private record Group(String name, String id, List<String> members) {}

  boolean mayOpen(String node) {
    return facts.mayOpen(tree.path(node));
  }

  /** Root has this right, except in most containers. */
  boolean mayUsePorts() {
    return status("CapEff").stream()
        .anyMatch(mask -> (Long.parseUnsignedLong(mask, 16) >> CAP_SYS_RAWIO & 1) != 0);
  }

  boolean isRoot() {
    return status("Uid").contains("0");
  }

  boolean hasGroup(String name) {
    return groups().anyMatch(group -> group.name.equals(name));
  }

  /** Returns the group that may use a node, unless that is root's. */
  Optional<String> groupOf(String node) {
    if ((tree.stat(node, "mode").orElse(0L) & GROUP_READS_AND_WRITES) != GROUP_READS_AND_WRITES) {
      return Optional.empty();
    }
    String id = String.valueOf(tree.stat(node, "gid").orElse(0L));
    return groups()
        .filter(group -> group.id.equals(id) && !group.name.equals("root"))
        .map(Group::name)
        .findFirst();
  }

  /** Says how to get a group's rights, unless this process has them. */
  Optional<Observation> join(String name) {
    Optional<Group> group = groups().filter(each -> each.name.equals(name)).findFirst();
    if (group.filter(each -> heldGroups().contains(each.id)).isPresent()) {
      return Optional.empty();
    }
    if (group.filter(each -> each.members.contains(facts.user())).isPresent()) {
      return Optional.of(
          Observation.problem(
              Topic.LOG_IN_AGAIN,
              "not logged in since joining group " + name,
              "A login keeps the groups it began with. Log out and in again, or for this shell alone:",
              "newgrp " + name));
    }
    return Optional.of(
        Observation.problem(
            Topic.GROUP,
            "not in group " + name,
            "Join the group. The change applies from your next login, and newgrp applies it to this shell:",
            "sudo usermod -aG " + name + " $USER",
            "newgrp " + name));
  }

  /** Explains why a node that this group may use is closed to us. */
  Observation deniedDespite(String group, String node) {
    return join(group)
        .orElseGet(
            () ->
                Observation.problem(
                    Topic.PERMISSION,
                    "no permission, though in group " + group,
                    "An access list, a security module, a service's DeviceAllow or a container forbids access. Start with:",
                    "getfacl " + node));
  }

  private List<String> heldGroups() {
    return Stream.concat(status("Gid").stream(), status("Groups").stream()).toList();
  }

  private List<String> status(String key) {
    return tree.lines("/proc/self/status").stream()
        .filter(line -> line.startsWith(key + ":"))
        .flatMap(line -> Stream.of(line.split("\\s+")).skip(1))
        .toList();
  }

  private Stream<Group> groups() {
    return tree.lines("/etc/group").stream()
        .map(line -> line.split(":", -1))
        .filter(fields -> fields.length == 4)
        .map(fields -> new Group(fields[0], fields[2], List.of(fields[3].split(",", -1))));
  }
}
