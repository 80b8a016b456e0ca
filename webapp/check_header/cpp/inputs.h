// ---- From a test's key to the text of its input. ----
namespace upsolve_check {

typedef unsigned long long Word;

// A key is "1i", then numbers as varints in base64, then eight characters of checksum.
struct Key {
    Word numbers[1200];

    explicit Key(const char* key) : numbers() {
        const char* digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
        Word bits = 0;
        int waiting = 0, count = 0, shift = 0;
        for (key += 2; key[8]; ++key) {
            bits = bits << 6 | Word(__builtin_strchr(digits, *key) - digits);
            if ((waiting += 6) < 8) continue;
            const Word byte = bits >> (waiting -= 8);
            numbers[count] |= (byte & 127) << shift;
            shift = byte & 128 ? shift + 7 : 0;
            count += shift == 0;
        }
    }
};

// Collects text, and hands it over in pieces, so that a large input is never in memory.
struct Writer {
    void (*hand_over)(int slot, const char* text, int size);
    int slot, size;
    char text[1 << 15];

    void add(Word number, bool ends_line) {
        char reversed[20];
        int digits = 0;
        do reversed[digits++] = char('0' + number % 10);
        while (number /= 10);
        while (digits) text[size++] = reversed[--digits];
        text[size++] = ends_line ? '\n' : ' ';
        if (size + 32 > int(sizeof text)) finish();
    }

    void finish() { hand_over(slot, text, size), size = 0; }
};

// A large test describes each section as blocks of rows. A block is its number of rows, and then a
// progression for each column. The site expands the same description when its link is opened.
enum { low, period, first, step, spread, follows, progression_size };

inline Word random_number(Word seed, Word row, int column) {
    Word mixed = ((seed << 32) + (row << 3) + Word(column) + 1) * 0x9E3779B97F4A7C15;
    mixed = (mixed ^ mixed >> 30) * 0xBF58476D1CE4E5B9;
    return (mixed ^ mixed >> 27) * 0x94D049BB133111EB >> 32;
}

inline const Word* next_block(const Word* block, int width) {
    return block + 1 + width * progression_size;
}

inline void expand_row(const Word* blocks, const Word* description, Word row, int width,
                       Word* values) {
    const Word* block = blocks;
    while (row >= *block) row -= *block, block = next_block(block, width);
    const Word seed = description[0] + Word(block - description);
    for (int column = 0; column < width; ++column) {
        const Word* rule = block + 1 + column * progression_size;
        const Word followed = rule[follows] ? values[rule[follows] - 1] : 0;
        const Word noise = random_number(seed, row, column) % (rule[spread] + 1);
        values[column] =
            rule[low] + (rule[first] + rule[step] * row + noise + followed) % rule[period];
    }
}

inline void write_input(const Test& test, void (*hand_over)(int, const char*, int), int slot) {
    static Writer writer;
    writer.hand_over = hand_over, writer.slot = slot;
    const Key key(test.key);
    const Word* opening = key.numbers + (test.kind == large);  // a description begins with a seed
    const Word* next = opening;
    for (int width : task.opening_lines)
        while (width--) writer.add(*next++, width == 0);
    for (const Section& section : task.sections) {
        const Word rows = opening[section.counted_by];
        const int width = section.width;
        for (Word row = 0; row < rows; ++row) {
            const Word shuffled = width == 1 || !key.numbers[0] ? row : row * 2654435761u % rows;
            Word values[8] = {};
            if (test.kind == large) expand_row(next, key.numbers, shuffled, width, values);
            for (int column = 0; column < width; ++column)
                writer.add(test.kind == large ? values[column] : *next++,
                           width == 1 ? row + 1 == rows : column + 1 == width);
        }
        for (Word done = 0; test.kind == large && done < rows; next = next_block(next, width))
            done += *next;
    }
    writer.finish();
}

}  // namespace upsolve_check
