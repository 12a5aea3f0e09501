package org.lcdbus.display.internal.engine;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.FlashReport;
import org.lcdbus.check.Mismatch;
import org.lcdbus.check.Verdict;
import org.lcdbus.error.InputException;
import org.lcdbus.module.ModuleSpec;

/**
 * Checks the address lines, writes glyphs and reads them back, tries once more if anything is
 * wrong, and gives the verdict.
 */
final class Flash {
  private record Report(
      CgramImage image,
      Verdict verdict,
      Optional<Mismatch> retried,
      Optional<Mismatch> failure,
      Duration duration)
      implements FlashReport {
    @Override
    public String toString() {
      return verdict
          + ": "
          + image
          + failure
              .map(last -> "; twice wrong: " + last)
              .or(() -> retried.map(first -> "; after a retry, as " + first))
              .orElse("");
    }
  }

  private Flash() {}

  /** Runs within a public call. */
  static FlashReport run(Session session, CgramImage image, GlyphMemory memory) {
    requireSuited(image.module(), session.connection().module());
    long start = session.nanos();
    byte[] bytes = image.toBytes();
    prepare(session, memory);
    Optional<Mismatch> first = attempt(session, memory, bytes);
    Optional<Mismatch> second = Optional.empty();
    if (first.isPresent()) {
      memory.beforeRetry();
      session.supervisor().restore();
      second = attempt(session, memory, bytes);
    }
    if (second.isEmpty()) {
      memory.adopt();
      session.supervisor().confirm(memory.rewrotePicture());
    } else if (session.checks().hasFailed()) {
      session.supervisor().markStale();
    }
    Verdict verdict = session.bus().canRead() ? Verdict.PASS : Verdict.UNVERIFIED;
    return new Report(
        image,
        second.isPresent() ? Verdict.FAIL : verdict,
        first,
        second,
        Duration.ofNanos(session.nanos() - start));
  }

  /** A dead address line makes the RAM look small, so a refusal may be the unit's fault. */
  private static void prepare(Session session, GlyphMemory memory) {
    try {
      memory.prepare();
    } catch (InputException refusal) {
      throw memory
          .shortRam()
          .map(ram -> ram.explain(session.connection(), refusal))
          .orElse(refusal);
    }
  }

  private static Optional<Mismatch> attempt(Session session, GlyphMemory memory, byte[] bytes) {
    if (!session.bus().canRead()) {
      memory.write(bytes);
      return Optional.empty();
    }
    AliasCheck.Result lines = AliasCheck.run(memory.screenRams());
    // The glyphs have many bytes, which tell more about a fault than one bad cell does.
    return lines.deadLine().or(() -> writeAndCompare(memory, bytes)).or(lines::badCell);
  }

  private static Optional<Mismatch> writeAndCompare(GlyphMemory memory, byte[] bytes) {
    // A bus that only holds its last byte would give a plain image back right.
    if (IntStream.range(0, bytes.length).allMatch(i -> bytes[i] == bytes[0])) {
      byte[] varied = new byte[bytes.length];
      for (int i = 0; i < varied.length; i++) {
        varied[i] = (byte) (1 << i % 5); // every controller keeps five bits
      }
      Optional<Mismatch> mismatch = check(memory, varied);
      if (mismatch.isPresent()) {
        return mismatch;
      }
    }
    return check(memory, bytes);
  }

  private static Optional<Mismatch> check(GlyphMemory memory, byte[] bytes) {
    memory.write(bytes);
    byte[] found = new byte[bytes.length];
    memory.read(found);
    return Diagnosis.of(bytes, found, memory::address, memory.origin());
  }

  private static void requireSuited(ModuleSpec meant, ModuleSpec open) {
    if (meant.controller() != open.controller()
        || meant.width() != open.width()
        || meant.height() != open.height()
        || meant.fontWidth() != open.fontWidth()
        || meant.isSplitRow() != open.isSplitRow()) {
      throw new InputException(
          "the glyphs were laid out for "
              + meant
              + ", which differs from the open "
              + open
              + "; lay them out for the display's module()");
    }
  }
}
