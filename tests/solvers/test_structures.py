"""Each structure against the plainest code that does the same."""

import heapq
import random

import numpy as np
import pytest

from solvers.compat import heap, kernel_parts
from solvers.speed.arrays import compress, ints, least, sort_with_order
from solvers.speed.structures import (
    bit_tree,
    deadlines,
    disjoint_sets,
    offers,
    range_pool,
    rank_set,
    tournament,
    wavelet,
)

SIZES = [1, 2, 31, 32, 33, 64, 100]


def random_range(rng, size):
    return sorted(rng.sample(range(size + 1), 2))


def test_the_least_values_are_those_that_a_stable_sort_puts_first():
    rng = random.Random(1)
    for size in [0, *SIZES]:
        values = ints([rng.randrange(-3, 9) for _ in range(size)])
        for most in (0, 1, 5, size, size + 1):
            assert least(values, most).tolist() == sorted(range(size), key=values.item)[:most]


def test_sorting_is_stable_and_takes_negative_values():
    values, order = sort_with_order(ints([5, -(10**9), 5, 2 * 10**9, -1]))
    assert values.tolist() == [-(10**9), -1, 5, 5, 2 * 10**9]
    assert order.tolist() == [1, 4, 0, 2, 3]


def test_compress():
    assert [part.tolist() for part in compress(ints([]))] == [[], []]
    assert [part.tolist() for part in compress(ints([7, 3, 7, 9]))] == [[3, 7, 9], [1, 0, 1, 2]]


@pytest.mark.parametrize("size", [0, *SIZES])
def test_rank_set(size):
    members, plain = rank_set.empty(size), []
    for value in [*random.Random(size).sample(range(size), size), None]:
        for bound in range(size + 1):
            assert rank_set.count_below(members, bound) == sum(x < bound for x in plain)
        if value is not None:
            rank_set.add(members, value)
            plain.append(value)


def test_rank_set_across_blocks():
    size, rng = 5000, random.Random(1)
    members, is_member = rank_set.empty(size), np.zeros(size, bool)
    for value in rng.sample(range(size), 500):
        rank_set.add(members, value)
        is_member[value] = True
        for bound in (value, value + 1, 2047, 2048, 4096, size, rng.randrange(size)):
            assert rank_set.count_below(members, bound) == is_member[:bound].sum()


@pytest.mark.parametrize("size", [*SIZES, 256, 257, 512, 3000])
def test_wavelet(size):
    rng = random.Random(size)
    values = [rng.randrange(size) for _ in range(size)]
    matrix = wavelet.build(ints(values))
    for _ in range(40):
        begin, end = random_range(rng, size)
        for k in (0, rng.randrange(end - begin), end - begin - 1):
            assert wavelet.kth_smallest(matrix, begin, end, k) == sorted(values[begin:end])[k]
    assert wavelet.kth_smallest(matrix, 0, size, size - 1) == max(values)


@pytest.mark.parametrize("size", SIZES)
def test_disjoint_sets(size):
    rng, parent, label = random.Random(size), disjoint_sets.singletons(size), np.arange(size)
    for _ in range(size):
        one, other = rng.randrange(size), rng.randrange(size)
        assert disjoint_sets.join(parent, one, other) == (label[one] != label[other])
        label[np.isin(label, label[[one, other]])] = max(label[one], label[other])
        assert [disjoint_sets.find(parent, item) for item in range(size)] == label.tolist()


@pytest.mark.parametrize("size", SIZES)
def test_heap(size):
    rng, keys, plain = random.Random(size), heap.empty(size), []
    for _ in range(20 * size):
        if len(plain) < size and (not plain or rng.random() < 0.55):
            heapq.heappush(plain, key := rng.randint(-9, 9))
            heap.push(keys, key)
        else:
            assert heap.smallest(keys) == heapq.heappop(plain)
            heap.drop_smallest(keys)
        assert heap.size(keys) == len(plain)


@pytest.mark.parametrize("size", SIZES)
def test_range_pool(size):
    rng = random.Random(size)
    plain = dict(enumerate(random_range(rng, 20) for _ in range(size)))
    pool = range_pool.build(*(ints(column) for column in zip(*plain.values(), strict=True)))
    for point in rng.sample(range(21), 21):
        taken = sorted(iter(lambda: range_pool.take_containing(pool, point), range_pool.NONE))  # noqa: B023
        assert taken == [index for index, (begin, end) in plain.items() if begin <= point < end]
        for index in taken:
            del plain[index]


@pytest.mark.parametrize("size", SIZES)
def test_tournament(size):
    rng, tree, plain = random.Random(size), tournament.fresh(size), dict.fromkeys(range(size), 0)
    while plain:
        (begin, end), score = random_range(rng, size), rng.randint(1, 6)
        tournament.raise_range(tree, begin, end, score, 10 * score)
        plain = {p: max(old, score) if begin <= p < end else old for p, old in plain.items()}
        assert tournament.leader(tree) == max(plain, key=plain.get)
        player = rng.choice(list(plain))
        assert tournament.score_of(tree, player) == (plain[player], 10 * plain.pop(player))
        tournament.retire(tree, player)


@pytest.mark.parametrize("days", [1, 5, 70, 2001])
@pytest.mark.parametrize("noise", [0, 3, 5000])
def test_offers(days, noise):
    """With little noise the price rises with the day, which makes the front long."""
    rng, queues = random.Random(days), offers.empty(2, days)
    for _ in range(3):
        plain = []
        assert offers.cheapest(queues, 1, 0) == offers.NO_OFFER
        for today in sorted(rng.randrange(days) for _ in range(300)):
            for day in (rng.randrange(days), rng.randrange(today, days)):
                plain.append((day + rng.randint(0, noise), day))
                offers.add(queues, 1, *plain[-1])
            assert offers.cheapest(queues, 1, today) == min(p for p, d in plain if d >= today)
        kernel_parts.clear(queues, 1)
    assert offers.cheapest(queues, 0, 0) == offers.NO_OFFER


@pytest.mark.parametrize("days", [1, 5, 70, 2001])
@pytest.mark.parametrize("noise", [0, 3, 2**50])
def test_deadlines(days, noise):
    rng, queue = random.Random(days), deadlines.empty(days)
    for _ in range(3):
        plain = []
        for today in sorted(rng.randrange(days) for _ in range(200)):
            valid = [price for price, day in plain if day >= today]
            assert deadlines.cheapest(queue, today) == min(valid, default=offers.NO_OFFER)
            for day in (rng.randrange(days), min(days - 1, today + rng.randrange(40))):
                plain.append((day + rng.randint(0, noise), day))
                deadlines.add(queue, *plain[-1])
        deadlines.clear(queue)


@pytest.mark.parametrize("size", [*SIZES, 1023, 1024, 1025, 40_000])
@pytest.mark.parametrize("share", [0, 0.002, 0.5, 1])
def test_bit_tree(size, share):
    rng, plain = random.Random(size), np.random.RandomState(size).rand(size) < share
    members = bit_tree.build(plain)
    for _ in range(60):
        value = rng.choice([*np.flatnonzero(plain)[:3].tolist(), rng.randrange(size), size - 1])
        (bit_tree.remove if plain[value] else bit_tree.add)(members, value)
        plain[value] ^= True
        present = np.append(np.flatnonzero(plain), size)
        for bound in (0, value, rng.randrange(size), size):
            assert bit_tree.first_from(members, bound) == present[present >= bound][0]
            if present[0] <= bound:
                assert bit_tree.last_until(members, bound) == present[present <= bound][-1]
