package org.tercet.cli;

import com.google.common.primitives.Ints;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.tercet.ir.math.Trits;
import org.tercet.ir.syntax.Words;
import org.tercet.simulator.StateVector;

/** What measuring some wires gives: a line for each outcome, in order, or a histogram. */
final class Outcomes {
  private static final double NEGLIGIBLE = 1e-12;
  private static final long TEN_DIGITS = 1_000_000_000;
  private static final int BATCH = 1 << 14;

  private final StateVector state;
  private final int[] wires;

  Outcomes(StateVector state, int[] wires) {
    this.state = state;
    this.wires = wires;
  }

  Destination.Content listCounts(long shots, long seed) {
    return out -> {
      for (Map.Entry<String, Long> count : state.sample(wires, shots, seed).entrySet()) {
        out.write(ascii(count.getKey() + " " + count.getValue() + "\n"));
      }
    };
  }

  Destination.Content listProbabilities() {
    return out -> {
      IntToDoubleFunction probabilities = state.probabilities(wires);
      char[] digits = "0".repeat(wires.length).toCharArray();
      StringBuilder lines = new StringBuilder();
      for (int outcome = 0, end = Trits.states(wires.length); outcome < end; outcome++) {
        double probability = probabilities.applyAsDouble(outcome);
        if (probability >= NEGLIGIBLE) {
          appendTenDigits(lines.append(digits).append(' '), probability).append('\n');
        }
        if (lines.length() >= BATCH || outcome == end - 1) {
          out.write(ascii(lines.toString()));
          lines.setLength(0);
        }
        for (int i = digits.length - 1; i >= 0 && ++digits[i] == '3'; i--) {
          digits[i] = '0';
        }
      }
    };
  }

  String drawCounts(long shots, long seed) {
    Histogram histogram = new Histogram();
    for (Map.Entry<String, Long> count : state.sample(wires, shots, seed).entrySet()) {
      double share = (double) count.getValue() / shots;
      if (histogram.offer(share)) {
        histogram.add(count.getKey(), share, Words.grouped(count.getValue()));
      }
    }
    return histogram.draw(
        Words.grouped(shots) + (shots == 1 ? " shot of " : " shots of ") + wireNames());
  }

  String drawProbabilities() {
    Histogram histogram = new Histogram();
    IntToDoubleFunction probabilities = state.probabilities(wires);
    for (int outcome = 0, end = Trits.states(wires.length); outcome < end; outcome++) {
      double share = probabilities.applyAsDouble(outcome);
      if (share >= NEGLIGIBLE && histogram.offer(share)) {
        histogram.add(Ints.join("", Trits.digits(outcome, wires.length)), share, "");
      }
    }
    return histogram.draw("Probabilities of " + wireNames());
  }

  private String wireNames() {
    return (wires.length == 1 ? "wire " : "wires ") + Ints.join(" ", wires);
  }

  /** Writes a probability without an exponent, many times faster than {@code BigDecimal} does. */
  static StringBuilder appendTenDigits(StringBuilder text, double probability) {
    int zeros = -1; // between the point and the first digit
    double scale = TEN_DIGITS; // exact up to 1e22
    for (; probability * scale < TEN_DIGITS - 0.05; scale *= 10) {
      zeros++;
    }
    long digits = Math.round(probability * scale);
    if (zeros < 0) {
      return text.append('1');
    }
    text.append("0.");
    for (int i = 0; i < zeros; i++) {
      text.append('0');
    }
    while (digits % 10 == 0) {
      digits /= 10;
    }
    return text.append(digits);
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }
}
