// Invitation by Kruskal's algorithm, in O(N log N). -DMISTAKE=<name> plants a mistake.
#include <algorithm>
#include <iostream>
#include <numeric>
#include <type_traits>
#include <vector>

enum { NONE, TOUCHING_JOINS, INPUT_ORDER, INT_PRODUCT, DOUBLE_SUM };

struct Sets {
    std::vector<int> parent;
    explicit Sets(int size) : parent(size) { std::iota(parent.begin(), parent.end(), 0); }
    int find(int x) {
        while (parent[x] != x) x = parent[x] = parent[parent[x]];
        return x;
    }
    bool join(int x, int y) {
        x = find(x), y = find(y);
        parent[x] = y;
        return x != y;
    }
};

int main() {
    struct Group { int first[2], last[2], level; };
    int dogs, cats, host, count;
    std::cin >> dogs >> cats >> host >> count;
    std::vector<Group> groups(count);
    std::vector<int> nodes;
    for (Group& g : groups) {
        std::cin >> g.first[0] >> g.last[0] >> g.first[1] >> g.last[1] >> g.level;
        if (MISTAKE == TOUCHING_JOINS) g.last[0] += g.last[0] < dogs, g.last[1] += g.last[1] < cats;
        g.first[1] += dogs, g.last[1] += dogs;
        nodes.insert(nodes.end(), {g.first[0], g.last[0], g.first[1], g.last[1]});
    }
    std::sort(nodes.begin(), nodes.end());
    nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
    auto node = [&](int x) { return std::lower_bound(nodes.begin(), nodes.end(), x) - nodes.begin(); };
    if (MISTAKE != INPUT_ORDER)
        std::sort(groups.begin(), groups.end(), [](auto a, auto b) { return a.level > b.level; });

    Sets connected(nodes.size()), covered(nodes.size());
    std::conditional_t<MISTAKE == DOUBLE_SUM, double, long long> sum = 0;
    long long edges = 0;
    for (Group& g : groups) {
        int added = 0;
        for (int side : {0, 1}) {
            const int end = node(g.last[side]);
            for (int gap = covered.find(node(g.first[side])); gap < end; gap = covered.find(gap)) {
                added += nodes[gap + 1] - nodes[gap] - 1 + connected.join(gap, gap + 1);
                covered.join(gap, gap + 1);
            }
        }
        added += connected.join(node(g.first[0]), node(g.first[1]));
        sum += MISTAKE == INT_PRODUCT ? added * g.level : 1LL * added * g.level;
        edges += added;
    }
    std::cout << (edges == dogs + cats - 1 ? static_cast<long long>(sum) : -1) << '\n';
}
