package org.lcdbus.production;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.lcdbus.internal.settings.PlainText;

/** A run as the XML that CI servers read: one suite, with a test case for each unit. */
final class JUnitReport {
  private static final String FORMAT = "1";
  private static final DateTimeFormatter TIMESTAMP =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

  private final XMLStreamWriter xml;
  private final Job job;
  private int depth;

  private JUnitReport(XMLStreamWriter xml, Job job) {
    this.xml = xml;
    this.job = job;
  }

  static String of(Job job, List<UnitResult> results) {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      new JUnitReport(xml, job).suite(results);
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException("writing XML to a string failed", e);
    }
    return text + "\n";
  }

  private void suite(List<UnitResult> results) throws XMLStreamException {
    UnitResult first = results.get(0);
    open("testsuites");
    open("testsuite");
    attribute("name", "lcdbus " + job.name());
    attribute("tests", Integer.toString(results.size()));
    attribute("failures", count(results, UnitVerdict.FAIL));
    attribute("errors", count(results, UnitVerdict.ERROR));
    attribute("skipped", count(results, UnitVerdict.UNVERIFIED));
    attribute(
        "time",
        seconds(results.stream().map(UnitResult::duration).reduce(Duration.ZERO, Duration::plus)));
    attribute("timestamp", TIMESTAMP.format(first.time().minus(first.elapsed())));
    attribute("hostname", job.station);
    open("properties");
    property("format", FORMAT);
    property("module", first.unit().connection().module().name());
    if (!job.font.isEmpty()) {
      property("font", job.font);
      property("font_sha256", job.fontSha256);
    }
    if (results.stream().anyMatch(UnitResult::isSimulated)) {
      property("simulated", "SIMULATED");
    }
    close();
    for (UnitResult result : results) {
      testCase(result);
    }
    close();
    close();
  }

  private void testCase(UnitResult result) throws XMLStreamException {
    open("testcase");
    attribute("classname", "lcdbus." + job.name().replace(' ', '-'));
    attribute("name", result.unit().toString());
    attribute("time", seconds(result.duration()));
    String element =
        switch (result.verdict()) {
          case PASS -> "";
          case UNVERIFIED -> "skipped";
          case FAIL -> "failure";
          case ERROR -> "error";
        };
    if (!element.isEmpty()) {
      empty(element);
      attribute("message", result.verdict() + ": " + result.markedDetail());
    }
    indent();
    xml.writeStartElement("system-out");
    xml.writeCharacters(String.join("\n", facts(result).stream().map(PlainText::of).toList()));
    xml.writeEndElement();
    close();
  }

  private static List<String> facts(UnitResult result) {
    List<String> lines = new ArrayList<>();
    lines.add("serial: " + result.unit().serial());
    lines.add("adapter: " + result.unit().adapter());
    lines.add("verdict: " + result.verdict());
    lines.add("retried: " + result.retried().map(first -> "yes, as " + first).orElse("no"));
    lines.add("timing: " + result.timing());
    lines.add("detail: " + result.markedDetail());
    lines.add("socket: " + result.number());
    lines.add("operator: " + result.operator());
    lines.add("lot: " + result.lot());
    result.notices().forEach(notice -> lines.add("notice: " + notice));
    result.selfTest().stream()
        .flatMap(report -> report.checks().stream())
        .forEach(check -> lines.add(check.toString()));
    return lines;
  }

  private void property(String name, String value) throws XMLStreamException {
    empty("property");
    attribute("name", name);
    attribute("value", value);
  }

  private void attribute(String name, String value) throws XMLStreamException {
    xml.writeAttribute(name, PlainText.of(value));
  }

  private void empty(String element) throws XMLStreamException {
    indent();
    xml.writeEmptyElement(element);
  }

  private void open(String element) throws XMLStreamException {
    indent();
    xml.writeStartElement(element);
    depth++;
  }

  private void close() throws XMLStreamException {
    depth--;
    indent();
    xml.writeEndElement();
  }

  private void indent() throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
  }

  private static String count(List<UnitResult> results, UnitVerdict verdict) {
    return Long.toString(results.stream().filter(result -> result.verdict() == verdict).count());
  }

  /** Surefire's schema, which some servers enforce, allows three decimals. */
  private static String seconds(Duration time) {
    return BigDecimal.valueOf(TimeUnit.MILLISECONDS.convert(time), 3).toPlainString();
  }
}
