package org.lcdbus.cli.show;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.error.InputException;
import org.lcdbus.font.BitmapFont;
import org.lcdbus.font.TextPainter;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;

/** Draws lines from a font as a picture of the whole panel. */
final class DrawnLayout implements TextLayout {
  private final ModuleSpec module;
  private final BitmapFont font;
  private final TextPainter painter;
  private final DrawingOptions options;
  private final @Nullable Integer row;

  /** Whether an earlier command's characters may lie over the picture. */
  private final boolean covered;

  DrawnLayout(
      Connection connection, BitmapFont font, DrawingOptions options, @Nullable Integer row) {
    this.module = connection.module();
    this.font = font;
    this.painter = TextPainter.of(font).withScale(Objects.requireNonNullElse(options.scale, 1));
    this.options = options;
    this.row = row;
    this.covered = connection.keep() && connection.writePolicy() != WritePolicy.FLIP;
    if (row != null && connection.keep()) {
      throw new InputException(
          "drawn text is a picture of the whole panel, so --keep cannot keep the other rows; give all rows, without --row");
    }
    if (row != null && options.down != null) {
      throw new InputException("--row and --valign both say where the text goes; leave one out");
    }
    if (row != null && (row < 0 || row >= capacity())) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "row %d is outside the %d rows of this size that %s has, which count from 0",
              row,
              capacity(),
              module));
    }
  }

  /** Lays rows out as they are, or refuses them. */
  TextScreen exactly(List<String> rows) {
    for (String line : rows) {
      requireRoom("'" + line + "' is", painter.bounds(line).width, module.width(), "wide");
    }
    requireRoom("the text is", block(placed(rows)).height, module.height(), "high");
    return screen(placed(rows));
  }

  /** Refuses a font of which not one line fits. */
  DrawnLayout forPipe() {
    requireRoom("a line is", painter.lineHeight(), module.height(), "high");
    return this;
  }

  @Override
  public int rows() {
    return row == null ? capacity() : 1;
  }

  @Override
  public TextScreen fit(List<String> log, Consumer<String> changes) {
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < log.size(); i++) {
      Consumer<String> told = i == log.size() - 1 ? changes : unused -> {};
      String shown = TextLayout.replace(log.get(i), c -> font.glyph(c).isPresent(), told);
      rows.add(TextLayout.cut(shown, line -> painter.bounds(line).width <= module.width(), told));
    }
    return screen(placed(rows));
  }

  private int capacity() {
    return module.height() / painter.lineHeight();
  }

  private List<String> placed(List<String> rows) {
    List<String> lines = new ArrayList<>(Collections.nCopies(row == null ? 0 : row, ""));
    lines.addAll(rows);
    return lines;
  }

  private Rectangle block(List<String> lines) {
    return painter.bounds(String.join("\n", lines) + "\n");
  }

  private TextScreen screen(List<String> lines) {
    Frame frame = new Frame(module.width(), module.height());
    Rectangle block = block(lines);
    int top = options.top(Math.max(module.height() - block.height, 0)) - block.y;
    for (String line : lines) {
      Rectangle box = painter.bounds(line);
      painter.draw(frame, options.left(module.width() - box.width) - box.x, top, line);
      top += painter.lineHeight();
    }
    return new TextScreen(
        null,
        display -> {
          if (covered) {
            display.show(List.of());
          }
          ((GraphicDisplay) display).show(frame);
        });
  }

  private void requireRoom(String subject, int needed, int room, String way) {
    if (needed > room) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "drawn in %s, %s %d pixels %s and %s has %d; use less text, or a smaller font, --size or --scale",
              font,
              subject,
              needed,
              way,
              module,
              room));
    }
  }
}
