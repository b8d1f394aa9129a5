package org.tercet.ir.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.tercet.ir.InputException;
import org.tercet.ir.limits.Limits;

/**
 * The text of an input and its name. Every reader starts here, so that all of them take the same
 * encodings and line ends, and point at a fault in the same way.
 */
public final class Source {
  private static final int EXCERPT_REACH = 60;

  private final String name;
  private final String text;

  private Source(String name, String text) {
    this.name = name;
    this.text = text;
  }

  /** Wraps text. Line ends become {@code \n}, and byte-order marks are dropped. */
  public static Source of(String name, String text) {
    return new Source(name, text.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n'));
  }

  /** Reads a file, or throws {@link InputException} with the reason why it cannot be read. */
  public static Source read(Path file) {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new InputException(name + ": this is a folder, but a file is needed");
    }
    try (InputStream stream = Files.newInputStream(file)) {
      checkSize(name, Files.size(file));
      return read(name, stream);
    } catch (IOException e) {
      throw cannotBe("read", name, e);
    }
  }

  /** Reads a stream to its end, as UTF-8, UTF-16, UTF-32 or, failing those, Latin-1. */
  public static Source read(String name, InputStream stream) throws IOException {
    byte[] bytes = stream.readNBytes(Limits.FILE_BYTES + 1);
    checkSize(name, bytes.length);
    String text = decode(bytes);
    if (text.indexOf('\0') >= 0) {
      throw new InputException(name + ": this is a binary file, but text is needed");
    }
    return of(name, text);
  }

  /** Returns the refusal for a file that cannot be "read", "written" or the like. */
  public static InputException cannotBe(String done, Object file, IOException cause) {
    return new InputException(file + ": cannot be " + done + ": " + reason(cause), cause);
  }

  /** Says in a few words why a file could not be opened, read or written. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof FileSystemException known && known.getReason() != null) {
      return known.getReason();
    }
    return String.valueOf(failure.getMessage());
  }

  private static void checkSize(String name, long bytes) {
    if (bytes > Limits.FILE_BYTES) {
      throw new InputException(name + ": the file is larger than the limit of 1 GiB");
    }
  }

  private static String decode(byte[] bytes) {
    Charset charset = wideEncoding(bytes).orElse(StandardCharsets.UTF_8);
    String text = new String(bytes, charset);
    boolean legacy =
        charset.equals(StandardCharsets.UTF_8)
            && text.indexOf('\uFFFD') >= 0
            && !text.startsWith("\uFEFF");
    return legacy ? new String(bytes, StandardCharsets.ISO_8859_1) : text;
  }

  /** Recognises UTF-16 and UTF-32 by a byte-order mark, or by the zeros around a first letter. */
  private static Optional<Charset> wideEncoding(byte[] bytes) {
    if (bytes.length < 4) {
      return Optional.empty();
    }
    int head = ByteBuffer.wrap(bytes).getInt();
    if (head >>> 16 == 0) {
      return Optional.of(Charset.forName("UTF-32BE"));
    } else if ((head & 0xFFFF) == 0) {
      return Optional.of(Charset.forName("UTF-32LE"));
    } else if (head >>> 16 == 0xFEFF || bytes[0] == 0) {
      return Optional.of(StandardCharsets.UTF_16BE);
    } else if (head >>> 16 == 0xFFFE || bytes[1] == 0) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    return Optional.empty();
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** Returns {@code file:line:column} for an offset into the text. */
  public String place(int offset) {
    int lineStart = lineStart(offset);
    long line = 1 + text.chars().limit(lineStart).filter(c -> c == '\n').count();
    return name + ":" + line + ":" + (text.codePointCount(lineStart, offset) + 1);
  }

  /** Returns an error that gives the place and the cause, then the line and a caret. */
  public InputException error(int offset, String cause) {
    int lineStart = lineStart(offset);
    int lineEnd = text.indexOf('\n', offset) < 0 ? text.length() : text.indexOf('\n', offset);
    int from = Math.max(lineStart, offset - EXCERPT_REACH);
    int to = Math.min(lineEnd, offset + EXCERPT_REACH);
    String before = (from > lineStart ? "..." : "") + text.substring(from, offset);
    String after = text.substring(offset, to) + (to < lineEnd ? "..." : "");
    String caret = " ".repeat(before.codePointCount(0, before.length())) + "^";
    return new InputException(
        place(offset)
            + ": "
            + Words.printable(cause)
            + "\n  "
            + Words.printable(before + after)
            + "\n  "
            + caret);
  }

  private int lineStart(int offset) {
    return text.lastIndexOf('\n', offset - 1) + 1;
  }
}
