package org.lcdbus.tune;

import static java.util.Comparator.comparingLong;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.lcdbus.display.internal.gate.ScanWindow;
import org.lcdbus.display.internal.gate.WindowShift;
import org.lcdbus.tune.Guide.Answer;
import org.lcdbus.tune.Guide.Verdict;
import org.lcdbus.tune.Probe.Purpose;

/**
 * Bisects to each edge of the clean window, and touches no hardware. The search is run again from
 * its start for each list of answers, so to undo an answer is to shorten the list.
 *
 * <p>It takes the start first. A burst begins at the start, so the end is then judged with the very
 * bursts that the result will send.
 */
final class WindowSearch {
  /** The answers that a search takes at most, unless they contradict each other. */
  static final int MOST_ANSWERS = 15;

  /** Where along the data sheet's window to look for a clean part. */
  private static final List<Double> NARROW_PLACES = List.of(0.5, 0.15, 0.85);

  private static final int PASSES = 2;

  /** Where a list of answers leads. */
  sealed interface State {}

  record Asking(Probe probe) implements State {}

  record Ended(Verdict verdict, Optional<Trial> found) implements State {}

  private final List<Trial> settings;
  private final Pause pause;
  private final List<Answer> answers;
  private int asked;
  private int pass;
  private @Nullable Probe unanswered;

  private WindowSearch(List<Trial> settings, List<Answer> answers) {
    this.settings = settings;
    this.pause = new Pause(roomiest(settings));
    this.answers = answers;
  }

  static State after(List<Trial> settings, List<Answer> answers) {
    WindowSearch search = new WindowSearch(settings, answers);
    Ended end = search.run();
    return search.unanswered == null ? end : new Asking(search.unanswered);
  }

  /** Returns the setting to search at: the longest window, and a usual setting before any other. */
  static Trial roomiest(List<Trial> settings) {
    return settings.stream()
        .max(
            comparingLong((Trial t) -> t.bytesPerLine() > 0 && t.scan.isUsual() ? 1 : 0)
                .thenComparingLong(Trial::windowNanos))
        .orElseThrow();
  }

  private Ended run() {
    Trial bySheet = pause.trial(pause.sheet.opens(), pause.sheet.closes());
    if (isClean(Purpose.REFERENCE, bySheet) && isClean(Purpose.REFERENCE_AGAIN, bySheet)) {
      return new Ended(Verdict.NO_SNOW_SEEN, Optional.empty());
    }
    for (pass = 1; pass <= PASSES; pass++) {
      int confirmation = (pass == 1 ? 0 : asked) + MOST_ANSWERS - 1;
      boolean sheetIsClean = isClean(Purpose.SHEET, bySheet);
      Optional<ScanWindow> clean = sheetIsClean ? Optional.of(pause.sheet) : findCleanPart();
      if (clean.isEmpty()) {
        return new Ended(Verdict.NEVER_CLEAN, Optional.empty());
      }
      Trial best = widen(clean.get(), sheetIsClean, confirmation);
      WindowShift shift = best.scan.shift();
      boolean coversSnow = !sheetIsClean && shift.start() <= 0 && shift.end() >= 0;
      if (!coversSnow && isClean(Purpose.CONFIRM, best)) {
        return new Ended(Verdict.FOUND, Optional.of(best));
      }
    }
    return new Ended(Verdict.CONTRADICTORY, Optional.empty());
  }

  private Optional<ScanWindow> findCleanPart() {
    for (double place : NARROW_PLACES) {
      Optional<ScanWindow> part = pause.narrowAt(place);
      if (part.isPresent()
          && isClean(Purpose.NARROW, pause.trial(part.get().opens(), part.get().closes()))) {
        return part;
      }
    }
    return Optional.empty();
  }

  /** Moves each edge of a clean window as far out as is clean, and returns the result. */
  private Trial widen(ScanWindow clean, boolean sheetIsClean, int mostAsked) {
    int opens =
        bisect(
            Purpose.START,
            clean.opens(),
            pause.earliestStart(),
            asked + (mostAsked - asked) / 2,
            edge -> pause.trial(edge, clean.closes()));
    int closes =
        bisect(
            Purpose.END,
            clean.closes(),
            pause.latestEnd(),
            mostAsked,
            edge -> pause.trial(opens, edge));
    return choose(clean, sheetIsClean, opens, closes);
  }

  /** Keeps the margins from the widest clean edges, and returns the best setting within them. */
  private Trial choose(ScanWindow clean, boolean sheetIsClean, int opens, int closes) {
    int start = opens + pass * pause.startMargin(opens);
    int end = pause.lastWriteEnds(opens, closes) - pass * pause.margin();
    // The margins take nothing from what the eye and the sheet agree on.
    if (opens <= pause.sheet.opens()) {
      start = Math.min(start, pause.sheet.opens());
    }
    if (sheetIsClean) {
      end = Math.max(end, pause.sheet.closes());
    }
    Trial first = pause.trial(clean.opens(), clean.closes());
    int seenGap =
        Math.min(Pause.gapAfterBurst(first), Pause.gapAfterBurst(pause.trial(opens, closes)));
    List<Trial> proven = new ArrayList<>();
    for (Trial setting : settings) {
      // The sheet's end may have been clean only because no whole byte reached it.
      Trial trial = setting.with(pause.shift(start, end));
      if (trial.bytesPerLine() > 0 && Pause.gapAfterBurst(trial) >= seenGap) {
        proven.add(trial);
      }
    }
    if (sheetIsClean || proven.isEmpty()) {
      proven.add(first);
    }
    return Advice.best(proven).orElseThrow();
  }

  /** Returns the edge nearest to a limit that was seen to be clean. */
  private int bisect(Purpose purpose, int known, int limit, int mostAsked, IntFunction<Trial> at) {
    int clean = known;
    int beyond = limit + Integer.signum(limit - known) * Pause.GRAIN;
    int snowy = beyond;
    while (asked < mostAsked && clean != limit) {
      int middle = clean + (snowy - clean) / (2 * Pause.GRAIN) * Pause.GRAIN;
      if (Math.abs(snowy - clean) <= pause.resolution()) {
        if (snowy != beyond) {
          break;
        }
        middle = limit; // no snow so far, and halving alone would never get there
      }
      if (isClean(purpose, at.apply(middle))) {
        clean = middle;
      } else {
        snowy = middle;
      }
    }
    return clean;
  }

  /** Past the last answer it notes the question, and says snow so that the search soon ends. */
  private boolean isClean(Purpose purpose, Trial trial) {
    if (asked == answers.size()) {
      unanswered = new Probe(purpose, trial, pass > 1);
    }
    asked++;
    return asked <= answers.size() && answers.get(asked - 1) == Answer.CLEAN;
  }
}
