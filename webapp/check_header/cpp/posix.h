// ---- Linux and macOS. A copy of the program is a fork, which goes on into main(). ----
namespace upsolve_check {
namespace posix {

#ifdef __APPLE__
struct Time {
    long seconds;
    int microseconds;
};
struct SignalStack {
    void* memory;
    Size size;
    int flags;
};
struct SignalInfo {
    int unused[6];
    char* address;
};
struct SignalAction {
    void (*handle)(int, SignalInfo*, void*);
    unsigned mask;
    int flags;
};
const int with_info_on_own_stack = 0x41, sigbus = 10, sigchld = 20, usage_per_megabyte = megabyte;
int send_signal(int process, int signal) UPSOLVE_C(kill);
void* this_thread() UPSOLVE_C(pthread_self);
Size stack_size_of(void* thread) UPSOLVE_C(pthread_get_stacksize_np);
#else
struct Time {
    long seconds, microseconds;
};
struct SignalStack {
    void* memory;
    int flags;
    Size size;
};
struct SignalInfo {
    int unused[3];
    char* address;
};
struct SignalAction {
    void (*handle)(int, SignalInfo*, void*);
    char mask[128];
    int flags;
    void* unused;
};
const int with_info_on_own_stack = 0x08000004, sigbus = 7, sigchld = 17, usage_per_megabyte = 1024;
int send_signal(int process, int signal, void* value = nullptr) UPSOLVE_C(sigqueue);
int set_process_option(int option, ...) UPSOLVE_C(prctl);
#endif

// A solution's global variable named fork or kill would hide the library's function. So this calls
// __fork and sigqueue where it can.
#ifdef __gnu_linux__
int fork() UPSOLVE_C(__fork);
#else
int fork() UPSOLVE_C(fork);
#endif

struct Limit {
    unsigned long soft, hard;
};
struct Timer {
    Time interval, value;
};
struct Usage {
    Time user, system;
    long peak_memory, unused[32];
};
enum { file_size_limit = 1, data_limit, stack_limit, core_limit };
enum { clock_timer = 0, processor_timer = 2 };
enum { sigill = 4, sigtrap, sigabrt, sigfpe = 8, sigkill, sigsegv = 11, sigalrm = 14 };
enum { sigxfsz = 25, sigprof = 27 };
enum { from_start, from_here };

void* temporary_stream() UPSOLVE_C(tmpfile);
void* open_stream(const char* path, const char* mode) UPSOLVE_C(fopen);
int file_of(void* stream) UPSOLVE_C(fileno);
long read_at(int file, void* data, Size size, long place) UPSOLVE_C(pread);
long write_at(int file, const void* data, Size size, long place) UPSOLVE_C(pwrite);
long seek(int file, long place, int from) UPSOLVE_C(lseek);
int set_size(int file, long size) UPSOLVE_C(ftruncate);
int redirect(int file, int standard_file) UPSOLVE_C(dup2);
int this_process() UPSOLVE_C(getpid);
int parent_process() UPSOLVE_C(getppid);
int wait(int process, int* status, int options, Usage* usage) UPSOLVE_C(wait4);
int get_limit(int which, Limit* limit) UPSOLVE_C(getrlimit);
int set_limit(int which, const Limit* limit) UPSOLVE_C(setrlimit);
int set_timer(int which, const Timer* timer, Timer* old) UPSOLVE_C(setitimer);
int set_action(int signal, const SignalAction* action, SignalAction* old) UPSOLVE_C(sigaction);
int set_signal_stack(const SignalStack* stack, SignalStack* old) UPSOLVE_C(sigaltstack);
int mark_place(void* place) UPSOLVE_C(_setjmp) __attribute__((returns_twice));
[[noreturn]] void return_to(void* place, int value) UPSOLVE_C(_longjmp);
[[noreturn]] void exit_now(int code) UPSOLVE_C(_exit);

struct Slot {
    int input, output, process;
    long input_size;
};
Slot slot_at[slots];
int nowhere, first_process;
long long before_main[128];
Size stack_top, stack_size;
const int fault_code = 160, full_stack_code = 200;  // exit codes that solutions do not use

inline bool is_bad_memory(int signal) { return signal == sigsegv || signal == sigbus; }

inline void limit(int which, unsigned long value) {
    Limit now = {0, 0};
    get_limit(which, &now);
    now.soft = value < now.hard ? value : now.hard;
    set_limit(which, &now);
}

inline void start_timer(int which, int milliseconds) {
    const Timer timer = {{0, 0}, {milliseconds / 1000, milliseconds % 1000 * 1000}};
    set_timer(which, &timer, nullptr);
}

inline void reset_signal(int signal) {
    const SignalAction usual = SignalAction();
    set_action(signal, &usual, nullptr);
}

// A copy ends itself at a fault, so that the system writes no crash report.
inline void on_fault(int signal, SignalInfo* info, void*) {
    const Size depth = stack_top - reinterpret_cast<Size>(info->address);
    const bool is_past_stack =
        depth > stack_size - stack_size / 8 && depth < stack_size + Size(task.megabytes) * megabyte;
    exit_now(is_bad_memory(signal) && is_past_stack ? full_stack_code : fault_code + signal);
}

inline void grow_stack() {
    limit(stack_limit, Size(enough_stack()) * megabyte);
    Limit now = {0, 0};
    get_limit(stack_limit, &now);
    stack_size = now.soft;
#ifdef __APPLE__
    if (stack_size_of(this_thread()) > stack_size) stack_size = stack_size_of(this_thread());
#endif
    stack_top = reinterpret_cast<Size>(__builtin_frame_address(0));
}

inline void catch_faults() {
    SignalStack spare = SignalStack();
    spare.size = 1 << 17;
    spare.memory = allocate(spare.size, 1);
    set_signal_stack(&spare, nullptr);
    SignalAction action = SignalAction();
    action.handle = on_fault;
    action.flags = with_info_on_own_stack;
    const int faults[] = {sigill, sigtrap, sigabrt, sigfpe, sigsegv, sigbus, sigxfsz};
    for (int signal : faults) set_action(signal, &action, nullptr);
}

// The copy keeps its own limits, so it ends even if the process that started it is gone.
[[noreturn]] inline void become_solution(const Slot& files, int milliseconds, bool wants_errors) {
#ifdef __linux__
    set_process_option(1, long(sigkill));  // PR_SET_PDEATHSIG: end with that process
#endif
    if (parent_process() != first_process) exit_now(1);  // it is gone already
    redirect(files.input, 0);
    redirect(wants_errors ? nowhere : files.output, 1);
    redirect(wants_errors ? files.output : nowhere, 2);
    limit(core_limit, 0);
    limit(file_size_limit, most_output);
    if (!has_sanitizer()) {
        limit(data_limit, Size(most_megabytes) * megabyte);
        catch_faults();
    }
    start_timer(processor_timer, milliseconds);
    start_timer(clock_timer, clock_limit(milliseconds));
    return_to(before_main, 1);
}

inline int new_file() {
    void* stream = temporary_stream();
    if (!stream) give_up("make a temporary file");
    return file_of(stream);
}

inline int milliseconds_of(Time time) {
    return int(time.seconds * 1000 + time.microseconds / 1000);
}

inline const char* cause_of(int signal) {
    if (has_sanitizer()) return sanitized;
    if (is_bad_memory(signal)) return bad_memory;
    if (signal == sigfpe) return bad_division;
    if (signal == sigabrt) return aborted;
    return signal ? other_crash : bad_exit;
}

}  // namespace posix

void open_slots() {
    using namespace posix;
    first_process = this_process();
    for (Slot& slot : slot_at) slot = Slot{new_file(), new_file(), 0, 0};
    void* stream = open_stream("/dev/null", "w");
    if (!stream) give_up("open /dev/null");
    nowhere = file_of(stream);
    const int needed[] = {sigchld, sigalrm, sigprof};  // an IDE may have turned them off
    for (int signal : needed) reset_signal(signal);
    grow_stack();
}

void clear_slot(int slot) {
    using namespace posix;
    const int files[] = {slot_at[slot].input, slot_at[slot].output};
    for (int file : files) set_size(file, 0), seek(file, 0, from_start);
    slot_at[slot].input_size = 0;
}

void add_input(int slot, const char* text, int size) {
    posix::Slot& files = posix::slot_at[slot];
    if (posix::write_at(files.input, text, Size(size), files.input_size) != size)
        give_up("write a temporary file");
    files.input_size += size;
}

bool has_read_input(int slot) {
    return posix::seek(posix::slot_at[slot].input, 0, posix::from_here) > 0;
}

int read_output(int slot, char* text, int most) {
    const long size = posix::read_at(posix::slot_at[slot].output, text, Size(most), 0);
    return size < 0 ? 0 : int(size);
}

void start(int slot, int milliseconds, bool wants_errors) {
    flush(nullptr);  // or the copy would print the same text again
    const int process = posix::slot_at[slot].process = posix::fork();
    if (process < 0) give_up("start your program");
    if (process == 0) posix::become_solution(posix::slot_at[slot], milliseconds, wants_errors);
}

void stop(int slot) { posix::send_signal(posix::slot_at[slot].process, posix::sigkill); }

Ending wait_for(int slot) {
    using namespace posix;
    int status = 0;
    Usage usage = Usage();
    if (wait(slot_at[slot].process, &status, 0, &usage) < 0) give_up("wait for your program");
    const int exit_code = status >> 8 & 255;
    const bool is_fault = exit_code > fault_code && exit_code < full_stack_code;
    const int signal = is_fault ? exit_code - fault_code : status & 127;
    Ending ending = {status ? crash : passed, cause_of(signal),
                     milliseconds_of(usage.user) + milliseconds_of(usage.system),
                     int(usage.peak_memory / usage_per_megabyte)};
    if (signal == sigprof || signal == sigalrm) ending.verdict = too_slow;
    if (signal == sigxfsz) ending.verdict = too_much_output;
    if (exit_code == full_stack_code) {
        ending.verdict = verdict_of_full_stack();
        ending.cause = full_stack;
    }
    return ending;
}

int stack_megabytes() { return int(posix::stack_size / megabyte); }

inline void print_how_to_grow_stack() {
#ifdef __APPLE__
    print("Add this to the compiler's options:  -Wl,-stack_size,0x%x\n", enough_stack() * megabyte);
#else
    print("Run it where \"ulimit -H -s\" prints \"unlimited\", such as in a new terminal.\n");
#endif
}

void leave(int exit_code) {
    flush(nullptr);
    posix::exit_now(exit_code);
}

// It returns only in a copy, which then runs the solution.
inline void begin() {
    if (!posix::mark_place(posix::before_main)) test_and_leave();
}

}  // namespace upsolve_check
