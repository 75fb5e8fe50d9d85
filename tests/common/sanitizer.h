/* Defines SANITIZED in a build with AddressSanitizer or ThreadSanitizer. */
#ifndef CALCE_TESTS_COMMON_SANITIZER_H
#define CALCE_TESTS_COMMON_SANITIZER_H

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define SANITIZED
#elif defined(__has_feature)
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
#define SANITIZED
#endif
#endif

#endif
