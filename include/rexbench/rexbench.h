/* The whole interface of the rexbench library. runner.h stands apart, and needs no library. */
#ifndef REXBENCH_REXBENCH_H
#define REXBENCH_REXBENCH_H

#include "arena.h"
#include "automaton.h"
#include "error.h"
#include "expr.h"
#include "family.h"
#include "options.h"
#include "walk.h"

#endif
