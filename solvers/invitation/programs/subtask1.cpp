// Invitation, subtask 1: invite the animals one by one, as the rules say.
// O((A + B) (A + B + N)).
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

    bool holds(int place) const {
        for (Range range : ranges)
            if (range.first <= place && place < range.end) return true;
        return false;
    }
};

long long total_happiness(vector<Group>& groups, int animals, int guest) {
    vector<int> happiness(animals, 0);
    vector<bool> invited(animals, false);
    long long total = 0;
    while (true) {
        invited[guest] = true;
        for (Group& group : groups) {
            if (group.is_open || !group.holds(guest)) continue;
            group.is_open = true;
            for (Range range : group.ranges)
                for (int place = range.first; place < range.end; place++)
                    happiness[place] = max(happiness[place], group.level);
        }

        guest = -1;  // the next one is the happiest who still waits
        for (int place = 0; place < animals; place++) {
            if (invited[place]) continue;
            if (guest == -1 || happiness[place] > happiness[guest])
                guest = place;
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
