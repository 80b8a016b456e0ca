// ---- Runs the tests, small before large. A subtask stops at its first failure. ----
namespace upsolve_check {

struct Results {
    Run failure_of[16];  // for each subtask; its test is null while the subtask passes
    int failed_subtasks, most_milliseconds, most_memory;

    bool needs(const Test& test) const { return (test.subtasks & ~failed_subtasks) != 0; }

    void add(const Run& run) {
        if (run.ending.milliseconds > most_milliseconds)
            most_milliseconds = run.ending.milliseconds;
        if (run.ending.megabytes > most_memory) most_memory = run.ending.megabytes;
        if (run.ending.verdict == passed) return;
        const Run kept = with_own_output(run);
        for (int subtask = 0; subtask < task.subtasks.size; ++subtask)
            if ((run.test->subtasks & ~failed_subtasks) >> subtask & 1) failure_of[subtask] = kept;
        failed_subtasks |= run.test->subtasks;
    }
};

// Several small tests run at once, but their results are taken in order. A large test runs alone.
inline void run_tests(Results& results) {
    const Test* running[slots] = {};
    int started = 0, finished = 0;
    const auto finish_oldest = [&] {
        const int slot = finished++ % slots;
        const bool is_needed = results.needs(*running[slot]);
        if (!is_needed) stop(slot);
        const Run run = finish_test(slot, *running[slot]);
        if (is_needed) results.add(run);
        if (finished % 25 == 0) print("."), flush(nullptr);
    };
    for (const Test& test : task.tests) {
        while (started - finished >= (test.kind == large ? 1 : slots)) finish_oldest();
        if (!results.needs(test)) continue;
        running[started % slots] = &test;
        start_test(started++ % slots, test);
    }
    while (finished < started) finish_oldest();
}

inline void print_subtasks(const Results& results) {
    int points = 0, all_points = 0;
    print("\n\nSubtask  Points  Result           Limits\n");
    for (int number = 0; number < task.subtasks.size; ++number) {
        const Subtask& subtask = task.subtasks[number];
        const Verdict verdict = results.failure_of[number].ending.verdict;
        print("%-7d  %-6d  %-15s  %s\n", number + 1, subtask.points, name_of(verdict),
              subtask.limits);
        points += verdict == passed ? subtask.points : 0;
        all_points += subtask.points;
    }
    print("Score: %d of %d, on these tests.\n", points, all_points);
}

// The smallest, except that a bug comes before a small stack.
inline const Run& failure_to_show(const Results& results) {
    const auto rank = [](const Run& run) {
        return run.test - task.tests.begin() +
               (run.ending.verdict == small_stack ? task.tests.size : 0);
    };
    const Run* best = nullptr;
    for (const Run& run : results.failure_of)
        if (run.test && (!best || rank(run) < rank(*best))) best = &run;
    return *best;
}

// A solution for one subtask fails the others on purpose, and needs its own subtask's failure.
inline void print_other_failure(const Results& results, const Run& shown) {
    for (int subtask = 0; subtask < task.subtasks.size; ++subtask) {
        const Run& run = results.failure_of[subtask];
        if (!run.test || shown.test->subtasks >> subtask & 1) continue;
        print("\nSubtask %d fails on another input (%s):\n", subtask + 1,
              name_of(run.ending.verdict));
        return print_link(run);
    }
}

void test_and_leave() {
    print("Upsolve is testing your program for the task %s. Please wait.\n", task.title);
    flush(nullptr);
    open_slots();
    Results results = Results();
    run_tests(results);
    print_subtasks(results);
    if (!results.failed_subtasks) {
        print_pass(results.most_milliseconds, results.most_memory);
        leave(0);
    }
    const Run& shown = failure_to_show(results);
    print_failure(shown);
    print_other_failure(results, shown);
    leave(1);
}

// This is the program's first global object, so it is made before any of the solution's.
struct BeforeMain {
    BeforeMain() { begin(); }
} before_solution;

}  // namespace upsolve_check
