/* Random numbers in integer arithmetic only, so that a seed means the same on every machine.
 * The generator is Steele, Lea and Flood's SplitMix64. */
#ifndef GEN_RANDOM_H
#define GEN_RANDOM_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint64_t state;
} gen_random;

static inline uint64_t gen_bits(gen_random *random) {
    uint64_t bits = random->state += 0x9e3779b97f4a7c15;
    bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ bits >> 27) * 0x94d049bb133111eb;
    return bits ^ bits >> 31;
}

/* Exactly uniform on 0 .. bound-1, by Lemire's method. */
static inline uint32_t gen_below(gen_random *random, uint32_t bound) {
    uint64_t scaled = (gen_bits(random) >> 32) * bound;
    if ((uint32_t)scaled < bound)
        while ((uint32_t)scaled < -bound % bound)
            scaled = (gen_bits(random) >> 32) * bound;
    return (uint32_t)(scaled >> 32);
}

__extension__ typedef unsigned __int128 gen_wide;

/* True with probability above / below: compares a random binary fraction, digit by digit. */
static inline bool gen_happens(gen_random *random, gen_wide above, gen_wide below) {
    for (;;) {
        above *= 2;
        const bool digit = above >= below;
        if (digit != (gen_bits(random) & 1))
            return digit;
        above -= digit ? below : 0;
    }
}

#endif
