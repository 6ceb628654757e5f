#include "bench/io/latex.h"
#include "bench/table/print.h"
#include "bench/table/sheet.h"

/* An algorithm has two columns, which meet before the ±. */
static void append_head(rxb_text *out, const sheet *s) {
    rxb_append(out, "\\begin{tabular}{l");
    for (uint32_t i = 1; i < s->headings.count; i++)
        rxb_append(out, i < s->labels ? "r" : " r@{}l");
    rxb_append(out, "}\n\\toprule\n");
    for (uint32_t i = 0; i < s->headings.count; i++) {
        rxb_append(out, i == 0 ? "" : i < s->labels ? " & " : " & \\multicolumn{2}{c}{");
        io_append_latex(out, s->headings.at[i]);
        rxb_append(out, i < s->labels ? "" : "}");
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

static void append_cell(rxb_text *out, const sheet_cell *cell) {
    if (cell->word) {
        rxb_append_format(out, " & \\multicolumn{2}{c}{%s}", cell->word);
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

static void append_lines(rxb_text *out, const sheet *s) {
    for (size_t line = 0; line < s->lines; line++) {
        rxb_append(out, s->starts_group[line] ? "\\addlinespace\n" : "");
        for (uint32_t i = 0; i < s->labels; i++) {
            rxb_append(out, i ? " & " : "");
            io_append_latex(out, s->label_texts[line * s->labels + i]);
        }
        for (uint32_t i = 0; i < s->algorithms; i++)
            append_cell(out, &s->cells[line * s->algorithms + i]);
        rxb_append(out, " \\\\\n");
    }
    rxb_append(out, "\\bottomrule\n\\end{tabular}\n");
}

static void append_notes(rxb_text *out, const sheet *s) {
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

void digest_append_latex(rxb_text *out, const digest *d, bool standalone) {
    rxb_append(
        out,
        standalone
            ? "\\documentclass{article}\n\\usepackage[a4paper,landscape,margin=15mm]{geometry}\n"
              "\\usepackage{booktabs}\n\\pagestyle{empty}\n\\begin{document}\n"
            : "% Needs \\usepackage{booktabs}.\n");
    for (uint32_t measure = 0; measure < d->request->measures.count; measure++) {
        const sheet s = sheet_of(out->arena, d, measure);
        rxb_append(out, "\\begin{table}[htbp]\n\\centering\n\\caption{");
        io_append_latex(out, s.title);
        rxb_append(out, ".}\n\\smallskip\n");
        append_head(out, &s);
        append_lines(out, &s);
        append_notes(out, &s);
        rxb_append(out, "\\end{table}\n");
    }
    rxb_append(out, standalone ? "\\end{document}\n" : "");
}
