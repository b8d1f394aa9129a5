package org.tercet.suite;

import static java.util.Objects.requireNonNull;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.tercet.ir.syntax.Words;

/** Writes a run as one page, which has no script and loads nothing. */
final class HtmlReport {
  private static final int LONGEST_LABEL = 24;
  private static final int MOST_ROWS_UNFOLDED = 20;

  private final StringBuilder page = new StringBuilder();
  private final Results results;
  private final List<String> pipelines;

  private HtmlReport(Results results) {
    this.results = results;
    this.pipelines = results.setup().pipelineNames();
  }

  static String of(Results results) {
    HtmlReport report = new HtmlReport(results);
    report.opening();
    report.ratios();
    report.markedRows();
    results.families().forEach(report::family);
    report.setup();
    return report.page.append("</html>\n").toString();
  }

  private void opening() {
    try {
      page.append(
          Resources.toString(
              requireNonNull(HtmlReport.class.getResource("head.html")), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    paragraph(
        Finding.of(results.rows()) == Finding.GOOD ? "good" : "alert",
        results.tally()
            + " "
            + results.gap().orElse("A row is ok if its result is " + Status.OK.meaning + "."));
    for (String pipeline : pipelines) {
      if (pipeline.length() > LONGEST_LABEL) {
        page.append("<p>" + label(pipeline) + " is " + code(pipeline) + "</p>\n");
      }
    }
  }

  private void ratios() {
    if (pipelines.size() == 1) {
      return;
    }
    write("<h2>Against %s</h2>\n", label(pipelines.get(0)));
    paragraph(
        "note",
        "Geometric means of ratios: below 1 is better. Wins and losses are in CX. Where the baseline is ok, a marked row is a loss, and enters the means at its pipeline's worst ratio, or at 1 if that is more.");
    boolean calibrated = hasFidelity(results.rows());
    table(
        "<th class=text>pipeline<th class=text>family<th>CX<th>depth<th>pulses<th>time"
            + (calibrated ? "<th>error" : "")
            + "<th>won<th>tied<th>lost<th>marked");
    for (Ratio ratio : Ratio.of(results)) {
      page.append(ratio.family().equals(Ratio.ALL) ? "<tr class=total>" : "<tr>");
      write("<td class=text>%s%s", label(ratio.pipeline()), text(ratio.family()));
      cells(
          Text.ratio(ratio.cx()),
          Text.ratio(ratio.depth()),
          Text.ratio(ratio.pulses()),
          Text.ratio(ratio.time()));
      if (calibrated) {
        cells(Text.ratio(ratio.error()));
      }
      cells(ratio.wins(), ratio.ties(), ratio.losses());
      write("<td%s>%s\n", ratio.marked() == 0 ? "" : " class=marked", ratio.marked());
    }
    endTable();
  }

  private static boolean hasFidelity(List<Row> rows) {
    return rows.stream().anyMatch(Metric.ERROR::isIn);
  }

  private void markedRows() {
    List<Row> marked =
        results.rows().stream().filter(row -> !row.ok() && row.status() != Status.MISSING).toList();
    if (marked.isEmpty()) {
      return;
    }
    write("<h2>Marked rows</h2>\n<details%s>", marked.size() <= MOST_ROWS_UNFOLDED ? " open" : "");
    write("<summary>%s</summary>\n", Words.count(marked.size(), "row"));
    table("<th class=text>case<th class=text>pipeline<th class=text>status<th class=text>why");
    for (Row row : marked) {
      write("<tr>%s<td class=text>%s", text(row.caseId().toString()), label(row.pipeline()));
      write("%s%s\n", mark(row, 1), text(row.detail()));
    }
    endTable();
    page.append("</details>\n");
  }

  private void family(String name, List<List<Row>> cases) {
    page.append("<h2>" + Text.html(name.equals(Case.OWN) ? "Your circuits" : name) + "</h2>\n");
    Family.find(name).ifPresent(family -> paragraph("note", family.describe()));
    List<Row> rows = cases.stream().flatMap(List::stream).toList();
    boolean bounded = rows.stream().anyMatch(row -> row.lowerBound() != null);
    if (rows.stream().anyMatch(Row::ok)) {
      plots(rows, bounded);
    }
    StringBuilder head = new StringBuilder("<th colspan=" + (bounded ? 5 : 4) + ">");
    boolean calibrated = hasFidelity(rows);
    pipelines.forEach(
        pipeline ->
            head.append("<th colspan=" + (calibrated ? 5 : 4) + " class=group>" + label(pipeline)));
    head.append("<tr><th class=text>case<th>qutrits<th class=text>device<th class=text>layout");
    head.append(bounded ? "<th>CX at least" : "");
    table(
        head
            + ("<th class=first>CX<th>depth<th>pulses<th>ms" + (calibrated ? "<th>fidelity" : ""))
                .repeat(pipelines.size()));
    cases.forEach(group -> caseLine(group, bounded, calibrated));
    endTable();
  }

  private void plots(List<Row> rows, boolean bounded) {
    List<String> topologies =
        rows.stream().filter(row -> row.qutrits() != null).map(Row::topology).distinct().toList();
    page.append("<p class=legend>");
    pipelines.forEach(pipeline -> page.append(label(pipeline)));
    for (int topology = 0; topology < topologies.size(); topology++) {
      legend(Plot.stroke("#444", topology), topologies.get(topology));
    }
    if (bounded) {
      legend(Plot.BOUND_STYLE, "lower bound");
    }
    page.append(rows.stream().allMatch(Row::ok) ? "" : "<span>× marked</span>")
        .append("</p>\n<div class=plots>\n");
    for (Metric metric : Metric.values()) {
      if (!rows.stream().filter(Row::ok).allMatch(metric::isIn)) {
        continue;
      }
      String plot = new Plot(metric, rows).draw(pipelines, topologies);
      write("<div role=img aria-label='%s against qutrits'>%s</div>\n", metric.title, plot);
    }
    page.append("</div>\n");
  }

  private void legend(String style, String name) {
    write("<span><svg width=30 height=8><path d='M0 4H30' %s/></svg> ", style);
    write("%s</span>", Text.html(name));
  }

  private void caseLine(List<Row> rows, boolean bounded, boolean calibrated) {
    Row first = rows.get(0);
    write("<tr>%s<td>%s", text(first.name()), Objects.toString(first.qutrits(), ""));
    page.append(text(first.device())).append(text(first.layout()));
    page.append(bounded ? "<td>" + Objects.toString(first.lowerBound(), "") : "");
    DoubleSummaryStatistics counts =
        rows.stream().filter(Row::ok).mapToDouble(Metric.CX::of).summaryStatistics();
    for (Row row : rows) {
      if (row.ok()) {
        boolean best = Metric.CX.of(row) == counts.getMin() && counts.getMin() < counts.getMax();
        write("<td class=%s>%s", best ? "'first best'" : "first", Metric.CX.format(row));
        cells(Metric.DEPTH.format(row), Metric.PULSES.format(row), Metric.TIME.format(row));
        if (calibrated) {
          cells(Text.fidelity(row.fidelity()));
        }
      } else {
        page.append(mark(row, calibrated ? 5 : 4));
      }
    }
    page.append('\n');
  }

  private void setup() {
    Setup setup = results.setup();
    page.append(
        "<h2>To repeat this run</h2>\n<pre>" + Text.html(setup.command()) + "</pre>\n<dl>\n");
    term("Tercet", Text.html(setup.tercet() + ", build " + setup.build()));
    term("Java", Text.html(setup.java()));
    String shards = setup.shards() == 1 ? "" : ", for one of " + setup.shards() + " shards";
    term("Machine", Text.html(setup.machine() + shards));
    term("Seed", Long.toString(setup.seed()));
    for (Setup.Plugin plugin : setup.plugins()) {
      term("Plug-in", Text.html(plugin.path() + ", digest " + plugin.digest()));
    }
    setup.pipelines().forEach(pipeline -> term(label(pipeline.name()), code(pipeline.passes())));
    page.append("</dl>\n");
    paragraph(
        "note",
        "Depth counts layers of two-qutrit gates. A time is one run of the passes, without the check. The plots' vertical scales are logarithmic.");
  }

  private String label(String pipeline) {
    int index = pipelines.indexOf(pipeline);
    String name = pipeline.length() > LONGEST_LABEL ? "pipeline " + (index + 1) : pipeline;
    return "<span class=pipeline title='%s'><i style='background:%s'></i>%s</span>"
        .formatted(Text.html(pipeline), Plot.color(index), Text.html(name));
  }

  private static String mark(Row row, int columns) {
    return "<td class=marked colspan=%s title='%s'>%s"
        .formatted(columns, Text.html(row.status().meaning), row.status());
  }

  private static String text(String words) {
    return "<td class=text>" + Text.html(words);
  }

  private static String code(String words) {
    return "<code>" + Text.html(words) + "</code>";
  }

  @SuppressWarnings("AnnotateFormatMethod") // This module does not read that annotation.
  private void write(String template, Object... markup) {
    page.append(template.formatted(markup));
  }

  private void cells(Object... values) {
    Stream.of(values).forEach(value -> page.append("<td>").append(value));
  }

  private void paragraph(String kind, String words) {
    page.append("<p class=" + kind + ">" + Text.html(words) + "</p>\n");
  }

  private void term(String name, String markup) {
    page.append("<dt>" + name + "<dd>" + markup + "\n");
  }

  private void table(String head) {
    write("<div class=scroll><table><thead><tr>%s<tbody>\n", head);
  }

  private void endTable() {
    page.append("</table></div>\n");
  }
}
