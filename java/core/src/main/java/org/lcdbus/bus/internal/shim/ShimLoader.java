package org.lcdbus.bus.internal.shim;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lcdbus.error.DeviceException;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.Platform;

/** Finds the shim and binds it, once for the process. */
final class ShimLoader {
  private static final String SYSTEM_LIBRARY = System.mapLibraryName("lcdbus");
  private static @Nullable Binding shared;

  private final Function<String, Binding> binder;
  private final List<String> attempts = new ArrayList<>();

  private interface Source {
    String library() throws IOException;
  }

  ShimLoader(Function<String, Binding> binder) {
    this.binder = binder;
  }

  static synchronized Binding binding() {
    if (shared == null) {
      try {
        List<Path> folders = ShimCache.FOLDERS.candidates(System.getenv());
        ShimCache.FOLDERS.prepare(folders);
        shared =
            new ShimLoader(binder(System.getProperty("lcdbus.binding", "auto")))
                .load(System.getProperty("lcdbus.shim"), folders);
      } catch (InvalidPathException | LinkageError e) {
        throw new DeviceException("cannot load the native shim: " + e, e);
      }
    }
    return shared;
  }

  static Function<String, Binding> binder(String choice) {
    return switch (choice.toLowerCase(Locale.ROOT)) {
      case "auto" -> Ffm.binder().orElse(JnaBinding::new);
      case "jna" -> JnaBinding::new;
      case "ffm" ->
          Ffm.binder()
              .orElseThrow(
                  () -> new InputException("FFM needs JDK 22 or later, and a jar built with one"));
      default -> throw new InputException("lcdbus.binding is auto, ffm or jna, not " + choice);
    };
  }

  /** A file that the user named is the only one tried: falling back would hide the mistake. */
  Binding load(@Nullable String override, List<Path> folders) {
    if (override != null) {
      Path file = Path.of(override).toAbsolutePath();
      return attempt("lcdbus.shim=" + override, () -> existing(file)).orElseThrow(this::failure);
    }
    for (Path folder : folders) {
      Optional<Binding> binding =
          attempt(
              "the jar's copy in " + folder, () -> ShimCache.unpack(bundled(), folder).toString());
      if (binding.isPresent()) {
        return binding.get();
      }
    }
    return attempt(SYSTEM_LIBRARY + " on the library path", () -> SYSTEM_LIBRARY)
        .orElseThrow(this::failure);
  }

  private Optional<Binding> attempt(String what, Source source) {
    try {
      if (!System.getProperty("os.arch", "").contains("64")) {
        throw new IOException("lcdbus needs a 64-bit JVM");
      }
      return Optional.of(binder.apply(source.library()));
    } catch (IOException | RuntimeException | Error e) {
      // JNA throws a bare Error when its own native library is of another version.
      String reason = e.getClass() == IOException.class ? e.getMessage() : e.toString();
      attempts.add("\n  " + what + ": " + oneLine(String.valueOf(reason)));
      return Optional.empty();
    }
  }

  /** JNA repeats its first two lines for every other place it looked. */
  private static String oneLine(String message) {
    return String.join(" ", message.lines().limit(2).toList());
  }

  private DeviceException failure() {
    return new DeviceException(
        "cannot load the native shim; build it with make and name it with -Dlcdbus.shim=FILE. Tried:"
            + String.join("", attempts));
  }

  private static String existing(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new NoSuchFileException(file.toString());
    }
    return file.toString();
  }

  private static byte[] bundled() throws IOException {
    String platform =
        Platform.CURRENT.name().toLowerCase(Locale.ROOT)
            + "-"
            + System.getProperty("os.arch", "").replaceFirst("amd64|x86_64", "x86-64");
    try (InputStream in = ShimLoader.class.getResourceAsStream(platform + "/" + SYSTEM_LIBRARY)) {
      if (in == null) {
        throw new IOException("the jar has no shim for " + platform);
      }
      return in.readAllBytes();
    }
  }
}
