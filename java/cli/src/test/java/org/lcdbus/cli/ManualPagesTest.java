package org.lcdbus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's links, and its generated page. */
class ManualPagesTest {
  private static final Path ROOT = Path.of(System.getProperty("lcdbus.root"));
  private static final Pattern LINK =
      Pattern.compile("(?m)(?:]\\(|\\b(?:src|href)=\"|^\\[[^]]+]: +)([^\\s)\"]+)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ +(.*)");

  @Test
  void theCommandReferenceIsUpToDate() throws IOException {
    assertThat(ROOT.resolve("docs/reference/commands.md"))
        .as("run toolchain/manual --commands")
        .usingCharset("UTF-8")
        .hasContent(new CommandReference().page());
  }

  @Test
  void everyLinkResolves() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : Example.pages(ROOT, "README.md", "docs", "examples")) {
      brokenLinks(page).forEach(link -> broken.add(ROOT.relativize(page) + ": " + link));
    }
    assertThat(broken).withFailMessage("Broken links:%n%s", String.join("\n", broken)).isEmpty();
  }

  @Test
  void findsMissingFilesAndAnchors(@TempDir Path folder) throws IOException {
    String text =
        """
        # The `--keep` option
        ## Again
        ## Again
        [a](#the---keep-option) [b](page.md#again-1) [c](https://example.org) `[d](code)`
        [e](#comment) ![f](gone.png) <img src="lost.png"> [g](page.md#again-2)
        ```sh
        # comment
        ```
        """;
    assertThat(brokenLinks(Files.writeString(folder.resolve("page.md"), text)))
        .containsExactly("#comment", "gone.png", "lost.png", "page.md#again-2");
  }

  private static List<String> brokenLinks(Path page) throws IOException {
    List<String> broken = new ArrayList<>();
    for (MatchResult match : LINK.matcher(prose(page).replaceAll("`.*?`", "")).results().toList()) {
      String link = match.group(1);
      if (!link.matches("[a-z]+:.*") && !resolves(page, link.split("#", 2))) {
        broken.add(link);
      }
    }
    return broken;
  }

  private static boolean resolves(Path page, String[] link) throws IOException {
    Path file = link[0].isEmpty() ? page : page.resolveSibling(link[0]);
    return link.length == 1
        ? Files.exists(file)
        : Files.isRegularFile(file) && anchors(file).contains(link[1]);
  }

  /** Names the headings as GitHub does. */
  private static Set<String> anchors(Path page) throws IOException {
    Set<String> anchors = new HashSet<>();
    for (MatchResult heading : HEADING.matcher(prose(page)).results().toList()) {
      String words = heading.group(1).strip().toLowerCase(Locale.ROOT);
      String plain = words.replaceAll("]\\(.*?\\)|[^\\p{L}\\p{N} _-]", "").replace(' ', '-');
      String anchor = plain;
      for (int repeat = 1; !anchors.add(anchor); repeat++) {
        anchor = plain + "-" + repeat;
      }
    }
    return anchors;
  }

  private static String prose(Path page) throws IOException {
    return Files.readString(page).replaceAll("(?s)```.*?```", "");
  }
}
