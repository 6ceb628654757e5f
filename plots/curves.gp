# One curve per algorithm, with its spread as a band.
#
# Reads what style.gp does, and styles[] and dotted[], with one entry per block of NAME.dat. A
# block's columns are x, y, low and high. `rexbench plot` writes a NAME.gp that sets all of these.

load "style.gp"

# The legend's entries are placed one by one: left to itself, gnuplot starts a second column beyond
# the picture's edge.
key_left = 1 - (66.0 + label_width) / width
key_row(i) = 1 - (32.0 + 22 * i) / height
set lmargin at screen 96.0 / width
set rmargin at screen key_left - 4.0 / width
set key Left reverse samplen 2.2
if (format eq "svg") { set ylabel offset 1.4, 0 }

pattern(i) = dotted[i] ? 3 : dashes(styles[i])

plot for [i = 1:|labels|] data index i - 1 using 1:3:4 notitle \
         with filledcurves fillcolor rgb colour(styles[i]) fillstyle transparent solid 0.14 noborder, \
     for [i = 1:|labels|] data index i - 1 using 1:2 \
         title labels[i] at screen key_left + 56.0 / width, screen key_row(i) \
         with linespoints linecolor rgb colour(styles[i]) linewidth thickness(styles[i]) \
         dashtype pattern(i) pointtype shape(styles[i]) pointsize point_size
