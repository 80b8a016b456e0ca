// ---- Names a usual mistake, by the rule of `upsolve stress`. One input is never enough: the ----
// ---- program must go wrong as the mistake does where that shows, and be right elsewhere.    ----
namespace upsolve_check {

inline bool read_number(Text word, long long& number) {
    const bool is_negative = word.size() && *word.from == '-';
    word.from += is_negative;
    Word value = 0;
    for (char digit : word) {
        if (digit < '0' || digit > '9') return false;
        value = 10 * value + Word(digit - '0');
    }
    number = static_cast<long long>(is_negative ? 0 - value : value);
    return word.size() > 0 && word.size() < 20;
}

// From a positive number to the next double, or 1 if that is less.
inline Word step_of_double(long long number) {
    return number < 1LL << 53 ? 1 : Word(1) << (11 - __builtin_clzll(Word(number)));
}

inline bool are_alike(Likeness likeness, long long printed, long long mistaken) {
    const Word gap =
        printed > mistaken ? Word(printed) - Word(mistaken) : Word(mistaken) - Word(printed);
    if (gap == 0) return true;
    if (likeness == same_in_32_bits) return gap % (Word(1) << 32) == 0;
    if (likeness == same_or_infinite)
        return printed <= -100000000 || (printed >= 100000000 && mistaken < 0);
    if (likeness == same_as_doubles && mistaken >= 1LL << 53)
        return gap <= 8 * step_of_double(mistaken) && Word(printed) % step_of_double(printed) == 0;
    return false;
}

// "=" stands for the right answers.
inline Text mistaken_answers(const Test& test, const Mistake& mistake) {
    const Text answers = answers_part(test, 1 + int(&mistake - task.mistakes.begin()));
    return answers.size() && *answers.from == '=' ? right_answers(test) : answers;
}

inline bool explains(const Mistake& mistake, const Run& run) {
    Text output = run.output, answers = mistaken_answers(*run.test, mistake);
    if (!answers.size() || count_words(output) != count_words(answers)) return false;
    long long printed = 0, mistaken = 0;
    while (read_number(answers.take_word(), mistaken))
        if (!read_number(output.take_word(), printed) ||
            !are_alike(mistake.likeness, printed, mistaken))
            return false;
    return true;
}

// On how many probes the program goes wrong as the mistake does; or 0 if it has another bug.
inline int times_shown(const Mistake& mistake) {
    int shown = 0, unexplained = 0;
    for (const Test& probe : mistake.probes) {
        const Run run = run_alone(probe);
        const Text right = right_answers(probe);
        if (!explains(mistake, run))
            ++unexplained;
        else if (first_difference(run.output, right) &&
                 !right.equals(mistaken_answers(probe, mistake)))
            ++shown;
        if (unexplained > mistake.most_unexplained) return 0;
    }
    return shown >= mistake.least_shown ? shown : 0;
}

inline const Mistake* recognise(const Run& failed) {
    const Mistake* best = nullptr;
    int most_shown = 0;
    for (const Mistake& mistake : task.mistakes) {
        const int shown = explains(mistake, failed) ? times_shown(mistake) : 0;
        if (shown > most_shown) best = &mistake, most_shown = shown;
    }
    return best;
}

}  // namespace upsolve_check
