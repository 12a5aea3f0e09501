package org.lcdbus.font;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.CodePoints;

/** Glyphs by Unicode code point, in an order. It is immutable, and threads may share it. */
public final class BitmapFont {
  /**
   * What is known of a font apart from its glyphs.
   *
   * @param ascent the rows of a line above its baseline
   * @param descent the rows below
   */
  record Facts(
      String name, @Nullable String sha256, int ascent, int descent, List<String> notices) {}

  private final Facts facts;
  private final int[] codePoints;
  private final IntFunction<@Nullable Glyph> glyphs;

  /** The function gives a glyph for each of the code points, and null for any other. */
  BitmapFont(Facts facts, int[] codePoints, IntFunction<@Nullable Glyph> glyphs) {
    this.facts = facts;
    this.codePoints = codePoints;
    this.glyphs = glyphs;
  }

  /** Makes a font from glyphs by their code points, in the order of those. */
  public static BitmapFont of(String name, Map<Integer, Glyph> glyphs) {
    Map<Integer, Glyph> copy = new HashMap<>(glyphs);
    int[] codePoints = copy.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
    if (!Arrays.stream(codePoints).allMatch(Character::isValidCodePoint)) {
      throw new InputException(name + " has a key that is not a Unicode code point");
    }
    int ascent = copy.values().stream().mapToInt(Glyph::ascent).max().orElse(0);
    int descent = copy.values().stream().mapToInt(g -> g.height() - g.ascent()).max().orElse(0);
    return new BitmapFont(
        new Facts(name, null, ascent, Math.max(descent, 0), List.of()), codePoints, copy::get);
  }

  /** Returns what messages call it: its file's name, if it was read from one. */
  public String name() {
    return facts.name();
  }

  /** Returns the SHA-256 of the file that it was read from, in hexadecimal. */
  public Optional<String> sha256() {
    return Optional.ofNullable(facts.sha256());
  }

  /** Returns the rows of a line of text above its baseline. */
  public int ascent() {
    return facts.ascent();
  }

  /** Returns the rows of a line of text below its baseline. */
  public int descent() {
    return facts.descent();
  }

  /** Returns warnings about a file that was doubtful but could be read. */
  public List<String> notices() {
    return facts.notices();
  }

  /** Returns its characters: in the order of {@link #select}, or else ascending. */
  public IntStream codePoints() {
    return Arrays.stream(codePoints);
  }

  /** Returns the glyph of a character. */
  public Optional<Glyph> glyph(int codePoint) {
    return Optional.ofNullable(glyphs.apply(codePoint));
  }

  /**
   * Keeps only the characters of a string, in their order and each once.
   *
   * @throws InputException naming those that the font lacks, or whose glyphs are blank though the
   *     character is not
   */
  public BitmapFont select(String characters) {
    BitSet present = setOf(codePoints);
    int[] wanted = distinct(characters);
    int[] missing = Arrays.stream(wanted).filter(c -> !present.get(c)).toArray();
    if (missing.length > 0) {
      throw new InputException(
          name()
              + " has no "
              + CodePoints.describe(missing)
              + "; choose other characters or another font");
    }
    Ink.require(this, Arrays.stream(wanted));
    return keep(wanted, facts).notingNoInk();
  }

  /**
   * Keeps every character, and names in a notice those whose glyphs are blank though the character
   * is not. It draws every glyph of an outline font.
   *
   * @throws InputException if no glyph has a dark dot
   */
  public BitmapFont selectAll() {
    int[] blank = Ink.lacking(requiringInk(), codePoints());
    return blank.length == 0 ? this : noting(Ink.describe(this, blank));
  }

  /** Adds a notice if no glyph has a dark dot. */
  BitmapFont notingNoInk() {
    String notice = "every glyph taken from " + name() + " is blank";
    return Ink.isAbsent(this) && !notices().contains(notice) ? noting(notice) : this;
  }

  private BitmapFont requiringInk() {
    if (Ink.isAbsent(this)) {
      throw new InputException(
          Ink.describe(this, codePoints)
              + "; choose other characters, another size or another font");
    }
    return this;
  }

  private BitmapFont noting(String notice) {
    List<String> notices = new ArrayList<>(notices());
    notices.add(notice);
    return new BitmapFont(
        new Facts(name(), facts.sha256(), ascent(), descent(), List.copyOf(notices)),
        codePoints,
        glyphs);
  }

  /** Selects as {@link #select} does, but names those that it lacks in a notice and goes on. */
  public BitmapFont selectPresent(String characters) {
    BitSet present = setOf(codePoints);
    int[] wanted = distinct(characters);
    int[] missing = Arrays.stream(wanted).filter(c -> !present.get(c)).toArray();
    int[] blank = Ink.lacking(this, Arrays.stream(wanted));
    present.andNot(setOf(blank));
    BitmapFont kept = keep(Arrays.stream(wanted).filter(present::get).toArray(), facts);
    if (missing.length > 0) {
      kept = kept.noting("left out, as " + name() + " lacks them: " + CodePoints.describe(missing));
    }
    return (blank.length == 0 ? kept : kept.noting("left out, as " + Ink.describe(this, blank)))
        .notingNoInk();
  }

  private BitmapFont keep(int[] wanted, Facts known) {
    BitSet kept = setOf(wanted);
    return new BitmapFont(known, wanted, c -> c >= 0 && kept.get(c) ? glyphs.apply(c) : null);
  }

  private static int[] distinct(String characters) {
    BitSet seen = new BitSet();
    IntStream.Builder first = IntStream.builder();
    characters
        .codePoints()
        .forEachOrdered(
            c -> {
              if (!seen.get(c)) {
                seen.set(c);
                first.add(c);
              }
            });
    return first.build().toArray();
  }

  private static BitSet setOf(int[] codePoints) {
    return Arrays.stream(codePoints).collect(BitSet::new, BitSet::set, BitSet::or);
  }

  @Override
  public String toString() {
    return name();
  }
}
