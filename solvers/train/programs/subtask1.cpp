// Train, subtask 1: for each train, try every arrival before it. O(M^2 W).
#include <algorithm>
#include <vector>
using namespace std;

const long long NEVER = 1e18;  // the cost of something impossible
const int END_OF_TIME = 2e9;   // later than every train and every meal

struct Train { int from, to, departure, arrival, fare; };
struct Meal { int opens, closes; };
struct Arrival { int planet, time; long long paid; };

// How many meals a wait pays for: those that lie strictly inside it.
int meals_inside(const vector<Meal>& meals, int after, int before) {
    int inside = 0;
    for (Meal meal : meals)
        if (after < meal.opens && meal.closes < before) inside++;
    return inside;
}

// The least that the family can have paid when it is on this planet now.
long long least_paid(const vector<Arrival>& arrivals, const vector<Meal>& meals,
                     int planet, long long price, int now) {
    long long least = NEVER;
    for (Arrival arrival : arrivals) {
        if (arrival.planet != planet || arrival.time > now) continue;
        int eaten = meals_inside(meals, arrival.time, now);
        least = min(least, arrival.paid + eaten * price);
    }
    return least;
}

long long solve(int N, int M, int W, vector<int> T, vector<int> X,
                vector<int> Y, vector<int> A, vector<int> B, vector<int> C,
                vector<int> L, vector<int> R) {
    const vector<int>& price = T;
    const int goal = N - 1;
    vector<Train> trains(M);
    vector<Meal> meals(W);
    for (int i = 0; i < M; i++) trains[i] = {X[i], Y[i], A[i], B[i], C[i]};
    for (int i = 0; i < W; i++) meals[i] = {L[i], R[i]};

    // In this order, a train comes after every train that can lead to it.
    sort(trains.begin(), trains.end(), [](Train one, Train other) {
        return one.departure < other.departure;
    });

    vector<Arrival> arrivals = {{0, 0, 0}};  // the start counts as an arrival
    for (Train train : trains) {
        long long paid = least_paid(arrivals, meals, train.from,
                                    price[train.from], train.departure);
        if (paid == NEVER) continue;  // nobody can board this train
        arrivals.push_back({train.to, train.arrival, paid + train.fare});
    }

    long long answer =
        least_paid(arrivals, meals, goal, price[goal], END_OF_TIME);
    return answer == NEVER ? -1 : answer;
}
