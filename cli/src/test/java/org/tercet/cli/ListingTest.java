package org.tercet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The listings name what would break a user, and let additions pass. */
public class ListingTest {
  @TempDir Path scratch;

  public interface Released {
    List<String> names();

    default void close() {}
  }

  public interface Grown extends Released {
    default void open() {}
  }

  public interface Demanding extends Released {
    void open();

    @Override
    void close();
  }

  public interface Changed {
    Set<String> names();

    default void close() throws IOException {}
  }

  @Test
  void aDefaultMethodMayBeAddedAndAMemberMayMoveUp() throws IOException {
    assertThat(breaksIn(Grown.class)).isEmpty();
  }

  @Test
  void anAbstractMethodMayNotBeAdded() throws IOException {
    assertThat(breaksIn(Demanding.class))
        .containsExactly(
            "new demand: T's subtype must implement void close()",
            "new demand: T's subtype must implement void open()");
  }

  @Test
  void aSignatureMayNotChange() throws IOException {
    assertThat(breaksIn(Changed.class))
        .contains("lost: T has List<String> names()", "lost: T has void close()");
  }

  @Test
  void aPackageMayNotStopBeingExported() throws Exception {
    assertThat(module("exports a;").breaksIn(module("exports a to b; // exports a;\n")))
        .containsExactly("lost: module m exports a");
  }

  @Test
  void aFlagMayNotVanishOrBecomeRequired() {
    Listing released = command(OptionSpec.builder("-q", "--quiet"));
    assertThat(released.breaksIn(command(OptionSpec.builder("-q").required(true))))
        .containsExactly("lost: run --quiet", "new demand: run must have -q");
  }

  private List<String> breaksIn(Class<?> later) throws IOException {
    return namedT(Released.class).breaksIn(namedT(later));
  }

  private Listing namedT(Class<?> type) throws IOException {
    Listing listing = new Listing();
    JavaApi.addType(type, listing);
    Path file = scratch.resolve("listing");
    listing.write(file);
    return Listing.read(
        Files.writeString(file, Files.readString(file).replace(type.getName(), "T")));
  }

  private Listing module(String directives) throws Exception {
    Path sources = Files.createDirectories(scratch.resolve("m/src/main/java/a")).getParent();
    Files.writeString(sources.resolve("module-info.java"), "module m { " + directives + " }");
    return JavaApi.of(scratch);
  }

  private static Listing command(OptionSpec.Builder option) {
    Listing listing = new Listing();
    Release.addCommand("run", CommandSpec.create().addOption(option.build()), listing);
    return listing;
  }
}
