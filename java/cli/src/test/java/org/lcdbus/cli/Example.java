package org.lcdbus.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A Java block of the manual, one command of a shell block, or a file whose first line names it.
 */
record Example(String page, int line, String language, String text) {
  private static final Set<String> NOT_CODE =
      Set.of("", "text", "ini", "xml", "json", "csv", "mermaid");

  /** Every example of README.md and docs/, in reading order. */
  static List<Example> all(Path root) throws IOException {
    List<Example> examples = new ArrayList<>();
    for (Path page : pages(root, "README.md", "docs")) {
      examples.addAll(of(root.relativize(page).toString(), Files.readAllLines(page)));
    }
    return examples;
  }

  /** The Markdown pages at or below some paths. */
  static List<Path> pages(Path root, String... paths) throws IOException {
    List<Path> pages = new ArrayList<>();
    for (String path : paths) {
      try (Stream<Path> files = Files.walk(root.resolve(path))) {
        files.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
      }
    }
    return pages;
  }

  static List<Example> of(String page, List<String> lines) {
    List<Example> examples = new ArrayList<>();
    int fence = -1;
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).strip().startsWith("```")) {
        continue;
      }
      if (fence < 0) {
        fence = i;
        continue;
      }
      String language = lines.get(fence).strip().substring(3);
      List<String> block = lines.subList(fence + 1, i);
      if (language.matches("sh|bash") || (language.isEmpty() && looksLikeCommands(block))) {
        examples.addAll(commands(page, fence + 2, block));
      } else if (language.equals("ini") && block.get(0).matches("# \\S+\\.\\w+")) {
        examples.add(new Example(page, fence + 2, "file", String.join("\n", block)));
      } else if (!NOT_CODE.contains(language)) {
        examples.add(new Example(page, fence + 2, language, String.join("\n", block)));
      }
      fence = -1;
    }
    return examples;
  }

  private static boolean looksLikeCommands(List<String> block) {
    return block.stream().anyMatch(line -> line.matches("\\s*(lcdbus [a-z-]|toolchain/|\\$ ).*"));
  }

  /** A command goes on over indented lines. In a block with prompts, other lines are output. */
  private static List<Example> commands(String page, int firstLine, List<String> block) {
    List<String> lines = String.join("\n", block).stripIndent().lines().toList();
    boolean prompts = lines.stream().anyMatch(line -> line.startsWith("$ "));
    List<Example> commands = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String first = lines.get(i);
      if (prompts ? !first.startsWith("$ ") : first.isBlank() || first.startsWith("#")) {
        continue;
      }
      int start = i;
      while (i + 1 < lines.size()
          && (lines.get(i).endsWith("\\")
              || (!prompts && lines.get(i + 1).matches("(\\s+\\S|(done|fi|else)\\b).*")))) {
        i++;
      }
      String text = String.join("\n", lines.subList(start, i + 1));
      commands.add(new Example(page, firstLine + start, "sh", text.substring(prompts ? 2 : 0)));
    }
    return commands;
  }

  String name() {
    return page + ":" + line;
  }

  String fileName() {
    return name().replace('/', '-');
  }

  /** The text, with each real device replaced by a simulated one of its kind. */
  String simulated() {
    return text.replaceAll("ftdi://[\\w:/?.-]+", "sim:ft232h")
        .replaceAll("/dev/parport\\d+|ioport:\\w+", "sim:parport")
        .replaceAll("(lcdbus|/run) doctor(?!.* -d )", "$0 -d sim:ft232h");
  }
}
