// Reads a Train instance in the plain format, calls solve() and prints what it returns.
//     g++ -O2 -I grader -o solution solution.cpp grader/main.cpp
#include <cstdio>
#include <cstdlib>

#include "train.h"

namespace {

using Columns = std::vector<std::vector<int>>;

int read_number() {
    int value;
    if (std::scanf("%d", &value) != 1) {
        std::fputs("the input ended early, or holds something other than numbers\n", stderr);
        std::exit(2);
    }
    return value;
}

Columns read_rows(int rows, int width) {
    Columns columns(width);
    for (int row = 0; row < rows; ++row)
        for (auto& column : columns) column.push_back(read_number());
    return columns;
}

}  // namespace

int main() {
    const int planets = read_number();
    const int trains = read_number();
    const int meals = read_number();
    const Columns price = read_rows(planets, 1);
    const Columns train = read_rows(trains, 5);
    const Columns meal = read_rows(meals, 2);
    std::printf("%lld\n", solve(planets, trains, meals, price[0], train[0], train[1], train[2],
                                train[3], train[4], meal[0], meal[1]));
}
