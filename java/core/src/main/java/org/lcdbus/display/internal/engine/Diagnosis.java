package org.lcdbus.display.internal.engine;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.lcdbus.check.Mismatch;

/** Names the likely cause from the pattern in which a block of memory was read back wrong. */
public final class Diagnosis {
  /** Fewer wrong bytes than this fit many patterns by chance. */
  private static final int TELLING = 3;

  private final byte[] expected;
  private final byte[] actual;
  private final IntUnaryOperator address;
  private final int[] wrong;

  private Diagnosis(byte[] expected, byte[] actual, IntUnaryOperator address) {
    this.expected = expected;
    this.actual = actual;
    this.address = address;
    this.wrong =
        IntStream.range(0, expected.length).filter(i -> expected[i] != actual[i]).toArray();
  }

  /** Compares two blocks. The function gives the controller's address for an offset in them. */
  public static Optional<Mismatch> of(byte[] expected, byte[] actual, IntUnaryOperator address) {
    int at = Arrays.mismatch(expected, actual);
    if (at < 0) {
      return Optional.empty();
    }
    Diagnosis diagnosis = new Diagnosis(expected, actual, address);
    return Optional.of(
        new Mismatch(
            address.applyAsInt(at),
            expected[at] & 0xFF,
            actual[at] & 0xFF,
            diagnosis.wrong.length,
            diagnosis.cause()));
  }

  private String cause() {
    Optional<String> pattern =
        wrong.length < TELLING
            ? Optional.empty()
            : silence().or(this::dataLines).or(this::addressLine).or(this::slip);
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

  /** With a dead address line two addresses are one, which holds what was written last. */
  private Optional<String> addressLine() {
    for (int line = 0; 1 << line < expected.length; line++) {
      int step = 1 << line;
      if (Arrays.stream(wrong)
          .allMatch(
              i ->
                  i + step < expected.length
                      && (address.applyAsInt(i) ^ address.applyAsInt(i + step)) == step
                      && actual[i] == expected[i + step])) {
        return Optional.of(
            "addresses that differ only in A"
                + line
                + " hold the same byte; that address line of the RAM is dead");
      }
    }
    return Optional.empty();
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
