package org.lcdbus.image;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcdbus.image.SourceClues.Call;
import org.lcdbus.image.SourceClues.Declaration;
import org.lcdbus.image.SourceClues.Size;
import org.lcdbus.internal.source.SourceArray;

/** Finds the size of the picture in one C array. A size counts only if it takes every number. */
final class ArraySizer {
  private static final Pattern SIZE =
      Pattern.compile("(?<!\\d)([1-9]\\d{0,4}) ?[xX*] ?([1-9]\\d{0,4})(?!\\d)( ?px)?");
  private static final Pattern SIDES =
      Pattern.compile(
          "(?i)\\bw(?:idth)?[ :=]{1,8}([1-9]\\d{0,4})\\D{1,24}?\\bh(?:eight)?[ :=]{1,8}([1-9]\\d{0,4})");
  private static final Pattern WORDS = Pattern.compile("\\b(short|u?int16_t)\\b");

  /** The types of a sketch's other tables, such as its pins and tunes. */
  private static final Pattern NUMBERS = Pattern.compile("\\b(int|long|float|double|bool)\\b");

  private static final int MOST_SIZES = 16;

  /** The screens and icons for which pictures are most often made. */
  private static final List<Size> SCREENS =
      List.of(
          new Size(128, 64),
          new Size(128, 32),
          new Size(84, 48),
          new Size(192, 64),
          new Size(240, 64),
          new Size(240, 128),
          new Size(320, 240),
          new Size(16, 16),
          new Size(24, 24),
          new Size(32, 32),
          new Size(48, 48));

  private final SourceArray array;
  private final Declaration declaration;
  private final SourceClues clues;
  private final Conversion conversion;

  /** What the user or the file says of this very array. */
  private final List<Size> stated = new ArrayList<>();

  /** What the file says near it, which may be of something else. */
  private final List<Size> nearby = new ArrayList<>();

  /** Whether one array may hold several frames, one after another. */
  private boolean mayRepeat;

  ArraySizer(SourceArray array, Declaration declaration, SourceClues clues, Conversion conversion) {
    this.array = array;
    this.declaration = declaration;
    this.clues = clues;
    this.conversion = conversion;
    Size given = conversion.arraySize();
    if (given == null) {
      gather();
    } else {
      stated.add(given);
      mayRepeat = true;
    }
  }

  /** Tells whether the file itself marks the array as a picture, so that it may not be skipped. */
  boolean isStated() {
    return conversion.arraySize() == null && !stated.isEmpty();
  }

  /** Returns the picture, or null if no size fits. */
  @Nullable ArrayPicture find(Consumer<String> notices) {
    for (Size size : stated) {
      ArrayPicture picture = fit(size, 0, false);
      if (picture != null) {
        return picture;
      }
    }
    ArrayPicture headed = afterHeader();
    if (headed != null) {
      return guessed(headed, "the numbers at its start", notices);
    }
    if (!stated.isEmpty()) {
      ArrayPicture run = mayRepeat ? fit(stated.get(0), 0, true) : null;
      if (run != null) {
        notices.accept(
            "an array is "
                + run.frames()
                + " times as long as "
                + stated.get(0)
                + " takes, so it is shown as that many frames");
      }
      return run;
    }
    if (NUMBERS.matcher(declaration.type()).find()) {
      return null;
    }
    for (Size size : nearby) {
      ArrayPicture picture = fit(size, 0, false);
      if (picture != null) {
        return guessed(picture, "a #define or comment near it", notices);
      }
    }
    List<Size> screens = new ArrayList<>(SCREENS);
    screens.add(0, new Size(conversion.width(), conversion.height()));
    for (Size size : screens) {
      ArrayPicture picture = fit(size, 0, false);
      if (picture != null) {
        return guessed(picture, "its length", notices);
      }
    }
    return null;
  }

  /** Says why {@link #find} found nothing. */
  String problem() {
    if (stated.isEmpty()) {
      return "does not tell the size of its " + array.length() + " values; give --size WxH";
    }
    Size size = stated.get(0);
    long dots = (long) size.width() * size.height();
    if (dots > 8 && array.length() % dots == 0 && array.length() / dots <= 4) {
      return "holds grey or colour, with a value or more for each of its "
          + size
          + " pixels; export it with 1 bit a pixel, or show the picture it was made from";
    }
    ArrayOrder order = conversion.arrayOrder();
    long needed =
        (order == null ? ArrayOrder.ROWS : order).length(size.width(), size.height(), array.bits());
    return String.format(
        "has %s values than %s takes (%s for %s); check --size and --order, or export it again",
        array.length() < needed ? "fewer" : "more", size, array.length(), needed);
  }

  private void gather() {
    Call call = clues.call(array.name());
    if (call != null && call.size() != null) {
      stated.add(call.size());
    }
    String name = array.name().toLowerCase(Locale.ROOT);
    for (Map.Entry<String, Size> defined : declaration.defined().entrySet()) {
      String stem = defined.getKey().replaceAll("_?(bmp|bitmap|img|image)$", "");
      boolean own =
          name.equals(stem)
              || name.replaceAll("_?(bits|bmp|bitmap|data|map|img|image)$", "").equals(stem);
      boolean related = stem.length() > 2 && name.contains(stem);
      if (own || (related && fit(defined.getValue(), 0, false) != null)) {
        stated.add(defined.getValue());
      } else {
        nearby.add(defined.getValue());
      }
    }
    Size later = clues.defined(name);
    if (later != null) {
      stated.add(later);
    }
    gather(SIZE.matcher(name), true);
    gather(SIDES.matcher(declaration.comments()), true);
    gather(SIZE.matcher(declaration.comments()), false);
  }

  /** A size in image2cpp's form, "16x8px", is the array's. A bare one may be the screen's. */
  private void gather(Matcher found, boolean plain) {
    while (found.find() && stated.size() + nearby.size() < 3 * MOST_SIZES) {
      Size size = new Size(Integer.parseInt(found.group(1)), Integer.parseInt(found.group(2)));
      boolean marked = found.groupCount() > 2 && found.group(3) != null;
      if (marked || (plain && fit(size, 0, false) != null)) {
        mayRepeat = marked && !stated.isEmpty() && stated.stream().allMatch(size::equals);
        stated.add(size);
      } else {
        nearby.add(0, size);
      }
    }
  }

  /** LCD Assistant can put the width and height first, in one byte each or two. */
  private @Nullable ArrayPicture afterHeader() {
    if (array.length() < 6 || array.bits() > 8) {
      return null;
    }
    int[] first = {array.get(0), array.get(1), array.get(2), array.get(3)};
    List<Size> sizes =
        List.of(
            new Size(first[0], first[1]),
            new Size(first[0] | first[1] << 8, first[2] | first[3] << 8),
            new Size(first[0] << 8 | first[1], first[2] << 8 | first[3]));
    for (int i = 0; i < sizes.size(); i++) {
      ArrayPicture picture = fit(sizes.get(i), i == 0 ? 2 : 4, false);
      if (picture != null && (conversion.arraySize() == null || stated.contains(sizes.get(i)))) {
        return picture;
      }
    }
    return null;
  }

  private @Nullable ArrayPicture fit(Size size, int start, boolean repeated) {
    if (size.width() < 1
        || size.height() < 1
        || Math.max(size.width(), size.height()) > Limits.SIDE) {
      return null;
    }
    ArrayOrder given = conversion.arrayOrder();
    int length = array.length() - start;
    // A type of 16 bits often holds bytes.
    int declared = WORDS.matcher(declaration.type()).find() ? 16 : 8;
    for (int bits : new int[] {Math.max(declared, array.bits()), array.bits()}) {
      for (ArrayOrder order : given == null ? List.of(ArrayOrder.values()) : List.of(given)) {
        long each = order.length(size.width(), size.height(), bits);
        if (each == length
            || (length > 0 && length % each == 0 && (repeated || each == array.group()))) {
          return new ArrayPicture(
              array, start, (int) (length / each), size.width(), size.height(), bits);
        }
      }
    }
    return null;
  }

  private ArrayPicture guessed(ArrayPicture picture, String clue, Consumer<String> notices) {
    if (conversion.arraySize() == null) {
      notices.accept(
          String.format(
              "an array's size is guessed as %sx%s from %s; if the picture is garbled, give --size WxH",
              picture.width(), picture.height(), clue));
    }
    return picture;
  }
}
