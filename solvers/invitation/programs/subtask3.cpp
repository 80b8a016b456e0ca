// Invitation, subtask 3: Kruskal's algorithm on the blocks. O(N log N).
#include <algorithm>
#include <iostream>
#include <numeric>
#include <vector>
using namespace std;

// The dogs and then the cats stand in one line, at places from 0.
struct Range { int first, end; };  // from first to end - 1
struct Group {
    vector<Range> ranges;  // its dogs, and its cats
    int level;
};

// Union-find: sets that can be joined. One member names each set.
struct Sets {
    vector<int> parent;

    Sets(int members) : parent(members) {
        iota(parent.begin(), parent.end(), 0);
    }
    int find(int member) {
        while (parent[member] != member) {
            parent[member] = parent[parent[member]];  // shorten the path
            member = parent[member];
        }
        return member;
    }
    // The second set keeps its name. False if they were one set already.
    bool join(int one, int other) {
        one = find(one);
        other = find(other);
        parent[one] = other;
        return one != other;
    }
};

int block_at(const vector<int>& cuts, int place) {
    return upper_bound(cuts.begin(), cuts.end(), place) - cuts.begin() - 1;
}

// Cut the line at both ends of every range. Block i holds the places from
// cuts[i] to cuts[i + 1] - 1. From here on, ranges count blocks.
vector<int> cut_into_blocks(vector<Group>& groups, int animals) {
    vector<int> cuts = {0, animals};
    for (const Group& group : groups)
        for (Range range : group.ranges)
            cuts.insert(cuts.end(), {range.first, range.end});
    sort(cuts.begin(), cuts.end());
    cuts.erase(unique(cuts.begin(), cuts.end()), cuts.end());
    for (Group& group : groups)
        for (Range& range : group.ranges)
            range = {block_at(cuts, range.first), block_at(cuts, range.end)};
    return cuts;
}

long long total_happiness(vector<Group>& groups, int animals) {
    vector<int> cuts = cut_into_blocks(groups, animals);
    int blocks = cuts.size() - 1;
    sort(groups.begin(), groups.end(), [](const Group& one, const Group& other) {
        return one.level > other.level;
    });
    Sets connected(blocks);  // blocks that the edges so far connect
    Sets crossed(blocks);    // neighbours whose border a group has crossed
    vector<bool> reached(blocks, false);
    long long total = 0, all_edges = 0;
    for (const Group& group : groups) {
        long long edges = 0;
        for (Range range : group.ranges) {
            int block = range.first;
            while (true) {
                if (!reached[block]) edges += cuts[block + 1] - cuts[block] - 1;
                reached[block] = true;
                block = crossed.find(block);  // jump over the crossed borders
                if (block + 1 >= range.end) break;
                if (connected.join(block, block + 1)) edges++;
                crossed.join(block, block + 1);
                block++;
            }
        }
        if (connected.join(group.ranges[0].first, group.ranges[1].first)) edges++;
        total += edges * group.level;
        all_edges += edges;
    }
    return all_edges == animals - 1 ? total : -1;
}

int main() {
    ios::sync_with_stdio(false);  // makes cin fast
    int dogs, cats, first_guest, group_count;
    cin >> dogs >> cats >> first_guest >> group_count;
    vector<Group> groups(group_count);
    for (Group& group : groups) {
        int P, Q, R, S;
        cin >> P >> Q >> R >> S >> group.level;
        group.ranges = {{P - 1, Q}, {dogs + R - 1, dogs + S}};
    }
    cout << total_happiness(groups, dogs + cats) << '\n';
}
