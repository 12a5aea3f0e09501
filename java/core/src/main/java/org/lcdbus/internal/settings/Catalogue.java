package org.lcdbus.internal.settings;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lcdbus.error.InputException;

/** The built-in files of one kind, packed beside a class and listed in {@code index.txt}. */
public final class Catalogue {
  private final Class<?> owner;
  private final String kind;
  private final List<String> names;

  /** Takes the class beside which the files lie, and their suffix, which also names the kind. */
  public Catalogue(Class<?> owner, String kind) {
    this.owner = owner;
    this.kind = kind;
    this.names = TextFile.resource(owner, "index.txt").orElseThrow().lines().toList();
  }

  /** Returns the built-in names. */
  public List<String> names() {
    return names;
  }

  /** Returns the text of a built-in file, whatever the letter case of the name. */
  public Optional<String> text(String name) {
    String key = name.strip().toLowerCase(Locale.ROOT);
    return names.contains(key) ? TextFile.resource(owner, key + "." + kind) : Optional.empty();
  }

  /** Takes a name that is not built in as a path, unless it looks like a misspelt name. */
  public Path file(String name, String otherForms) {
    if (name.indexOf(0) < 0
        && !name.isBlank()
        && (name.contains("/")
            || name.contains(File.separator)
            || name.contains(".")
            || new File(name).exists())) {
      try {
        return Path.of(name);
      } catch (InvalidPathException e) {
        throw new InputException(
            "'" + name + "' cannot name a " + kind + " file here: " + e.getReason(), e);
      }
    }
    String advice = Names.advice(name, names);
    throw new InputException(
        String.format(
            "unknown %s '%s'; %s Give a built-in name%s or a %s file",
            kind, name, advice.endsWith("?") ? advice : advice + ".", otherForms, kind));
  }
}
