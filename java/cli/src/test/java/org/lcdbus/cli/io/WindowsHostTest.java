package org.lcdbus.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is done with Windows' answers, over a fake of its calls. */
class WindowsHostTest {
  private static final String CTRL_C = "\003";

  private static final class FakeConsole implements Kernel32 {
    final Deque<String> typed = new ArrayDeque<>();
    final StringBuilder shown = new StringBuilder();
    final List<Integer> modesOfWrites = new ArrayList<>();
    int mode = 3;
    boolean legacy;
    boolean redirected;

    @Override
    public Pointer GetCommandLineW() {
      throw new UnsupportedOperationException();
    }

    @Override
    public long GetStdHandle(int which) {
      return which;
    }

    @Override
    public boolean GetConsoleMode(long handle, int[] found) {
      found[0] = mode;
      return !redirected || handle == STD_ERROR_HANDLE;
    }

    @Override
    public boolean SetConsoleMode(long handle, int wanted) {
      boolean refused = legacy && (wanted & 4) != 0;
      mode = refused ? mode : wanted;
      return !refused;
    }

    @Override
    public boolean GetConsoleScreenBufferInfo(long handle, short[] info) {
      System.arraycopy(new short[] {120, 9001, 0, 0, 7, 0, 100, 119, 129}, 0, info, 0, 9);
      return true;
    }

    @Override
    public boolean WriteConsoleW(
        long handle, char[] text, int length, int[] written, @Nullable Pointer reserved) {
      written[0] = Math.min(length, 5);
      shown.append(text, 0, written[0]);
      modesOfWrites.add(mode);
      return true;
    }

    @Override
    public boolean ReadConsoleW(
        long handle, char[] text, int length, int[] read, @Nullable Pointer control) {
      String next = typed.remove();
      next.getChars(0, next.length(), text, 0);
      read[0] = next.equals(CTRL_C) ? 0 : next.length();
      Native.setLastError(next.equals(CTRL_C) ? 995 : 0);
      return true;
    }

    @Override
    public boolean SetConsoleCtrlHandler(ControlHandler handler, boolean add) {
      throw new UnsupportedOperationException();
    }
  }

  private final FakeConsole windows = new FakeConsole();

  private Terminal terminal() {
    return new WindowsConsole(windows).terminal(new Interruption());
  }

  @Test
  void splitsByTheRulesOfTheCRuntime() {
    assertThat(
            WindowsCommandLine.split(
                """
                "C:\\a b\\" "a b"\t"" a\\\\b d"e f"g a\\\\\\"b a\\\\\\\\"b c" "x""y z" "open end\
                """))
        .containsExactly("a b", "", "a\\\\b", "de fg", "a\\\"b", "a\\\\b c", "x\"y z", "open end");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-Dx=text -jar \"C:\\Program Files\\lcdbus.jar\"",
        "-cp text org.lcdbus.cli.Main",
        "@options -jar lcdbus.jar",
        "@ends-with-jar lcdbus.jar",
        "@names-the-jar"
      })
  void findsTheArgumentsAfterAnyOfTheJvms(String start) {
    String[] decoded = {"text", "ab", "ac", "??", "@b", "text"};
    assertThat(WindowsCommandLine.arguments("java " + start + " text a* 漢字 @b text", decoded))
        .containsExactly("text", "a*", "漢字", "@b", "text");
  }

  @Test
  void keepsArgumentsThatBeginInAFile() {
    String[] decoded = {"text", "a", "b"};
    assertThat(WindowsCommandLine.arguments("java @all b", decoded)).isEqualTo(decoded);
  }

  @Test
  void expandsWildcardsInAnyLetterCase(@TempDir Path folder) throws IOException {
    for (String name : List.of("B[1].PNG", "a[1].png", "a1.png", "plain")) {
      Files.createFile(folder.resolve(name));
    }
    assertThat(Wildcards.expand(folder + "/?[1].png"))
        .containsExactly(folder + "/a[1].png", folder + "/B[1].PNG");
    assertThat(Wildcards.expand(folder + "/*.*")).hasSize(4);
    assertThat(Wildcards.expand("-")).containsExactly("-");
    assertThatThrownBy(() -> Wildcards.expand(folder + "/*.gif"))
        .hasMessageContaining("no file matches");
  }

  @Test
  void writesWholeLinesAndLeavesTheModeAsItWas() {
    Terminal terminal = terminal();
    terminal.out().println("\033[1m漢\nb\r\nc");

    assertThat(terminal.console()).isEqualTo(new Console(true, true, 120, 30, true));
    assertThat(windows.shown).hasToString("\033[1m漢\r\nb\r\nc\r\n");
    assertThat(windows.modesOfWrites).containsOnly(7);
    assertThat(windows.mode).isEqualTo(3);
  }

  @Test
  void aLegacyConsoleHasAKeyboardAndNoEscapes() {
    windows.legacy = true;
    assertThat(terminal().console()).isEqualTo(new Console(false, false, 120, 30, true));
  }

  @Test
  void aPipeIsNoConsole() {
    windows.redirected = true;
    assertThat(terminal().console()).isEqualTo(new Console(false, true, 120, 30, false));
    assertThat(terminal().in()).isInstanceOf(FileInputStream.class);
  }

  @Test
  void inputEndsAtCtrlZAndNotAtCtrlC() throws IOException {
    windows.typed.addAll(List.of("漢\uD83D", "\uDE00\r\n", CTRL_C, "b\r\n", "\032\r\n"));
    assertThat(new String(terminal().in().readAllBytes(), UTF_8)).isEqualTo("漢😀\r\nb\r\n");
  }

  @Test
  void closingTheWindowWaitsForTheEndOfTheRun() throws InterruptedException {
    Interruption interruption = new Interruption();
    interruption.heed();
    Thread closing = new Thread(() -> WindowsHost.holdingExit(interruption).invoke(2));
    closing.start();

    assertThat(interruption.sleep(Long.MAX_VALUE)).isFalse();
    closing.join(100);
    assertThat(closing.isAlive()).isTrue();
    interruption.finished();
    closing.join();
  }
}
