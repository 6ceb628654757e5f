# What all plots share: the output, the frame, and one style per algorithm.
#
# Reads: name (the output is NAME.FORMAT), heading, labels[], and if set, format (svg, pdf or png).

if (!exists("format")) { format = "svg" }
longest = 0
do for [i = 1:|labels|] { longest = strlen(labels[i]) > longest ? strlen(labels[i]) : longest }
label_width = 16 + 7.2 * longest
width = 740
height = 470 + (|labels| > 18 ? 22 * (|labels| - 18) : 0)

if (format eq "svg") {
    set terminal svg size width, height dynamic noenhanced font "Helvetica,15" background "white"
} else { if (format eq "pdf") {
    set terminal pdfcairo size width / 110.0, height / 110.0 noenhanced font "Helvetica,14"
} else {
    set terminal pngcairo size 2 * width, 2 * height noenhanced font "Helvetica,11" \
        fontscale 2 linewidth 2
} }
if (!exists("to_stdout")) { set output name . "." . format }
point_size = format eq "svg" ? 0.75 : format eq "pdf" ? 0.55 : 2
data = name . ".dat"

# Okabe and Ito's colours, which colour-blind readers can tell apart, without the pale yellow.
# Seven colours and twelve shapes give 84 styles before one repeats. Most shapes are open, so that
# curves that coincide both show.
array colours[7] = [0x56b4e9, 0x0072b2, 0xcc79a7, 0x009e73, 0xe69f00, 0xd55e00, 0x000000]
array shapes[12] = [4, 6, 1, 8, 12, 10, 7, 2, 14, 3, 9, 5]

# A negative style is that of someone else's algorithm: a colour that none of ours has, from Paul
# Tol's muted set, a filled shape and a heavier line.
array guest_colours[5] = [0x882255, 0x332288, 0x999933, 0x117733, 0xcc6677]
array guest_shapes[4] = [13, 11, 15, 5]
colour(style) = style < 0 ? guest_colours[(-1 - style) % 5 + 1] : colours[style % 7 + 1]
shape(style) = style < 0 ? guest_shapes[(-1 - style) % 4 + 1] : shapes[style % 12 + 1]
dashes(style) = style % 12 < 7 ? 1 : 2
thickness(style) = style < 0 ? 2.8 : 1.6

set title heading offset 0, -0.5
set tmargin at screen 1 - 44.0 / height
set bmargin at screen 64.0 / height
set xlabel offset 0, 0.8
set xtics offset 0, 0.3
set border 3 linecolor "#555555"
set tics nomirror out scale 0.5 textcolor "#333333"
set grid back linetype 1 linewidth 0.6 linecolor "#e2e2e2"
