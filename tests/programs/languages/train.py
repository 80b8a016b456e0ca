"""Train in O(M^2 W)."""

from functools import cache


def row():
    return [int(word) for word in input().split()]


planets, trains, meals = row()
price = row()
trains = [row() for _ in range(trains)]
meals = [row() for _ in range(meals)]


@cache
def still_to_pay(planet, time):
    def waiting(until):
        return price[planet] * sum(time < opens and closes < until for opens, closes in meals)

    totals = [waiting(2 * 10**9)] if planet == planets - 1 else []
    for origin, target, leaves, arrives, fare in trains:
        if origin == planet and leaves >= time and still_to_pay(target, arrives) >= 0:
            totals.append(waiting(leaves) + fare + still_to_pay(target, arrives))
    return min(totals, default=-1)


print(still_to_pay(0, 0))
