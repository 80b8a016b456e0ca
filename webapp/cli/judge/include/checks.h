/* Comes before a program's first line when it is built with the sanitizers. */
#include <stdio.h>
#include <stdlib.h>

#ifdef __cplusplus
#include <algorithm>
#include <cstdio>

/* The library's own check looks only at the first item, and libc++ has none. */
namespace std {
inline void upsolve_check_order(bool is_before_itself, const char* file, int line) {
    if (!is_before_itself) return;
    fprintf(stderr, "\n%s:%d: runtime error: bad comparator\n", file, line);
    _Exit(1);
}

template <class Iterator, class Compare>
void upsolve_sort(Iterator first, Iterator last, Compare compare,
                  const char* file = __builtin_FILE(), int line = __builtin_LINE()) {
    for (Iterator item = first; item < last; ++item)
        upsolve_check_order(bool(compare(*item, *item)), file, line);
    std::sort(first, last, compare);
}

template <class Iterator>
void upsolve_sort(Iterator first, Iterator last, const char* file = __builtin_FILE(),
                  int line = __builtin_LINE()) {
    for (Iterator item = first; item < last; ++item)
        upsolve_check_order(bool(*item < *item), file, line);
    std::sort(first, last);
}
}  // namespace std
#define sort upsolve_sort
#endif

/* The program gets another stderr to redirect or close. The sanitizers keep the real one. */
static inline FILE* upsolve_stderr(void) {
    static FILE* file;
#ifdef _WIN32
    if (!file) file = fopen("NUL", "w");
#else
    if (!file) file = fopen("/dev/null", "w");
#endif
    return file;
}
#undef stderr
#define stderr upsolve_stderr()
