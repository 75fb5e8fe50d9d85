/* Fills the {{slots}} of page.html. */
#include "cli/explain/page.h"

#include "cli/automaton/writing.h"
#include "cli/explain/files.h"
#include "cli/explain/values.h"

page start_page(const excerpt *passage, bool whole_lines)
{
    const page result = {passage, whole_lines, json_object(), json_array()};
    set(result.data, "automata", json_array());
    return result;
}

/* Without a '<', nothing in the data can end its script element or open a comment. */
static int write_without_tags(const char *json, size_t length, void *out)
{
    for (size_t i = 0; i < length; i++)
        put_text(out, json[i] == '<' ? slice_of("\\u003c") : slice_at(json + i, 1));
    return 0;
}

static bool is_named(slice slot, const char *name)
{
    return length_of(slot) == strlen(name) && memcmp(slot.start, name, length_of(slot)) == 0;
}

static void fill_slot(const page *result, slice slot, FILE *out)
{
    if (is_named(slot, "style")) {
        put_string(out, (const char *)page_css);
    } else if (is_named(slot, "script")) {
        put_string(out, (const char *)views_js);
        put_string(out, (const char *)steps_js);
    } else if (is_named(slot, "drawings")) {
        for (size_t i = 0; i < json_array_size(result->drawings); i++)
            put_string(out, json_string_value(json_array_get(result->drawings, i)));
    } else if (json_dump_callback(result->data, write_without_tags, out, JSON_COMPACT) != 0) {
        require(CALCE_ERROR_MEMORY);
    }
}

void finish_page(page *result, FILE *out)
{
    const char *rest = (const char *)page_html;
    for (const char *opening; (opening = strstr(rest, "{{"));) {
        const char *closing = strstr(opening, "}}");
        put_text(out, (slice){rest, opening});
        fill_slot(result, (slice){opening + 2, closing}, out);
        rest = closing + 2;
    }
    put_string(out, rest);
    json_decref(result->data);
    json_decref(result->drawings);
}
