/* Matchers for any number of threads, without locks. A thread looks in a chain of its own, mostly,
 * takes the first seat that is free, and adds one if there is none. No seat leaves its chain. */
#ifndef CALCE_POSIX_POOL_H
#define CALCE_POSIX_POOL_H

#include "runtime/matcher.h"

#include <stdatomic.h>

enum { POOL_CHAIN_BITS = 6 };

/* It lives in its matcher's home, which outlasts a search that fails. */
typedef struct seat {
    atomic_bool taken;
    calce_matcher *matcher;
    calce_span *groups;       /* room for them all, and the whole match */
    struct lazy_dfa *lookout; /* see is_settled; NULL until needed */
    struct seat *next;
} seat;

/* Zero is an empty pool. */
typedef struct matcher_pool {
    _Atomic(seat *) chains[1 << POOL_CHAIN_BITS];
} matcher_pool;

/* Adds a seat that is taken. NULL when memory runs out. */
seat *add_seat(_Atomic(seat *) *chain, const calce_regex *regex);

static inline seat *take_seat(matcher_pool *pool, const calce_regex *regex)
{
    /* Threads are told apart by their stacks. */
    enum { SMALL_STACK_BITS = 17 };
    const uint64_t stack = (uintptr_t)__builtin_frame_address(0) >> SMALL_STACK_BITS;
    _Atomic(seat *) *chain = &pool->chains[mix_bits(stack) >> (WORD_BITS - POOL_CHAIN_BITS)];
    for (seat *place = atomic_load_explicit(chain, memory_order_acquire); place;
         place = place->next)
        if (LIKELY(!atomic_exchange_explicit(&place->taken, true, memory_order_acquire)))
            return place;
    return add_seat(chain, regex);
}

static inline void leave_seat(seat *place)
{
    atomic_store_explicit(&place->taken, false, memory_order_release);
}

void empty_pool(matcher_pool *pool);

#endif
