package org.lcdbus.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The zip under Wine must print and write what the same jars do on Linux. */
@Tag("wine")
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WindowsParityTest {
  /** The time of day, times on the host's clock, and the host's name. */
  private static final String MAY_DIFFER =
      "\\d{4}-\\d\\d-\\d\\dT[\\d:]{8}|(?<=modelled,)[^,]*(?=,)|hostname=\"[^\"]*\"|\"station\": \"[^\"]*\"";

  @TempDir Path linux;
  @TempDir Path windows;

  @BeforeEach
  void writeInputs() throws IOException {
    for (Path folder : List.of(linux, windows)) {
      ExampleInputs.writeTo(folder);
      Files.writeString(
          folder.resolve("line.ini"),
          """
          module = ra8863-128x64\r
          socket-1 = sim:ft232h\r
          socket-2 = sim:parport,fault=a9-dead\r
          steps = selftest, flash, look\r
          font = .\\menu.bdf\r
          chars = ÄÖÜ→\r
          log = line.csv\r
          junit = batch.xml\r
          """);
    }
  }

  private ProcessBuilder onLinux(Object... args) {
    Stream<Object> java =
        Stream.of(
            System.getProperty("java.home") + "/bin/java",
            "-Dlcdbus.binding=jna",
            "-jar",
            WindowsZip.INSTALLED.resolve("lib/lcdbus.jar"));
    return new ProcessBuilder(Stream.concat(java, Stream.of(args)).map(Object::toString).toList())
        .directory(linux.toFile())
        .redirectError(linux.resolve(".err").toFile());
  }

  private static Map<String, String> files(Path folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.list(folder)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        String name = file.getFileName().toString();
        if (name.matches(".*\\.(csv|xml)")) {
          files.put(name, Files.readString(file).replaceAll(MAY_DIFFER, ""));
        } else if (!name.startsWith(".")) {
          files.put(name, HexFormat.of().formatHex(Files.readAllBytes(file)));
        }
      }
    }
    return files;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 | out.png    | | show photo.jpg -m bg320240f --verify --png out.png
          0 | out.png    | | show logo.png -m ra8806a-320x240 -d sim:parport --verify --png out.png
          0 | out.vcd    | | text Жук 21°C -m rc0802a1 --font menu.bdf --vcd out.vcd
          0 | run.xml    | | font flash menu.bdf --chars ÄЖ→ -m ra8863-240x64 --serial Süd-Ж --log log.csv --junit run.xml --png out.png
          1 | log.csv    | | font flash menu.bdf --chars Ä -m bg320240f -d sim:ft232h,fault=a9-dead --log log.csv --json
          0 | out.h      | | font export menu.bdf --chars ÄЖ -m rc0802a1 -o out.h
          0 | out.module | | tune -m cfag320240c0 -w standard-sense --max-rate 62 --save out.module --svg out.svg
          1 | line.csv   | Ж1;B2;pass;B2;skip;fail dim | station line.ini --operator Jörg
          """)
  void printsAndWritesTheSame(int status, String written, String lines, String command)
      throws Exception {
    String input = lines == null ? "" : lines.replace(";", "\r\n") + "\r\n";
    Path out = linux.resolve(".out");
    Process process =
        onLinux(Run.words(command))
            .redirectInput(Files.writeString(linux.resolve(".in"), input).toFile())
            .redirectOutput(out.toFile())
            .start();
    Run run = new WindowsZip(windows).run(input, Run.words(command));
    assertThat(process.waitFor()).isEqualTo(status);
    assertThat(run.err()).isEqualTo(Files.readString(linux.resolve(".err")));
    assertThat(run.out().replaceAll(MAY_DIFFER, ""))
        .isEqualTo(Files.readString(out).replaceAll(MAY_DIFFER, ""));
    assertThat(run.status()).isEqualTo(status);
    assertThat(files(linux)).containsKey(written);
    assertThat(files(windows).keySet()).isEqualTo(files(linux).keySet());
    Map<String, String> expected = files(linux);
    files(windows)
        .forEach(
            (name, content) -> assertThat(content.equals(expected.get(name))).as(name).isTrue());
  }

  @Test
  void servesTheSameAndEndsWhenItsLauncherIsKilled() throws Exception {
    Object[] serve = Run.words("serve -m bg320240f --port 0 --scpi-port 0 --json");
    assertThat(visit(new WindowsZip(windows).command(serve))).isEqualTo(visit(onLinux(serve)));
  }

  private List<String> visit(ProcessBuilder command) throws Exception {
    Process server = command.start();
    List<String> replies = new ArrayList<>();
    int scpi;
    try {
      String ready = server.inputReader(UTF_8).readLine();
      assertThat(ready)
          .as(Files.readString(command.redirectError().file().toPath()))
          .contains("\"http\"");
      String api = ready.replaceFirst(".*\"http\": \"(.*?)\".*", "$1/api/");
      scpi = Integer.parseInt(ready.replaceFirst(".*\"scpi\": \".*?:(\\d+)\".*", "$1"));
      replies.add(
          ask("PUT", api + "frame?verify=true", Files.readAllBytes(linux.resolve("photo.jpg"))));
      replies.add(
          ask("POST", api + "font?range=410-412", Files.readAllBytes(linux.resolve("menu.bdf"))));
      replies.add(ask("PUT", api + "text/1", "АБВ".getBytes(UTF_8)));
      try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), scpi)) {
        OutputStream out = socket.getOutputStream();
        out.write("DISP:TEXT 2,\"Hi\";*OPC?\nSYST:ERR?\n".getBytes(UTF_8));
        BufferedReader in =
            new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
        replies.add(in.readLine() + in.readLine());
      }
      replies.add(ask("GET", api + "frame", new byte[0]));
    } finally {
      server.destroyForcibly().waitFor(30, TimeUnit.SECONDS);
    }
    awaitClosed(scpi);
    return replies;
  }

  private static String ask(String method, String url, byte[] body) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(url))
            .timeout(Duration.ofMinutes(1))
            .method(method, BodyPublishers.ofByteArray(body))
            .build();
    var reply = HttpClient.newHttpClient().send(request, BodyHandlers.ofString(ISO_8859_1));
    assertThat(reply.statusCode()).as(reply.body()).isEqualTo(200);
    return reply.body();
  }

  /** The test's own deadline ends this if the server lives on. */
  private static void awaitClosed(int port) throws IOException, InterruptedException {
    try {
      while (true) {
        new Socket(InetAddress.getLoopbackAddress(), port).close();
        Thread.sleep(100);
      }
    } catch (ConnectException closed) {
      // The port is free again.
    }
  }
}
