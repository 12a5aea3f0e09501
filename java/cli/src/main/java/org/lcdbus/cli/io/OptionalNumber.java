package org.lcdbus.cli.io;

import java.util.Map;
import java.util.Stack;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Takes what follows an option as its value only if it is a number, and not a file. */
public final class OptionalNumber implements IParameterPreprocessor {
  @Override
  @SuppressWarnings("JdkObsolete") // The Stack is picocli's.
  public boolean preprocess(
      Stack<String> args, CommandSpec command, ArgSpec option, Map<String, Object> info) {
    boolean attached = "=".equals(info.get("separator"));
    if (!attached && (args.isEmpty() || !args.peek().matches("[0-9]*\\.?[0-9]+"))) {
      args.push(((OptionSpec) option).fallbackValue());
    }
    return false;
  }
}
