package org.lcdbus.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Compiles and runs a Java block of the manual: a class with a main method, or with tests. */
final class JavaExample {
  private static final Pattern CLASS = Pattern.compile("(?m)^(?:public )?(?:final )?class (\\w+)");

  private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
  private final StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null);

  void run(Example example) throws IOException, ReflectiveOperationException {
    Matcher name = CLASS.matcher(example.text());
    if (!name.find()) {
      throw new AssertionError("is not a complete program: it has no class");
    }
    Path folder = Files.createTempDirectory(Path.of(""), "java");
    Path source = Files.writeString(folder.resolve(name.group(1) + ".java"), example.simulated());
    StringWriter errors = new StringWriter();
    List<String> options = List.of("-proc:none", "-encoding", "UTF-8", "-d", folder.toString());
    if (!compiler
        .getTask(errors, files, null, options, null, files.getJavaFileObjects(source))
        .call()) {
      throw new AssertionError(errors.toString());
    }
    System.setIn(new ByteArrayInputStream(ExampleInputs.stream()));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      Class<?> type = loader.loadClass(name.group(1));
      List<Method> tests = marked(type, Test.class);
      if (tests.isEmpty()) {
        Method main = type.getMethod("main", String[].class);
        main.setAccessible(true);
        main.invoke(null, (Object) new String[0]);
      }
      for (Method test : tests) {
        runTest(type, test);
      }
    }
  }

  private static void runTest(Class<?> type, Method test) throws ReflectiveOperationException {
    Constructor<?> constructor = type.getDeclaredConstructor();
    constructor.setAccessible(true);
    Object instance = constructor.newInstance();
    for (List<Method> step :
        List.of(marked(type, BeforeEach.class), List.of(test), marked(type, AfterEach.class))) {
      for (Method method : step) {
        method.setAccessible(true);
        method.invoke(instance);
      }
    }
  }

  private static List<Method> marked(Class<?> type, Class<? extends Annotation> mark) {
    return Stream.of(type.getDeclaredMethods()).filter(m -> m.isAnnotationPresent(mark)).toList();
  }
}
