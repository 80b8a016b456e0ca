// Lanterns, subtask 2: a state is the lit heights and a peak. O(n^3 (n + k)).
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

    // to_pay[low][high][peak]: the least that John must still pay, if he stands
    // on that peak with light from low to high. Wider lights come first.
    vector<long long> by_peak(peaks + 1, NEVER);
    vector<vector<long long>> by_high(peaks + 1, by_peak);
    vector<vector<vector<long long>>> to_pay(peaks + 1, by_high);
    for (int low = 1; low <= peaks; low++) {
        for (int high = peaks; high >= low; high--) {
            for (int peak = 1; peak <= peaks; peak++) {
                Stretch stretch = walk(height, peak, low, high);
                long long least = low == 1 && high == peaks ? 0 : NEVER;
                for (auto [shop, price, bottom, top] : lanterns) {
                    if (!stretch.holds(shop)) continue;
                    if (top < low || bottom > high) continue;    // not touching
                    if (bottom >= low && top <= high) continue;  // no new light
                    long long rest = to_pay[min(low, bottom)][max(high, top)][peak];
                    least = min(least, price + rest);
                }
                to_pay[low][high][peak] = least;
            }
        }
    }

    for (auto [shop, price, bottom, top] : lanterns) {
        long long rest = to_pay[bottom][top][shop];  // NEVER if the shop is dark
        cout << (rest == NEVER ? -1 : price + rest) << '\n';
    }
}
