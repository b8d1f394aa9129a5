package org.tercet.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tercet.ir.Circuit;
import org.tercet.ir.InputException;
import org.tercet.ir.text.CircuitReader;

class CirqTest {
  private static final String SHIFT = "{'cirq_type':'XPowGate','exponent':1,'dimension':3}";
  private static final String MEASURE = "{'cirq_type':'MeasurementGate','key':'k','qid_shape':[3]}";
  private static final String T = "{'cirq_type':'sympy.Symbol','name':'t'}";

  private static String line(int x) {
    return "{'cirq_type':'LineQid','x':" + x + ",'dimension':3}";
  }

  private static String on(String gate, String... qids) {
    return "{'cirq_type':'GateOperation','gate':"
        + gate
        + ",'qubits':["
        + String.join(",", qids)
        + "]}";
  }

  private static String clock(String exponent) {
    return on("{'cirq_type':'ZPowGate','exponent':" + exponent + ",'dimension':3}", line(0));
  }

  private static String circuit(String... operations) {
    return "{'cirq_type':'FrozenCircuit','moments':[{'cirq_type':'Moment','operations':[\n"
        + String.join(",\n", operations)
        + "]}]}";
  }

  private static String call(String circuit, String fields) {
    return "{'cirq_type':'CircuitOperation','circuit':" + circuit + "," + fields + "}";
  }

  private static Circuit read(String... operations) {
    return CircuitFormat.reader()
        .allowingParameters(name -> name.equals("t"))
        .parse("in", circuit(operations).replace('\'', '"'));
  }

  private static void refuses(String message, String... operations) {
    assertThatThrownBy(() -> read(operations))
        .isInstanceOf(InputException.class)
        .hasMessageMatching("(?s)in:\\d+:\\d+: .*")
        .hasMessageContaining(message);
  }

  @Test
  void wiresAreTheSortedQidsAndOutcomesKeepTheirOrder() {
    Stream<String> qids =
        Stream.of(
            "{'cirq_type':'NamedQid','name':'q10','dimension':3}",
            line(7),
            "{'cirq_type':'NamedQid','name':'q2','dimension':3}",
            "{'cirq_type':'GridQid','row':9,'col':0,'dimension':3}",
            line(-1));
    assertThat(read(qids.map(qid -> on(MEASURE, qid)).toArray(String[]::new)).measured())
        .containsExactly(4, 2, 3, 0, 1);
  }

  @Test
  void subcircuitsAreSharedRenamedBoundAndInverted() {
    String body = circuit(on(SHIFT, line(0)), clock("{'cirq_type':'sympy.Symbol','name':'s'}"));
    String bind = "'param_resolver':{'cirq_type':'ParamResolver','param_dict':[['s',1]]}";
    assertThat(
            read(
                call("{'cirq_type':'VAL','key':0,'val':" + body + "}", bind),
                call(
                    "{'cirq_type':'REF','key':0}",
                    bind + ",'repetitions':-2,'qubit_map':[[" + line(0) + "," + line(5) + "]]")))
        .isEqualTo(new CircuitReader().parse("qutrits 2\nx 0\nz 0\nz2 1\nx2 1\nz2 1\nx2 1"));
  }

  @Test
  void refusesWithThePlaceAndTheReason() {
    refuses(
        "2:99: moment 0, operation 0 (XPowGate): this wire is a qubit",
        on(SHIFT, "{'cirq_type':'LineQubit','x':0}"));
    refuses("dimension 4", on(SHIFT, line(0).replace('3', '4')));
    refuses("this gate is for qubits", on("{'cirq_type':'XPowGate','exponent':1}", line(0)));
    refuses("Cirq's 'ResetChannel'", on("{'cirq_type':'ResetChannel','dimension':3}", line(0)));
    refuses(
        "3:1: moment 0, operation 1 (XPowGate): this acts on a wire that was measured",
        on(MEASURE, line(0)),
        on(SHIFT, line(0)));
    refuses("confusion_map", on(MEASURE.replace("}", ",'confusion_map':[[[0],[]]]}"), line(0)));
    refuses("mid-circuit", "{'cirq_type':'ClassicallyControlledOperation'}");
    refuses("cannot be repeated", call(circuit(on(MEASURE, line(0))), "'repetitions':2"));
    refuses("linear", clock("{'cirq_type':'sympy.Mul','args':[" + T + "," + T + "]}"));
    refuses("the parameter 's' is unbound", clock(T.replace("'t'", "'s'")));
    refuses(
        "not unitary",
        on(
            "{'cirq_type':'MatrixGate','qid_shape':[3],'matrix':[[1,0,0],[0,1,0],[0,0,2]]}",
            line(0)));
    refuses("no VAL", call("{'cirq_type':'REF','key':0}", "'repetitions':1"));
    refuses("not valid JSON", "{'cirq_type':");
    refuses("'s' is unbound", on("{'cirq_type':'QutritZ0PowGate','exponent':'s'}", line(0)));
    refuses("once", on("{'cirq_type':'PermutationGate','permutation':[1],'dimension':3}", line(0)));
  }

  @Test
  void readsTheEmptyCircuitInvertedGatesAndOutcomesAndAnyTag() {
    assertThat(read()).isEqualTo(Circuit.builder(1).build());
    String tags =
        "[NaN,{'cirq_type':'VAL','key':0,'val':{'cirq_type':'Mine'}},{'cirq_type':'REF','key':0}]";
    String inverse = on("{'cirq_type':'_InverseCompositeGate','original':" + SHIFT + "}", line(0));
    assertThat(
            read(
                "{'cirq_type':'TaggedOperation','sub_operation':"
                    + inverse
                    + ",'tags':"
                    + tags
                    + "}",
                on("{'cirq_type':'Barrier','num_qubits':1,'qid_shape':[3]}", line(0)),
                on(MEASURE.replace("}", ",'invert_mask':[true]}"), line(0))))
        .isEqualTo(new CircuitReader().parse("qutrits 1\nx2 0\nbarrier 0\nx01 0\nmeasure 0"));
  }

  @Test
  void refusesLargeExpansionsBeforeWritingThemOut() {
    String doubling = circuit(on(SHIFT, line(0)));
    for (int key = 0; key < 40; key++) {
      doubling =
          circuit(
              call(
                  "{'cirq_type':'VAL','key':" + key + ",'val':" + doubling + "}",
                  "'repetitions':1"),
              call("{'cirq_type':'REF','key':" + key + "}", "'repetitions':1"));
    }
    refuses("limit of 10,000,000 operations", call(doubling, "'repetitions':1"));
    refuses("limit of 10,000,000 operations", call(circuit(), "'repetitions':2000000000"));
    String nested = on(SHIFT, line(0));
    for (int depth = 0; depth < 101; depth++) {
      nested = call(circuit(nested), "'repetitions':1");
    }
    refuses("limit of 100", nested);
  }

  @Test
  void keepsBarriersAndIdleWires() {
    Circuit circuit = new CircuitReader().parse("qutrits 4\nh 0\nbarrier 2 0\nx 2\nmeasure 2");
    Export export = CircuitFormat.CIRQ.write(circuit);
    assertThat(CircuitFormat.reader().parse(export.text())).isEqualTo(circuit);
    assertThat(export.warnings()).singleElement().asString().contains("no barriers");
  }
}
