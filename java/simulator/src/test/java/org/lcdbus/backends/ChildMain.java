package org.lcdbus.backends;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.internal.shim.DeviceAddress;
import org.lcdbus.bus.internal.shim.Shim;
import org.lcdbus.bus.internal.shim.UsbAdapter;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.doctor.Doctor;
import org.lcdbus.error.LcdException;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;

/**
 * A user of the library, in the child JVM. It reads a command to a line, with tabs between the
 * words, and answers with a line: {@code ok} and any notices, a result, or the error. Commands act
 * on the display that was opened last.
 */
final class ChildMain {
  private static final int O_RDWR = 2;

  private final Deque<GraphicDisplay> displays = new ArrayDeque<>();
  private final List<String> notices = new ArrayList<>();

  public static void main(String[] args) throws IOException {
    ChildMain child = new ChildMain();
    System.out.println(Lcd.binding());
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      try {
        System.out.println(child.obey(List.of(line.split("\t", -1))));
      } catch (LcdException e) {
        System.out.println(e.getClass().getSimpleName() + ": " + e.getMessage().replace('\n', ' '));
      }
    }
  }

  static Frame noise(ModuleSpec module, long seed) {
    Frame frame = new Frame(module.width(), module.height());
    byte[] bytes = frame.toBytes();
    new Random(seed).nextBytes(bytes);
    frame.load(bytes);
    return frame;
  }

  private String obey(List<String> words) {
    notices.clear();
    switch (words.get(0)) {
      case "open", "open-strictly" -> {
        Connection connection =
            Connection.of(ModuleSpec.of(words.get(1)), words.get(2))
                .withStrictAddress(words.get(0).equals("open-strictly"));
        displays.push(Lcd.graphic(connection.withNotices(notices::add)));
      }
      case "open-together" ->
          displays.addAll(
              openTogether(ModuleSpec.of(words.get(1)), words.subList(2, words.size())));
      case "list" -> {
        List<UsbAdapter> all = Shim.adapters(DeviceAddress.parse(words.get(1)));
        return all.stream()
            .map(each -> each.isHidden() ? "hidden" : each.addressAmong(all).text())
            .collect(joining(" "));
      }
      case "show" ->
          displays.element().show(noise(displays.element().module(), Long.parseLong(words.get(1))));
      case "verify" -> displays.element().verify();
      case "close" -> displays.pop().close();
      case "close-all" -> {
        while (!displays.isEmpty()) {
          displays.pop().close();
        }
      }
      case "doctor" -> {
        return Doctor.here().examine(words.get(1)).devices().get(0).obstacle().orElse("ready");
      }
      case "print" -> {
        try (TextDisplay lcd = Lcd.text(words.get(1), words.get(2))) {
          lcd.show(List.of(words.get(3)));
        }
      }
      case "soak" -> {
        Runnable leak = words.get(4).equals("leaky") ? new Leaks() : () -> {};
        return new Soak(ModuleSpec.of(words.get(1)), words.get(2))
            .run(Integer.parseInt(words.get(3)), leak);
      }
      case "ioctls" -> {
        return ioctls(words.get(1), words.get(2));
      }
      default -> throw new IllegalArgumentException("unknown command " + words);
    }
    // A stand-in adapter runs in virtual time, which the host's clock cannot measure.
    notices.removeIf(notice -> notice.contains("could not be timed"));
    return notices.isEmpty() ? "ok" : "ok, but " + String.join("; ", notices);
  }

  /** Opens each device on a thread of its own, and shows the noise of its position in the list. */
  private static List<GraphicDisplay> openTogether(ModuleSpec module, List<String> devices) {
    List<CompletableFuture<GraphicDisplay>> openings = new ArrayList<>();
    for (String device : devices) {
      Frame frame = noise(module, openings.size());
      Supplier<GraphicDisplay> opening =
          () -> {
            GraphicDisplay display = Lcd.graphic(Connection.of(module, device));
            display.show(frame);
            return display;
          };
      openings.add(CompletableFuture.supplyAsync(opening, work -> new Thread(work).start()));
    }
    return openings.stream().map(CompletableFuture::join).toList();
  }

  /** Makes calls written as REQUEST=BYTE in hex, and gives the byte after each, or its errno. */
  private static String ioctls(String node, String calls) {
    NativeLibrary process = NativeLibrary.getProcess();
    int fd = process.getFunction("open").invokeInt(new Object[] {node, O_RDWR});
    List<String> results = new ArrayList<>();
    for (String call : calls.split(" ", -1)) {
      String[] parts = call.split("=", -1);
      int[] argument = {Integer.parseInt(parts[1], 16)};
      Object[] arguments = {fd, Long.parseLong(parts[0], 16), argument};
      boolean failed = process.getFunction("ioctl").invokeInt(arguments) < 0;
      results.add(failed ? "errno" + Native.getLastError() : String.format("%02X", argument[0]));
    }
    process.getFunction("close").invokeInt(new Object[] {fd});
    return String.join(" ", results);
  }
}
