package org.tercet.interop.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.tercet.ir.Angle;
import org.tercet.ir.Circuit;
import org.tercet.ir.Gate;
import org.tercet.ir.text.CircuitReader;
import org.tercet.testing.RandomCircuits;

class DrawingTest {
  private static final Circuit SMALL =
      new CircuitReader()
          .parse(
              "qutrits 3\ninput 1 0 2\nh 0\ncx2 0 2\ng0(2*my_angle - pi/3) Z1^2 X2\nphase(1e-9)\nmeasure 2 0");

  @Test
  void textShowsGatesLayoutPhaseAndTheOrderOfMeasurement() {
    assertThat(TextDrawing.of(SMALL))
        .isEqualTo(
            """
        q1 on 0 ─[h]──●───────────────────────────[M1]─ q0
                      │
        q0 on 1 ──────┼──[g0(2·my_angle-π/3) Z²]─────── q1
                      │             │
        q2 on 2 ─────(-)───────────[X]────────────[M0]─ q2
        global phase 1E-9
        """);
  }

  @Test
  void controlsShowTheirLevelsAndZeroWiresTheirStart() {
    Circuit circuit =
        new CircuitReader()
            .parse(
                "qutrits 3\nzero 2\nstate(0,0, 1,0, 0,0) 0\nx 2 ctrl 0=2 1=0|1\nphase(pi) ctrl 2=1 1=0");
    assertThat(TextDrawing.of(circuit))
        .isEqualTo(
            """
        0 |0> ─[state]────●2─────────────────
                          │
        1     ────────────●0,1─[●0 phase(π)]─
                          │          │
        2 |0> ───────────[x]─────────●1──────
        """);
    assertThat(SvgDrawing.of(circuit)).contains(">0,1<", ">phase(π)<", ">2 |0&gt;<");
    assertThat(QuantikzDrawing.of(circuit))
        .contains("\\lstick{2 $|0\\rangle$}", "\\phase{0{,}1}", "\\mathrm{phase}(\\pi)");
  }

  @Test
  void aLongCircuitFoldsAndLosesNoGate() throws Exception {
    Circuit circuit = new RandomCircuits(1).circuit(5, 300, Gate.CX, Gate.CX2, Gate.RY01);
    int cx = circuit.counts().cx();
    String text = TextDrawing.of(circuit);
    assertThat(text.lines()).allMatch(line -> line.length() <= 100);
    assertThat(text.chars().filter(c -> c == '●').count()).isEqualTo(cx);
    assertThat(QuantikzDrawing.of(circuit).split("\\\\control", -1)).hasSize(cx + 1);
    var svg =
        javax.xml.parsers.DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new org.xml.sax.InputSource(new java.io.StringReader(SvgDrawing.of(circuit))));
    assertThat(svg.getElementsByTagName("circle").getLength()).isEqualTo(2 * cx);
    assertThat(Double.parseDouble(svg.getDocumentElement().getAttribute("width")))
        .isLessThan(1_000);
  }

  @Test
  void namesStayTextInTex() {
    assertThat(QuantikzDrawing.of(SMALL))
        .contains("2\\,\\textit{my\\_angle}-\\pi/3", "1{\\cdot}10^{-9}");
    assertThat(AngleLabels.tex(Angle.parse("gamma12 + input + a1E5")))
        .isEqualTo("\\textit{a1E5}+\\gamma_{12}+\\textit{input}");
  }

  @Test
  void texIsAsciiAndNoNameBecomesACommand() {
    assertThat(QuantikzDrawing.of(new CircuitReader().parse("qutrits 1\nrz02(Δ) 0")))
        .contains("\\gate{\\mathrm{rz02}(\\Delta{})}");
    assertThat(TexNames.of("Δté角"))
        .isEqualTo("\\textit{\\ensuremath{\\Delta}t\\'{e}\\textup{[U+89D2]}}");
    for (int c = 0; c < 0x2200; c++) {
      String tex = AngleLabels.tex(Angle.symbol("a" + (char) c + "evil"));
      assertThat(tex).matches("[ -~&&[^$&#%]]*").doesNotContain("\\evil");
      assertThat(tex.replace("{", "")).hasSameSizeAs(tex.replace("}", ""));
    }
  }

  @Test
  void namesStayTextInSvg() throws Exception {
    Circuit circuit =
        Circuit.builder(1)
            .rotate(Gate.R0, Angle.symbol("</text>&\u001b").plus(Angle.symbol("π")), 0)
            .build();
    var svg =
        javax.xml.parsers.DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new org.xml.sax.InputSource(new java.io.StringReader(SvgDrawing.of(circuit))));
    assertThat(svg.getDocumentElement().getTextContent())
        .contains("r0(\"</text>&[U+001B]\"+\"π\")");
  }

  @Test
  void idleWiresOfALargeDeviceAreLeftOut() {
    assertThat(TextDrawing.of(Circuit.builder(100).cx(40, 50).build()))
        .hasLineCount(4)
        .endsWith("98 idle wires not shown\n");
  }
}
