package org.lcdbus.internal.svg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.lcdbus.internal.settings.PlainText;

/** The few SVG elements that drawings need. Styles are attributes, which every viewer knows. */
public final class Svg {
  public static final String INK = "#222222";
  public static final String GRID = "#dddddd";

  private final StringBuilder body = new StringBuilder();

  public void rect(double x, double y, double width, double height, String fill) {
    add(
        "<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' fill='%s'/>",
        x, y, width, height, fill);
  }

  public void outline(double x, double y, double width, double height, String stroke) {
    add(
        "<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' fill='none' stroke='%s'/>",
        x, y, width, height, stroke);
  }

  /** Writes small text around a middle. */
  public void label(double x, double y, String colour, String text) {
    add(
        "<text x='%.1f' y='%.1f' text-anchor='middle' font-size='11' fill='%s'>%s</text>",
        x, y, colour, escape(text));
  }

  public void line(double x1, double y1, double x2, double y2, String stroke, boolean dashed) {
    add(
        "<line x1='%.1f' y1='%.1f' x2='%.1f' y2='%.1f' stroke='%s'%s/>",
        x1, y1, x2, y2, stroke, dashed ? " stroke-dasharray='4 3'" : "");
  }

  /** Draws a thick line through points, given as x and y in turn. */
  public void polyline(String stroke, double... coordinates) {
    String points =
        Arrays.stream(coordinates)
            .mapToObj(value -> String.format(Locale.ROOT, "%.1f", value))
            .collect(Collectors.joining(" "));
    add("<polyline points='%s' fill='none' stroke='%s' stroke-width='2'/>", points, stroke);
  }

  /** Groups what is drawn, under a title that a browser shows when the pointer rests on it. */
  public void group(String title, Runnable drawing) {
    add("<g><title>%s</title>", escape(title));
    drawing.run();
    body.append("</g>\n");
  }

  public void circle(double x, double y, double radius, String stroke, String fill) {
    add("<circle cx='%.1f' cy='%.1f' r='%.1f' stroke='%s' fill='%s'/>", x, y, radius, stroke, fill);
  }

  /** The anchor is {@code start}, {@code middle} or {@code end}. */
  public void text(double x, double y, String anchor, String text) {
    add("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", x, y, anchor, escape(text));
  }

  public void heading(double x, double y, String text) {
    add("<text x='%.1f' y='%.1f' font-weight='bold'>%s</text>", x, y, escape(text));
  }

  /** Writes lines of at most so many characters, and returns the baseline after the last. */
  public double paragraph(double x, double top, int columns, String text) {
    List<String> lines = new ArrayList<>();
    String rest = PlainText.of(text);
    while (rest.codePointCount(0, rest.length()) > columns) {
      int limit = rest.offsetByCodePoints(0, columns);
      int space = rest.lastIndexOf(' ', limit);
      int end = space > 0 ? space : limit;
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).stripLeading();
    }
    lines.add(rest);
    double y = top;
    for (String line : lines) {
      add("<text x='%.1f' y='%.1f'>%s</text>", x, y, entities(line));
      y += 17;
    }
    return y;
  }

  public String document(int width, int height, String title) {
    return String.format(
        Locale.ROOT,
        """
        <?xml version='1.0' encoding='UTF-8'?>
        <svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d' \
        font-family='sans-serif' font-size='12' fill='%3$s'>
        <title>%4$s</title>
        <rect width='%1$d' height='%2$d' fill='white'/>
        %5$s</svg>
        """,
        width,
        height,
        INK,
        escape(title),
        body);
  }

  @SuppressWarnings("AnnotateFormatMethod") // the annotation would be a dependency
  private void add(String format, Object... values) {
    body.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private static String escape(String text) {
    return entities(PlainText.of(text));
  }

  private static String entities(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
