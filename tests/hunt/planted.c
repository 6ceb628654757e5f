/* A runner whose count of transitions is linear, but for stars directly over stars: k of those cost
 * k^2. With the argument `die`, it dies on them instead. With `scan` they are its states, and each
 * costs the nodes: beyond nodes + states^2 only if they grow, but more slowly than the nodes. */
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

int main(int count, char **words) {
    const char *const manner = count > 1 ? words[1] : "";
    const bool dies = strcmp(manner, "die") == 0, scans = strcmp(manner, "scan") == 0;
    puts("rexbench-runner 1 postfix");
    fflush(stdout);
    long long nodes = 0, doubled = 0;
    for (int byte, previous = 0; (byte = getchar()) != EOF;) {
        if (byte == ' ') {
            nodes++;
            continue;
        }
        doubled += byte == '*' && previous == '*';
        previous = byte;
        if (dies && doubled > 0)
            return 3;
        if (byte == '\n') {
            printf("ok %lld %lld 1\n", scans ? doubled + 1 : nodes,
                   nodes + doubled * (scans ? nodes : doubled));
            fflush(stdout);
            nodes = doubled = 0;
        }
    }
    return 0;
}
