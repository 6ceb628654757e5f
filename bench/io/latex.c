#include "bench/io/escape.h"

#include <ctype.h>
#include <uchar.h>
#include <utf8proc.h>

#include "base/utf8.h"
#include "base/vector.h"

typedef struct {
    char32_t code;
    const char *command;
} spelling;

/* [ and * would be arguments of the \\ that ends a table's previous line. */
static const spelling symbols[] = {
    {'\\', "$\\backslash$"},
    {'{', "$\\{$"},
    {'}', "$\\}$"},
    {'$', "$\\$$"},
    {'&', "\\&"},
    {'%', "\\%"},
    {'#', "\\#"},
    {'_', "\\_"},
    {'^', "\\^{}"},
    {'~', "\\~{}"},
    {'<', "$<$"},
    {'>', "$>$"},
    {'|', "$|$"},
    {'"', "\\texttt{\\char34}"},
    {'`', "{}`"},
    {'[', "{[}"},
    {']', "{]}"},
    {'*', "{*}"},
    {0xa0, "~"},
    {U'–', "--{}"},
    {U'—', "---{}"},
    {U'‘', "{}`"},
    {U'’', "'{}"},
    {U'“', "{}``"},
    {U'”', "''{}"},
    {U'ß', "\\ss{}"},
    {U'æ', "\\ae{}"},
    {U'Æ', "\\AE{}"},
    {U'œ', "\\oe{}"},
    {U'Œ', "\\OE{}"},
    {U'ø', "\\o{}"},
    {U'Ø', "\\O{}"},
    {U'ł', "\\l{}"},
    {U'Ł', "\\L{}"},
    {U'ı', "\\i{}"},
    {U'†', "$\\dagger$"},
    {U'‡', "$\\ddagger$"},
    {U'§', "$\\mathsection$"},
    {U'¶', "$\\mathparagraph$"},
    {U'±', "$\\pm$"},
    {U'×', "$\\times$"},
    {U'·', "$\\cdot$"},
    {U'−', "$-$"},
    {U'≤', "$\\le$"},
    {U'≥', "$\\ge$"},
    {U'→', "$\\to$"},
    {U'∅', "$\\emptyset$"},
    {U'∞', "$\\infty$"},
    {U'²', "$^2$"},
    {U'³', "$^3$"},
    {U'µ', "$\\mu$"},
    {U'Γ', "$\\Gamma$"},
    {U'Δ', "$\\Delta$"},
    {U'Θ', "$\\Theta$"},
    {U'Λ', "$\\Lambda$"},
    {U'Ξ', "$\\Xi$"},
    {U'Π', "$\\Pi$"},
    {U'Σ', "$\\Sigma$"},
    {U'Φ', "$\\Phi$"},
    {U'Ψ', "$\\Psi$"},
    {U'Ω', "$\\Omega$"},
};

/* From α to ω. */
static const char *const greek[] = {
    "\\alpha",  "\\beta", "\\gamma", "\\delta",    "\\varepsilon", "\\zeta", "\\eta",
    "\\theta",  "\\iota", "\\kappa", "\\lambda",   "\\mu",         "\\nu",   "\\xi",
    "o",        "\\pi",   "\\rho",   "\\varsigma", "\\sigma",      "\\tau",  "\\upsilon",
    "\\varphi", "\\chi",  "\\psi",   "\\omega"};

/* By the combining character. */
static const spelling accents[] = {{0x300, "\\`"}, {0x301, "\\'"}, {0x302, "\\^"}, {0x303, "\\~"},
                                   {0x304, "\\="}, {0x306, "\\u"}, {0x307, "\\."}, {0x308, "\\\""},
                                   {0x30a, "\\r"}, {0x30b, "\\H"}, {0x30c, "\\v"}, {0x327, "\\c"}};

static const char *command_for(const spelling *rows, size_t count, uint32_t code) {
    for (size_t i = 0; i < count; i++)
        if (rows[i].code == code)
            return rows[i].command;
    return NULL;
}

/* A Latin letter with one accent, which is part of `code` or comes next. */
static bool append_accented(rxb_text *out, uint32_t code, rxb_cursor *rest) {
    utf8proc_int32_t parts[4];
    const utf8proc_ssize_t count = utf8proc_decompose_char(
        (utf8proc_int32_t)code, parts, RXB_COUNT(parts), UTF8PROC_DECOMPOSE, NULL);
    if (count < 1 || count > 2 || parts[0] >= 0x80 || !isalpha(parts[0]))
        return false;
    const char *const accent =
        command_for(accents, RXB_COUNT(accents), count == 2 ? (uint32_t)parts[1] : rxb_peek(*rest));
    if (!accent)
        return false;
    if (count == 1)
        rxb_take(rest);
    rxb_append_format(out, "%s{%s%c}", accent, parts[0] == 'i' ? "\\" : "", (char)parts[0]);
    return true;
}

void io_append_latex(rxb_text *out, const char *text) {
    const char *const printable = io_escaped(out->arena, io_append_printable, text);
    rxb_cursor rest = rxb_cursor_on(out->arena, printable, strlen(printable));
    for (uint32_t code; (code = rxb_take(&rest)) != RXB_NONE;) {
        if (append_accented(out, code, &rest))
            continue;
        const char *const symbol = command_for(symbols, RXB_COUNT(symbols), code);
        if (symbol)
            rxb_append(out, symbol);
        else if (code >= U'α' && code <= U'ω')
            rxb_append_format(out, "$%s$", greek[code - U'α']);
        else if (code >= 0x80)
            rxb_append_format(out, "{[U+%04X]}", code);
        else
            rxb_append_char(out, (char)code);
        /* Two of these would be joined into a dash or a quote. */
        if (code < 0x80 && strchr("-',", (int)code) && rxb_peek(rest) == code)
            rxb_append(out, "{}");
    }
}
