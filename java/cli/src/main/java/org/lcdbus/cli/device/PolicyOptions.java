package org.lcdbus.cli.device;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.error.InputException;
import picocli.CommandLine.Option;

/** The options that say when display memory is reached. */
public final class PolicyOptions {
  @Option(
      names = "--flicker-free",
      description =
          "Cure snow (flecks on the panel during updates) with the fastest write policy"
              + " that this module and cable allow.")
  boolean flickerFree;

  @Option(
      names = "--write-policy",
      paramLabel = "NAME",
      description =
          "Choose how updates are written. 'immediate' (default) writes at once, and may"
              + " cause snow. 'blanked' turns the panel off while it writes. 'flip' draws on a"
              + " hidden page, so that no frame is seen half drawn. 'gated' writes between scan"
              + " lines. 'scan-paused' holds an RA8806A's scan. 'flicker-free' is the same as"
              + " --flicker-free.")
  @Nullable String name;

  /** Refuses a policy that cannot be had, while nothing is open yet. */
  public Target applyTo(Target target) {
    WritePolicy policy = name == null ? WritePolicy.IMMEDIATE : named(name);
    if (flickerFree && name != null && policy != WritePolicy.FLICKER_FREE) {
      throw new InputException(
          "--flicker-free chooses the write policy itself; give either --flicker-free or --write-policy");
    }
    Connection connection =
        target.connection().withWritePolicy(flickerFree ? WritePolicy.FLICKER_FREE : policy);
    Lcd.writePolicy(connection);
    return new Target(connection);
  }

  private static WritePolicy named(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replace('_', '-');
    List<WritePolicy> all = List.of(WritePolicy.values());
    return all.stream()
        .filter(policy -> policy.toString().equals(plain))
        .findFirst()
        .orElseThrow(
            () -> new InputException("'" + name + "' is not a write policy; use one of " + all));
  }
}
