// ---- A main() for a solution that is only the contest's function. ----
#include "function.h"

namespace upsolve_check {

#ifdef _WIN32
// scanf is so slow there that it would use up much of the solution's time.
inline int next_letter() {
    static char text[1 << 16];
    static unsigned size, place;
    if (place == size) {
        using namespace windows;
        place = size = 0;
        read_file(standard_file(standard_input), text, sizeof text, &size, nullptr);
    }
    return place < size ? text[place++] : -1;
}
#else
int next_letter() UPSOLVE_C(getchar);
#endif

// One space or line end follows each number.
inline int next_number() {
    int number = 0;
    for (int letter; (letter = next_letter()) >= '0';) number = 10 * number + letter - '0';
    return number;
}

inline void print_answer(long long answer) {
    const Word size = answer < 0 ? 0 - Word(answer) : Word(answer);
    Writer writer = {
        [](int, const char* text, int length) { print("%.*s", length, text); }, 0, 0, {}};
    if (answer < 0) print("-");
    writer.add(size, true);
    writer.finish();
}

inline void call_solution() {
    std::vector<int> opening;
    std::vector<std::vector<int>> columns;
    for (int width : task.opening_lines)
        while (width--) opening.push_back(next_number());
    for (const Section& section : task.sections) {
        const Size from = columns.size();
        columns.resize(from + Size(section.width));
        for (int row = 0; row < opening[Size(section.counted_by)]; ++row)
            for (Size column = from; column < columns.size(); ++column)
                columns[column].push_back(next_number());
    }
    print_answer(::solve(
#include "arguments.h"
        ));
}

}  // namespace upsolve_check

int main() { upsolve_check::call_solution(); }
