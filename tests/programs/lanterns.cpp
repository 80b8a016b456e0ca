// Lanterns by a memoised search over the lit interval. -DMISTAKE=<name> plants a mistake.
#include <algorithm>
#include <climits>
#include <iostream>
#include <map>
#include <tuple>
#include <vector>

enum { NONE, WHOLE_HEIGHTS, DROPS_DARK, CHEAPEST_FIRST, INT_INFINITY, SMALL_INFINITY };
const int INFINITE = MISTAKE == SMALL_INFINITY ? 0x3f3f3f3f : INT_MAX;

struct Lantern { int shop, price, bottom, top; };
std::vector<int> height;
std::vector<Lantern> lanterns;
std::map<std::tuple<int, int, int>, int> known;

bool lit(int peak, int low, int high) { return low <= height[peak] && height[peak] <= high; }

int plus(int price, int rest) {
    return rest == INFINITE && MISTAKE != INT_INFINITY ? INFINITE : price + rest;
}

int still_to_pay(int peak, int low, int high) {
    const int peaks = height.size() - 2, slack = MISTAKE == WHOLE_HEIGHTS;
    int left = peak, right = peak;
    while (lit(left - 1, low, high)) --left;
    while (lit(right + 1, low, high)) ++right;
    if (left == 1 && right == peaks) return 0;
    auto [entry, is_new] = known.try_emplace({left, low, high}, INFINITE);
    if (!is_new) return entry->second;
    for (Lantern l : lanterns) {
        if (l.shop < left || l.shop > right || (low <= l.bottom && l.top <= high)) continue;
        if (l.bottom > high + slack || l.top < low - slack) continue;
        if (MISTAKE == DROPS_DARK && !lit(l.shop, l.bottom, l.top)) continue;
        const int rest = still_to_pay(peak, std::min(low, l.bottom), std::max(high, l.top));
        entry->second = std::min(entry->second, plus(l.price, rest));
        if (MISTAKE == CHEAPEST_FIRST) break;
    }
    return entry->second;
}

int main() {
    int peaks, count;
    std::cin >> peaks >> count;
    height.resize(peaks + 2);
    for (int peak = 1; peak <= peaks; ++peak) std::cin >> height[peak];
    lanterns.resize(count);
    for (Lantern& l : lanterns) std::cin >> l.shop >> l.price >> l.bottom >> l.top;
    const std::vector<Lantern> starts = lanterns;
    std::sort(lanterns.begin(), lanterns.end(), [](auto a, auto b) { return a.price < b.price; });
    for (Lantern l : starts) {
        int rest = lit(l.shop, l.bottom, l.top) ? still_to_pay(l.shop, l.bottom, l.top) : INFINITE;
        std::cout << (rest == INFINITE ? -1 : l.price + rest) << '\n';
    }
}
