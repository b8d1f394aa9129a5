package org.tercet.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tercet.ir.InputException;

class DeviceTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "line:5,5,4",
    "ring:5,5,5",
    "ring:2,2,1",
    "ring:1,1,0",
    "star:5,5,4",
    "full:5,5,10",
    "GRID:3X4,12,17",
    "heavyhex:1x1,12,12",
    "heavyhex:1x2,21,22",
    "heavyhex:2x1,21,22",
    "heavyhex:4x4,111,126",
    "heavyhex:3x2,49,54"
  })
  void familiesHaveTheirSizes(String spec, int wires, int edges) {
    Graph<Integer, DefaultEdge> graph = Device.parse(spec).toGraph();
    assertThat(graph.vertexSet()).hasSize(wires);
    assertThat(graph.edgeSet()).hasSize(edges);
  }

  @Test
  void heavyHexagonsHaveTwelveWires() {
    assertThat(org.jgrapht.GraphMetrics.getGirth(Device.parse("heavyhex:3x3").toGraph()))
        .isEqualTo(12);
    assertThat(Device.parse("heavyhex:2x1").neighbors(9)).containsExactly(8, 10, 14);
  }

  @Test
  void aLargeDeviceTakesTheLowestNeighbourOnNearAndFarPathsAlike() {
    Device device = Device.parse("grid:100x100");
    for (int from : new int[] {0, 4_848, 5_047, 5_050, 5_052, 5_249, 5_353, 9_999}) {
      int[] path = device.path(from, 5_050);
      assertThat(path).hasSize(stepsToCentre(from) + 1).startsWith(from);
      for (int i = 1; i < path.length; i++) {
        int left = path.length - 1 - i;
        assertThat(
                Arrays.stream(device.neighbors(path[i - 1]))
                    .filter(wire -> stepsToCentre(wire) == left)
                    .min())
            .hasValue(path[i]);
      }
    }
  }

  private static int stepsToCentre(int wire) {
    return Math.abs(wire / 100 - 50) + Math.abs(wire % 100 - 50);
  }

  @Test
  void aGraphGivesTheDeviceOfItsEdges() {
    var graph = Device.parse("star:5").toGraph();
    graph.removeVertex(2);
    Device device = Device.of(graph);
    assertThat(device.size()).isEqualTo(5);
    assertThat(device.neighbors(0)).containsExactly(1, 3, 4);
    assertThat(device.neighbors(2)).isEmpty();
  }

  @Test
  void distancesAgreeWithJGraphT() {
    Device device = Device.parse("heavyhex:2x2");
    var paths = new org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths<>(device.toGraph());
    for (int a = 0; a < device.size(); a++) {
      for (int b = 0; b < device.size(); b++) {
        assertThat(device.distance(a, b)).isEqualTo((int) paths.getPathWeight(a, b));
        assertThat(device.path(a, b)).hasSize(device.distance(a, b) + 1).startsWith(a).endsWith(b);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 1\n1 2",
        "\uFEFFsource,target\r\n0,1\r\n\r\n1, 2 # last\r\n",
        "My chip\n\"q1\";\"q2\"\n\"0\";\"1\"\n;\n2;1\n1;0\n",
        "(0, 1),\n(1,\t2)",
        "0.000000000000000000e+00 1.000000000000000000e+00\n1.000000000000000000e+00 2.0e+00\n",
        "[[0, 1],\n [1, 2]]",
        "{0,1}\n{1,2}",
        "'0','1'\n'1','2'",
        "| a | b |\n|---|---|\n| 0 | 1 |\n| 1 | 2 |",
        "\"0,1\"\n\"1 2\"",
        "0-1\n1->2",
        "0 1#first\n1 2%second",
        "0,1#first\n1,2%second\n0,1// third",
        "0 1 {}\n1 2 {}",
        "Chip 7, second run\nqubit 1,qubit 2\n0,1\n1,2",
        ",target,source\n0,1,0\n1,2,1",
        "\"V1\" \"V2\"\n\"1\" 0 1\n\"2\" 1 2",
        ",0,1,2\n0,0,1,0\n1,1,0,1\n2,0,1,0"
      })
  void edgeListsReadAsPeopleSaveThem(String text) throws IOException {
    Device device = read(text);
    assertThat(device.size()).isEqualTo(3);
    assertThat(device.neighbors(1)).containsExactly(0, 2);
    assertThat(device.areAdjacent(0, 2)).isFalse();
    assertThat(device.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "0 1/2|:2:1: an edge is two wire numbers",
        "q0 q1/q1 q2|:1:1: expected a wire number",
        "0,0,1/1,1,2|may be an index",
        "0 1/1 1|:2:3: an edge joins two different wires",
        "0 1/1 x|:2:3: expected a wire number, but got 'x'",
        "O 1/0 2|:1:1: expected a wire number",
        "0 1 5 6|:1:7: an edge is two wire numbers",
        "0 70000|past the limit",
        "# empty|no edges found"
      })
  void badEdgeListsAreNamed(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "gird:3x3,did you mean 'grid'",
    "grid:9,as in grid:3x4",
    "line:0,has 0 wires",
    "grid:99999x99999,a device has from 1",
    "nowhere.edges,no device or file"
  })
  void badNamesAreNamed(String spec, String message) {
    assertThatThrownBy(() -> Device.parse(spec))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void wiresKeepTheirNumbers() throws IOException {
    Device device = read("0 1\n1 2\n2 5\n7 8");
    assertThat(device.size()).isEqualTo(9);
    assertThat(device.edgeCount()).isEqualTo(4);
    assertThat(device.path(0, 5)).containsExactly(0, 1, 2, 5);
    assertThat(device.distance(0, 7)).isEqualTo(-1);
    assertThatThrownBy(() -> device.path(0, 7)).hasMessageContaining("no path from wire 0");
  }

  private Device read(String text) throws IOException {
    return Device.parse(Files.writeString(folder.resolve("chip.edges"), text).toString());
  }
}
