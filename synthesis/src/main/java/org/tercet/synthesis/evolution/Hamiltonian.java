package org.tercet.synthesis.evolution;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.tercet.ir.InputException;
import org.tercet.ir.limits.Limits;
import org.tercet.ir.syntax.Cursor;
import org.tercet.ir.syntax.Source;
import org.tercet.ir.syntax.Words;

/**
 * A Hermitian sum of products of Weyl, spin-1 and Gell-Mann operators, read from {@code .ham} text.
 * Instances are immutable.
 *
 * <pre>{@code
 * Hamiltonian h = Hamiltonian.parse("qutrits 2 \n Sx0 Sx1 \n 0.5 Z0 Z1^2 + hc");
 * }</pre>
 */
public final class Hamiltonian {
  private static final double LARGEST_TERM = 1e30;

  /** Powers of factors grow too, and an error bound multiplies five terms. */
  private static final double LARGEST_NORM = 1e50;

  private static final int MOST_TERMS = 1_000_000;

  private final int qutrits;
  private final List<Term> terms;
  private final double constant;
  private final List<String> warnings;

  private Hamiltonian(int qutrits, List<Term> written, List<String> warnings) {
    this.warnings = List.copyOf(warnings);
    this.qutrits = qutrits;
    Set<List<?>> seen = new HashSet<>();
    List<Term> halves = new ArrayList<>();
    double sum = 0;
    for (Term term : written) {
      if (term.factors().isEmpty()) {
        sum += term.coefficient().getReal();
      } else {
        Term adjoint = term.adjoint();
        Term either = seen.contains(adjoint.key()) && !seen.contains(term.key()) ? adjoint : term;
        seen.add(either.key());
        halves.add(either.times(new Complex(0.5, 0)));
      }
    }
    terms = Term.collect(halves);
    constant = sum;
  }

  /**
   * Reads a file.
   *
   * @throws InputException with the place and the cause, also if the sum is not Hermitian
   */
  public static Hamiltonian read(Path file) {
    return from(Source.read(file));
  }

  /** Reads text, as {@link #read} reads a file. */
  public static Hamiltonian parse(String text) {
    return parse("text", text);
  }

  /** Reads text, which messages call by the given name. */
  public static Hamiltonian parse(String name, String text) {
    return from(Source.of(name, text));
  }

  /** Returns the number of wires. */
  public int qutrits() {
    return qutrits;
  }

  /** Returns a sentence, with its place, for what was read but may not be what was meant. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns terms that, with their conjugates and the {@link #constant}, add up to this. */
  List<Term> terms() {
    return terms;
  }

  double constant() {
    return constant;
  }

  Hamiltonian times(double factor) {
    Stream<Term> whole = terms.stream().map(term -> term.with(term.coefficient().multiply(2)));
    return new Hamiltonian(
        qutrits,
        Stream.concat(whole, Stream.of(Term.of(new Complex(constant, 0))))
            .map(term -> term.with(term.coefficient().multiply(factor)))
            .toList(),
        warnings);
  }

  private static Hamiltonian from(Source source) {
    Cursor cursor = new Cursor(source);
    int qutrits = header(cursor);
    List<String> warnings = new ArrayList<>();
    OperatorParser parser = new OperatorParser(cursor, qutrits, warnings::add);
    List<Term> terms = new ArrayList<>();
    List<Integer> offsets = new ArrayList<>();
    while (cursor.nextLine()) {
      parser.sum(
          (product, offset) -> {
            product.forEach(term -> cursor.at(offset, () -> terms.add(withinLimits(term))));
            offsets.addAll(Collections.nCopies(product.size(), offset));
            if (terms.size() > MOST_TERMS) {
              throw cursor.error(
                  offset, "a Hamiltonian is limited to " + Words.count(MOST_TERMS, "term"));
            }
          });
      if (!cursor.atEndOfLine()) {
        throw cursor.peek() == ','
            ? cursor.error(
                "a term has no commas; write a decimal point, and blanks between factors")
            : cursor.expected("a factor, a sign or the end of the line");
      }
    }
    OptionalInt offender = Hermiticity.offender(terms);
    if (offender.isPresent()) {
      throw cursor.error(
          offsets.get(offender.getAsInt()),
          "the Hamiltonian is not Hermitian: nothing matches the conjugate of this term; '+ hc' adds it");
    }
    return new Hamiltonian(qutrits, terms, warnings);
  }

  private static int header(Cursor cursor) {
    String needed = "'qutrits N' before the terms";
    cursor.nextLine();
    int at = cursor.offset();
    String word = cursor.word(needed);
    if (word.equalsIgnoreCase("tercet")) {
      int version = cursor.natural("the format's version");
      if (version != 1) {
        throw cursor.error(
            at, "this is version " + version + " of the format, but only version 1 is known");
      }
      cursor.expectEndOfLine();
      cursor.nextLine();
      at = cursor.offset();
      word = cursor.word(needed);
    }
    if (!word.equalsIgnoreCase("qutrits")) {
      throw cursor.error(at, "expected " + needed + ", but got " + Words.quote(word));
    }
    int qutrits = cursor.natural("the number of qutrits");
    if (qutrits < 1 || qutrits > Limits.WIRES) {
      throw cursor.error(
          at,
          "a Hamiltonian has 1 to " + Words.count(Limits.WIRES, "qutrit") + ", but got " + qutrits);
    }
    cursor.expectEndOfLine();
    return qutrits;
  }

  private static Term withinLimits(Term term) {
    if (!(term.coefficient().norm() <= LARGEST_TERM)) {
      throw new InputException("a coefficient is limited to " + Words.number(LARGEST_TERM));
    } else if (!(term.size() <= LARGEST_NORM)) {
      throw new InputException("a term's size is limited to " + Words.number(LARGEST_NORM));
    } else if (term.strings() > WeylSum.MOST_STRINGS && Product.of(term).isEmpty()) {
      throw new InputException(
          "this term is too wide: it has more than the limit of "
              + Words.count(WeylSum.MOST_STRINGS, "Weyl string")
              + ", and is no product of up to 64 factors such as Sx, Sy, Sz or L1 to L7");
    }
    return term;
  }
}
