// Train, subtask 3: go through time, and keep two costs on each planet.
// No two meal windows share an instant. O(N + (M + W) log (M + W)).
#include <algorithm>
#include <tuple>
#include <vector>
using namespace std;

const long long NEVER = 1e18;  // the cost of something impossible

enum Kind { ARRIVES, DEPARTS };  // at one instant, arrivals come first
struct Train { int from, to, fare; };

// Arrivals that saw the same number of meals open form a group.
struct Planet {
    long long price;
    int opened = 0;             // that number, for the newest group
    long long newest = NEVER;   // the least paid in the newest group
    long long earlier = NEVER;  // the least (paid - opened * price) before it

    void arrive(long long paid, int opened_now) {
        if (opened_now > opened) {  // a new group begins
            if (newest != NEVER)
                earlier = min(earlier, newest - opened * price);
            newest = NEVER;
            opened = opened_now;
        }
        newest = min(newest, paid);
    }

    // The least paid by a time when so many meals have closed.
    long long least_paid(int closed) const {
        return min({NEVER, earlier + closed * price,
                    newest + max(0, closed - opened) * price});
    }
};

// How many of the sorted times are less than the limit.
int count_below(const vector<int>& times, int limit) {
    return lower_bound(times.begin(), times.end(), limit) - times.begin();
}

long long solve(int N, int M, int W, vector<int> T, vector<int> X,
                vector<int> Y, vector<int> A, vector<int> B, vector<int> C,
                vector<int> L, vector<int> R) {
    const int goal = N - 1;
    vector<Train> trains(M);
    vector<tuple<int, Kind, int>> events;  // time, kind, train
    for (int i = 0; i < M; i++) {
        trains[i] = {X[i], Y[i], C[i]};
        events.push_back({A[i], DEPARTS, i});
        events.push_back({B[i], ARRIVES, i});
    }
    sort(events.begin(), events.end());
    vector<int> opens = L, closes = R;
    sort(opens.begin(), opens.end());
    sort(closes.begin(), closes.end());
    vector<Planet> planets(N);
    for (int i = 0; i < N; i++) planets[i].price = T[i];

    vector<long long> cost(M, NEVER);  // of each train, with its fare
    planets[0].arrive(0, 0);
    for (auto [now, kind, i] : events) {
        auto [from, to, fare] = trains[i];
        if (kind == DEPARTS) {
            long long paid = planets[from].least_paid(count_below(closes, now));
            if (paid != NEVER) cost[i] = paid + fare;
        } else if (cost[i] != NEVER) {
            planets[to].arrive(cost[i], count_below(opens, now + 1));
        }
    }
    long long answer = planets[goal].least_paid(W);
    return answer == NEVER ? -1 : answer;
}
