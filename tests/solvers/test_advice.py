"""Hints and the first wrong move, on random attempts, against brute force."""

import random
from contextlib import suppress
from functools import partial

from solvers import RuleBroken, solve
from solvers.verdicts.advice import first_wrong_move, hint
from tests.instances import LANTERNS, MISSED, SPLIT_PARTY, TRAIN, solutions
from tests.tasks import FACTS


def wander(solution, start, rng):
    codes = []
    for _ in range(rng.randint(0, 7)):
        if moves := solution.task.play(solution.instance, start, codes).moves:
            with suppress(RuleBroken):
                code = rng.choice(moves).code
                solution.task.play(solution.instance, start, [*codes, code])
                codes.append(code)
    return codes


def test_advice_on_random_attempts(task):
    rng, wrong_moves = random.Random(1), 0
    for solution in solutions(task.name, 40 if task.name == "invitation" else 200):
        start = solution.choose_start(None)
        codes = wander(solution, start, rng)
        best_after = partial(FACTS[task.name].best_after, solution.instance, start)
        totals = [best_after(codes[:end]) for end in range(len(codes) + 1)]
        wrong_move, advice = first_wrong_move(solution, start, codes), hint(solution, start, codes)
        move = next((move for move, total in enumerate(totals) if total != totals[0]), None)
        assert (wrong_move and wrong_move.move) == move
        if wrong_move:
            assert wrong_move.cost == (None if totals[move] == -1 else totals[move] - totals[0])
            wrong_moves += 1
        assert advice.keep == (totals.index(-1) - 1 if totals[0] != totals[-1] == -1 else None)
        while advice.move:
            assert advice.total == totals[-1]
            codes.append(advice.move.code)
            advice = hint(solution, start, codes)
        position = task.play(solution.instance, start, codes)
        assert (position.story.answer if position.finished else -1) == totals[-1]
    assert wrong_moves > 10 or task.name == "invitation"  # whose rules leave no choice


def test_sentences():
    train = solve("train", TRAIN)
    assert first_wrong_move(train, 1, ["t0", "t1"]).sentence == (
        "Your first wrong move was move 1, “Train 0 to planet 1, time 1 to 15: fare 10”. "
        "After it, the best possible total was 45 instead of 40."
    )
    assert hint(train, 1, ["t0"]).sentence.endswith(
        "for meals. The best total that you can still get is 45."
    )
    assert hint(solve("lanterns", LANTERNS), 1, ["b1"]).sentence == "Next: Walk to peak 1."
    assert "the answer is -1" in hint(solve("train", MISSED), 1, []).sentence
    assert hint(solve("invitation", SPLIT_PARTY), 1, []).move.code == "d2"
    trap = solve("train", "3 2 0\n1 1 1\n0 1 1 2 1\n0 2 1 2 5\n")
    assert "no way to finish" in first_wrong_move(trap, 1, ["t0"]).sentence
    assert hint(trap, 1, ["t0"]).sentence == "Since move 1 there is no way to finish. Undo 1 move."
