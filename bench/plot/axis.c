#include "bench/plot/axis.h"

#include <math.h>

#include "bench/io/escape.h"

enum { MOST_TICKS = 7 };

static const double margin = 0.04;

static void append_tick(rxb_text *script, char letter, const plot_axis *axis, double value) {
    const unit kind = axis->unit == UNIT_COUNT ? UNIT_ROUGH_COUNT : axis->unit;
    rxb_append_format(script, "set %ctics add (\"%s\" %.15g)\n", letter,
                      unit_format(script->arena, kind, value), value);
}

static void append_linear(rxb_text *script, char letter, const plot_axis *axis, double most) {
    const double end = most > 0 ? most * (1 + margin) : 1;
    const double decade = pow(10, floor(log10(end / MOST_TICKS)));
    const double wanted = end / MOST_TICKS / decade;
    const double step = decade * (wanted <= 2 ? 2 : wanted <= 5 ? 5 : 10);
    rxb_append_format(script, "set %crange [0:%.6g]\n", letter, end);
    for (int i = 0; i * step <= end; i++)
        append_tick(script, letter, axis, i * step);
}

/* A narrow range gets ticks between the powers of ten, and a wide one skips some. */
static void append_logarithmic(rxb_text *script, char letter, const plot_axis *axis, double least,
                               double most) {
    static const double fine[] = {1, 1.5, 2, 3, 5, 7, 0}, medium[] = {1, 2, 5, 0}, tens[] = {1, 0};
    const double span = log10(most) - log10(least);
    const double pad = fmax(span * margin, (0.45 - span) / 2);
    const double from = log10(least) - pad, to = log10(most) + pad;
    const double *const multiples = span < 0.9 ? fine : span < 2.3 ? medium : tens;
    const int stride = (int)((to - from) / (MOST_TICKS + 1)) + 1;
    rxb_append_format(script, "set logscale %c\nset %crange [%.6e:%.6e]\n", letter, letter,
                      pow(10, from), pow(10, to));
    for (int power = (int)floor(from); power <= to; power++)
        for (const double *multiple = multiples; *multiple > 0 && power % stride == 0; multiple++)
            if (power + log10(*multiple) >= from && power + log10(*multiple) <= to)
                append_tick(script, letter, axis, *multiple * pow(10, power));
}

bool plot_can_show(const plot_axis *axis, double value) {
    return value < 1e100 && (axis->linear ? value >= 0 : value > 1e-100);
}

void plot_append_axis(rxb_text *script, char letter, const plot_axis *axis, double least,
                      double most) {
    rxb_append_format(script, "%c_label = %s\nunset logscale %c\nset %ctics ()\n", letter,
                      io_escaped(script->arena, io_append_gnuplot, axis->label), letter, letter);
    if (axis->linear)
        append_linear(script, letter, axis, most);
    else
        append_logarithmic(script, letter, axis, least, most);
}
