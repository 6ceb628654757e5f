# One panel: a curve per algorithm, with its spread as a band, and the legend below.
#
# Follows style.gp. Reads this_panel, heading, subheading, x_label, y_label, legend_columns, and
# labels[], styles[] and dotted[], with one entry per block of NAME.dat from first_block on. A
# block's columns are x, y, low, high and a divisor. `rexbench plot` writes a NAME.gp that sets these.

frame_left = 90
x_label_middle = (frame_left + width - 22) / 2
eval frame
set label y_label at screen across(15), screen down((frame_top + frame_bottom) / 2) center rotate

# Placed by hand: gnuplot's own key takes a different room in each format.
pattern(i) = dotted[i] ? 3 : 1
do for [i = 1:|labels|] {
    left = 14 + (i - 1) % legend_columns * width / 2
    row = down(frame_bottom + 60 + (i - 1) / legend_columns * 19)
    set arrow from screen across(left), screen row to screen across(left + 28), screen row nohead \
        linecolor rgb colour(styles[i]) linewidth thickness(styles[i]) dashtype pattern(i)
    set label "" at screen across(left + 14), screen row \
        point pointtype shape(styles[i]) pointsize point_size linecolor rgb colour(styles[i])
    set label labels[i] at screen across(left + 35), screen row left
}

if (!panel || panel == this_panel) {
    plot for [i = 1:|labels|] data index first_block + i - 1 using 1:($3 / $5):($4 / $5) \
             with filledcurves fillcolor rgb colour(styles[i]) \
             fillstyle transparent solid 0.14 noborder, \
         for [i = 1:|labels|] data index first_block + i - 1 using 1:($2 / $5) \
             with linespoints linecolor rgb colour(styles[i]) linewidth thickness(styles[i]) \
             dashtype pattern(i) pointtype shape(styles[i]) pointsize point_size
}
unset label
unset arrow
if (stacked && this_panel == panels) { unset multiplot }
