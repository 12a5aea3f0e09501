package org.lcdbus.image;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcdbus.error.InputException;
import org.lcdbus.image.SourceClues.Declaration;
import org.lcdbus.internal.source.SourceArray;
import org.lcdbus.internal.source.SourceScanner;

/** Reads the pictures in C source, as Adafruit GFX, image2cpp and LCD Assistant have them. */
final class ArrayDecoder implements Decoder {
  /** Numbers with no declaration, as image2cpp's "plain bytes" are. */
  static final Pattern BARE = Pattern.compile("[\\s{]*+(0[xX]\\p{XDigit}++|0?[bB][01]++)\\s*+,");

  private static final Pattern HEADING = Pattern.compile("(?m)^[ \\t]*+//[^\\n]{0,300}\\dpx");

  private final Conversion conversion;
  private final Consumer<String> notices;
  private final List<ArrayPicture> pictures = new ArrayList<>();
  private final Map<ArrayPicture, ArrayOrder> orders = new HashMap<>();
  private int index;
  private int frame;

  /** Reads all of the text, since the call that draws an array comes after it. */
  ArrayDecoder(AsciiStream input, Conversion conversion, Consumer<String> notices)
      throws IOException {
    this.conversion = conversion;
    this.notices = notices;
    String text = new String(input.readNBytes(Limits.SOURCE_BYTES + 1), US_ASCII);
    if (text.length() > Limits.SOURCE_BYTES) {
      throw new ImageException(
          "over the limit of " + (Limits.SOURCE_BYTES >> 20) + " MiB for C source; split it");
    }
    text = text.replace("\r\n", "\n").replace('\r', '\n');
    read(BARE.matcher(SourceClues.withoutComments(text)).lookingAt() ? declared(text) : text);
  }

  @Override
  public boolean next(Renderer renderer) {
    if (index == pictures.size()) {
      return false;
    }
    ArrayPicture picture = pictures.get(index);
    picture.draw(orders.getOrDefault(picture, ArrayOrder.ROWS), frame, renderer);
    frame = (frame + 1) % picture.frames();
    index += frame == 0 ? 1 : 0;
    return true;
  }

  /** Makes an array of the bare numbers under each of image2cpp's headings. */
  private static String declared(String text) {
    StringBuilder source = new StringBuilder();
    Matcher heading = HEADING.matcher(text);
    for (int from = 0, count = 1; from < text.length(); ) {
      int to = heading.find() ? heading.start() : text.length();
      String part = text.substring(from, to);
      if (SourceClues.withoutComments(part).isBlank()) {
        source.append(part);
      } else {
        boolean ended = to == text.length();
        source.append("char picture").append(count++).append("[] = {");
        source.append(part.replace(';', ' ')).append(ended ? "\n};" : "};");
      }
      from = to;
      if (source.length() > 2 * Limits.SOURCE_BYTES) {
        break; // The scanner refuses so many arrays.
      }
    }
    return source.toString();
  }

  private void read(String text) throws IOException {
    List<SourceArray> arrays = scan(text);
    SourceClues clues = new SourceClues(text);
    ArrayOrder usual = OrderGuess.usual(clues);
    Map<OrderGuess, List<ArrayPicture>> groups = new LinkedHashMap<>();
    List<List<String>> tables = new ArrayList<>();
    List<String> skipped = new ArrayList<>();
    for (SourceArray array : arrays) {
      Declaration declaration = clues.take(array.name());
      if (declaration.type().contains("*")) {
        tables.add(declaration.members());
        continue;
      }
      ArraySizer sizer = new ArraySizer(array, declaration, clues, conversion);
      ArrayPicture picture = array.fault() == null ? sizer.find(notices) : null;
      if (picture != null) {
        pictures.add(picture);
        groups
            .computeIfAbsent(
                OrderGuess.of(picture, declaration, clues, usual), unused -> new ArrayList<>())
            .add(picture);
        continue;
      }
      String problem =
          "the array "
              + SourceScanner.quote(array.name())
              + " "
              + (array.fault() == null
                  ? sizer.problem()
                  : "cannot be read ("
                      + array.fault()
                      + "); correct the array, or export it again");
      if (sizer.isStated()) {
        throw new ImageException(problem);
      }
      skipped.add(problem);
    }
    if (pictures.isEmpty()) {
      throw new ImageException(
          skipped.isEmpty()
              ? "C source that is truncated, or has no array of numbers; name the file that holds the picture"
              : skipped.get(0));
    }
    groups.forEach(this::settle);
    skipped.forEach(problem -> notices.accept("not shown: " + problem));
    tables.forEach(this::sortBy);
  }

  private static List<SourceArray> scan(String text) throws IOException {
    try {
      return new SourceScanner(text, words -> new InputException("it " + words)).arrays();
    } catch (InputException e) {
      throw new ImageException(String.valueOf(e.getMessage()));
    }
  }

  private void settle(OrderGuess guess, List<ArrayPicture> group) {
    ArrayOrder given = conversion.arrayOrder();
    ArrayOrder order = given == null ? guess.settle(group, notices) : given;
    group.forEach(picture -> orders.put(picture, order));
  }

  /** A table of pointers to all of the pictures gives the order in which a sketch plays them. */
  private void sortBy(List<String> table) {
    Map<String, Integer> places = new HashMap<>();
    table.forEach(name -> places.putIfAbsent(name, places.size()));
    if (pictures.stream().allMatch(picture -> places.containsKey(picture.array().name()))) {
      pictures.sort(
          Comparator.comparingInt(picture -> places.getOrDefault(picture.array().name(), 0)));
    }
  }
}
