package org.tercet.synthesis.evolution;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.complex.Complex;
import org.tercet.ir.ComplexMatrix;
import org.tercet.ir.InputException;
import org.tercet.ir.syntax.Cursor;
import org.tercet.ir.syntax.ExpressionParser;
import org.tercet.ir.syntax.Words;

/** Reads expressions whose names are i and one-wire operators, and multiplies them out. */
final class OperatorParser extends ExpressionParser<List<Term>> {
  private static final int MOST_TERMS = 100_000;
  private static final int MOST_WIRES = 1_000;
  private static final String EXPECTED = "a number or a factor such as Sx0, Z1^2 or L3_0";
  private static final Pattern CONJUGATE = Pattern.compile("(?i)h\\.? ?c\\b\\.?");

  /** The last summand that was read, and how many its sum has had since its start or a "hc". */
  private record Summand(List<Term> terms, int offset, int sinceConjugate) {}

  private final int qutrits;
  private final Consumer<String> warnings;
  private Summand last = new Summand(List.of(), 0, 0);
  private boolean warnedOfCancelling;

  OperatorParser(Cursor cursor, int qutrits, Consumer<String> warnings) {
    super(cursor, warnings);
    this.qutrits = qutrits;
    this.warnings = warnings;
  }

  /** Also reads "hc", the conjugate of the summand before it. */
  @Override
  protected List<Term> summand(int earlier, boolean negative) {
    int at = cursor.offset();
    int sinceConjugate = earlier == 0 ? 0 : last.sinceConjugate;
    String text = cursor.source().text();
    Matcher hc = CONJUGATE.matcher(text).region(at, text.length());
    if (!hc.lookingAt()) {
      last = new Summand(super.summand(earlier, negative), at, sinceConjugate + 1);
      return last.terms;
    } else if (sinceConjugate != 1) {
      throw cursor.error(
          sinceConjugate == 0
              ? "'+ hc' must follow a term, on the same line"
              : "'+ hc' follows several terms; put parentheses around what it conjugates, or around a complex coefficient");
    }
    cursor.accept(hc.group());
    warnIfCancelled(last, negative);
    List<Term> conjugate = conjugate(last.terms);
    last = new Summand(negative ? negate(conjugate) : conjugate, at, 0);
    return last.terms;
  }

  /** T − T† is zero if T is Hermitian, and T + T† if iT is. */
  private void warnIfCancelled(Summand summand, boolean subtracted) {
    if (!warnedOfCancelling
        && summand.terms.stream().anyMatch(term -> term.coefficient().norm() != 0)
        && Hermiticity.holds(subtracted ? summand.terms : times(summand.terms, Complex.I))) {
      warnedOfCancelling = true;
      warnings.accept(
          cursor.source().place(summand.offset)
              + ": this term cancels its own conjugate, so it adds nothing, nor does any later one that does; i, j and the J of 2J are the imaginary unit");
    }
  }

  @Override
  protected List<Term> name() {
    int at = cursor.offset();
    boolean afterNumber = touchesNumber();
    StringBuilder letters = new StringBuilder();
    for (char c = cursor.peek(); Character.isLetter(c); c = cursor.peekAdjacent()) {
      cursor.expect(c);
      letters.append(c);
    }
    String name = letters.toString();
    if (name.isEmpty()) {
      throw cursor.expected(EXPECTED);
    } else if (Cursor.isDigit(cursor.peekAdjacent()) || cursor.peekAdjacent() == '_') {
      return List.of(factor(name, at));
    } else if (name.equalsIgnoreCase("i")
        || name.equals("j")
        || (name.equals("J") && afterNumber)) {
      return List.of(Term.of(Complex.I));
    }
    throw cursor.error(at, whyUnknown(name));
  }

  private static String whyUnknown(String name) {
    if (Factors.NAMED.containsKey(name.toLowerCase(Locale.ROOT))) {
      return name + " needs its wire right after it, as in " + name + "0";
    } else if (name.equalsIgnoreCase("hc")) {
      return "expected '+ hc', or " + EXPECTED + ", but got " + Words.quote(name);
    }
    return "expected %s, but got the name %s; a coefficient cannot have parameters, so write its value"
        .formatted(EXPECTED, Words.quote(name));
  }

  private Term factor(String name, int at) {
    ComplexMatrix matrix = Factors.NAMED.get(name.toLowerCase(Locale.ROOT));
    cursor.accept('_');
    if (name.equalsIgnoreCase("l") || name.equals("\u03BB")) {
      int index = cursor.natural("a number from 1 to 8");
      matrix = cursor.at(at, () -> Factors.gellMann(index));
      if (!cursor.accept('_')) {
        throw cursor.expected("'_' and a wire, as in L3_0");
      }
    } else if (matrix == null) {
      throw cursor.error(
          at,
          "unknown factor "
              + Words.quote(name)
              + "; there are X, Z, Sx, Sy, Sz, Sp, Sm, I and L1 to L8");
    }
    int wire = cursor.natural("a wire number");
    if (wire >= qutrits) {
      throw cursor.error(
          at,
          "wire "
              + wire
              + " is out of range: the Hamiltonian has "
              + Words.count(qutrits, "qutrit")
              + ", numbered from 0");
    }
    return Term.of(wire, matrix);
  }

  @Override
  protected List<Term> number(double value) {
    return finite(List.of(Term.of(new Complex(value, 0))));
  }

  @Override
  protected List<Term> add(List<List<Term>> summands) {
    return finite(Term.collect(summands.stream().flatMap(List::stream).toList()));
  }

  @Override
  protected List<Term> negate(List<Term> sum) {
    return times(sum, Complex.MINUS_ONE);
  }

  @Override
  protected List<Term> conjugate(List<Term> sum) {
    return sum.stream().map(Term::adjoint).toList();
  }

  @Override
  protected List<Term> multiply(List<Term> left, List<Term> right) {
    if ((long) left.size() * right.size() > MOST_TERMS) {
      throw new InputException(
          "this multiplies out to more than the limit of " + Words.count(MOST_TERMS, "term"));
    }
    List<Term> products = new ArrayList<>();
    for (Term first : left) {
      for (Term second : right) {
        Term product = first.times(second);
        if (product.factors().size() > MOST_WIRES) {
          throw new InputException("a term is limited to " + Words.count(MOST_WIRES, "wire"));
        }
        products.add(product);
      }
    }
    return finite(Term.collect(products));
  }

  @Override
  protected List<Term> divide(List<Term> left, List<Term> right) {
    if (!isScalar(right)) {
      throw new InputException("a divisor must be a number, not an operator");
    } else if (total(right).norm() == 0) {
      throw new InputException("this divides by zero");
    }
    return multiply(left, List.of(Term.of(total(right).reciprocal())));
  }

  @Override
  protected double real(List<Term> sum) {
    return isScalar(sum) && total(sum).getImaginary() == 0 ? total(sum).getReal() : Double.NaN;
  }

  @Override
  protected boolean isScalar(List<Term> sum) {
    return sum.stream().allMatch(term -> term.factors().isEmpty());
  }

  private static Complex total(List<Term> numbers) {
    return numbers.stream().map(Term::coefficient).reduce(Complex.ZERO, Complex::add);
  }

  private static List<Term> times(List<Term> sum, Complex number) {
    return sum.stream().map(term -> term.times(number)).toList();
  }

  private static List<Term> finite(List<Term> sum) {
    if (!sum.stream().allMatch(term -> Double.isFinite(term.size()))) {
      throw new InputException("this overflows: a number is limited to about 1e308");
    }
    return sum;
  }
}
