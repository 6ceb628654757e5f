"""The position automaton, from First, Last and Follow."""
from rexbench_runner import Automaton, Node, serve


def glushkov(postfix: list[Node]) -> Automaton:
    labels = [0]  # by position; 0 is the start
    follow: set[tuple[int, int]] = set()
    stack: list[tuple[bool, list[int], list[int]]] = []  # nullable, First, Last
    for node in postfix:
        if isinstance(node, int):
            stack.append((False, [len(labels)], [len(labels)]))
            labels.append(node)
        elif node == "e":
            stack.append((True, [], []))
        elif node == "*":
            _, first, last = stack.pop()
            follow.update((p, q) for p in last for q in first)
            stack.append((True, first, last))
        elif node == "+":
            (n2, f2, l2), (n1, f1, l1) = stack.pop(), stack.pop()
            stack.append((n1 or n2, f1 + f2, l1 + l2))
        else:
            (n2, f2, l2), (n1, f1, l1) = stack.pop(), stack.pop()
            follow.update((p, q) for p in l1 for q in f2)
            stack.append((n1 and n2, f1 + f2 if n1 else f1, l1 + l2 if n2 else l2))
    nullable, first, last = stack.pop()
    transitions = [(p, labels[q], q) for p, q in follow.union((0, q) for q in first)]
    return Automaton(len(labels), [0], [0, *last] if nullable else last, transitions)

serve(glushkov, sizes_of="position")
