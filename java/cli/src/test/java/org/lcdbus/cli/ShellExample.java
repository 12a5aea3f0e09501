package org.lcdbus.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcdbus.cli.io.Console;
import org.lcdbus.cli.io.Interruption;

/**
 * Runs a command of the manual in bash. There {@code lcdbus} is a function that calls back into
 * this JVM, because a JVM for each command would take minutes.
 */
final class ShellExample {
  private static final Pattern OUTSIDE =
      Pattern.compile("(?<![^\\s=<>\"'|;(])(/(?!dev/(urandom|null)|usr/share/)|~|\\.\\./)\\S+");

  /** The path is empty and these are the only commands, so no example can change the machine. */
  private static final String PREAMBLE =
      """
      set -e -o pipefail
      exec 3>&1 4<&0 </dev/null >.log 2>&1
      for tool in cat cmp grep head seq tail; do hash -p "$(command -pv $tool)" $tool; done
      lcdbus() {
        cat >.in; printf '%s\\0' "$@" >.args
        echo >&3; read -r status <&4
        cat .out; cat .err >&2; return "$status"
      }
      toolchain/run() { lcdbus "$@"; }
      my-renderer() { cat film.pgm; }
      ffmpeg() { cat film.pgm; } # too large a package to install for the frames it would make
      sigrok-cli() { # Debian 12's aborts as it exits, so it is judged by having decoded something
        { command -p sigrok-cli "$@" || true; } | grep -c '^parallel-1: '
      }
      """;

  private int lastStatus;

  /** A command with the comment {@code # fails} must fail, and any other must succeed. */
  void run(Example example) throws IOException, InterruptedException {
    Matcher outside = OUTSIDE.matcher(example.simulated());
    if (outside.find()) {
      throw new AssertionError("names " + outside.group() + ", outside the test's folder");
    }
    String foreground = example.simulated().replaceFirst(" &(\\s+#.*)?$", "");
    Files.writeString(Path.of(".script"), PREAMBLE + foreground + "\n");
    ProcessBuilder builder = new ProcessBuilder("/bin/bash", ".script");
    builder.environment().put("PATH", "/nonexistent");
    Process bash = builder.start();
    try (BufferedReader calls = bash.inputReader(UTF_8);
        Writer answers = bash.outputWriter(UTF_8)) {
      while (calls.readLine() != null) {
        lastStatus = lcdbus();
        answers.append(lastStatus + "\n").flush();
      }
    }
    int status = bash.waitFor();
    boolean meantToFail = example.text().contains("# fails");
    // Status 2 would mean that the example itself is wrong.
    if (meantToFail ? status != lastStatus || (status != 1 && status != 3) : status != 0) {
      throw new AssertionError("exit status " + status + "\n" + Files.readString(Path.of(".log")));
    }
  }

  /** Returns whether the command listens. If so, it now does on the loopback address alone. */
  private static boolean keepToFreeLocalPorts(List<String> args) {
    boolean serves = args.indexOf("serve") == 0;
    if (remove(args, "--listen")) {
      args.addAll(List.of("--listen", "127.0.0.1"));
    }
    if (remove(args, "--scpi-port") || serves) {
      args.addAll(List.of("--scpi-port", "0"));
    }
    return (remove(args, "--port") || serves) && args.addAll(List.of("--port", "0"));
  }

  private static boolean remove(List<String> args, String option) {
    int at = args.indexOf(option);
    if (at >= 0) {
      args.subList(at, at + 2).clear();
    }
    return at >= 0 || args.removeIf(arg -> arg.startsWith(option + "="));
  }

  private static int lcdbus() throws IOException {
    List<String> args =
        new ArrayList<>(List.of(Files.readString(Path.of(".args")).split("\0", -1)));
    args.remove(args.size() - 1);
    Interruption ctrlC = new Interruption();
    if (keepToFreeLocalPorts(args) || args.contains("--guided")) {
      ctrlC.request();
    } else if (args.contains("--loop") || (args.contains("text") && args.contains("--scrub"))) {
      CompletableFuture.delayedExecutor(500, TimeUnit.MILLISECONDS).execute(ctrlC::request);
    }
    try (InputStream in = Files.newInputStream(Path.of(".in"))) {
      Run run = Run.on(in, true, Console.NONE, ctrlC, args.toArray());
      Files.writeString(Path.of(".out"), run.out());
      Files.writeString(Path.of(".err"), run.err());
      // A guided search that Ctrl-C stops has found no setting, and says so with status 1.
      return args.contains("--guided") && run.status() == 1 ? 0 : run.status();
    }
  }
}
