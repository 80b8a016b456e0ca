import random

from webapp.guards.fair_queue import FairQueue


def order_of_service(queue, places):
    served = ""
    while place := next((place for place in places if place.has_slot), None):
        served += place.address
        places.remove(place)
        queue.leave(place)
    return served


def test_addresses_take_turns():
    queue = FairQueue({"lane": 1}, room=20)
    places = [queue.join("lane", address) for address in "aaaaabbc"]
    assert order_of_service(queue, places) == "abcabaaa"


def test_a_full_queue_is_shared_out_evenly():
    queue = FairQueue({"lane": 1}, room=6)
    places = [queue.join("lane", address) for address in "aaaaaaabbbbc"]
    assert [number for number, place in enumerate(places) if place is None] == [6, 10]
    assert order_of_service(queue, [place for place in places if place]) == "abcaba"


def test_one_lane_does_not_shut_out_another():
    queue = FairQueue({"slow": 1, "quick": 1}, room=4)
    slow = [queue.join("slow", "a") for _ in range(4)]
    assert queue.join("quick", "a").has_slot
    assert (slow[-1].called.is_set(), slow[-1].has_slot) == (True, False)


def test_work_on_a_cached_instance_goes_first_four_times_in_a_row():
    queue = FairQueue({"lane": 1}, room=20)
    places = [queue.join("lane", address, may_pass=address == "c") for address in "abdcccccc"]
    assert order_of_service(queue, places) == "accccbccd"


def test_a_lane_borrows_a_slot_but_not_the_last():
    for slots, beside_it in ((1, 1), (2, 1), (3, 2)):
        queue = FairQueue({"lender": slots, "borrower": 1}, room=9, borrows={"borrower": "lender"})
        borrower = queue.join("borrower", "a")
        others = [queue.join("lender", "a") for _ in range(4)]
        assert sum(place.has_slot for place in others) == beside_it
        queue.leave(borrower)
        assert sum(place.has_slot for place in others) == slots


def test_a_borrower_waits_for_the_next_free_slot_and_hands_it_to_the_next_borrower():
    queue = FairQueue({"lender": 2, "borrower": 1}, room=9, borrows={"borrower": "lender"})
    places = [queue.join(lane, "a") for lane in ["lender"] * 4 + ["borrower"] * 2]
    working = []
    for leaving in (0, 4, 5, 1):
        working.append([n for n, place in enumerate(places) if place and place.has_slot])
        queue.leave(places[leaving])
        places[leaving] = None
    assert working == [[0, 1], [1, 4], [1, 5], [1, 2]]


def test_no_bound_is_passed_and_no_slot_idles():
    rng, slots, places = random.Random(1), {"one": 1, "three": 3}, []
    queue = FairQueue(slots, room=8)
    for _ in range(3000):
        if places and rng.random() < 0.4:
            queue.leave(places.pop(rng.randrange(len(places))))
        elif place := queue.join(rng.choice(list(slots)), rng.choice("aaaabbc")):
            places.append(place)
        places = [place for place in places if place.has_slot or not place.called.is_set()]
        assert len(places) <= 8
        for lane, most in slots.items():
            working = [place.has_slot for place in places if place.lane == lane]
            assert sum(working) == min(most, len(working))
