// ---- A main() for a solution that is only the contest's function. ----
#include "function.h"

namespace upsolve_check {

int scan(const char* format, ...) UPSOLVE_C(scanf);

inline int next_number() {
    int number = 0;
    scan("%d", &number);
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
