// Train in O(M^2 W), as a student would first write it. -DMISTAKE=<name> plants a mistake.
#include <algorithm>
#include <numeric>
#include <type_traits>

#include "train.h"

enum { NONE, NO_INSTANT_CHANGE, PAYS_AT_ARRIVAL, ONE_ARRIVAL, INT_TOTAL };
using std::vector;
using Money = std::conditional_t<MISTAKE == INT_TOTAL, int, long long>;

long long solve(int N, int M, int W, vector<int> T, vector<int> X, vector<int> Y, vector<int> A,
                vector<int> B, vector<int> C, vector<int> L, vector<int> R) {
    struct Arrival { int time; Money paid; };
    auto paid_by = [&](Arrival arrival, int planet, int time) {
        for (int meal = 0; meal < W; ++meal) {
            bool later = L[meal] > arrival.time - (MISTAKE == PAYS_AT_ARRIVAL);
            if (later && R[meal] < time) arrival.paid += T[planet];
        }
        return arrival.paid;
    };
    vector<vector<Arrival>> arrivals(N);
    auto cheapest = [&](int planet, int time, Money& least) {
        vector<Arrival> in_time;
        for (Arrival arrival : arrivals[planet])
            if (arrival.time + (MISTAKE == NO_INSTANT_CHANGE) <= time) in_time.push_back(arrival);
        if (in_time.empty()) return false;
        std::sort(in_time.begin(), in_time.end(), [](auto a, auto b) { return a.paid < b.paid; });
        if (MISTAKE == ONE_ARRIVAL) in_time.resize(1);
        least = paid_by(in_time[0], planet, time);
        for (Arrival arrival : in_time) least = std::min(least, paid_by(arrival, planet, time));
        return true;
    };
    vector<int> order(M);
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(), [&](int a, int b) { return A[a] < A[b]; });
    arrivals[0].push_back({0, 0});
    Money least;
    for (int i : order)
        if (cheapest(X[i], A[i], least)) arrivals[Y[i]].push_back({B[i], least + C[i]});
    return cheapest(N - 1, 2000000000, least) ? least : -1;
}
