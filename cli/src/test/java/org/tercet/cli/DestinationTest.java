package org.tercet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tercet.cli.Run.piped;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DestinationTest {
  private static final String CIRCUIT = "tercet 1\nqutrits 1\nh 0\n";

  @TempDir Path folder;

  @Test
  void aFailureLeavesTheFileAsItWasAndNothingBesideIt() throws IOException {
    Path file = Files.writeString(folder.resolve("out.qt"), "earlier");
    piped("qutrits 1\nh 1", "compile", "-", "-o", file)
        .refused("<stdin>:2:3: wire 1 is out of range");
    Terminal terminal = new Terminal(System.in, System.out, System.err);
    assertThatThrownBy(
            () ->
                Destination.of(file, "the output", terminal)
                    .write(
                        out -> {
                          out.write(new byte[100_000]);
                          throw new IOException("the disk is full");
                        }))
        .hasMessage(file + ": cannot be written: the disk is full");
    assertThat(file).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("out.qt");
  }

  @Test
  void linksAndPermissionsSurvive() throws IOException {
    Path file = folder.resolve("real.qt");
    Path link = Files.createSymbolicLink(folder.resolve("link.qt"), file.getFileName());
    piped("qutrits 2", "convert", "-", "-o", link).succeeded();
    assertThat(Files.getPosixFilePermissions(file))
        .isEqualTo(Files.getPosixFilePermissions(Files.createFile(folder.resolve("new"))));
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    piped(CIRCUIT, "convert", "-", "-o", link).succeeded();
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent(CIRCUIT);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-", "/dev/stdout"})
  void standardOutputHasNames(String name) {
    assertThat(piped(CIRCUIT, "convert", "-", "-o", name).succeeded().out()).isEqualTo(CIRCUIT);
  }

  @Test
  void aBadTargetIsRefusedBeforeTheInputIsRead() throws IOException {
    piped("junk", "compile", "-", "-o", folder).refused("cannot be written: it is a folder");
    piped("junk", "compile", "-", "--report", folder.resolve("absent/r.json"))
        .refused("cannot be written: no such file or folder");
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    piped("junk", "compile", "-", "-o", loop).refused("its symbolic links form a loop");
    piped("junk", "compile", "-", "-o", folder.resolve("x"), "--report", folder.resolve("./x"))
        .refused("it is also the output");
  }
}
