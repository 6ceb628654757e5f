/* Thompson's automaton, as a runner.
 *
 *   cc -O2 -Iinclude examples/runners/thompson.c -o thompson
 *   rexbench check --external mine=./thompson --family uniform,bst
 */
#include <rexbench/runner.h>

enum { EMPTY_MOVE };

typedef struct {
    uint32_t in, out;
} fragment;

static fragment new_fragment(rxb_run *run) {
    const uint32_t in = rxb_run_add_states(run, 2);
    return (fragment){in, in + 1};
}

static void enclose(rxb_run *run, fragment outer, fragment inner) {
    rxb_run_add_transition(run, outer.in, EMPTY_MOVE, inner.in);
    rxb_run_add_transition(run, inner.out, EMPTY_MOVE, outer.out);
}

static void thompson(rxb_run *run) {
    fragment *const stack = malloc((run->node_count + 1) * sizeof *stack), *top = stack;
    if (!stack) {
        rxb_run_refuse(run, "limit", "out of memory");
        return;
    }
    rxb_run_start(run);
    for (size_t i = 0; i < run->node_count; i++) {
        const rxb_run_node node = run->nodes[i];
        if (node.sign == '.') {
            top--;
            rxb_run_add_transition(run, top[0].out, EMPTY_MOVE, top[1].in);
            top[0].out = top[1].out;
            continue;
        }
        const fragment made = new_fragment(run);
        if (node.sign == '+') {
            enclose(run, made, *top--);
            enclose(run, made, *top--);
        } else if (node.sign == '*') {
            rxb_run_add_transition(run, top->out, EMPTY_MOVE, top->in);
            rxb_run_add_transition(run, made.in, EMPTY_MOVE, made.out);
            enclose(run, made, *top--);
        } else if (node.sign != 'z') { /* the label of e is 0 */
            rxb_run_add_transition(run, made.in, node.label, made.out);
        }
        *++top = made;
    }
    rxb_run_add_initial(run, top->in);
    rxb_run_add_final(run, top->out);
    rxb_run_stop(run);
    free(stack);
}

int main(void) {
    return rxb_serve(thompson, "ez*+.", NULL);
}
