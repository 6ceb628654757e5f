/* Result files pair their rows by this hash, so it must never change. */
#include <endian.h>

#include "base/hash.h"
#include "expr/tree.h"

/* Operators and ranks in postfix order fix the shape. Symbols count by name, not by number. */
uint64_t rxb_tree_fingerprint(const rxb_tree_expr *expr) {
    uint64_t hash = 0;
    for (uint32_t i = 0; i < expr->count; i++) {
        const rxb_tree_node node = expr->nodes[i];
        const rxb_symbol symbol =
            node.op == RXB_TREE_UNION ? (rxb_symbol){"", 0} : expr->alphabet.at[node.symbol];
        const uint64_t link[] = {htole64(hash), htole64((uint64_t)symbol.rank << 8 | node.op),
                                 htole64(XXH3_64bits(symbol.name, strlen(symbol.name)))};
        hash = XXH3_64bits(link, sizeof link);
    }
    return hash;
}
