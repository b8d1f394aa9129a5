package org.tercet.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * What a release shows its users, one fact a line. A later release may offer more, and may ask
 * less.
 */
final class Listing {
  private static final String MUST = " must ";

  private final SortedSet<String> lines = new TreeSet<>();

  static Listing read(Path file) throws IOException {
    Listing listing = new Listing();
    listing.lines.addAll(Files.readAllLines(file));
    return listing;
  }

  void write(Path file) throws IOException {
    Files.writeString(file, String.join("\n", lines) + "\n");
  }

  /** Adds something on which a user may rely. */
  void offer(String fact) {
    lines.add(fact);
  }

  /** Adds what a user has to do to use something that is on offer. */
  void demand(String offer, String duty) {
    lines.add(offer + MUST + duty);
  }

  /** Returns each way in which a later listing would break a user of this one. */
  List<String> breaksIn(Listing later) {
    List<String> breaks = new ArrayList<>();
    for (String line : lines) {
      if (!line.contains(MUST) && !later.lines.contains(line)) {
        breaks.add("lost: " + line);
      }
    }
    for (String line : later.lines) {
      int end = line.indexOf(MUST);
      if (end >= 0 && lines.contains(line.substring(0, end)) && !lines.contains(line)) {
        breaks.add("new demand: " + line);
      }
    }
    return breaks;
  }
}
