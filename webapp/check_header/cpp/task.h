// ---- What the site says about the task. The values are at the end of this file. ----
namespace upsolve_check {

template <class Item>
struct List {
    const Item* items;
    int size;
    const Item* begin() const { return items; }
    const Item* end() const { return items + size; }
    const Item& operator[](int place) const { return items[place]; }
};

template <class Item, int size>
constexpr List<Item> list_of(const Item (&items)[size]) {
    return List<Item>{items, size};
}

struct Section {     // a block of rows in the input
    int counted_by;  // the place of its number of rows, among the numbers that open the input
    int width;       // a section of width 1 stands on one line
};

struct Subtask {
    int points;
    const char* limits;
};

enum Kind { small, large };

struct Test {
    Kind kind;
    int subtasks;         // bit s is set if it fits subtask s + 1
    const char* key;      // of its link. It holds the input, or the description of a large one.
    const char* answers;  // the right ones; then, each after a '|', those of the usual mistakes
};

enum Likeness { same, same_in_32_bits, same_as_doubles, same_or_infinite };

struct Mistake {
    const char* name;
    const char* title;
    Likeness likeness;                  // when an answer counts as the one that this mistake gives
    List<Test> probes;                  // inputs on which it shows, and inputs on which it does not
    int least_shown, most_unexplained;  // of those, for it to be named
};

struct Task {
    const char* name;
    const char* title;
    int milliseconds, megabytes;  // the judge's limits
    bool has_starts;              // whether the output has a line for each start
    List<int> opening_lines;      // how many numbers each holds
    List<Section> sections;
    List<Subtask> subtasks;
    List<Test> tests;  // small before large
    List<Mistake> mistakes;
};

extern const Task task;
extern const char* const site;

}  // namespace upsolve_check
