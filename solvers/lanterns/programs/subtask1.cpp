// Lanterns, subtask 1: try every set of lanterns. O(2^k k^2 n^2).
#include <algorithm>
#include <iostream>
#include <vector>
using namespace std;

const long long NEVER = 1e18;  // the cost of something impossible

struct Lantern { int shop, price, bottom, top; };

// A set is a number: its bit i is 1 if John owns lantern i.
bool owns(int owned, int i) { return (owned >> i) & 1; }

// Every step of the slope, from one height to the next, needs a lantern.
bool can_walk(const vector<Lantern>& lanterns, int owned, int from, int to) {
    for (int step = min(from, to); step < max(from, to); step++) {
        bool is_lit = false;
        for (int i = 0; i < (int)lanterns.size(); i++) {
            if (!owns(owned, i)) continue;
            if (lanterns[i].bottom <= step && step + 1 <= lanterns[i].top)
                is_lit = true;
        }
        if (!is_lit) return false;
    }
    return true;
}

long long least_total(const vector<int>& height, int peaks,
                      const vector<Lantern>& lanterns, int start) {
    auto [shop, price, bottom, top] = lanterns[start];
    if (height[shop] < bottom || height[shop] > top) return NEVER;
    int lantern_count = lanterns.size(), sets = 1 << lantern_count;
    vector<long long> paid(sets, NEVER);  // NEVER if John cannot get that set
    paid[1 << start] = price;
    long long least = NEVER;
    // Buying makes the number larger, so each set comes after its subsets.
    for (int owned = 0; owned < sets; owned++) {
        if (paid[owned] == NEVER) continue;
        int left = shop, right = shop;
        while (can_walk(lanterns, owned, height[left], height[left - 1])) left--;
        while (can_walk(lanterns, owned, height[right], height[right + 1])) right++;
        if (left == 1 && right == peaks) least = min(least, paid[owned]);
        for (int i = 0; i < lantern_count; i++) {
            if (owns(owned, i)) continue;
            if (left <= lanterns[i].shop && lanterns[i].shop <= right)
                paid[owned | (1 << i)] = paid[owned] + lanterns[i].price;
        }
    }
    return least;
}

int main() {
    int peaks, lantern_count;
    cin >> peaks >> lantern_count;
    vector<int> height(peaks + 2, 0);  // no light reaches the 0 at each end
    for (int peak = 1; peak <= peaks; peak++) cin >> height[peak];
    vector<Lantern> lanterns(lantern_count);
    for (Lantern& lantern : lanterns)
        cin >> lantern.shop >> lantern.price >> lantern.bottom >> lantern.top;

    for (int start = 0; start < lantern_count; start++) {
        long long total = least_total(height, peaks, lanterns, start);
        cout << (total == NEVER ? -1 : total) << '\n';
    }
}
