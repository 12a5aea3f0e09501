package org.lcdbus.bench.serve;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import org.lcdbus.bench.serve.Client.Answer;
import org.lcdbus.bench.serve.Client.Outcome;
import org.lcdbus.frame.Frame;
import org.lcdbus.selftest.TestPattern;
import org.lcdbus.server.panel.Status;

/**
 * One client, which sends requests of every kind and holds each acknowledgement against the glass.
 * Its pictures and texts are random, so no other client's can be taken for them.
 */
final class Sequencer {
  private static final List<TestPattern> PATTERNS = List.of(TestPattern.values());

  private final Client client;
  private final boolean verifies;
  private final Status.Identity panel;
  private final Faults faults;
  private final Random random;

  /** The changes of all clients since this one began its request. */
  private final Queue<Sighting> sightings = new ConcurrentLinkedQueue<>();

  private long phaseAtStart;

  Sequencer(Client client, boolean verifies, Status.Identity panel, Faults faults, long seed) {
    this.client = client;
    this.verifies = verifies;
    this.panel = panel;
    this.faults = faults;
    this.random = new Random(seed);
  }

  /** Takes the glass after any client's change. Any thread may call this. */
  void see(Sighting sighting) {
    sightings.add(sighting);
  }

  /** Makes one request, and now and then a new connection for it. */
  Count step() throws IOException {
    if (random.nextInt(100) == 0) {
      client.close();
    }
    sightings.clear();
    phaseAtStart = faults.phase();
    int choice = random.nextInt(100);
    if (choice < 70) {
      Frame picture = noise();
      Encoding encoding = choice % 2 == 0 ? Encoding.PBM : Encoding.PNG;
      return judge(client.show(encoding.of(picture)), seen -> seen.shows(picture));
    }
    if (choice < 80) {
      String text = Long.toHexString(random.nextLong() >>> 16);
      return judge(client.row(panel.rows() - 1, text), seen -> seen.bottomRow().equals(text));
    }
    if (choice < 88) {
      TestPattern pattern = PATTERNS.get(random.nextInt(PATTERNS.size()));
      Frame picture = pattern.frame(panel.width(), panel.height());
      return judge(client.pattern(pattern), seen -> seen.is(picture));
    }
    if (choice < 90) {
      return judge(client.clear(), seen -> seen.is(new Frame(panel.width(), panel.height())));
    }
    if (choice < 98) {
      return expect(Outcome.DONE, choice < 94 ? client.fetch() : client.identify(), Count.READ);
    }
    byte[] file = Encoding.PNG.of(noise());
    return expect(
        Outcome.BAD_INPUT, client.show(Arrays.copyOf(file, file.length / 2)), Count.REFUSED);
  }

  private Count judge(Answer answer, Predicate<Sighting> isRight) throws IOException {
    if (answer.outcome() == Outcome.FAULT) {
      boolean provoked = phaseAtStart % 2 == 1 || faults.phase() != phaseAtStart;
      return provoked ? Count.FAILED : Count.FAILED_UNPROVOKED;
    }
    Count right = expect(Outcome.DONE, answer, verifies ? Count.SEEN_VERIFIED : Count.SEEN);
    boolean suspect = false;
    for (Sighting seen : sightings) {
      if (answer.revision().orElse(seen.revision()) == seen.revision()) {
        if (isRight.test(seen)) {
          return right;
        }
        suspect |= seen.suspect();
      }
    }
    return suspect && !verifies ? Count.UNSEEN : Count.MISSING;
  }

  private static Count expect(Outcome wanted, Answer answer, Count count) throws IOException {
    if (answer.outcome() != wanted) {
      throw new IOException("expected " + wanted + ", and got " + answer.outcome());
    }
    return count;
  }

  private Frame noise() {
    Frame frame = new Frame(panel.width(), panel.height());
    byte[] bytes = frame.toBytes();
    random.nextBytes(bytes);
    frame.load(bytes);
    return frame;
  }
}
