package org.lcdbus.cli.io;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import java.util.function.Function;
import org.lcdbus.bus.Strobes;
import org.lcdbus.cgram.Store;
import org.lcdbus.error.InputException;
import org.lcdbus.font.DotOrder;
import org.lcdbus.image.ArrayOrder;
import org.lcdbus.image.Dither;
import org.lcdbus.image.Fit;
import org.lcdbus.server.common.Choices;
import picocli.CommandLine;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;

/** Parses option values, with errors that say what would do. */
public final class Converters {
  private Converters() {}

  public static void register(CommandLine line) {
    line.registerConverter(Fit.class, text -> choice(Fit.values(), text));
    line.registerConverter(ArrayOrder.class, text -> choice(ArrayOrder.values(), text));
    line.registerConverter(Dither.class, text -> choice(Dither.values(), text));
    line.registerConverter(Strobes.class, text -> choice(Strobes.values(), text));
    line.registerConverter(Store.class, text -> choice(Store.values(), text));
    line.registerConverter(DotOrder.class, text -> choice(DotOrder.values(), text));
    line.registerConverter(Path.class, Converters::path);
    line.registerConverter(int.class, text -> number(Integer::valueOf, text, "a whole number"));
    line.registerConverter(Integer.class, text -> number(Integer::valueOf, text, "a whole number"));
    line.registerConverter(long.class, text -> number(Long::valueOf, text, "a whole number"));
    line.registerConverter(
        Double.class, text -> number(Double::valueOf, text, "a number such as 25 or 0.5"));
  }

  /** Takes 62, 62.5 or 62Hz. */
  public static double hertz(String option, String text) {
    if (!text.matches("(?i)\\d{1,9}(\\.\\d{1,9})? ?(hz)?")) {
      throw new InputException(option + " takes a rate in hertz such as 60, not '" + text + "'");
    }
    return Double.parseDouble(text.replaceAll("[^\\d.]", ""));
  }

  /** Takes from a millisecond to a limit, which the remark may explain in the message. */
  public static Duration seconds(String option, double seconds, int most, String remark) {
    if (!(seconds >= 0.001 && seconds <= most)) {
      throw new InputException(option + " is a number of seconds from 0.001 to " + most + remark);
    }
    return Duration.ofMillis(Math.round(seconds * 1000));
  }

  private static <T> T number(Function<String, T> parser, String text, String wanted) {
    try {
      return parser.apply(text);
    } catch (NumberFormatException e) {
      throw new TypeConversionException("'" + text + "' is not " + wanted);
    }
  }

  /** Takes a constant's name in any case, with hyphens for underscores. */
  public static <E extends Enum<E>> E choice(E[] values, String text) {
    return Choices.parse(
        values,
        text,
        names -> new TypeConversionException("'" + text + "' is not one of " + names));
  }

  /** Takes a list's files one argument at a time, since a wildcard may stand for several. */
  public static final class FileList implements IParameterConsumer {
    @Override
    public void consumeParameters(Stack<String> args, ArgSpec list, CommandSpec command) {
      List<Path> files = new ArrayList<>(list.<List<Path>>getValue());
      try {
        Host.CURRENT.expand(args.pop()).forEach(name -> files.add(path(name)));
      } catch (TypeConversionException e) {
        throw new ParameterException(
            command.commandLine(),
            "Invalid value for " + list.paramLabel() + ": " + e.getMessage(),
            e);
      }
      list.setValue(files);
    }
  }

  private static Path path(String text) {
    if (text.isEmpty()) {
      throw new TypeConversionException("the name is empty");
    }
    try {
      return Path.of(text);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(Host.CURRENT.whyNoPath(text));
    }
  }
}
