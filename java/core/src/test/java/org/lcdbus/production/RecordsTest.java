package org.lcdbus.production;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class RecordsTest {
  @TempDir Path folder;

  private static Records begin(List<UnitResult> results, Path log, Path junit) {
    return new Records(Samples.JOB, results.stream().map(UnitResult::unit).toList(), log, junit);
  }

  private static Element first(Path xml, String name) throws Exception {
    return (Element)
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(xml.toFile())
            .getElementsByTagName(name)
            .item(0);
  }

  @Test
  void replacesAnOldReportAtOnceAndEndsWithFormat1() throws Exception {
    Path junit = Files.writeString(folder.resolve("junit.xml"), "the last unit's pass");
    Records records = begin(Samples.results(), null, junit);
    assertThat(first(junit, "testsuite").getAttribute("errors")).isEqualTo("5");
    assertThat(records.finish(Samples.results())).isEmpty();
    String xml = Files.readString(junit);
    assertThat(xml)
        .contains("<property name=\"simulated\" value=\"SIMULATED\"/>")
        .contains(
            "detail: SIMULATED: right at last\nsocket: 2\noperator: Ann\nlot: 7 [b]\n"
                + "notice: little RAM\nnotice: slow<");
    assertThat(
            xml.replaceAll(
                "\n(socket|operator|lot|notice): [^\n<]*|.*\"simulated\".*\n|SIMULATED: ", ""))
        .isEqualTo(Samples.frozen("junit-format-1.xml"));
    assertThat(folder.toFile().list()).containsExactly("junit.xml");
  }

  @Test
  void anySerialIsTextInXml() throws Exception {
    Path junit = folder.resolve("junit.xml");
    List<UnitResult> results = Samples.one("]]><a b='\"'/>&\0\033\n\uD800\uFFFF😀");
    begin(results, null, junit).finish(results);
    String plain = "]]><a b='\"'/>&\\u0000\\u001B\\u000A\\uD800\\uFFFF😀";
    assertThat(first(junit, "testcase").getAttribute("name")).contains(plain);
    assertThat(first(junit, "system-out").getTextContent()).contains("serial: " + plain + "\n");
  }

  @Test
  void keepsRowsThatTheLogRefusesAndNamesThoseItNeverTook() throws IOException {
    Path log = folder.resolve("log.csv");
    List<UnitResult> results = Samples.results();
    Records records = begin(results, log, null);
    Files.writeString(log, "something else");
    results.forEach(records::add);
    assertThat(records.finish(results))
        .singleElement()
        .asString()
        .startsWith("the log lacks units [1, 2, 3, 4, 5]");
    Files.delete(log);
    assertThat(records.finish(results)).isEmpty();
    assertThat(Files.readString(log)).isEqualTo(Samples.frozen("log-with-sockets.csv"));
  }
}
