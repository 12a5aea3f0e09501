package org.lcdbus.doctor;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The processes that have one of some files open, as far as /proc shows them to this user. */
record Holders(Tree tree, List<String> files, List<String> pids) {
  static Holders of(Tree tree, String... names) {
    List<String> files = Stream.of(names).filter(tree::has).toList();
    Stream<String> pids =
        files.stream().flatMap(file -> Stream.concat(openers(tree, file), lockers(tree, file)));
    return new Holders(tree, files, pids.distinct().toList());
  }

  /** Tells whether a process holds a lock on the file, which anyone may see. */
  static boolean isLocked(Tree tree, String file) {
    return lockers(tree, file).findAny().isPresent();
  }

  boolean any() {
    return !pids.isEmpty();
  }

  /** Says that the device is taken, and by whom. */
  Observation inUse() {
    if (any()) {
      return Observation.problem(
          Topic.IN_USE,
          "in use by " + this,
          "Only one program can use the device. Close the other program, or end it:",
          "sudo kill " + String.join(" ", pids));
    }
    return Observation.problem(
        Topic.IN_USE,
        "in use by another program",
        "Only one program can use the device. The other program is another user's or outside this container. Find it:",
        files.stream().map(file -> "sudo fuser -v " + file).toArray(String[]::new));
  }

  @Override
  public String toString() {
    return pids.stream()
        .map(pid -> (tree.line("/proc/" + pid + "/comm") + " (process " + pid + ")").strip())
        .collect(joining(", "));
  }

  private static Stream<String> openers(Tree tree, String file) {
    return tree.list("/proc", "\\d+").stream()
        .filter(
            pid -> {
              String folder = "/proc/" + pid + "/fd/";
              return tree.list(folder, "\\d+").stream()
                  .anyMatch(fd -> tree.target(folder + fd).equals(file));
            });
  }

  /** A line is "3: FLOCK ADVISORY WRITE 1342 00:05:412 0 EOF"; one that waits has an arrow too. */
  private static Stream<String> lockers(Tree tree, String file) {
    long device = tree.stat(file, "dev").orElse(0L);
    String inode =
        String.format(
            Locale.ROOT,
            "%02x:%02x:%d",
            device >> 8 & 0xFFF,
            (device & 0xFF) | (device >> 12 & 0xFFF00),
            tree.stat(file, "ino").orElse(0L));
    return tree.lines("/proc/locks").stream()
        .map(line -> line.split("\\s+", -1))
        .filter(fields -> fields.length > 5 && fields[5].equals(inode))
        .map(fields -> fields[4])
        .filter(pid -> pid.matches("[1-9]\\d*"));
  }
}
