// ---- One run of the program on one test, and its verdict. ----
namespace upsolve_check {

#ifdef __OPTIMIZE__
const bool is_optimised = true;
#else
const bool is_optimised = false;
#endif

struct Text {
    const char *from, *to;
    const char* begin() const { return from; }
    const char* end() const { return to; }
    int size() const { return int(to - from); }

    // Takes the next word away from this text. After the last one, words are empty.
    Text take_word() {
        while (from < to && is_space(*from)) ++from;
        Text word = {from, from};
        while (from < to && !is_space(*from)) word.to = ++from;
        return word;
    }

    bool equals(Text other) const {
        return size() == other.size() && !__builtin_memcmp(from, other.from, Size(size()));
    }

    static bool is_space(char letter) {
        return letter == ' ' || (letter >= '\t' && letter <= '\r');
    }
};

inline int count_words(Text text) {
    int count = 0;
    while (text.take_word().size()) ++count;
    return count;
}

// Part 0 is the right answers, and part m + 1 those of mistake m. A part may be empty.
inline Text answers_part(const Test& test, int part) {
    const char* from = test.answers;
    for (; part && *from; ++from) part -= *from == '|';
    const char* to = from;
    while (*to && *to != '|') ++to;
    return Text{from, to};
}

inline Text right_answers(const Test& test) { return answers_part(test, 0); }

// The number of the first word that differs, from 1; or 0 if none does.
inline int first_difference(Text one, Text other) {
    for (int number = 1;; ++number) {
        const Text word = one.take_word();
        if (!word.equals(other.take_word())) return number;
        if (!word.size()) return 0;
    }
}

// This computer may be slower than the judge's, and a build without -O2 is slower again.
inline int time_limit(const Test& test) {
    return task.milliseconds * (test.kind == small ? 1 : is_optimised ? 2 : 4);
}

struct Run {
    const Test* test;
    Ending ending;
    bool has_read;
    Text output;  // until the next run ends
};

inline void start_test(int slot, const Test& test, bool wants_errors = false) {
    clear_slot(slot);
    write_input(test, add_input, slot);
    start(slot, time_limit(test), wants_errors);
}

inline Run finish_test(int slot, const Test& test) {
    static char output[most_output];
    Run run = {&test, wait_for(slot), has_read_input(slot), Text{output, output}};
    run.output.to += read_output(slot, output, most_output);
    Verdict& verdict = run.ending.verdict;
    if (run.output.size() == most_output) verdict = too_much_output;
    if (verdict == passed && first_difference(run.output, right_answers(test)))
        verdict = wrong_answer;
    if (verdict == passed && run.ending.megabytes > task.megabytes && !has_sanitizer())
        verdict = too_much_memory;
    return run;
}

inline Run run_alone(const Test& test, bool wants_errors = false) {
    start_test(0, test, wants_errors);
    return finish_test(0, test);
}

inline Run with_own_output(Run run) {
    char* copy = static_cast<char*>(allocate(Size(run.output.size()) + 1, 1));
    __builtin_memcpy(copy, run.output.from, Size(run.output.size()));
    run.output = Text{copy, copy + run.output.size()};
    return run;
}

}  // namespace upsolve_check
