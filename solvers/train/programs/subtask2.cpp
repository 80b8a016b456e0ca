// Train, subtask 2: go through time, and keep the cheapest arrival on each
// planet. There are no meals. O(N + M log M).
#include <algorithm>
#include <tuple>
#include <vector>
using namespace std;

const long long NEVER = 1e18;  // the cost of something impossible

enum Kind { ARRIVES, DEPARTS };  // at one instant, arrivals come first
struct Train { int from, to, fare; };

// The meals and their prices are not used, so they need no names.
long long solve(int N, int M, int, vector<int>, vector<int> X,
                vector<int> Y, vector<int> A, vector<int> B, vector<int> C,
                vector<int>, vector<int>) {
    const int goal = N - 1;
    vector<Train> trains(M);
    vector<tuple<int, Kind, int>> events;  // time, kind, train
    for (int i = 0; i < M; i++) {
        trains[i] = {X[i], Y[i], C[i]};
        events.push_back({A[i], DEPARTS, i});
        events.push_back({B[i], ARRIVES, i});
    }
    sort(events.begin(), events.end());

    vector<long long> cost(M, NEVER);      // of each train, with its fare
    vector<long long> cheapest(N, NEVER);  // on each planet, so far
    cheapest[0] = 0;
    for (auto [now, kind, i] : events) {
        auto [from, to, fare] = trains[i];
        if (kind == ARRIVES) {
            cheapest[to] = min(cheapest[to], cost[i]);
        } else if (cheapest[from] != NEVER) {
            cost[i] = cheapest[from] + fare;
        }
    }
    return cheapest[goal] == NEVER ? -1 : cheapest[goal];
}
