// ---- Windows. A copy of the program is a new process, marked by an environment variable. ----
#ifdef __i386__  // there, a function's name ends with the size of its arguments
#define UPSOLVE_WINDOWS(name, bytes) __asm__("_" #name "@" #bytes) __attribute__((stdcall))
#define UPSOLVE_CALLBACK __attribute__((stdcall))
#else
#define UPSOLVE_WINDOWS(name, bytes) __asm__(#name)
#define UPSOLVE_CALLBACK
#endif

// Asks GNU's linker for a stack of 256 MB, in place of the usual 2 MB.
#ifndef __clang__
__asm__(".section .drectve\n.ascii \" -stack 0x10000000\"\n.text");
#endif

namespace upsolve_check {
namespace windows {

typedef void* Handle;
typedef const wchar_t* Name;
struct Security {
    unsigned size;
    void* unused;
    int is_inherited;
};
struct Startup {
    unsigned size;
    void* unused_names[3];
    unsigned unused_window[7], flags, unused_show;
    void* unused;
    Handle input, output, errors;
};
struct Started {
    Handle process, thread;
    unsigned ids[2];
};
struct JobLimits {
    long long unused_times[2];
    unsigned flags;
    Size unused_sizes[4];
    unsigned unused_classes[2];
    alignas(8) long long unused_counters[6];
    Size process_memory, unused_memory[3];
};
struct Memory {
    unsigned size, faults;
    Size peak, unused[7];
};
struct Fault {
    unsigned* code;
};
typedef long(UPSOLVE_CALLBACK* Handler)(Fault*);

unsigned temporary_folder(unsigned, wchar_t*) UPSOLVE_WINDOWS(GetTempPathW, 8);
unsigned temporary_name(Name, Name, unsigned, wchar_t*) UPSOLVE_WINDOWS(GetTempFileNameW, 16);
Handle open_file(Name, unsigned, unsigned, Security*, unsigned, unsigned, Handle)
    UPSOLVE_WINDOWS(CreateFileW, 28);
int read_file(Handle, void*, unsigned, unsigned*, void*) UPSOLVE_WINDOWS(ReadFile, 20);
int write_file(Handle, const void*, unsigned, unsigned*, void*) UPSOLVE_WINDOWS(WriteFile, 20);
unsigned seek(Handle, long, long*, unsigned) UPSOLVE_WINDOWS(SetFilePointer, 16);
int cut_here(Handle) UPSOLVE_WINDOWS(SetEndOfFile, 4);
unsigned size_of(Handle, unsigned*) UPSOLVE_WINDOWS(GetFileSize, 8);
int close_handle(Handle) UPSOLVE_WINDOWS(CloseHandle, 4);
const char* module_at(Name) UPSOLVE_WINDOWS(GetModuleHandleW, 4);
unsigned module_path(Handle, wchar_t*, unsigned) UPSOLVE_WINDOWS(GetModuleFileNameW, 12);
wchar_t* command_line() UPSOLVE_WINDOWS(GetCommandLineW, 0);
unsigned get_variable(Name, wchar_t*, unsigned) UPSOLVE_WINDOWS(GetEnvironmentVariableW, 12);
int set_variable(Name, Name) UPSOLVE_WINDOWS(SetEnvironmentVariableW, 8);
int create_process(Name, wchar_t*, void*, void*, int, unsigned, void*, Name, Startup*, Started*)
    UPSOLVE_WINDOWS(CreateProcessW, 40);
Handle this_process() UPSOLVE_WINDOWS(GetCurrentProcess, 0);
unsigned wait(Handle, unsigned) UPSOLVE_WINDOWS(WaitForSingleObject, 8);
int end_process(Handle, unsigned) UPSOLVE_WINDOWS(TerminateProcess, 8);
int get_exit_code(Handle, unsigned*) UPSOLVE_WINDOWS(GetExitCodeProcess, 8);
int get_times(Handle, long long*, long long*, long long*, long long*)
    UPSOLVE_WINDOWS(GetThreadTimes, 20);
int get_memory(Handle, Memory*, unsigned) UPSOLVE_WINDOWS(K32GetProcessMemoryInfo, 12);
unsigned clock_now() UPSOLVE_WINDOWS(GetTickCount, 0);
Handle create_job(void*, Name) UPSOLVE_WINDOWS(CreateJobObjectW, 8);
int set_job_limits(Handle, int, JobLimits*, unsigned) UPSOLVE_WINDOWS(SetInformationJobObject, 16);
int join_job(Handle, Handle) UPSOLVE_WINDOWS(AssignProcessToJobObject, 8);
unsigned set_error_mode(unsigned) UPSOLVE_WINDOWS(SetErrorMode, 4);
void* add_handler(unsigned, Handler) UPSOLVE_WINDOWS(AddVectoredExceptionHandler, 8);
Handle standard_file(int) UPSOLVE_WINDOWS(GetStdHandle, 4);
int get_console_mode(Handle, unsigned*) UPSOLVE_WINDOWS(GetConsoleMode, 8);
unsigned console_users(unsigned*, unsigned) UPSOLVE_WINDOWS(GetConsoleProcessList, 8);
[[noreturn]] void exit_now(int code) UPSOLVE_C(_exit);

enum { from_start, from_here };
enum { standard_input = -10, standard_output = -11 };
enum { create_always = 2, open_existing };
const unsigned read_and_write = 0xC0000000, shared_with_all = 7, temporary_and_deleted = 0x04000100;
const unsigned uses_given_files = 0x100, has_no_console = 8, no_dialogs = 0x8003;
const unsigned ends_with_us = 0x2000, ends_on_crash = 0x400, limits_memory = 0x100;
const unsigned first_fault = 0xC0000000, access_violation = 0xC0000005, heap_damaged = 0xC0000374;
const unsigned division_by_zero = 0xC0000094, stack_overflow = 0xC00000FD, failed_fast = 0xC0000409;
const unsigned longest_path = 32768;
const Name copy_mark = L"UPSOLVE_CHECK_COPY";

struct Slot {
    Handle input, output, process, thread;
    int time_limit;
    unsigned began;
    Verdict stopped_as;
    int milliseconds, megabytes;  // used so far
};
Slot slot_at[slots];
Handle nowhere;
wchar_t own_path[longest_path];

inline Handle open_shared(Name path, unsigned how, unsigned flags) {
    Security inherited = {sizeof inherited, nullptr, 1};
    const Handle file =
        open_file(path, read_and_write, shared_with_all, &inherited, how, flags, nullptr);
    if (reinterpret_cast<Size>(file) == ~Size(0)) give_up("make a temporary file");
    return file;
}

inline Handle new_file() {
    wchar_t folder[300] = L"", path[300] = L"";
    temporary_folder(300, folder);
    if (!temporary_name(folder, L"ups", 0, path)) temporary_name(L".", L"ups", 0, path);
    return open_shared(path, create_always, temporary_and_deleted);
}

// The copies join this job too, so Windows ends them when this process ends.
inline void start_job() {
    JobLimits limits = JobLimits();
    limits.flags = ends_with_us | ends_on_crash | limits_memory;
    limits.process_memory = Size(most_megabytes) * megabyte;
    const Handle job = create_job(nullptr, nullptr);
    set_job_limits(job, 9, &limits, sizeof limits);  // JobObjectExtendedLimitInformation
    join_job(job, this_process());
}

// Wine knows these only while the copy runs, and knows its thread's time but not its process's.
inline void measure(Slot& slot) {
    long long unused = 0, system = 0, user = 0;
    get_times(slot.thread, &unused, &unused, &system, &user);
    const int milliseconds = int((system + user) / 10000);
    if (milliseconds > slot.milliseconds) slot.milliseconds = milliseconds;
    Memory memory = Memory();
    get_memory(slot.process, &memory, sizeof memory);
    if (int(memory.peak / megabyte) > slot.megabytes) slot.megabytes = int(memory.peak / megabyte);
}

inline void keep_limits(Slot& slot) {
    if (!slot.process || wait(slot.process, 0) == 0) return;
    measure(slot);
    const bool is_late = clock_now() - slot.began > unsigned(clock_limit(slot.time_limit));
    if (is_late || slot.milliseconds > slot.time_limit) slot.stopped_as = too_slow;
    if (size_of(slot.output, nullptr) > unsigned(most_output)) slot.stopped_as = too_much_output;
    if (slot.stopped_as != passed) end_process(slot.process, 1);
}

// Ends a copy at its first fault, before a dialog or a debugger can open.
inline long UPSOLVE_CALLBACK on_fault(Fault* fault) {
    if (*fault->code >> 28 == first_fault >> 28) end_process(this_process(), *fault->code);
    return 0;
}

inline const char* cause_of(unsigned exit_code) {
    if (exit_code == access_violation || exit_code == heap_damaged) return bad_memory;
    if (exit_code == division_by_zero) return bad_division;
    if (exit_code == stack_overflow) return full_stack;
    if (exit_code == 3 || exit_code == failed_fast) return aborted;
    return exit_code >> 28 == first_fault >> 28 ? other_crash : bad_exit;
}

inline bool window_will_close() {
    unsigned unused[2];
    return console_users(unused, 2) == 1 &&
           get_console_mode(standard_file(standard_input), unused) &&
           get_console_mode(standard_file(standard_output), unused);
}

}  // namespace windows

void open_slots() {
    using namespace windows;
    for (Slot& slot : slot_at) slot.input = new_file(), slot.output = new_file();
    nowhere = open_shared(L"NUL", open_existing, 0);
    module_path(nullptr, own_path, longest_path);
    set_variable(copy_mark, L"1");
    set_error_mode(no_dialogs);
    start_job();
}

void clear_slot(int slot) {
    using namespace windows;
    const Handle files[] = {slot_at[slot].input, slot_at[slot].output};
    for (Handle file : files) seek(file, 0, nullptr, from_start), cut_here(file);
}

void add_input(int slot, const char* text, int size) {
    unsigned written = 0;
    windows::write_file(windows::slot_at[slot].input, text, unsigned(size), &written, nullptr);
    if (written != unsigned(size)) give_up("write a temporary file");
}

bool has_read_input(int slot) {
    return windows::seek(windows::slot_at[slot].input, 0, nullptr, windows::from_here) > 0;
}

int read_output(int slot, char* text, int most) {
    using namespace windows;
    unsigned size = 0;
    seek(slot_at[slot].output, 0, nullptr, from_start);
    read_file(slot_at[slot].output, text, unsigned(most), &size, nullptr);
    return int(size);
}

void start(int slot, int milliseconds, bool wants_errors) {
    using namespace windows;
    Slot& files = slot_at[slot];
    seek(files.input, 0, nullptr, from_start);
    Startup startup = Startup();
    startup.size = sizeof startup;
    startup.flags = uses_given_files;
    startup.input = files.input;
    startup.output = wants_errors ? nowhere : files.output;
    startup.errors = wants_errors ? files.output : nowhere;
    Started started = Started();
    if (!create_process(own_path, command_line(), nullptr, nullptr, 1, has_no_console, nullptr,
                        nullptr, &startup, &started))
        give_up("start your program");
    files = Slot{files.input, files.output, started.process, started.thread, milliseconds,
                 clock_now(), passed, 0, 0};
}

void stop(int slot) { windows::end_process(windows::slot_at[slot].process, 1); }

Ending wait_for(int slot) {
    using namespace windows;
    Slot& run = slot_at[slot];
    while (wait(run.process, 20) != 0)
        for (Slot& each : slot_at) keep_limits(each);
    unsigned exit_code = 0;
    get_exit_code(run.process, &exit_code);
    measure(run);
    Ending ending = {exit_code ? crash : passed, cause_of(exit_code),
                     run.milliseconds, run.megabytes};
    if (exit_code == stack_overflow) ending.verdict = verdict_of_full_stack();
    if (run.stopped_as != passed) ending.verdict = run.stopped_as;
    close_handle(run.thread);
    close_handle(run.process);
    run.process = nullptr;
    return ending;
}

// The size stands in the program's own file header, as SizeOfStackReserve.
int stack_megabytes() {
    const char* program = windows::module_at(nullptr);
    unsigned header = 0, size = 0;
    __builtin_memcpy(&header, program + 60, sizeof header);
    __builtin_memcpy(&size, program + header + 96, sizeof size);
    return int(size / megabyte);
}

inline void print_how_to_grow_stack() {
    print("Add this to the compiler's options:  -Wl,--stack=%d\n", enough_stack() * megabyte);
}

void leave(int exit_code) {
    using namespace windows;
    const bool waits = window_will_close();
    if (waits) print("\nPress Enter to close this window.");
    flush(nullptr);
    char key;
    unsigned size;
    if (waits) read_file(standard_file(standard_input), &key, 1, &size, nullptr);
    exit_now(exit_code);
}

// It returns only in a copy, which then runs the solution.
inline void begin() {
    if (!windows::get_variable(windows::copy_mark, nullptr, 0)) test_and_leave();
    windows::add_handler(1, windows::on_fault);
}

}  // namespace upsolve_check

#undef UPSOLVE_WINDOWS
#undef UPSOLVE_CALLBACK
