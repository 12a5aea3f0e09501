package org.lcdbus.server.tune;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.google.gson.JsonObject;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.Connection;
import org.lcdbus.error.InputException;
import org.lcdbus.server.page.Page;
import org.lcdbus.server.panel.View;
import org.lcdbus.server.web.Access;
import org.lcdbus.server.web.Call;
import org.lcdbus.server.web.Refusal;
import org.lcdbus.server.web.Reply;
import org.lcdbus.server.web.Route;
import org.lcdbus.server.web.Uploads;
import org.lcdbus.server.web.WebServer;
import org.lcdbus.tune.Guide.Question;

/**
 * Puts questions to a browser, and hands its choices to the thread that has the display. Each
 * question has a turn, which an answer must name, so that a second press or a second tab cannot
 * answer a question that no one has seen.
 */
public final class TunePage implements AutoCloseable {
  /** Longer than the page waits between two looks at the status. */
  private static final long LAST_LOOK_MILLIS = 2_000;

  private static final int CONFLICT = 409;

  private final WebServer server;
  private final Connection connection;
  private final BlockingQueue<Choice> choices = new LinkedBlockingQueue<>();
  private final CountDownLatch endSeen = new CountDownLatch(1);

  private int turn;
  private boolean asking;
  private @Nullable Question question;
  private @Nullable BufferedImage glass;
  private @Nullable JsonObject ending;

  /** Takes the port, and begins to answer. The connection only names what is being tuned. */
  public TunePage(Access access, int port, Connection connection) {
    this.connection = connection;
    server = new WebServer(access, port);
    List<Route> api =
        List.of(
            new Route("GET", "/api/status", List.of(), call -> status()),
            new Route("GET", "/api/frame", List.of(), call -> frame()),
            new Route("POST", "/api/answer/{choice}", List.of("turn"), this::answer));
    server.start(Page.over(api, TunePage.class, "tune.css", "tune.js"), new Uploads());
  }

  /** Returns the address to give a browser on this computer. */
  public String url() {
    return server.url();
  }

  /** Puts a question, with the glass and its snow if that is simulated. */
  public synchronized void ask(Question next, @Nullable BufferedImage picture) {
    turn++;
    asking = true;
    question = next;
    glass = picture;
  }

  /** Returns what the user chose, if that comes within the time. */
  public Optional<Choice> await(long millis) throws InterruptedException {
    return Optional.ofNullable(choices.poll(millis, MILLISECONDS));
  }

  /** Tells how the run ended, and gives the page a moment to fetch that. */
  public void end(boolean found, String text) {
    JsonObject end = new JsonObject();
    end.addProperty("found", found);
    end.addProperty("text", text);
    synchronized (this) {
      asking = false;
      ending = end;
    }
    try {
      var unused = endSeen.await(LAST_LOOK_MILLIS, MILLISECONDS); // the terminal has it too
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    server.close();
  }

  private synchronized Reply status() {
    JsonObject status = new JsonObject();
    status.addProperty("module", connection.module().name());
    status.addProperty("device", connection.device());
    status.addProperty("simulated", connection.isSimulated());
    status.addProperty("turn", turn);
    status.addProperty("asking", asking);
    status.add("question", question == null ? null : toJson(question));
    status.add("end", ending);
    if (ending != null) {
      endSeen.countDown();
    }
    return Reply.of(status);
  }

  private static JsonObject toJson(Question question) {
    JsonObject json = new JsonObject();
    json.addProperty("number", question.number());
    json.addProperty("text", question.text());
    json.addProperty("setting", question.setting());
    return json;
  }

  private synchronized Reply frame() {
    if (glass == null) {
      throw new Refusal(
          404, "only a simulator has a picture of its glass, once a question has been asked");
    }
    return new Reply(200, "image/png", new View(glass, turn, true).png(), Map.of());
  }

  private synchronized Reply answer(Call call) {
    Choice choice =
        Choice.named(call.parameter())
            .orElseThrow(
                () ->
                    new InputException(
                        "'"
                            + call.parameter()
                            + "' is no answer; use snow, clean, undo, again or quit"));
    int answered =
        call.options()
            .integer("turn", 0, Integer.MAX_VALUE)
            .orElseThrow(() -> new InputException("give the status's turn, as in ?turn=1"));
    if (!asking || answered != turn) {
      throw new Refusal(CONFLICT, "that question is no longer on the glass; look again");
    }
    asking = false;
    choices.add(choice);
    return Reply.of(new JsonObject());
  }
}
