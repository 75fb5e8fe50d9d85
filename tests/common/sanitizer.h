/* Defines SANITIZED in a build with AddressSanitizer. */
#ifndef CALCE_TESTS_COMMON_SANITIZER_H
#define CALCE_TESTS_COMMON_SANITIZER_H

#if defined(__SANITIZE_ADDRESS__)
#define SANITIZED
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define SANITIZED
#endif
#endif

#endif
