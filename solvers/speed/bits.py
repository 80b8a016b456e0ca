"""Questions about the bits of a non-negative word. Compiled, each is one machine instruction."""


def count_ones(word: int) -> int:
    return int(word).bit_count()


def lowest_one(word: int) -> int:
    """The position of the lowest set bit. Needs word > 0."""
    return int(word & -word).bit_length() - 1


def highest_one(word: int) -> int:
    """The position of the highest set bit. Needs word > 0."""
    return int(word).bit_length() - 1
