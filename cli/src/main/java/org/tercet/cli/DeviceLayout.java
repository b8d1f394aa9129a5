package org.tercet.cli;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.tercet.routing.Device;
import org.tercet.routing.graph.Weights;

/**
 * Finds where to draw a device's wires, so that distances on the page follow those on the device:
 * stress majorisation (Gansner, Koren and North, 2004). An edge is about 1 long. It takes time
 * quadratic in the wires.
 */
final class DeviceLayout {
  private static final int ROUNDS = 100;

  final double[] x;
  final double[] y;
  private final Device device;
  private final int[] wires;

  /** Parts that are cut off from each other are drawn this far apart. */
  private final int gap;

  /** Takes the wires to draw, and gives their coordinates from 0, in the same order. */
  DeviceLayout(Device device, int[] wires) {
    this.device = device;
    this.wires = wires;
    x = new double[wires.length];
    y = new double[wires.length];
    gap = 2 + (int) Math.sqrt(wires.length);
    if (device.isComplete()) {
      circle();
    } else {
      spanByCorners();
      for (int round = 0; round < ROUNDS; round++) {
        IntStream.range(0, wires.length).forEach(this::relax);
      }
      straighten();
    }
    for (double[] axis : List.of(x, y)) {
      double least = Arrays.stream(axis).min().orElseThrow();
      Arrays.setAll(axis, i -> axis[i] - least);
    }
  }

  private void circle() {
    double radius = Math.max(0.6, 0.4 * wires.length);
    Arrays.setAll(x, i -> radius * StrictMath.sin(2 * Math.PI * i / wires.length));
    Arrays.setAll(y, i -> -radius * StrictMath.cos(2 * Math.PI * i / wires.length));
  }

  private int distance(int i, int j) {
    int distance = device.distance(wires[i], wires[j]);
    return distance < 0 ? gap : distance;
  }

  /** Starts from the distances to two pairs of far wires, which leaves a grid without folds. */
  private void spanByCorners() {
    int a = farthest(i -> distance(0, i));
    int b = farthest(i -> distance(a, i));
    int c = farthest(i -> Math.min(distance(a, i), distance(b, i)));
    int d = farthest(i -> distance(c, i));
    SplittableRandom jitter = new SplittableRandom(0);
    Arrays.setAll(x, i -> (distance(a, i) - distance(b, i) + jitter.nextDouble(0.1)) / 2);
    Arrays.setAll(y, i -> (distance(c, i) - distance(d, i) + jitter.nextDouble(0.1)) / 2);
  }

  private int farthest(ToIntFunction<Integer> distance) {
    return IntStream.range(0, wires.length)
        .boxed()
        .max(Comparator.comparingInt(distance))
        .orElseThrow();
  }

  private void relax(int i) {
    double sumX = 0;
    double sumY = 0;
    double total = 0;
    for (int j = 0; j < wires.length; j++) {
      if (j != i) {
        double wanted = distance(i, j);
        double dx = x[i] - x[j];
        double dy = y[i] - y[j];
        double stretch = wanted / Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
        double weight = 1 / (wanted * wanted);
        sumX += weight * (x[j] + stretch * dx);
        sumY += weight * (y[j] + stretch * dy);
        total += weight;
      }
    }
    x[i] = sumX / total;
    y[i] = sumY / total;
  }

  /** Turns the edges towards the axes, and then the first wires to the top left, in a row. */
  private void straighten() {
    double sin = 0;
    double cos = 0;
    for (int[] edge : Weights.edges(device).toList()) {
      int i = Arrays.binarySearch(wires, edge[0]);
      int j = Arrays.binarySearch(wires, edge[1]);
      double angle = 4 * StrictMath.atan2(y[j] - y[i], x[j] - x[i]);
      sin += StrictMath.sin(angle);
      cos += StrictMath.cos(angle);
    }
    turn(-StrictMath.atan2(sin, cos) / 4);
    if (Math.abs(y[1] - y[0]) > Math.abs(x[1] - x[0])) {
      turn(Math.PI / 2);
    }
    for (double[] axis : List.of(x, y)) {
      double sign = axis[0] > axis[wires.length - 1] ? -1 : 1;
      Arrays.setAll(axis, i -> sign * axis[i]);
    }
  }

  private void turn(double angle) {
    double sin = StrictMath.sin(angle);
    double cos = StrictMath.cos(angle);
    for (int i = 0; i < wires.length; i++) {
      double turned = cos * x[i] - sin * y[i];
      y[i] = sin * x[i] + cos * y[i];
      x[i] = turned;
    }
  }
}
