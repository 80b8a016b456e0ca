// The header declares the system's types and constants itself. They must match the system's own.
#include <cstddef>
#define SAME_SIZE(ours, theirs) static_assert(sizeof(ours) == sizeof(theirs), #ours)
#define SAME_PLACE(ours, field, theirs, their_field) \
    static_assert(offsetof(ours, field) == offsetof(theirs, their_field), #field)

#ifdef _WIN32
#include <windows.h>

#include <psapi.h>
namespace own = upsolve_check::windows;
SAME_SIZE(own::Startup, STARTUPINFOW);
SAME_SIZE(own::Started, PROCESS_INFORMATION);
SAME_SIZE(own::Security, SECURITY_ATTRIBUTES);
SAME_SIZE(own::Memory, PROCESS_MEMORY_COUNTERS);
SAME_SIZE(own::JobLimits, JOBOBJECT_EXTENDED_LIMIT_INFORMATION);
SAME_PLACE(own::Startup, flags, STARTUPINFOW, dwFlags);
SAME_PLACE(own::Startup, input, STARTUPINFOW, hStdInput);
SAME_PLACE(own::Memory, peak, PROCESS_MEMORY_COUNTERS, PeakWorkingSetSize);
SAME_PLACE(own::JobLimits, process_memory, JOBOBJECT_EXTENDED_LIMIT_INFORMATION, ProcessMemoryLimit);
#else
#include <setjmp.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <unistd.h>
namespace own = upsolve_check::posix;
SAME_SIZE(own::SignalAction, struct sigaction);
SAME_SIZE(own::SignalStack, stack_t);
SAME_SIZE(own::Limit, rlimit);
SAME_SIZE(own::Timer, itimerval);
SAME_PLACE(own::SignalAction, flags, struct sigaction, sa_flags);
SAME_PLACE(own::SignalInfo, address, siginfo_t, si_addr);
SAME_PLACE(own::Usage, peak_memory, rusage, ru_maxrss);
static_assert(own::with_info_on_own_stack == (SA_SIGINFO | SA_ONSTACK), "flags");
static_assert(sizeof(own::Usage) >= sizeof(rusage), "usage");
static_assert(sizeof own::before_main >= sizeof(jmp_buf), "place");
#endif
