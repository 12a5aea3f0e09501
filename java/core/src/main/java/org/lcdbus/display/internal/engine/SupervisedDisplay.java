package org.lcdbus.display.internal.engine;

import java.time.Duration;
import java.util.List;
import org.lcdbus.bus.Traffic;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.FlashReport;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.error.InputException;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.wiring.Signal;

/** The calls that are the same on every controller. Each public display class extends this. */
public abstract class SupervisedDisplay implements TextDisplay {
  final Session session;
  private final Engine engine;
  private final Supervisor supervisor;

  /** Puts an engine under its session's supervisor. It sends nothing. */
  protected SupervisedDisplay(Engine engine) {
    this.engine = engine;
    this.session = engine.session();
    this.supervisor = session.supervisor();
    supervisor.manage(engine);
  }

  @Override
  public ModuleSpec module() {
    return session.connection().module();
  }

  @Override
  public void show(List<String> rows) {
    supervisor.change(() -> engine.text().show(rows));
  }

  @Override
  public void print(int column, int row, String text) {
    supervisor.change(() -> engine.text().print(column, row, text, false));
  }

  @Override
  public void showRow(int row, String text) {
    supervisor.change(() -> engine.text().print(0, row, text, true));
  }

  @Override
  public void clear() {
    supervisor.change(engine::clear);
  }

  @Override
  public void setOn(boolean on) {
    supervisor.change(() -> engine.setOn(on));
  }

  @Override
  public void setBacklight(boolean on) {
    supervisor.callEvenAsleep(
        () -> {
          if (!session.bus().pins().has(Signal.BACKLIGHT)) {
            throw new InputException(
                "wiring "
                    + session.connection().wiring()
                    + " has no backlight line; use a wiring that has one, or add 'backlight' to a wiring file");
          }
          session.bus().backlight(on);
          return on;
        });
  }

  @Override
  public void refresh() {
    supervisor.refresh();
  }

  @Override
  public void verify() {
    supervisor.verify();
  }

  @Override
  public FlashReport flash(CgramImage image) {
    return supervisor.guardFlash(() -> Flash.run(session, image, engine.glyphMemory(image)));
  }

  /** A flipped page is first shown by the scan after the one under way. */
  @Override
  public Duration scanTime() {
    double hertz =
        session
            .raster()
            .map(raster -> raster.setting().frameRateHertz())
            .orElseGet(() -> EngineFamily.of(module()).slowestScanHertz(module()));
    int scans = session.policy() == WritePolicy.FLIP ? 2 : 1;
    return Duration.ofNanos((long) Math.ceil(scans * 1e9 / hertz));
  }

  @Override
  public boolean canRead() {
    return session.bus().canRead();
  }

  @Override
  public Traffic traffic() {
    return session.bus().traffic();
  }

  @Override
  public void close() {
    session.close();
  }
}
