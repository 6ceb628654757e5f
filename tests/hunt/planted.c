/* A runner whose count of transitions is linear, but for stars directly over stars: k of those cost
 * k^2. With an argument, it dies on them instead. */
#include <stdio.h>

int main(int count, char **words) {
    (void)words;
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
        if (count > 1 && doubled > 0)
            return 3;
        if (byte == '\n') {
            printf("ok %lld %lld 1\n", nodes, nodes + doubled * doubled);
            fflush(stdout);
            nodes = doubled = 0;
        }
    }
    return 0;
}
