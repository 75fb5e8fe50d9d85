/* cmocka, after the headers that it expects. */
#ifndef CALCE_TESTS_COMMON_CHECK_H
#define CALCE_TESTS_COMMON_CHECK_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#endif
