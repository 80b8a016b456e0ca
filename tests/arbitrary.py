"""Arbitrary legal instances, drawn from a task's format alone and from none of its shapes."""

import random

from solvers.inputs.formats import COMPARISONS


def arbitrary(task, seed):
    """A text with few rows, often the least that are allowed, and values at their limits."""
    rng, layout = random.Random(f"{task.name} {seed}"), task.format
    row_counts = {section.length for section in layout.sections}
    most_rows, spread = rng.choice([1, 3, 3, 8, 8, 25]), rng.choice([2, 9, 9, 60, 10**9])
    extremes = rng.choice([0, 0, 0.2, 0.8])

    def number(value):
        low, high = value.low, value.highest(header)
        if value.letter in row_counts:
            return min(high, low + rng.randint(0, most_rows))
        if rng.random() < extremes:
            return rng.choice([low, high, min(low + 1, high), max(low, high - 1)])
        return rng.randint(low, high if isinstance(value.high, str) else min(high, low + spread))

    def row(section):
        while True:
            drawn = {value.letter: number(value) for value in section.values}
            if all(
                COMPARISONS[rule.sign][0](drawn[rule.left], drawn[rule.right])
                for rule in section.relations
            ):
                return list(drawn.values())

    header = {}
    for value in layout.header:
        header[value.letter] = number(value)
    lines = [[header[value.letter] for value in line] for line in layout.header_lines]
    for section in layout.sections:
        length, first = header[section.length], section.values[0]
        if section.distinct:
            lines.append(rng.sample(range(first.low, first.highest(header) + 1), length))
        elif section.is_list:
            lines.append([number(first) for _ in range(length)])
        else:
            lines += [row(section) for _ in range(length)]
    return "".join(" ".join(map(str, line)) + "\n" for line in lines)
