package org.lcdbus.e2e.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.stream.IntStream;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.e2e.Rig;
import org.lcdbus.e2e.faults.Subject.Job;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.DeviceException;
import org.lcdbus.error.LcdException;
import org.lcdbus.frame.Frame;

/** A job on an open display, which is undone after each run. */
final class Transfer implements Trial {
  private final int steps;
  private final Setup setup;
  private final Rig rig;
  private final Subject subject;
  private final Job job;
  private final Frame before;
  private final Frame after;

  Transfer(Setup setup, Job job) {
    this.setup = setup;
    this.job = job;
    rig = setup.rig();
    subject = new Subject(rig);
    subject.fill();
    subject.run(job); // the first time, it may also have to change the chip's mode
    subject.undo(job);
    before = rig.sim().glass();
    long start = rig.steps();
    subject.run(job);
    steps = (int) (rig.steps() - start);
    after = rig.sim().glass();
    subject.undo(job);
    assertThat(rig.notices()).noneMatch(notice -> notice.contains("again"));
    assertThat(after).isNotEqualTo(before);
  }

  @Override
  public int steps() {
    return steps;
  }

  @Override
  public Optional<String> runWith(String fault, int at) {
    rig.sim().inject(fault + "@" + at);
    long start = rig.steps();
    Optional<LcdException> error = attempt();
    boolean interrupted = Thread.interrupted();
    rig.sim().mend();
    boolean unseen =
        Trial.cameAfterTheLastRead(rig, fault)
            || ((job == Job.PICTURE || job == Job.TEXT) && Trial.cameInTheLastCheck(rig, fault));
    Optional<String> wrong;
    if (fault.equals("interrupt")
        && (error.isPresent() || interrupted != rig.steps() - start > at)) {
      wrong = Optional.of("the interrupt ended the call, or was swallowed");
    } else if (error.isPresent()) {
      assertThat(error.get()).hasMessageMatching("(?is).*(check|plug it in|fail).*");
      subject.run(job);
      wrong = unlessShown(after, "the call after the error left the wrong glass");
    } else {
      wrong = unseen ? Optional.empty() : judgeSuccess(fault);
    }
    Optional<String> later = undo();
    return wrong.or(() -> later);
  }

  @Override
  public void close() {
    subject.close();
  }

  private Optional<LcdException> attempt() {
    try {
      subject.run(job);
      return Optional.empty();
    } catch (DeviceException | CheckException e) {
      return Optional.of(e);
    }
  }

  private Optional<String> judgeSuccess(String fault) {
    if (!rig.sim().glass().equals(after) && mayPassAnUnverifiedUpdate(fault)) {
      assertThatThrownBy(subject.lcd::verify).isInstanceOf(CheckException.class);
      subject.lcd.refresh();
    }
    return unlessShown(after, "false success");
  }

  private Optional<String> undo() {
    try {
      subject.undo(job);
    } catch (DeviceException e) {
      // After a reset at the very end, a gate is the first to find that the scan has stopped.
      assertThat(setup.policy()).as("%s", e).isEqualTo(WritePolicy.GATED);
      subject.undo(job);
    }
    Optional<String> wrong = unlessShown(before, "the next update left the wrong glass");
    if (wrong.isPresent()) {
      subject.lcd.refresh();
      assertThat(rig.sim().glass()).as("refreshed").isEqualTo(before);
    }
    return wrong;
  }

  private Optional<String> unlessShown(Frame right, String what) {
    return rig.sim().glass().equals(right) ? Optional.empty() : Optional.of(what);
  }

  /**
   * The losses that docs/maintainers/checks.md lists for updates with no verify, where these jobs
   * meet them on an RA8806A. One is the first byte of a glyph's code. In the other, an FT232H loses
   * a command's first byte and takes the pixels for a command, so that one strobe comes with wrong
   * bits.
   */
  private boolean mayPassAnUnverifiedUpdate(String fault) {
    if (!setup.module().startsWith("ra8806a") || !fault.startsWith("lost-")) {
      return false;
    }
    byte[] found = rig.sim().glass().toBytes();
    byte[] meant = after.toBytes();
    return job == Job.TEXT
        || (job == Job.PICTURE
            && fault.equals("lost-usb-byte")
            && IntStream.range(0, meant.length).filter(i -> found[i] != meant[i]).count() == 1);
  }
}
