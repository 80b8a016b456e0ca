// ---- What Windows and the other systems each provide, and what they have in common. ----
#define UPSOLVE_QUOTE(word) #word
#define UPSOLVE_QUOTED(word) UPSOLVE_QUOTE(word)
#define UPSOLVE_C(name) __asm__(UPSOLVE_QUOTED(__USER_LABEL_PREFIX__) #name)

namespace upsolve_check {

typedef decltype(sizeof 0) Size;

int print(const char* format, ...) UPSOLVE_C(printf);
int flush(void* stream) UPSOLVE_C(fflush);
void* allocate(Size count, Size size) UPSOLVE_C(calloc);

// These two replace the library's. freopen would take away the test's input and output, and
// system("pause") would wait for a key.
void* no_freopen(const char*, const char*, void* stream) UPSOLVE_C(freopen);
void* no_freopen(const char*, const char*, void* stream) { return stream; }
int no_system(const char*) UPSOLVE_C(system);
int no_system(const char*) { return 0; }

const int megabyte = 1 << 20;
const int most_output = megabyte;
const int most_megabytes = 2048;  // a program that asks for more does not get it
const int slots = 4;              // programs that may run at once

enum Verdict {
    passed,
    wrong_answer,
    crash,
    too_slow,
    too_much_output,
    too_much_memory,
    small_stack
};

struct Ending {
    Verdict verdict;    // the output has not been compared yet
    const char* cause;  // of a crash
    int milliseconds, megabytes;
};

const char* const bad_memory = "It used memory that is not its own. Check indexes and array sizes.";
const char* const bad_division = "It divided by zero, or took a remainder by zero.";
const char* const aborted = "An assert failed, an exception was not caught, or memory ran out.";
const char* const full_stack = "Its stack is full. Look for a recursion that never ends.";
const char* const bad_exit = "Its exit code was not 0. main must return 0.";
const char* const sanitized = "The address sanitizer may say why, below.";
const char* const other_crash = "The system stopped it. Look for a function with no return.";

// The address sanitizer needs far more memory than the program does, and reports faults itself.
inline bool has_sanitizer() {
#if defined(__SANITIZE_ADDRESS__)
    return true;
#elif defined(__has_feature)
    return __has_feature(address_sanitizer);
#else
    return false;
#endif
}

// How long a program may take by the clock, if it waits and so uses no processor time.
inline int clock_limit(int milliseconds) { return 15000 + 5 * milliseconds; }

// Each slot has two files, for input and output. They vanish when this process ends in any way.
void open_slots();
void clear_slot(int slot);
void add_input(int slot, const char* text, int size);
bool has_read_input(int slot);
int read_output(int slot, char* text, int most);

// Standard error is thrown away, unless it is wanted in place of standard output.
void start(int slot, int milliseconds, bool wants_errors);
void stop(int slot);
Ending wait_for(int slot);

int stack_megabytes();
[[noreturn]] void leave(int exit_code);
[[noreturn]] void test_and_leave();

[[noreturn]] inline void give_up(const char* action) {
    print("\ncheck.h could not %s. This is not a bug in your program.\n", action);
    leave(1);
}

// No solution to these tasks needs more stack than this, even where the judge gives more.
inline int enough_stack() { return task.megabytes < 256 ? task.megabytes : 256; }

inline Verdict verdict_of_full_stack() {
    return stack_megabytes() < enough_stack() ? small_stack : crash;
}

}  // namespace upsolve_check
