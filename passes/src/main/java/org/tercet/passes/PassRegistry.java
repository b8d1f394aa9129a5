package org.tercet.passes;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tercet.ir.InputException;
import org.tercet.ir.syntax.Source;
import org.tercet.ir.syntax.Words;
import org.tercet.passes.standard.StandardPasses;

/** The passes that pipeline text can name. Immutable. */
public final class PassRegistry {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");
  private static final Pattern RESERVED = Pattern.compile("repeat|best|if-sparse|o[0-3]");
  private static final String SERVICE_FILE = "META-INF/services/" + Pass.class.getName();
  private static final PassRegistry STANDARD =
      new PassRegistry(Map.of()).with(StandardPasses.all());

  private final Map<String, Pass> passes;

  private PassRegistry(Map<String, Pass> passes) {
    this.passes = passes;
  }

  static PassRegistry standard() {
    return STANDARD;
  }

  /** Returns the standard passes, and those that {@link ServiceLoader} finds. */
  public static PassRegistry load() {
    return load(ServiceLoader.load(Pass.class));
  }

  /** Returns the same as {@link #load()}, and the passes in the given jars or class folders. */
  public static PassRegistry withPlugins(List<Path> jars) {
    URL[] urls = jars.stream().map(PassRegistry::pluginUrl).toArray(URL[]::new);
    // The loader stays open, since the passes may load classes for as long as they are used.
    return load(
        ServiceLoader.load(Pass.class, new URLClassLoader(urls, Pass.class.getClassLoader())));
  }

  private static PassRegistry load(ServiceLoader<Pass> loader) {
    try {
      return STANDARD.with(loader.stream().map(ServiceLoader.Provider::get).toList());
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new InputException(
          "a plug-in cannot be loaded: "
              + e.getMessage()
              + (e.getCause() == null ? "" : " (" + e.getCause() + ")"),
          e);
    }
  }

  private static URL pluginUrl(Path plugin) {
    try {
      if (!hasServiceFile(plugin)) {
        throw new InputException(
            plugin + ": no passes found: a plug-in lists its classes in " + SERVICE_FILE);
      }
      return plugin.toUri().toURL();
    } catch (IOException e) {
      throw new InputException(plugin + ": cannot be read as a jar: " + Source.reason(e), e);
    }
  }

  private static boolean hasServiceFile(Path plugin) throws IOException {
    if (Files.isDirectory(plugin)) {
      return Files.exists(plugin.resolve(SERVICE_FILE));
    }
    try (JarFile jar = new JarFile(plugin.toFile())) {
      return jar.getEntry(SERVICE_FILE) != null;
    }
  }

  /**
   * Returns a registry with more passes. One with a standard pass's name takes its place in
   * pipeline text, so that a plug-in outlives the arrival of a namesake; the levels keep the
   * standard one.
   */
  public PassRegistry with(List<? extends Pass> more) {
    Map<String, Pass> extended = new LinkedHashMap<>(passes);
    for (Pass pass : more) {
      String name = pass.name();
      checkName("the pass " + pass.getClass().getName(), name);
      if (RESERVED.matcher(name).matches()) {
        throw new InputException(
            "the pass "
                + pass.getClass().getName()
                + " cannot be called '"
                + name
                + "', a word of pipeline text");
      }
      Pass rival = extended.put(name, pass);
      if (rival != null
          && rival.getClass() != pass.getClass()
          && !StandardPasses.all().contains(rival)) {
        throw new InputException(
            "two passes are called '"
                + name
                + "': "
                + rival.getClass().getName()
                + " and "
                + pass.getClass().getName());
      }
    }
    return new PassRegistry(extended);
  }

  static void checkName(String owner, @Nullable String name) {
    if (name == null || !NAME.matcher(name).matches()) {
      throw new InputException(
          owner
              + " is called '"
              + name
              + "', but a name is lower-case words and digits, joined by hyphens");
    }
  }

  /** Returns every pass, the standard ones first. */
  public List<Pass> passes() {
    return List.copyOf(passes.values());
  }

  /** Returns a pass, or throws {@link InputException} with a suggestion. */
  public Pass named(String name) {
    return named(name, passes.keySet());
  }

  /** Does the same, and suggests stages too. */
  Pass namedInText(String name) {
    return named(
        name,
        Stream.concat(passes.keySet().stream(), Stage.all().stream().map(Stage::name)).toList());
  }

  private Pass named(String name, Collection<String> known) {
    Pass pass = passes.get(name);
    if (pass == null) {
      throw new InputException("unknown pass " + Words.quote(name) + Words.suggestion(name, known));
    }
    return pass;
  }

  /** Returns the stage of a name that no pass has. */
  Optional<Stage> stage(String name) {
    return Stage.all().stream()
        .filter(stage -> stage.name().equals(name) && !passes.containsKey(name))
        .findAny();
  }
}
