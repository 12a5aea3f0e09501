package org.lcdbus.cli.font;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.Exports;
import org.lcdbus.cli.io.OutputFiles;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.cli.io.Subcommand;
import org.lcdbus.module.ModuleSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    description = "Write the bytes that a flash would, with their code map, for firmware.")
final class FontExportCommand implements Subcommand {
  @Mixin final GlyphOptions glyphs = new GlyphOptions();

  @Option(
      names = {"-m", "--module"},
      required = true,
      paramLabel = "MODULE",
      description = "The module that it is for.")
  String module = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "NAME.h is a C header. Any other is binary, with NAME.map.csv beside it. Repeatable. Default: print the header.")
  List<Path> outputs = new ArrayList<>();

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "What the header's identifiers begin with. Default: font.")
  String symbol = "font";

  @Override
  public void run(Printer printer) {
    CgramImage image = glyphs.image(ModuleSpec.of(module), printer);
    String header = Exports.cHeader(image, symbol);
    Map<Path, byte[]> files = new LinkedHashMap<>();
    boolean hasHeader = outputs.isEmpty();
    for (Path output : outputs) {
      String name = String.valueOf(output.getFileName());
      if (name.toLowerCase(Locale.ROOT).matches(".*\\.(h|hpp|c|cpp)")) {
        hasHeader = true;
        files.put(output, header.getBytes(US_ASCII));
      } else {
        files.put(output, image.toBytes());
        files.put(
            output.resolveSibling(name.replaceFirst("(?<=.)\\.[^.]*$", "") + ".map.csv"),
            Exports.codeMap(image).getBytes(US_ASCII));
      }
    }
    if (!hasHeader) {
      printer.ignored("no C header is written", "--name");
    }
    files.keySet().forEach(file -> new OutputFiles(glyphs.filesWith(module)).check("-o", file));
    files.forEach(OutputFiles::write);
    printer.result(
        "font export",
        FontJson.of(image).put("files", files.keySet()),
        () ->
            files.isEmpty()
                ? header.stripTrailing()
                : image
                    + ": written to "
                    + files.keySet().stream().map(Path::toString).collect(joining(", ")));
  }
}
