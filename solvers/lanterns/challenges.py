"""Lanterns' "Break it" challenges, and why each wrong idea fails on a given instance."""

from solvers.editing.editor import named
from solvers.lanterns import mistakes
from solvers.lanterns.mistakes import Search
from solvers.lanterns.story import Hike
from solvers.task import Challenge
from solvers.verdicts.wrapping import LARGEST_INT
from solvers.words import span


def _dark_gap(best: Hike) -> str:
    instance = best.instance
    lantern, low, high = next(
        (lantern, low, high)
        for lantern, low, high in Search(instance, gap_allowed=1).purchases(best.start)
        if instance.bottom[lantern - 1] > high or instance.top[lantern - 1] < low
    )
    _, _, bottom, top = instance.lantern(lantern)
    below = min(high, top)
    return (
        f"With {span('height', low, high)} lit, the wrong program buys lantern {lantern} for "
        f"{span('height', bottom, top)}. It misses that the slope between heights {below} and "
        f"{below + 1} is still dark."
    )


def _useful_dark_lantern(best: Hike) -> str:
    is_dark = best.instance.dark_at_shop()
    lantern = next(lantern for lantern in best.bought if is_dark[lantern - 1])
    return (
        f"Lantern {lantern} is dark at its own shop, so the wrong program throws it away. But John "
        "gets to that shop by the light of another lantern, and the best plan buys it."
    )


def _needless_lantern(best: Hike) -> str:
    purchases = Search(best.instance, choices_tried=1).purchases(best.start)
    greedy = [purchase.lantern for purchase in purchases]
    return (
        f"After the start, the wrong program buys {named('lantern', greedy)}. The best plan "
        f"buys {named('lantern', list(best.bought)[1:])}. Paying more now can cost less in total."
    )


def _price_on_infinity(best: Hike) -> str:
    *_, last = Search(best.instance, adds_to_infinity=True).purchases(best.start)
    return (
        f"John can buy lantern {last.lantern}, but then he is stuck. The wrong program adds its "
        f"price to {LARGEST_INT:,}. The sum overflows to a negative number, which looks cheap."
    )


CHALLENGES = (
    Challenge(
        mistakes.WHOLE_HEIGHTS,
        idea="John can walk along a slope if every whole height on it is lit.",
        first="5 3\n1 2 3 4 5\n1 2 1 3\n3 3 3 5\n2 9 1 5\n",
        smallest="2 2\n1 2\n1 1 1 1\n1 1 2 2\n",
        why=_dark_gap,
    ),
    Challenge(
        mistakes.DROPS_DARK,
        idea="A lantern that is dark at its own shop is useless, so remove it from the input.",
        first="5 3\n2 1 3 5 4\n1 2 1 3\n3 3 3 5\n4 9 1 5\n",
        smallest="3 2\n1 2 3\n1 1 1 2\n1 1 2 3\n",
        why=_useful_dark_lantern,
    ),
    Challenge(
        mistakes.CHEAPEST_FIRST,
        idea="Always buy the cheapest lantern that John can reach and that adds light.",
        first="5 3\n1 2 3 4 5\n1 1 1 3\n3 2 3 5\n2 3 1 5\n",
        smallest="3 3\n1 2 3\n1 1 1 1\n1 1 1 2\n1 2 1 3\n",
        why=_needless_lantern,
    ),
    Challenge(
        mistakes.INT_INFINITY,
        idea="If John is stuck, the cost to finish is the largest int. "
        "Buying a lantern costs its price plus the cost to finish.",
        first="5 2\n1 2 3 4 5\n1 2 1 3\n3 3 3 5\n",
        smallest="3 2\n1 2 3\n1 1 1 1\n1 1 1 2\n",
        why=_price_on_infinity,
    ),
)
