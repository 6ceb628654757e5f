#include "bench/verify/reference/tree_samples.h"

enum { LONGEST_DETOUR = 6, LONGEST_TEXT = 200 };

verify_sampler verify_sampler_for(const verify_grammar *grammar) {
    verify_sampler sampler = {.grammar = grammar, .by_head = verify_productions_by_head(grammar)};
    sampler.yields = verify_find_yields(grammar);
    sampler.way_in = RXB_NONES(grammar->arena, grammar->nonterminals);
    uint32_t *const queue = RXB_ZEROS(grammar->arena, uint32_t, grammar->nonterminals);
    for (uint32_t next = 0, end = 1; next < end; next++) {
        const rxb_list productions = rxb_group_at(sampler.by_head, queue[next]);
        for (uint32_t i = 0; i < productions.count; i++) {
            const rxb_list body = verify_body(grammar, productions.at[i]);
            for (uint32_t k = 0; k < body.count && !sampler.yields.barren[productions.at[i]]; k++) {
                if (sampler.way_in[body.at[k]] != RXB_NONE)
                    continue;
                sampler.way_in[body.at[k]] = (uint32_t)(body.at + k - grammar->bodies.at);
                queue[end++] = body.at[k];
            }
        }
    }
    return sampler;
}

static bool is_in_some_tree(const verify_sampler *sampler, uint32_t production) {
    const uint32_t head = sampler->grammar->productions.at[production].head;
    return !sampler->yields.barren[production] && (head == 0 || sampler->way_in[head] != RXB_NONE);
}

static uint32_t any_way_in(const verify_sampler *sampler, uint32_t head, gen_random *random) {
    const rxb_list uses = rxb_group_at(sampler->yields.uses, head);
    const uint32_t item = uses.at[gen_below(random, uses.count)];
    return is_in_some_tree(sampler, sampler->yields.user[item]) ? item : sampler->way_in[head];
}

/* Puts a production above the root, which becomes that item of its body. Returns its head. */
static uint32_t extend(verify_tree *tree, uint32_t production, uint32_t item) {
    const verify_grammar *const grammar = tree->sampler->grammar;
    if (grammar->productions.at[production].symbol != RXB_NONE) {
        RXB_PUSH(grammar->arena, tree->path, (verify_path_node){production, item, tree->root});
        tree->root = grammar->nonterminals + tree->path.count - 1;
    }
    return grammar->productions.at[production].head;
}

/* The path climbs a few symbols at random, and then takes the shortest way to the start. */
verify_tree verify_tree_through(const verify_sampler *sampler, uint32_t production,
                                gen_random *random) {
    verify_tree tree = {.sampler = sampler, .root = RXB_NONE};
    if (!is_in_some_tree(sampler, production))
        return tree;
    if (sampler->grammar->productions.at[production].symbol == RXB_NONE)
        tree.root = verify_body(sampler->grammar, production).at[0];
    uint32_t head = extend(&tree, production, RXB_NONE);
    const uint32_t detour = gen_below(random, LONGEST_DETOUR);
    for (; head != 0; tree.steps++) {
        const bool roams =
            tree.path.count <= detour && tree.steps < LONGEST_DETOUR * LONGEST_DETOUR;
        const uint32_t item = roams ? any_way_in(sampler, head, random) : sampler->way_in[head];
        head = extend(&tree, sampler->yields.user[item], item);
    }
    return tree;
}

static verify_path_node node_at(const verify_tree *tree, uint32_t node) {
    const uint32_t lowest = tree->sampler->grammar->nonterminals;
    return node < lowest ? (verify_path_node){tree->sampler->yields.shortest[node], RXB_NONE, 0}
                         : tree->path.at[node - lowest];
}

uint32_t verify_tree_symbol(const verify_tree *tree, uint32_t node) {
    return tree->sampler->grammar->productions.at[node_at(tree, node).production].symbol;
}

uint32_t verify_tree_child(const verify_tree *tree, uint32_t node, uint32_t k) {
    const verify_grammar *const grammar = tree->sampler->grammar;
    const verify_path_node parent = node_at(tree, node);
    const uint32_t *const item = verify_body(grammar, parent.production).at + k;
    return item - grammar->bodies.at == parent.item ? parent.child : *item;
}

void verify_append_tree(rxb_text *text, const verify_tree *tree, rxb_ranked_alphabet alphabet) {
    typedef struct {
        uint32_t node, written;
    } open_node;
    RXB_VECTOR(open_node) stack = {0};
    RXB_PUSH(text->arena, stack, (open_node){tree->root, 0});
    for (const size_t end = text->length + LONGEST_TEXT; stack.count > 0 && text->length < end;) {
        const uint32_t node = RXB_TOP(stack).node, k = RXB_TOP(stack).written++;
        const rxb_symbol symbol = alphabet.at[verify_tree_symbol(tree, node)];
        rxb_append(text, k == 0 ? symbol.name : "");
        if (k < symbol.rank) {
            rxb_append_char(text, k == 0 ? '(' : ',');
            RXB_PUSH(text->arena, stack, (open_node){verify_tree_child(tree, node, k), 0});
        } else {
            rxb_append(text, k > 0 ? ")" : "");
            stack.count--;
        }
    }
    rxb_append(text, stack.count > 0 ? "..." : "");
}
