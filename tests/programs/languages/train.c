// Train in O(M^2 W). It first recurses far deeper than a usual stack of 8 MiB allows.
#include <stdio.h>

enum { MOST = 1000, NEVER = 2000000000 };
int n, m, w, price[MOST], from[MOST], to[MOST], leaves[MOST], arrives[MOST], fare[MOST];
int opens[MOST], closes[MOST];
long long known[MOST];

int descend(int depth) {
    volatile int frame[16] = {depth};
    return depth ? descend(depth - 1) + frame[1] : 0;
}

long long waiting(int planet, int since, int until) {
    long long paid = 0;
    for (int j = 0; j < w; ++j) paid += since < opens[j] && closes[j] < until ? price[planet] : 0;
    return paid;
}

long long still_to_pay(int planet, int time) {
    long long least = planet == n - 1 ? waiting(planet, time, NEVER) : -1;
    for (int i = 0; i < m; ++i) {
        if (from[i] != planet || leaves[i] < time) continue;
        if (!known[i]) known[i] = still_to_pay(to[i], arrives[i]) + 2;
        long long paid = waiting(planet, time, leaves[i]) + fare[i] + known[i] - 2;
        if (known[i] > 1 && (least < 0 || paid < least)) least = paid;
    }
    return least;
}

int main(void) {
    scanf("%d %d %d", &n, &m, &w);
    for (int p = 0; p < n; ++p) scanf("%d", price + p);
    for (int i = 0; i < m; ++i)
        scanf("%d %d %d %d %d", from + i, to + i, leaves + i, arrives + i, fare + i);
    for (int j = 0; j < w; ++j) scanf("%d %d", opens + j, closes + j);
    printf("%lld\n", still_to_pay(0, descend(300000)));
}
