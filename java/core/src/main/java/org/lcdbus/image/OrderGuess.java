package org.lcdbus.image;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.lcdbus.image.SourceClues.Call;
import org.lcdbus.image.SourceClues.Declaration;

/**
 * What a C file suggests for the order of an array's dots.
 *
 * @param told whether the file says so, by a drawing call or by being XBM
 * @param fitting the orders that take exactly the array's numbers
 */
record OrderGuess(ArrayOrder likely, boolean told, List<ArrayOrder> fitting) {
  /** Fewer dots than a 16x16 icon has say too little of their order. */
  private static final int LEAST_PAIRS = 2 * 16 * 16;

  /** Returns the order that is usual for the libraries and tools that a file names. */
  static ArrayOrder usual(SourceClues clues) {
    if (clues.mentions("draw_?xb") && !clues.mentions("draw_?bitmap")) {
      return ArrayOrder.ROWS_LSB;
    }
    if (clues.mentions("arduboy|LCD5110")) {
      return ArrayOrder.PAGES;
    }
    if (clues.mentions("adafruit|draw_?bitmap|\\dpx")) {
      return ArrayOrder.ROWS;
    }
    if (clues.mentions("LCD ?Assistant")) {
      return ArrayOrder.PAGES;
    }
    boolean renamedXbm = clues.mentions("(?-i)_width\\s") && !clues.mentions("PROGMEM|uint8_t");
    return renamedXbm ? ArrayOrder.ROWS_LSB : ArrayOrder.ROWS;
  }

  static OrderGuess of(
      ArrayPicture picture, Declaration declaration, SourceClues clues, ArrayOrder usual) {
    String name = picture.array().name();
    String comments = declaration.comments().toLowerCase(Locale.ROOT);
    Call call = clues.call(name);
    ArrayOrder likely = usual;
    boolean told = false;
    if (call != null && (call.order() != ArrayOrder.ROWS || usual != ArrayOrder.PAGES)) {
      likely = call.order();
      told = true;
    } else if (name.endsWith("_bits")) {
      likely = ArrayOrder.ROWS_LSB;
      told =
          declaration.defined().containsKey(name.replaceAll("_bits$", "").toLowerCase(Locale.ROOT));
    } else if (comments.contains("vertical") != comments.contains("horizontal")) {
      likely =
          comments.contains("vertical")
              ? ArrayOrder.PAGES
              : usual == ArrayOrder.PAGES ? ArrayOrder.ROWS : usual;
    }
    List<ArrayOrder> fitting = List.of(ArrayOrder.values()).stream().filter(picture::fits).toList();
    return fitting.contains(likely)
        ? new OrderGuess(likely, told, fitting)
        : new OrderGuess(fitting.get(0), false, fitting);
  }

  /**
   * Chooses one order for pictures that share this guess. Another than the likely one wins if its
   * lines are clearly smoother, and smooth in themselves, which those of a dithered picture are
   * not.
   */
  ArrayOrder settle(List<ArrayPicture> pictures, Consumer<String> notices) {
    ArrayOrder best = likely;
    long pairs = pictures.stream().mapToLong(ArrayPicture::pairs).sum();
    if (pairs >= LEAST_PAIRS && !told) {
      best = smoothest(pictures, pairs);
    }
    if (!told) {
      notices.accept(
          String.format(
              "the order of an array's dots is guessed as %s; if the picture is garbled, give another --order: %s",
              describe(best), choices(best)));
    } else if (pairs >= LEAST_PAIRS && smoothest(pictures, pairs) != likely) {
      notices.accept(
          String.format(
              "an array is read as %s, as the file says, but it is smoother with --order %s",
              describe(likely), smoothest(pictures, pairs)));
    }
    return best;
  }

  private ArrayOrder smoothest(List<ArrayPicture> pictures, long pairs) {
    ArrayOrder best = likely;
    long toBeat = Math.min(edges(pictures, likely) * 4 / 5, pairs / 5);
    for (ArrayOrder order : fitting) {
      long edges = order == likely ? toBeat : edges(pictures, order);
      if (edges < toBeat) {
        best = order;
        toBeat = edges;
      }
    }
    return best;
  }

  private static long edges(List<ArrayPicture> pictures, ArrayOrder order) {
    return pictures.stream().mapToLong(picture -> picture.edges(order)).sum();
  }

  private String choices(ArrayOrder chosen) {
    return String.join(
        ", ", fitting.stream().filter(order -> order != chosen).map(String::valueOf).toList());
  }

  private static String describe(ArrayOrder order) {
    return order
        + switch (order) {
          case ROWS -> " (horizontal, high bit first, as for drawBitmap)";
          case ROWS_LSB -> " (horizontal, low bit first, as in XBM)";
          case PAGES -> " (vertical, low bit on top)";
          case PAGES_MSB -> " (vertical, high bit on top)";
          case COLUMNS, COLUMNS_MSB -> "";
        };
  }
}
