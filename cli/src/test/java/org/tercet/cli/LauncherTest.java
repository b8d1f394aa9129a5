package org.tercet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real launcher in a tiny project, with scripts in place of Java and Maven. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String SOURCE = "my project/cli/src/main/Main.java";

  @TempDir Path folder;
  private final Map<String, String> environment = new HashMap<>();

  @BeforeEach
  void makeProject() throws IOException {
    write("my project/tercet", Files.readString(Path.of("..", "tercet")));
    write("my project/pom.xml", "");
    write("my project/.mvn/jvm.config", "");
    write("my project/cli/pom.xml", "");
    write(SOURCE, "first\n");
    write(
        "jdk/bin/mvn",
        """
        #!/bin/sh
        if grep broken cli/src/main/Main.java; then exit 1; fi
        mkdir -p cli/target/lib && cp cli/src/main/Main.java cli/target/tercet.jar
        """);
    installJava("17.0.2");
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my project", "tercet"));
  }

  @Test
  void buildsOnFirstUseAndAfterAChangeOnly() throws Exception {
    assertThat(launch().succeeded().err()).contains("building");
    assertThat(launch()).isEqualTo(new Run(0, "first\n", ""));
    write(SOURCE, "second\n");
    assertThat(launch().succeeded().out()).isEqualTo("second\n");
  }

  @Test
  void passesArgumentsAndTheExitStatusOn() throws Exception {
    Run run = launch("a b", "*", "");
    assertThat(run.out()).isEqualTo("first\n[a b][*][]");
    assertThat(run.status()).isEqualTo(3);
  }

  @Test
  void aFailedBuildShowsItsLogAndRunsNoOlderOne() throws Exception {
    launch().succeeded();
    write(SOURCE, "broken line\n");
    Run run = launch();
    assertThat(run.status()).isEqualTo(70);
    assertThat(run.err()).contains("broken line", "the build failed");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void refusesAnOldJdk() throws Exception {
    installJava("11.0.20");
    Run run = launch();
    assertThat(run.status()).isEqualTo(70);
    assertThat(run.err()).contains("17 or newer");
  }

  @Test
  void aJavaThatCannotStartGives70() throws Exception {
    launch().succeeded();
    environment.put("TERCET_JAVA_OPTS", "-Xbad");
    Run run = launch("verify");
    assertThat(run.status()).isEqualTo(70);
    assertThat(run.err()).contains("Java cannot start", "Unrecognized option");
    assertThat(run.out()).isEmpty();
    environment.put("TERCET_JAVA_OPTS", "-Xmx1g");
    assertThat(launch("verify")).isEqualTo(new Run(1, "first\n[verify]", ""));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aLocaleThatIsNotInstalledIsReplaced() throws Exception {
    environment.put("LC_ALL", "xx_XX.UTF-8");
    assertThat(launch("locale").out()).endsWith("[C.UTF-8]");
  }

  /** This Java prints its jar and the arguments after it, and exits with their number. */
  private void installJava(String version) throws IOException {
    write(
        "jdk/bin/java",
        """
        #!/bin/sh
        if [ "$1" = -version ]; then echo 'openjdk version "VERSION"' >&2; exit; fi
        while [ "$1" != -jar ]; do
          if [ "$1" = -Xbad ]; then echo 'Unrecognized option'; exit 1; fi
          shift
        done
        cat "$2"
        shift 2
        if [ "$1" = locale ]; then set -- "$LC_ALL"; fi
        for argument; do printf '[%s]' "$argument"; done
        exit $#
        """
            .replace("VERSION", version));
  }

  private void write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }

  private Run launch(String... args) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(folder.resolve("link").toString()));
    command.addAll(List.of(args));
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
    builder.environment().putAll(environment);
    builder.environment().put("JAVA_HOME", folder.resolve("jdk").toString());
    builder
        .environment()
        .put("PATH", folder.resolve("jdk/bin") + File.pathSeparator + System.getenv("PATH"));
    return new Run(builder.start().waitFor(), Files.readString(out), Files.readString(err));
  }
}
