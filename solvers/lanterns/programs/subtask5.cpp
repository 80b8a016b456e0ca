// Lanterns, subtask 5: pairs of lanterns, with a heap of offers for each row
// and each column. O(k^2 log k + k n).
#include <algorithm>
#include <functional>
#include <iostream>
#include <queue>
#include <vector>
using namespace std;

const long long NEVER = 1e18;  // the cost of something impossible

struct Lantern { int shop, price, bottom, top; };
struct Stretch {  // the peaks from left to right
    int left, right;
    bool holds(int peak) const { return left <= peak && peak <= right; }
};
using Offer = pair<long long, int>;  // price + what is then left to pay, lantern
using Offers = priority_queue<Offer, vector<Offer>, greater<Offer>>;

// Where John can walk from a peak, with light from height low to height high.
Stretch walk(const vector<int>& height, int peak, int low, int high) {
    auto is_lit = [&](int at) { return low <= height[at] && height[at] <= high; };
    if (!is_lit(peak)) return {1, 0};  // no peaks at all
    int left = peak, right = peak;
    while (is_lit(left - 1)) left--;
    while (is_lit(right + 1)) right++;
    return {left, right};
}

// The best offer that John can take. One that he cannot take never comes back.
long long cheapest(Offers& offers, const vector<Lantern>& lanterns,
                   Stretch stretch, int low, int high) {
    while (!offers.empty()) {
        auto [total, i] = offers.top();
        bool touches = lanterns[i].top >= low && lanterns[i].bottom <= high;
        if (touches && stretch.holds(lanterns[i].shop)) return total;
        offers.pop();
    }
    return NEVER;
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
    vector<Stretch> above, below;  // if only the bottom, or only the top, counts
    for (Lantern lantern : lanterns) {
        above.push_back(walk(height, lantern.shop, lantern.bottom, peaks));
        below.push_back(walk(height, lantern.shop, 1, lantern.top));
    }

    // to_pay[lower][upper]: the least that John must still pay, if lantern
    // lower gives the bottom of his light and lantern upper gives its top.
    vector<long long> by_upper(lantern_count, NEVER);
    vector<vector<long long>> to_pay(lantern_count, by_upper);
    vector<Offers> column_offers(lantern_count);
    for (int lower : rows) {
        Offers row_offers;
        for (int upper : columns) {
            int low = lanterns[lower].bottom, high = lanterns[upper].top;
            Stretch stretch = {max(above[lower].left, below[upper].left),
                               min(above[lower].right, below[upper].right)};
            long long& least = to_pay[lower][upper];
            if (lanterns[lower].top > high) {
                least = to_pay[lower][lower];  // lower gives both ends
            } else if (stretch.holds(lanterns[lower].shop) &&
                       stretch.holds(lanterns[upper].shop)) {
                least = low == 1 && high == peaks ? 0 : min(
                    cheapest(column_offers[upper], lanterns, stretch, low, high),
                    cheapest(row_offers, lanterns, stretch, low, high));
            }
            if (least == NEVER) continue;
            column_offers[upper].push({lanterns[lower].price + least, lower});
            row_offers.push({lanterns[upper].price + least, upper});
        }
    }

    for (int i = 0; i < lantern_count; i++) {
        long long rest = to_pay[i][i];  // NEVER if the shop is dark
        cout << (rest == NEVER ? -1 : lanterns[i].price + rest) << '\n';
    }
}
