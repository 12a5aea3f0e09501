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
    description = {
      "Export a font's glyphs as character RAM bytes with their codes, for use in" + " firmware.",
      "The bytes are the same as those that 'font flash' writes. No device is opened."
    },
    footer = {
      "%nExample:",
      "  lcdbus font export 5x8.bdf --range 410-44F -m ra8863-240x128 -o font.h",
      Subcommand.STATUSES
    })
final class FontExportCommand implements Subcommand {
  @Mixin final GlyphOptions glyphs = new GlyphOptions();

  @Option(
      names = {"-m", "--module"},
      required = true,
      paramLabel = "MODULE",
      description = "The module to lay the glyphs out for: a name or a module file.")
  String module = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write to this file. NAME.h gives a C header. Any other name gives a binary"
              + " file, with NAME.map.csv beside it. You may repeat this option. Default: print"
              + " the C header.")
  List<Path> outputs = new ArrayList<>();

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "Begin the C header's identifiers with this name. Default: font.")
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
