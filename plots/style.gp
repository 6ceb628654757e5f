# What all plots share: the output, the frame, and one style per algorithm.
#
# Reads: name (the output is NAME.FORMAT), panels, box_rows and legend_rows; and if set, format (svg,
# pdf or png) and panel (the only one to draw).

if (!exists("format")) { format = "svg" }
if (format ne "svg" && format ne "pdf" && format ne "png") {
    exit error "format must be svg, pdf or png"
}
if (!exists("panel")) { panel = 0 }
if (panel < 0 || panel > panels) { exit error "this figure has no such panel" }

# Lengths are in pixels of the SVG, and run down from a panel's top. Panels are stacked, but in a
# PDF each has a page, as wide as a journal's column.
width = 480.0
column_cm = 8.5
frame_top = box_rows ? 34 : 50
frame_bottom = frame_top + (box_rows ? 14 + 22 * box_rows : 230)
height = frame_bottom + 60 + 19 * legend_rows
stacked = panels > 1 && !panel && format ne "pdf"
whole = 1.0 * height * (stacked ? panels : 1)
across(x) = x / width
down(y) = 1 - (y + (stacked ? this_panel - 1 : 0) * height) / whole

if (format eq "svg") {
    set terminal svg size width, whole dynamic noenhanced font "Helvetica,14" background "white"
}
if (format eq "pdf") {
    set terminal pdfcairo size column_cm / 2.54, column_cm / 2.54 * whole / width noenhanced \
        font "Helvetica,11" linewidth 0.7
}
if (format eq "png") {
    set terminal pngcairo size 2 * width, 2 * whole noenhanced font "Helvetica,10.5" \
        fontscale 2 linewidth 2
}
if (!exists("to_stdout")) { set output name . "." . format }
point_size = format eq "svg" ? 0.8 : format eq "pdf" ? 0.55 : 2
data = name . ".dat"

# Okabe and Ito's colours, which colour-blind readers can tell apart, without the pale yellow. The
# shapes are open, so that curves that coincide both show. bench/plot/styles.c knows these lengths.
array colours[7] = [0x56b4e9, 0x0072b2, 0xcc79a7, 0x009e73, 0xe69f00, 0xd55e00, 0x000000]
array shapes[9] = [4, 6, 1, 8, 12, 10, 2, 14, 3]

# A negative style is that of someone else's algorithm: a colour that none of ours has, from Paul
# Tol's muted set, a filled shape and a heavier line.
array guest_colours[6] = [0x882255, 0x332288, 0x999933, 0x117733, 0xcc6677, 0x44aa99]
array guest_shapes[6] = [13, 11, 15, 5, 7, 9]
colour(style) = style < 0 ? guest_colours[(-1 - style) % 6 + 1] : colours[style % 7 + 1]
shape(style) = style < 0 ? guest_shapes[(-1 - style) % 6 + 1] : shapes[style % 9 + 1]
thickness(style) = style < 0 ? 2.8 : 1.6

# What curves.gp and ratios.gp run, once they have set frame_left and x_label_middle.
frame = 'set tmargin at screen down(frame_top); set bmargin at screen down(frame_bottom); \
    set lmargin at screen across(frame_left); set rmargin at screen across(width - 22); \
    set label heading at screen across(8), screen down(20) left; \
    set label subheading at screen across(8), screen down(37) left textcolor "#5a6572"; \
    set label x_label at screen across(x_label_middle), screen down(frame_bottom + 38) center'

unset key
set xtics offset 0, 0.3
set ytics offset 0.4, 0
set border 3 linecolor "#555555"
set tics nomirror out scale 0.5 textcolor "#333333"
set grid back linetype 1 linewidth 0.6 linecolor "#e2e2e2"
if (stacked) { set multiplot }
