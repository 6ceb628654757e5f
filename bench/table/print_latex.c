#include "bench/io/escape.h"
#include "bench/table/layout.h"

/* An algorithm has two columns, which meet before the ±. */
static void append_head(rxb_text *out, const table_layout *s) {
    rxb_append(out, "\\begin{tabular}{l");
    for (uint32_t i = 1; i < s->headings.count; i++)
        rxb_append(out, i < s->labels.count
                            ? (strcmp(s->headings.at[i], "settings") == 0 ? "l" : "r")
                            : " r@{}l");
    rxb_append(out, "}\n\\toprule\n");
    for (uint32_t i = 0; i < s->headings.count; i++) {
        rxb_append(out, i == 0 ? "" : i < s->labels.count ? " & " : " & \\multicolumn{2}{c}{");
        io_append_latex(out, s->headings.at[i]);
        rxb_append(out, i < s->labels.count ? "" : "}");
    }
    rxb_append(out, " \\\\\n\\midrule\n");
}

static void append_number(rxb_text *out, const char *before, const char *number, bool bold) {
    const char *const exponent = strchr(number, 'e');
    rxb_append_format(out, "$%s%s{%.*s", before, bold ? "\\mathbf" : "", (int)strcspn(number, "e"),
                      number);
    if (exponent)
        rxb_append_format(out, "\\cdot 10^{%s%s}", exponent[1] == '-' ? "-" : "",
                          exponent + 2 + (exponent[2] == '0' && exponent[3]));
    rxb_append(out, "}$");
}

static void append_cell(rxb_text *out, const layout_cell *cell) {
    if (cell->word) {
        rxb_append_format(out, " & \\multicolumn{2}{c}{%s}",
                          io_escaped(out->arena, io_append_latex, cell->word));
        return;
    }
    rxb_append(out, " & ");
    append_number(out, cell->exact ? "{=}\\," : "", cell->number.mean, cell->best);
    rxb_append(out, " & ");
    if (cell->number.reach)
        append_number(out, "{}\\pm", cell->number.reach, cell->best);
    if (*cell->marks)
        rxb_append_format(out, "\\textsuperscript{%s}",
                          io_escaped(out->arena, io_append_latex, cell->marks));
}

static void write_lines(io_output *out, rxb_arena *scratch, const table_layout *s) {
    for (uint32_t number = 0; number < s->table->lines.count; number++, rxb_rewind(scratch, 0)) {
        const layout_line line = layout_line_at(scratch, s, number);
        rxb_text text = {.arena = scratch};
        rxb_append(&text, line.starts_group ? "\\addlinespace\n" : "");
        for (uint32_t i = 0; i < line.labels.count; i++) {
            rxb_append(&text, i ? " & " : "");
            io_append_latex(&text, line.labels.at[i]);
        }
        for (uint32_t i = 0; i < s->table->algorithms.count; i++)
            append_cell(&text, &line.cells[i]);
        rxb_append_format(&out->text, "%s \\\\\n", rxb_string(&text));
        io_spill(out);
    }
    rxb_append(&out->text, "\\bottomrule\n\\end{tabular}\n");
}

static void append_notes(rxb_text *out, const table_layout *s) {
    if (!s->best_meaning && s->notes.count == 0)
        return;
    rxb_append(out, "\\par\\smallskip\\footnotesize\n");
    if (s->best_meaning)
        rxb_append_format(out, "\\textbf{Bold}: %s\\par\n", s->best_meaning);
    for (uint32_t i = 0; i < s->notes.count; i++) {
        io_append_latex(out, s->notes.at[i]);
        rxb_append(out, "\\par\n");
    }
}

void table_write_latex(io_output *output, const mean_table *table, bool standalone) {
    rxb_text *const out = &output->text;
    rxb_append(
        out,
        standalone
            ? "\\documentclass{article}\n\\usepackage[a4paper,landscape,margin=15mm]{geometry}\n"
              "\\usepackage{booktabs}\n\\pagestyle{empty}\n\\begin{document}\n"
            : "% Needs \\usepackage{booktabs}.\n");
    for (uint32_t measure = 0; measure < table->request->formulas.count; measure++) {
        const table_layout s = layout_of(out->arena, output->scratch, table, measure);
        rxb_append(out, "\\begin{table}[htbp]\n\\centering\n\\caption{");
        io_append_latex(out, s.title);
        rxb_append(out, ".}\n\\smallskip\n");
        append_head(out, &s);
        write_lines(output, output->scratch, &s);
        append_notes(out, &s);
        rxb_append(out, "\\end{table}\n");
    }
    rxb_append(out, standalone ? "\\end{document}\n" : "");
}
