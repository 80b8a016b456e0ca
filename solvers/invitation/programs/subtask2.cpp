// Invitation, subtask 2: invite a whole block of animals at a time. O(N^2).
#include <algorithm>
#include <iostream>
#include <vector>
using namespace std;

// The dogs and then the cats stand in one line, at places from 0.
struct Range { int first, end; };  // from first to end - 1
struct Group {
    vector<Range> ranges;  // its dogs, and its cats
    int level;
    bool is_open = false;

    bool holds(int block) const {
        for (Range range : ranges)
            if (range.first <= block && block < range.end) return true;
        return false;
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

long long total_happiness(vector<Group>& groups, int animals, int first_place) {
    vector<int> cuts = cut_into_blocks(groups, animals);
    int blocks = cuts.size() - 1, guest = block_at(cuts, first_place);
    vector<int> happiness(blocks, 0);
    vector<bool> invited(blocks, false);
    long long total = 0;
    while (true) {
        invited[guest] = true;
        for (Group& group : groups) {
            if (group.is_open || !group.holds(guest)) continue;
            group.is_open = true;
            for (Range range : group.ranges)
                for (int block = range.first; block < range.end; block++)
                    happiness[block] = max(happiness[block], group.level);
        }
        // The block's first animal has opened all its groups for the others.
        long long others = cuts[guest + 1] - cuts[guest] - 1;
        total += others * happiness[guest];

        guest = -1;  // the next one is the happiest block that still waits
        for (int block = 0; block < blocks; block++) {
            if (invited[block]) continue;
            if (guest == -1 || happiness[block] > happiness[guest])
                guest = block;
        }
        if (guest == -1) return total;
        if (happiness[guest] == 0) return -1;
        total += happiness[guest];
    }
}

int main() {
    int dogs, cats, first_guest, group_count;
    cin >> dogs >> cats >> first_guest >> group_count;
    vector<Group> groups(group_count);
    for (Group& group : groups) {
        int P, Q, R, S;
        cin >> P >> Q >> R >> S >> group.level;
        group.ranges = {{P - 1, Q}, {dogs + R - 1, dogs + S}};
    }
    cout << total_happiness(groups, dogs + cats, first_guest - 1) << '\n';
}
