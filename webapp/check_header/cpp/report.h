// ---- The report. It is plain ASCII, which every console can show. ----
namespace upsolve_check {

const int most_lines = 24, most_columns = 110, most_answers = 10;

inline const char* name_of(Verdict verdict) {
    const char* const names[] = {"passed",          "wrong answer",    "crash",      "too slow",
                                 "too much output", "too much memory", "small stack"};
    return names[verdict];
}

inline void print_line(Text line) {
    print("    ");
    for (int place = 0; place < line.size() && place < most_columns; ++place) {
        const char letter = line.from[place];
        print("%c", Text::is_space(letter) ? ' ' : letter >= ' ' && letter <= '~' ? letter : '?');
    }
    print(line.size() > most_columns ? " ...\n" : "\n");
}

inline int count_lines(Text text) {
    int lines = text.size() && text.to[-1] != '\n';
    for (char letter : text) lines += letter == '\n';
    return lines;
}

inline void print_lines(Text text, int skipped, int shown) {
    if (!count_words(text)) return void(print("    (nothing)\n"));
    if (skipped > 0) print("    ...\n");
    for (int number = 0; text.size(); ++number) {
        if (number == skipped + shown) return void(print("    ...\n"));
        Text line = {text.from, text.from};
        while (line.to < text.to && *line.to != '\n') ++line.to;
        text.from = line.to + (line.to < text.to);
        if (line.size() && line.to[-1] == '\r') --line.to;
        if (number >= skipped) print_line(line);
    }
}

// Takes the input piece by piece, and prints only the first piece.
inline void print_input_piece(int, const char* text, int size) {
    static bool is_first = true;
    const Text piece = {text, text + size};
    const bool is_whole = count_lines(piece) <= most_lines && size < 1000;
    if (is_first) print(is_whole ? "\nInput:\n" : "\nInput (the link below has all of it):\n");
    if (is_first) print_lines(piece, 0, is_whole ? most_lines : 4);
    is_first = false;
}

// Both outputs are shown from the same line, near the first difference.
inline void print_outputs(const Run& run) {
    Text right = right_answers(*run.test);
    const int answers = count_words(right);
    const bool is_wrong = run.ending.verdict == wrong_answer;
    const int wrong = is_wrong ? first_difference(run.output, right) : 0;
    const int skipped = wrong > most_answers ? wrong - 3 : 0;
    print("Right output:\n%s", skipped ? "    ...\n" : "");
    for (int number = 1; number <= answers && number <= skipped + most_answers; ++number) {
        const Text answer = right.take_word();
        if (number > skipped) print_line(answer);
    }
    if (count_words(right)) print("    ...\n");
    print("Your output:\n");
    print_lines(run.output, count_lines(run.output) > skipped ? skipped : 0, most_answers);
    if (is_wrong && answers > 1) print("The first difference is in answer %d.\n", wrong);
}

inline void print_encoded(Text word) {
    if (word.size() > 60) word.to = word.from + 60;
    for (char letter : word) {
        const bool is_plain = letter == '-' || (letter >= '0' && letter <= '9');
        print(is_plain ? "%c" : "%%%02X", letter & 255);
    }
}

// A long output is cut to its first wrong answer: ?line= says that the ones before it were right.
inline void print_link(const Run& run) {
    print("%s/%s/%s%s", site, task.name, run.test->kind == large ? "large/" : "", run.test->key);
    if (run.ending.verdict == wrong_answer) {
        Text output = run.output;
        const Text right = right_answers(*run.test);
        const int wrong = first_difference(output, right);
        const bool is_long = output.size() > 200;
        print("?");
        if (task.has_starts && wrong <= count_words(right)) print("start=%d&", wrong);
        if (is_long) print("line=%d&", wrong);
        for (int number = 1; is_long && number < wrong; ++number) output.take_word();
        print("output=");
        print_encoded(output.take_word());
        while (!is_long && count_words(output)) print("%%0A"), print_encoded(output.take_word());
    }
    print("\n");
}

inline void print_small_stack(const Run& run) {
    print(
        "SMALL STACK. Your program needs more stack than the %d MB that it has here.\n"
        "The judge gives more, so this may not be a bug. To find out:\n",
        stack_megabytes());
    print_how_to_grow_stack();
    if (run.test->kind == small)
        print(
            "This input is small. So either a function has a large array, which is fine,\n"
            "or a recursion never ends, which is a bug.\n");
}

inline void print_what_happened(const Run& run) {
    const Verdict verdict = run.ending.verdict;
    if (verdict == small_stack) return print_small_stack(run);
    if (verdict == wrong_answer) print("WRONG ANSWER.\n");
    if (verdict == crash) print("CRASH. %s\n", run.ending.cause);
    if (verdict == too_much_output) print("TOO MUCH OUTPUT. Look for a loop that prints.\n");
    if (verdict == too_much_memory)
        print("TOO MUCH MEMORY. Your program used %d MB. The judge allows %d MB.\n",
              run.ending.megabytes, task.megabytes);
    if (verdict == too_slow) {
        print("TOO SLOW. Your program was stopped after %g s. The judge allows %g s.\n",
              time_limit(*run.test) / 1e3, task.milliseconds / 1e3);
        if (run.test->kind == small)
            print("This input is small. Look for a loop that never ends, or that is very long.\n");
        else
            print(is_optimised ? "Debug output takes time too. Remove it if you have any.\n"
                               : "Remove any debug output, build with -O2 as the judge does, and "
                                 "try again.\n");
    }
    if (verdict == wrong_answer && !run.has_read)
        print("Your program did not read the input. Use cin or scanf, not a file.\n");
    else if (verdict == wrong_answer &&
             count_words(run.output) > count_words(right_answers(*run.test)))
        print("Your program prints too much. Send debug output to cerr, not cout.\n");
    print("This is the smallest test that your program fails.\n");
}

inline void print_errors(const Test& test) {
    const Text errors = run_alone(test, true).output;
    if (!count_words(errors)) return;
    const int lines = count_lines(errors);
    print("Your error output:\n");
    print_lines(errors, lines > 6 && !has_sanitizer() ? lines - 6 : 0, 6);
}

inline void print_failure(const Run& run) {
    print("\n");
    print_what_happened(run);
    write_input(*run.test, print_input_piece, 0);
    print_outputs(run);
    if (run.ending.verdict == crash) print_errors(*run.test);
    if (const Mistake* mistake = run.ending.verdict == wrong_answer ? recognise(run) : nullptr)
        print("\nThis looks like a usual mistake: %s.\n%s/%s/learn#%s\n", mistake->title, site,
              task.name, mistake->name);
    print("\nOpen this link to see the input and its answer on a chart:\n");
    print_link(run);
}

inline void print_pass(int most_milliseconds, int most_memory) {
    print(
        "\nPASSED all %d tests.\n"
        "Slowest test: %.2f s. Most memory: %d MB. The judge allows %g s and %d MB.\n",
        task.tests.size, most_milliseconds / 1e3, most_memory, task.milliseconds / 1e3,
        task.megabytes);
    if (most_milliseconds > task.milliseconds)
        print("That may be too slow.%s\n",
              is_optimised ? "" : " Build with -O2, as the judge does.");
    print(
        "\nThis does not prove that your program is right. These are not the judge's tests,\n"
        "only a few have the full size, and the judge's computer has another speed.\n"
        "\nBefore you submit, remove #include \"check.h\", and any freopen or system call.\n");
}

}  // namespace upsolve_check
