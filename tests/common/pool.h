/* Memory for tests, released a case at a time. Each block is a malloc of its own, so that a
 * sanitizer sees any access past it. */
#ifndef CALCE_TESTS_COMMON_POOL_H
#define CALCE_TESTS_COMMON_POOL_H

#include "support/compiler.h"

/* Zeroed, and never NULL. */
void *pool_allocate(size_t size);
#define POOL_ARRAY(type, count) ((type *)pool_allocate((count) * sizeof(type)))

void *pool_copy(const void *source, size_t size);

/* Returns an array that holds `items` and has room for one more. Start from NULL and 0. */
void *pool_grow(void *items, size_t count, size_t item_size);
#define APPEND(list, ...)                                                                          \
    ((list)->items = pool_grow((list)->items, (list)->count, sizeof *(list)->items),               \
     (list)->items[(list)->count++] = (__VA_ARGS__))

/* pool_release frees whatever was allocated since the mark. */
size_t pool_mark(void);
void pool_release(size_t mark);

/* Bytes without a terminator. */
typedef struct string {
    char *items;
    size_t count;
} string;

void string_append(string *target, const char *bytes, size_t length);

/* For short pieces. */
void string_print(string *target, const char *format, ...) PRINTF_LIKE(2, 3);

#endif
