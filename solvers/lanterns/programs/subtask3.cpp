// Lanterns, subtask 3: on one slope, a state is only the lit heights. O(n^2 k).
#include <algorithm>
#include <iostream>
#include <vector>
using namespace std;

const long long NEVER = 1e18;  // the cost of something impossible

struct Lantern { int shop, price, bottom, top; };

int main() {
    int peaks, lantern_count;
    cin >> peaks >> lantern_count;
    vector<int> height(peaks + 1);
    for (int peak = 1; peak <= peaks; peak++) cin >> height[peak];
    vector<Lantern> lanterns(lantern_count);
    for (Lantern& lantern : lanterns)
        cin >> lantern.shop >> lantern.price >> lantern.bottom >> lantern.top;

    // to_pay[low][high]: the least that John must still pay, if he has light
    // from low to high. Wider lights come first.
    vector<long long> by_high(peaks + 1, NEVER);
    vector<vector<long long>> to_pay(peaks + 1, by_high);
    for (int low = 1; low <= peaks; low++) {
        for (int high = peaks; high >= low; high--) {
            long long least = low == 1 && high == peaks ? 0 : NEVER;
            for (auto [shop, price, bottom, top] : lanterns) {
                // On one slope, John can walk to every shop that is lit.
                if (height[shop] < low || height[shop] > high) continue;
                if (top < low || bottom > high) continue;    // not touching
                if (bottom >= low && top <= high) continue;  // no new light
                long long rest = to_pay[min(low, bottom)][max(high, top)];
                least = min(least, price + rest);
            }
            to_pay[low][high] = least;
        }
    }

    for (auto [shop, price, bottom, top] : lanterns) {
        bool is_lit = bottom <= height[shop] && height[shop] <= top;
        long long rest = is_lit ? to_pay[bottom][top] : NEVER;
        cout << (rest == NEVER ? -1 : price + rest) << '\n';
    }
}
