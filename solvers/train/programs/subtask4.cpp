// Train, subtask 4: a queue of arrivals on each planet, and a wavelet tree
// that counts meals. O(N + (M + W) log t) for times up to t.
#include <algorithm>
#include <list>
#include <memory>
#include <tuple>
#include <vector>
using namespace std;

const long long NEVER = 1e18;  // the cost of something impossible
const int END_OF_TIME = 2e9;   // later than every train and every meal
enum Kind { ARRIVES, DEPARTS };  // at one instant, arrivals come first
struct Train { int from, to, fare; };
struct Arrival { int time; long long paid; int best_from; };

// A wavelet tree. A range holds the places from first to end - 1.
struct Tree {
    int least = 0, most = 0;
    vector<int> lows = {0};  // how many of the first i values went low
    unique_ptr<Tree> low, high;

    Tree(const vector<int>& values) {
        if (values.empty()) return;
        least = *min_element(values.begin(), values.end());
        most = *max_element(values.begin(), values.end());
        if (least == most) return;
        vector<int> small, large;
        for (int value : values) {
            (value <= (least + most) / 2 ? small : large).push_back(value);
            lows.push_back(small.size());
        }
        low = make_unique<Tree>(small);
        high = make_unique<Tree>(large);
    }
    int count_below(int first, int end, int limit) const {
        if (limit <= least) return 0;
        if (limit > most) return end - first;
        return low->count_below(lows[first], lows[end], limit) +
               high->count_below(first - lows[first], end - lows[end], limit);
    }
    int smallest(int first, int end, int rank) const {  // rank 1 is the least
        if (least == most) return least;
        int went_low = lows[end] - lows[first];
        if (rank <= went_low) return low->smallest(lows[first], lows[end], rank);
        rank -= went_low;
        return high->smallest(first - lows[first], end - lows[end], rank);
    }
};

long long solve(int N, int M, int W, vector<int> T, vector<int> X,
                vector<int> Y, vector<int> A, vector<int> B, vector<int> C,
                vector<int> L, vector<int> R) {
    const vector<int>& price = T;
    const int goal = N - 1;
    vector<Train> trains(M);
    vector<tuple<int, Kind, int>> events;  // time, kind, train
    for (int i = 0; i < M; i++) {
        trains[i] = {X[i], Y[i], C[i]};
        events.push_back({A[i], DEPARTS, i});
        events.push_back({B[i], ARRIVES, i});
    }
    sort(events.begin(), events.end());
    vector<pair<int, int>> meals(W);
    for (int i = 0; i < W; i++) meals[i] = {L[i], R[i]};
    sort(meals.begin(), meals.end());
    vector<int> opens(W), closes(W);
    for (int i = 0; i < W; i++) tie(opens[i], closes[i]) = meals[i];
    const Tree tree(closes);
    vector<list<Arrival>> queues(N);  // 100000 deques would take much memory

    auto opened = [&](int time) -> int {  // how many meals open by this time
        return upper_bound(opens.begin(), opens.end(), time) - opens.begin();
    };
    auto least_paid = [&](int planet, int now) {
        list<Arrival>& queue = queues[planet];
        if (queue.empty()) return NEVER;
        while (queue.size() > 1 && next(queue.begin())->best_from <= now)
            queue.pop_front();
        long long eaten = tree.count_below(opened(queue.front().time), W, now);
        return queue.front().paid + eaten * price[planet];
    };
    // From when the later of two arrivals costs no more than the earlier.
    auto overtakes = [&](int planet, Arrival earlier, Arrival later) {
        if (later.paid <= earlier.paid) return 0;
        long long needed = (later.paid - earlier.paid - 1) / price[planet] + 1;
        int first = opened(earlier.time), end = opened(later.time);
        if (needed > end - first) return END_OF_TIME + 1;
        return tree.smallest(first, end, needed) + 1;
    };
    auto arrive = [&](int planet, Arrival arrival) {
        list<Arrival>& queue = queues[planet];
        while (!queue.empty()) {
            arrival.best_from = overtakes(planet, queue.back(), arrival);
            if (arrival.best_from > END_OF_TIME) return;  // it is never the best
            int last_begins = max(arrival.time, queue.back().best_from);
            if (arrival.best_from > last_begins) break;
            queue.pop_back();
        }
        queue.push_back(arrival);
    };

    vector<long long> cost(M, NEVER);  // of each train, with its fare
    arrive(0, {0, 0, 0});
    for (auto [now, kind, i] : events) {
        auto [from, to, fare] = trains[i];
        if (kind == DEPARTS) cost[i] = min(NEVER, least_paid(from, now) + fare);
        else if (cost[i] != NEVER) arrive(to, {now, cost[i], now});
    }
    long long answer = least_paid(goal, END_OF_TIME);
    return answer == NEVER ? -1 : answer;
}
