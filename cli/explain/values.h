/* Building the page's data with jansson, dying when memory runs out. Each function takes over the
 * value that it is given. */
#ifndef CALCE_CLI_EXPLAIN_VALUES_H
#define CALCE_CLI_EXPLAIN_VALUES_H

#include "cli/message.h"

#include <jansson.h>
#include <stdlib.h>

static inline json_t *set(json_t *object, const char *key, json_t *value)
{
    if (json_object_set_new(object, key, value) != 0)
        require(CALCE_ERROR_MEMORY);
    return value;
}

static inline json_t *append(json_t *list, json_t *value)
{
    if (json_array_append_new(list, value) != 0)
        require(CALCE_ERROR_MEMORY);
    return value;
}

static inline json_t *number(size_t value)
{
    return json_integer((json_int_t)value);
}

static inline json_t *numbers(const size_t *items, size_t count)
{
    json_t *list = json_array();
    for (size_t i = 0; i < count; i++)
        append(list, number(items[i]));
    return list;
}

static inline json_t *owned_string(char *string)
{
    json_t *value = json_string(string);
    free(string);
    return value;
}

#endif
