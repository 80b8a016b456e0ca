// check.h, from Upsolve. It finds an input that your program gets wrong.
//
//   1. Save this file in the folder of your program.
//   2. Make this the first line of your program:   #include "check.h"
//   3. Build and run your program as always. It tests itself and prints a report.
//
// Remove that line before you submit. You do not need to read the rest of this file.
//
// How it works: before main() begins, this code starts a new copy of the program for each test,
// gives it the input, and compares its output. The exit code is 0 if every test passes, or else 1.
//
// It includes no other header, because a header brings names that a solution may want for itself,
// such as next, time, link or ERROR. It declares the system's functions under names of its own.
#pragma once
#if !defined(__GNUC__) || __cplusplus < 201103L
#error "check.h needs g++ or clang, and C++11 or later. Add -std=c++11 to the compiler's options."
#elif defined(ONLINE_JUDGE) && defined(EVAL)  // as `upsolve judge` and `upsolve stress` build it
#error "A judge does not have check.h. Remove the line that includes it."
#else
#pragma push_macro("int")
#undef int

#include "task.h"
#include "system.h"
#ifdef _WIN32
#include "windows.h"
#else
#include "posix.h"
#endif
#include "inputs.h"
#include "runs.h"
#include "mistakes.h"
#include "report.h"
#include "testing.h"
#include "main.h"
#include "data.h"

#undef UPSOLVE_C
#undef UPSOLVE_QUOTED
#undef UPSOLVE_QUOTE
#pragma pop_macro("int")
#endif
