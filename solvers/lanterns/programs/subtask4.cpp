// Lanterns, subtask 4: a state is a pair of lanterns. O(k^2 (n + k)).
#include <algorithm>
#include <iostream>
#include <vector>
using namespace std;

const long long NEVER = 1e18;  // the cost of something impossible

struct Lantern { int shop, price, bottom, top; };
struct Stretch {  // the peaks from left to right
    int left, right;
    bool holds(int peak) const { return left <= peak && peak <= right; }
};

// Where John can walk from a peak, with light from height low to height high.
Stretch walk(const vector<int>& height, int peak, int low, int high) {
    auto is_lit = [&](int at) { return low <= height[at] && height[at] <= high; };
    if (!is_lit(peak)) return {1, 0};  // no peaks at all
    int left = peak, right = peak;
    while (is_lit(left - 1)) left--;
    while (is_lit(right + 1)) right++;
    return {left, right};
}

int main() {
    int peaks, lantern_count;
    cin >> peaks >> lantern_count;
    vector<int> height(peaks + 2, 0);  // no light reaches the 0 at each end
    for (int peak = 1; peak <= peaks; peak++) cin >> height[peak];
    vector<Lantern> lanterns(lantern_count);
    for (Lantern& lantern : lanterns)
        cin >> lantern.shop >> lantern.price >> lantern.bottom >> lantern.top;

    // Wider lights come first: rows by rising bottom, columns by falling top.
    vector<int> rows(lantern_count), columns(lantern_count);
    for (int i = 0; i < lantern_count; i++) rows[i] = columns[i] = i;
    sort(rows.begin(), rows.end(), [&](int one, int other) {
        return lanterns[one].bottom < lanterns[other].bottom;
    });
    sort(columns.begin(), columns.end(), [&](int one, int other) {
        return lanterns[one].top > lanterns[other].top;
    });

    // to_pay[lower][upper]: the least that John must still pay, if lantern
    // lower gives the bottom of his light and lantern upper gives its top.
    vector<long long> by_upper(lantern_count, NEVER);
    vector<vector<long long>> to_pay(lantern_count, by_upper);
    for (int lower : rows) {
        for (int upper : columns) {
            int low = lanterns[lower].bottom, high = lanterns[upper].top;
            Stretch stretch = walk(height, lanterns[lower].shop, low, high);
            if (!stretch.holds(lanterns[upper].shop)) continue;  // no such state
            long long least = low == 1 && high == peaks ? 0 : NEVER;
            for (int i = 0; i < lantern_count; i++) {
                auto [shop, price, bottom, top] = lanterns[i];
                if (!stretch.holds(shop)) continue;
                if (top < low || bottom > high) continue;    // not touching
                if (bottom >= low && top <= high) continue;  // no new light
                int next_lower = bottom < low ? i : lower;
                int next_upper = top > high ? i : upper;
                least = min(least, price + to_pay[next_lower][next_upper]);
            }
            to_pay[lower][upper] = least;
        }
    }

    for (int i = 0; i < lantern_count; i++) {
        long long rest = to_pay[i][i];  // NEVER if the shop is dark
        cout << (rest == NEVER ? -1 : lanterns[i].price + rest) << '\n';
    }
}
