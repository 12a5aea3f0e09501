package org.lcdbus.cli.io;

import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The options that every subcommand inherits. */
public final class OutputOptions {
  @Option(
      names = "--json",
      scope = ScopeType.INHERIT,
      description = "Print the result, or the error, as one line of JSON.")
  boolean json;

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Print a stack trace with an error.")
  boolean debug;

  /** Finds these options in a command line whose parsing stopped before it reached them. */
  public void recover(String[] args) {
    List<String> options = Stream.of(args).takeWhile(arg -> !arg.equals("--")).toList();
    json = options.contains("--json");
    debug = options.contains("--debug");
  }
}
