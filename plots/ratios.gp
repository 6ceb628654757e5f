# One box per algorithm: the median and the quartiles of its ratio to a baseline, with whiskers to
# the extremes.
#
# Follows style.gp. Reads heading, subheading, x_label, and labels[] and styles[], with one entry per
# block of NAME.dat. A block is one line: least, low quartile, median, high quartile, most.
# `rexbench plot` writes a NAME.gp that sets these.

longest = 0
do for [i = 1:|labels|] { longest = strlen(labels[i]) > longest ? strlen(labels[i]) : longest }
frame_left = 20 + 7.9 * longest
x_label_middle = width / 2
eval frame

unset ytics
set grid noytics
set border 1
set yrange [|labels| + 0.8 : 0.2]
do for [i = 1:|labels|] { set label labels[i] at screen across(frame_left - 8), first i right }
set arrow from first 1, graph 0 to first 1, graph 1 nohead dashtype 2 linecolor "#555555"
half = 0.3

plot for [i = 1:|labels|] data index i - 1 using 1:(i):($5 - $1):(0) \
         with vectors nohead linecolor rgb colour(styles[i]) linewidth 1.4, \
     for [i = 1:|labels|] data index i - 1 using 3:(i):2:4:(i - half):(i + half) \
         with boxxyerror fillcolor rgb colour(styles[i]) fillstyle transparent solid 0.25 border, \
     for [i = 1:|labels|] data index i - 1 using 3:(i) \
         with points linecolor rgb colour(styles[i]) linewidth 1.6 pointtype shape(styles[i]) \
         pointsize 1.3 * point_size
