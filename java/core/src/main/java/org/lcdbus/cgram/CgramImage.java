package org.lcdbus.cgram;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.lcdbus.cgram.Typesetter.Letter;
import org.lcdbus.cgram.internal.GlyphStores;
import org.lcdbus.cgram.internal.Shape;
import org.lcdbus.error.InputException;
import org.lcdbus.font.BitmapFont;
import org.lcdbus.frame.Frame;
import org.lcdbus.internal.settings.CodePoints;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.module.internal.Families;

/**
 * A font as the bytes of one module's character RAM, with the code of each character. Making one
 * touches no hardware. It is immutable, so one image can be flashed to many modules at once.
 */
public final class CgramImage {
  private final ModuleSpec module;
  private final BitmapFont font;
  private final Shape shape;
  private final List<Slot> slots = new ArrayList<>();
  private final OptionalInt blankCode;
  private final byte[] bytes;
  private final Typesetter setter;
  private final Map<Integer, Integer> lookAlikes;
  private final List<String> notices;

  private CgramImage(ModuleSpec module, BitmapFont font, Typesetter setter, Shape shape) {
    this(module, font, setter, shape, Map.of(), List.of());
  }

  private CgramImage(
      ModuleSpec module,
      BitmapFont font,
      Typesetter setter,
      Shape shape,
      Map<Integer, Integer> lookAlikes,
      List<String> notices) {
    this.setter = setter;
    this.lookAlikes = lookAlikes;
    this.notices = notices;
    this.module = module;
    this.font = font;
    this.shape = shape;
    setter.requireFit(shape, module.toString());
    requireRoom(setter.letters());
    int baseline = setter.levelWithRom(shape).orElse(setter.ownBaseline(cellHeight()));
    int cells = 0;
    for (Letter letter : setter.letters()) {
      int count = Typesetter.cells(letter.glyph(), shape);
      slots.add(
          new Slot(
              letter.codePoint(),
              cells,
              shape.bank(cells),
              shape.codes(cells, count),
              Typesetter.set(letter.glyph(), count * cellWidth(), cellHeight(), baseline)));
      cells += count;
    }
    Optional<Slot> blank = slots.stream().filter(slot -> isBlank(slot.codePoint())).findFirst();
    if (shape.store() != Store.WHOLE) {
      blankCode = OptionalInt.empty();
    } else if (blank.isPresent()) {
      blankCode = OptionalInt.of(blank.get().codes().get(0));
    } else {
      blankCode =
          cells < shape.capacity()
              ? OptionalInt.of(shape.codes(cells++, 1).get(0))
              : OptionalInt.empty();
    }
    this.bytes = new byte[shape.length(cells)];
    slots.forEach(this::pack);
  }

  /**
   * Lays out all of a font's characters, in its order, in the first store that holds them: {@link
   * Store#CGRAM}, and then {@link Store#WHOLE}, {@link Store#LAYER} or {@link Store#BANKS}.
   *
   * @throws InputException naming a glyph that is too large, or the first for which there is no
   *     room
   */
  public static CgramImage of(ModuleSpec module, BitmapFont font) {
    return of(module, font, new Typesetter(font));
  }

  static CgramImage of(ModuleSpec module, BitmapFont font, Typesetter setter) {
    List<Shape> shapes = shapes(module, setter);
    Shape shape =
        shapes.stream()
            .filter(each -> setter.cells(each) <= each.capacity())
            .findFirst()
            .orElse(shapes.get(shapes.size() - 1));
    return new CgramImage(module, font, setter, shape);
  }

  /** Lays a font out in a given store, or refuses one that the module lacks. */
  public static CgramImage of(ModuleSpec module, BitmapFont font, Store store) {
    Typesetter setter = new Typesetter(font);
    List<Shape> shapes = shapes(module, setter);
    for (Shape shape : shapes) {
      if (shape.store() == store) {
        return new CgramImage(module, font, setter, shape);
      }
    }
    throw new InputException(
        String.format(
            "%s, with its controller, size and RAM, has no store '%s'; use %s",
            module,
            store,
            shapes.stream().map(shape -> shape.store().toString()).collect(joining(" or "))));
  }

  /**
   * Lays out the characters of a text that a module's ROM lacks, or gives nothing if it lacks none.
   * If they need {@link Store#WHOLE}, which leaves no codes to the ROM, all come from the font. So
   * do the other letters if these cannot stand on the ROM's baseline. If the cells run out, as few
   * as needed are shown by {@link #lookAlikes}. See {@link #notices}.
   *
   * @param inRom such as {@code canShow} of a display that has no glyphs flashed
   */
  public static Optional<CgramImage> forText(
      ModuleSpec module, BitmapFont font, String text, IntPredicate inRom) {
    return new TextGlyphs(module, font, text, inRom).layOut();
  }

  /** Returns the module that it is for. */
  public ModuleSpec module() {
    return module;
  }

  /** Returns the font that it was made from. */
  public BitmapFont font() {
    return font;
  }

  /** Returns where it goes. */
  public Store store() {
    return (Store) shape.store();
  }

  /** Returns a cell's width in dots. */
  public int cellWidth() {
    return shape.cellWidth();
  }

  /** Returns a cell's height in dots. */
  public int cellHeight() {
    return shape.cellHeight();
  }

  /** Returns its characters, in the font's order. */
  public List<Slot> slots() {
    return List.copyOf(slots);
  }

  /**
   * Returns the code that blanks a cell in {@link Store#WHOLE}: a blank glyph of the font's, or one
   * added after its last. There is none in other stores, or if all 256 glyphs have dots.
   */
  public OptionalInt blankCode() {
    return blankCode;
  }

  /**
   * Returns the characters that have no cell, each with the ROM's character that a display shows
   * for it once this image is flashed.
   */
  public Map<Integer, Integer> lookAlikes() {
    return lookAlikes;
  }

  /** Returns what a user should know of the choices that {@link #forText} made. */
  public List<String> notices() {
    return notices;
  }

  /** Returns the bytes as they lie in the controller, from the store's first cell on. */
  public byte[] toBytes() {
    return bytes.clone();
  }

  @Override
  public String toString() {
    return String.format(
        "%d glyph%s of %dx%d from %s, for the %s store of %s",
        slots.size(),
        slots.size() == 1 ? "" : "s",
        cellWidth(),
        cellHeight(),
        font,
        store(),
        module);
  }

  boolean isLevelWithRom() {
    return setter.levelWithRom(shape).isPresent();
  }

  CgramImage withLookAlikes(Map<Integer, Integer> pairs) {
    return new CgramImage(module, font, setter, shape, Map.copyOf(pairs), notices);
  }

  CgramImage withNotice(String notice) {
    List<String> all = Stream.concat(notices.stream(), Stream.of(notice)).toList();
    return new CgramImage(module, font, setter, shape, lookAlikes, all);
  }

  Shape shape() {
    return shape;
  }

  static List<Shape> shapes(ModuleSpec module, Typesetter setter) {
    return Families.find(module.controller().family(), GlyphStores.class)
        .shapes(module, setter.lineRows(), setter.inkRows());
  }

  private boolean isBlank(int codePoint) {
    return font.glyph(codePoint).orElseThrow().height() == 0;
  }

  private void requireRoom(List<Letter> letters) {
    long cells = 0;
    for (int i = 0; i < letters.size(); i++) {
      cells += Typesetter.cells(letters.get(i).glyph(), shape);
      if (cells > shape.capacity()) {
        int[] rest = letters.stream().skip(i).mapToInt(Letter::codePoint).toArray();
        throw new InputException(
            String.format(
                "the %s store of %s holds %d cells of %dx%d, which leaves no room for %s; choose fewer characters",
                store(),
                module,
                shape.capacity(),
                cellWidth(),
                cellHeight(),
                CodePoints.describe(rest)));
      }
    }
  }

  private void pack(Slot slot) {
    Frame dots = slot.dots();
    for (int y = 0; y < dots.height(); y++) {
      for (int x = 0; x < dots.width(); x++) {
        if (dots.get(x, y)) {
          int at = shape.offset(slot.index() + x / cellWidth(), y);
          bytes[at] = (byte) (bytes[at] | 1 << (shape.leftmostBit() - x % cellWidth()));
        }
      }
    }
  }
}
