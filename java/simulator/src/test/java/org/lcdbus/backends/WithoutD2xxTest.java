package org.lcdbus.backends;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.lcdbus.backends.Request.Call;

/** A Windows machine that gets FTDI's driver only while a program is running. */
@Tag("wine")
@ExtendWith(FtdiDriver.class)
class WithoutD2xxTest extends BackEndCase {
  private static final String ANY = "ftdi://ftdi:232h/1";

  @Override
  Host host() {
    return Host.WINE;
  }

  @Test
  void onlyTheLibraryInTheSystemFolderIsLoaded() throws Exception {
    Path planted = Files.move(FtdiDriver.installed(), folder.resolve("ftd2xx.dll"));
    Path jre = copyOfJre();
    Files.copy(planted, jre.resolve("bin/ftd2xx.dll"));
    Adapter adapter = adapter(SMALL, "FT1");
    Child user =
        new Child(host(), folder, Wine.java(jre, folder, ChildMain.class.getName(), List.of()));
    try {
      assertThat(user.libraries("java.exe")).containsExactly(jre + "/bin/java.exe");
      assertThat(user.ask("open", SMALL.name(), ANY))
          .contains("DeviceException", "no ftd2xx.dll", "Windows Update");
      user.run("open", SMALL.name(), "sim:ft232h");

      Files.writeString(FtdiDriver.installed(), "damaged");
      assertThat(user.ask("open", SMALL.name(), ANY)).contains("cannot be loaded");
      Files.copy(jre.resolve("bin/prefs.dll"), FtdiDriver.installed(), REPLACE_EXISTING);
      assertThat(user.ask("open", SMALL.name(), ANY)).contains("ftd2xx.dll lacks FT_");
      assertThat(user.libraries("ftd2xx")).isEmpty();
      assertThat(adapter.count(Call.USB_DESCRIBE)).isZero();

      Files.copy(planted, FtdiDriver.installed(), REPLACE_EXISTING);
      user.run("open", SMALL.name(), ANY);
      user.run("show", "1");
      assertGlass(adapter, SMALL, 1);
      assertThat(user.libraries("ftd2xx"))
          .containsExactly(FtdiDriver.installed().toRealPath().toString());
    } finally {
      user.end();
    }
  }

  private Path copyOfJre() throws IOException {
    Path copy = folder.resolve("jre");
    try (Stream<Path> files = Files.walk(Wine.jre())) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(Wine.jre().relativize(file)));
      }
    }
    return copy;
  }
}
