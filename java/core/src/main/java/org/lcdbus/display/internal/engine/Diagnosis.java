package org.lcdbus.display.internal.engine;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.lcdbus.check.Mismatch;

/** Names the likely cause from the pattern in which a block of memory was read back wrong. */
public final class Diagnosis {
  /** Fewer wrong bytes than this fit many patterns by chance. */
  private static final int TELLING = 3;

  private static final int ADDRESS_LINES = 16;

  private final byte[] expected;
  private final byte[] actual;
  private final IntUnaryOperator address;
  private final int origin;
  private final int[] wrong;

  private Diagnosis(byte[] expected, byte[] actual, IntUnaryOperator address, int origin) {
    this.origin = origin;
    this.expected = expected;
    this.actual = actual;
    this.address = address;
    this.wrong =
        IntStream.range(0, expected.length).filter(i -> expected[i] != actual[i]).toArray();
  }

  /**
   * Compares two blocks.
   *
   * @param address gives the controller's address for an offset in them
   * @param origin the address at which all the address lines of their memory are low
   */
  public static Optional<Mismatch> of(
      byte[] expected, byte[] actual, IntUnaryOperator address, int origin) {
    int at = Arrays.mismatch(expected, actual);
    if (at < 0) {
      return Optional.empty();
    }
    Diagnosis diagnosis = new Diagnosis(expected, actual, address, origin);
    return Optional.of(
        new Mismatch(
            address.applyAsInt(at),
            expected[at] & 0xFF,
            actual[at] & 0xFF,
            diagnosis.wrong.length,
            diagnosis.cause()));
  }

  /**
   * Describes the first difference in a probe from address 0, and names an address line that would
   * explain all of them.
   */
  public static Optional<String> ofProbe(byte[] expected, byte[] actual, IntUnaryOperator address) {
    Diagnosis diagnosis = new Diagnosis(expected, actual, address, 0);
    return ReadBack.difference(0, expected, actual)
        .map(
            first ->
                diagnosis
                    .addressLine()
                    .filter(line -> diagnosis.wrong.length >= TELLING)
                    .map(line -> first + ": " + line)
                    .orElse(first));
  }

  static String deadLine(int line, String memory) {
    return String.format(
        "addresses that differ only in A%d hold the same byte; that address line of %s is dead",
        line, memory);
  }

  private String cause() {
    Optional<String> pattern =
        wrong.length < TELLING
            ? Optional.empty()
            : silence()
                .map(this::orAddressLine)
                .or(this::dataLines)
                .or(this::addressLine)
                .or(this::slip);
    return pattern.orElseGet(
        () ->
            String.format(
                "%d of %d bytes %s wrong, in no pattern; suspect the RAM or the timing, and run selftest",
                wrong.length, expected.length, wrong.length == 1 ? "is" : "are"));
  }

  private Optional<String> silence() {
    return all(i -> actual[i] == actual[0])
        ? Optional.of(
            String.format(
                "every byte reads %02Xh, so nothing answers or a faulty line spoils the commands; check that the module is there and powered, and run selftest",
                actual[0]))
        : Optional.empty();
  }

  /** A dead line can put a glyph's blank rows over all its others. */
  private String orAddressLine(String cause) {
    return addressLine().map(line -> cause + ". Or else " + line).orElse(cause);
  }

  private Optional<String> dataLines() {
    int bits =
        Arrays.stream(wrong).map(i -> (expected[i] ^ actual[i]) & 0xFF).reduce(0, (a, b) -> a | b);
    int low = Integer.numberOfTrailingZeros(bits);
    if (Integer.bitCount(bits) == 1 && all(i -> bit(i, low) == bit(0, low))) {
      return Optional.of(
          String.format(
              "DB%d always reads %s; check that line in the cable and at the RAM",
              low, bit(0, low) == 0 ? "low" : "high"));
    }
    for (int other = 0; other < 8; other++) {
      int second = other;
      if (second != low
          && (bits & ~(1 << low | 1 << second)) == 0
          && all(i -> bit(i, low) == bit(i, second))) {
        return Optional.of(
            String.format(
                "DB%d and DB%d always read alike; look for a bridge between them",
                Math.min(low, second), Math.max(low, second)));
      }
    }
    return Optional.empty();
  }

  private Optional<String> addressLine() {
    return IntStream.range(0, ADDRESS_LINES)
        .filter(this::fitsDeadLine)
        .mapToObj(line -> deadLine(line, "the RAM"))
        .findFirst();
  }

  /** With a dead address line two addresses are one, which holds what was written last. */
  private boolean fitsDeadLine(int line) {
    Map<Integer, Byte> cells = new HashMap<>();
    IntUnaryOperator cell = i -> (address.applyAsInt(i) - origin) & ~(1 << line);
    IntStream.range(0, expected.length).forEach(i -> cells.put(cell.applyAsInt(i), expected[i]));
    return all(i -> Objects.equals(cells.get(cell.applyAsInt(i)), actual[i]));
  }

  private Optional<String> slip() {
    for (int shift : new int[] {1, -1}) {
      if (IntStream.range(wrong[0] + 1, expected.length - 1)
          .allMatch(i -> actual[i] == expected[i + shift])) {
        return Optional.of(
            shift > 0
                ? "from there on each byte is the next one's, so one was lost; check the oscillator setting"
                : "from there on each byte is the last one's, so one came twice; shorten the cable, or try pin strobes");
      }
    }
    return Optional.empty();
  }

  private int bit(int index, int number) {
    return actual[index] >> number & 1;
  }

  private boolean all(IntPredicate test) {
    return IntStream.range(0, actual.length).allMatch(test);
  }
}
