#include "tests/generate/batch.h"

#include "tests/common/check.h"
#include "tests/common/sanitizer.h"

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* One compiler builds, and the other only warns. */
#define BUILD(builder, checker)                                                                    \
    "set -- -std=c99 -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wmissing-prototypes -Werror " \
    "-I\"$CALCE_SOURCE\" -I\"$CALCE_SOURCE/include\" $BATCH/batch.c; "                             \
    "clang=$(command -v clang) || clang=$CALCE_CC; " builder                                       \
    " -g0 -pipe -shared -fPIC \"$@\" -o $BATCH/batch.so && " checker " -fsyntax-only \"$@\""

/* clang builds three times as fast, but a sanitizer's code must come from the test's compiler. This
 * warning of gcc's takes time quadratic in a file's length. */
#define QUICK_FLAGS " -O0 -Wno-misleading-indentation"
#ifdef SANITIZED
#define QUICK_COMPILER "$CALCE_CC" QUICK_FLAGS
#define CHECKING_COMPILER "$clang"
#else
#define QUICK_COMPILER "$clang" QUICK_FLAGS
#define CHECKING_COMPILER "$CALCE_CC" QUICK_FLAGS
#endif

int append_to_string(void *target, const char *bytes, size_t length)
{
    string_append(target, bytes, length);
    return 0;
}

bool add_matcher(batch *all, const source *patterns, calce_code_options code, bool vectors)
{
    char prefix[32];
    (void)snprintf(prefix, sizeof prefix, "m%zu", all->count);
    code.prefix = prefix;
    code.header_name = "batch.h";
    string header = {0};
    calce_error error;
    const calce_status status =
        calce_generate_matcher(patterns->patterns, patterns->count, &patterns->options, &code,
                               append_to_string, &all->sources, &header, &error);
    if (status == CALCE_ERROR_LIMIT && strstr(error.message, "stack"))
        return false;
    if (status != CALCE_OK)
        fail_msg("%s", error.message);
    if (!vectors)
        string_print(&all->headers, "#define M%zu_NO_VECTORS\n", all->count);
    string_append(&all->headers, header.items, header.count);
    string_print(&all->sources, "ADAPT(%s)\n#ifdef M%zu_GROUPS\n", prefix, all->count);
    string_print(&all->sources, "ADAPT_GROUPS(%s)\n#else\n", prefix);
    string_print(&all->sources, "#define %s_adapt_groups NULL\n#endif\n", prefix);
    string_print(&all->rows, "{%s_adapt_whole, %s_adapt_all, ", prefix, prefix);
    string_print(&all->rows, "%s_adapt_groups},\n", prefix);
    all->count++;
    return true;
}

static void write_file(const char *folder, const char *name, const char *opening, string text)
{
    char path[FILENAME_MAX];
    (void)snprintf(path, sizeof path, "%s/%s", folder, name);
    FILE *file = fopen(path, "w");
    assert_non_null(file);
    assert_true(fputs(opening, file) >= 0);
    assert_int_equal(fwrite(text.items, 1, text.count, file), text.count);
    assert_int_equal(fclose(file), 0);
}

static void run(const char *script)
{
    /* NOLINTNEXTLINE(cert-env33-c): $CALCE_CC is a command line */
    if (system(script) != 0)
        fail_msg("this failed, with BATCH=%s: %s", getenv("BATCH"), script);
}

void load_batch(batch *all, bool optimized)
{
    char folder[] = "generated-XXXXXX";
    assert_non_null(mkdtemp(folder));
    string_print(&all->sources, "const generated_matcher matchers[] = {\n");
    string_append(&all->sources, all->rows.items, all->rows.count);
    string_print(&all->sources, "};\n");
    write_file(folder, "batch.h", "#pragma once\n", all->headers);
    write_file(folder, "batch.c", "#include \"tests/generate/adapter.h\"\n", all->sources);
    assert_int_equal(setenv("BATCH", folder, true), 0);
    run(optimized ? BUILD("$CALCE_CC -O2", "$clang") : BUILD(QUICK_COMPILER, CHECKING_COMPILER));

    char path[sizeof folder + 16];
    (void)snprintf(path, sizeof path, "./%s/batch.so", folder);
    all->library = dlopen(path, RTLD_NOW);
    if (!all->library)
        fail_msg("%s", dlerror());
    all->matchers = dlsym(all->library, "matchers");
    assert_non_null(all->matchers);
    run("rm -r $BATCH");
}

void close_batch(batch *all)
{
    assert_int_equal(dlclose(all->library), 0);
}
