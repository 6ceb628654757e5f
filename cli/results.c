#include "cli/results.h"

#include "bench/sweep/shortfall.h"

result_table cli_read_results(const cli_arguments *arguments, const char *const *paths,
                              size_t count) {
    const result_table table =
        table_read(arguments->arena, paths, count, cli_value(arguments, "encoding"));
    shortfall_find(&table);
    for (uint32_t i = 0; i < table.files.count; i++)
        if (table.files.at[i]->shortfall)
            cli_warn(arguments, table.files.at[i]->shortfall);
    return table;
}
