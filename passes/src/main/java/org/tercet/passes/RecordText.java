package org.tercet.passes;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.CircuitBuilder;
import org.tercet.ir.InputException;
import org.tercet.ir.Operation;
import org.tercet.ir.syntax.AngleParser;
import org.tercet.ir.syntax.Cursor;
import org.tercet.ir.syntax.Source;
import org.tercet.ir.syntax.Words;
import org.tercet.ir.text.CircuitReader;

/**
 * The text of a {@link CheckRecord}, in time and space linear in its claims.
 *
 * <pre>
 * [tercet record 1]
 * [circuit]         .qt text, which is said to equal the circuit so far
 * [gates]           .qt text: the new gates of all regions, one after another
 * [regions]         a line for each: gates kept before it, old gates, new gates, phase
 * [end]
 * </pre>
 */
final class RecordText {
  private static final String FORMAT = "tercet record ";
  private static final int VERSION = 1;
  private static final Pattern HEADING = Pattern.compile("(?m)^\\h*\\[([a-z0-9 ]*)]\\h*(#.*)?$");

  private final Source source;
  private final Matcher heading;
  private boolean atHeading;

  private RecordText(Source source) {
    this.source = source;
    heading = HEADING.matcher(source.text());
    atHeading = heading.find();
  }

  static String write(List<Claim> claims) {
    StringBuilder text = new StringBuilder("[" + FORMAT + VERSION + "]\n");
    for (int i = 0; i < claims.size(); i++) {
      Claim claim = claims.get(i);
      if (i == 0 || !claim.before().equals(claims.get(i - 1).after())) {
        text.append("[circuit]\n").append(claim.before());
      }
      if (!claim.regions().isEmpty()) {
        writeRegions(claim, text);
      }
    }
    return text.append("[end]\n").toString();
  }

  private static void writeRegions(Claim claim, StringBuilder text) {
    CircuitBuilder gates = Circuit.builder(claim.before().qutrits());
    claim.regions().forEach(region -> gates.addAll(region.after()));
    text.append("[gates]\n").append(gates.build()).append("[regions]\n");
    int next = 0;
    for (Claim.Region region : claim.regions()) {
      text.append(region.start() - next).append(' ').append(region.before().size()).append(' ');
      text.append(region.after().size()).append(' ').append(region.phase()).append('\n');
      next = region.end();
    }
  }

  static List<Claim> read(Source source) {
    return new RecordText(source).claims();
  }

  private List<Claim> claims() {
    if (!atHeading || !heading.group(1).startsWith(FORMAT)) {
      throw source.error(
          0, "expected a record of a check, which starts with [" + FORMAT + VERSION + "]");
    } else if (!at(FORMAT + VERSION)) {
      throw source.error(
          heading.start(), "this Tercet reads records of version " + VERSION + " only");
    }
    emptySection(FORMAT + VERSION);
    List<Claim> claims = new ArrayList<>();
    while (!at("end")) {
      Circuit before =
          claims.isEmpty() || !at("gates")
              ? circuit("circuit")
              : claims.get(claims.size() - 1).after();
      if (at("gates")) {
        Circuit gates = circuit("gates");
        claims.add(section("regions", text -> regions(cursor(text), before, gates)));
      } else {
        claims.add(Claim.waypoint(before));
      }
    }
    emptySection("end");
    return claims;
  }

  private static Claim regions(Cursor cursor, Circuit before, Circuit gates) {
    int top = cursor.offset();
    List<Operation> old = before.operations();
    List<Operation> fresh = gates.operations();
    List<Claim.Region> regions = new ArrayList<>();
    int next = 0;
    int used = 0;
    while (cursor.nextLine()) {
      int start = next + count(cursor, old.size() - next);
      next = start + count(cursor, old.size() - start);
      int first = used;
      used += count(cursor, fresh.size() - used);
      Angle phase = new AngleParser(cursor, parameter -> true).expression();
      cursor.expectEndOfLine();
      regions.add(
          new Claim.Region(start, old.subList(start, next), fresh.subList(first, used), phase));
    }
    return cursor.at(top, () -> new Claim(before, regions));
  }

  private static int count(Cursor cursor, int left) {
    int place = cursor.offset();
    int count = cursor.natural("a number of gates");
    if (count > left) {
      throw cursor.error(place, "this is more than what is left: " + Words.count(left, "gate"));
    }
    return count;
  }

  private boolean at(String name) {
    return atHeading && heading.group(1).equals(name);
  }

  private Circuit circuit(String name) {
    return section(name, text -> new CircuitReader().parse(source.name(), text));
  }

  private void emptySection(String name) {
    section(
        name,
        text -> {
          cursor(text).expectEndOfText();
          return text;
        });
  }

  private Cursor cursor(String text) {
    return new Cursor(Source.of(source.name(), text));
  }

  /** Reads a section's text, and moves past it. */
  private <T> T section(String name, Function<String, T> reader) {
    if (!at(name)) {
      throw source.error(heading.start(), "expected the section [" + name + "]");
    }
    String text = source.text();
    int start = heading.end();
    atHeading = heading.find();
    if (atHeading == name.equals("end")) {
      throw atHeading
          ? source.error(heading.start(), "nothing may follow [end]")
          : new InputException(source.name() + ": the record is cut short: it has no [end]");
    }
    String body = text.substring(start, atHeading ? heading.start() : text.length());
    try {
      return reader.apply(body);
    } catch (InputException misplaced) {
      // Below as many empty lines as precede the section, it fails with the file's line number.
      return reader.apply(CharMatcher.is('\n').retainFrom(text.substring(0, start)) + body);
    }
  }
}
