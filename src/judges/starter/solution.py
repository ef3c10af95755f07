"""A starter solution: begin with a random route, and reverse a segment whenever that makes the turns less sharp.

    aerobatics run inputs -o best python3 solution.py "{SEED}"

If you add "{BEST}" after the seed in that command, the program starts from the best route found so far.
To do better, try more steps, simulated annealing, or moves that target the sharpest turn.
"""
import math
import random
import sys

STEPS = 200_000


def get_angle(xa, ya, xb, yb, xc, yc):
    """The angle BAC in degrees, as in aerobatics.h. The vertex A comes first."""
    ux, uy, vx, vy = xb - xa, yb - ya, xc - xa, yc - ya
    cosine = (ux * vx + uy * vy) / math.sqrt((ux * ux + uy * uy) * (vx * vx + vy * vy))
    return math.acos(max(-1.0, min(1.0, cosine))) * 180 / math.pi


def main():
    random.seed(int(sys.argv[1]) if len(sys.argv) > 1 else 1)
    n, z0 = map(int, input().split())
    points = [tuple(map(int, input().split())) for _ in range(n)]
    route = []
    if len(sys.argv) > 2:
        with open(sys.argv[2]) as best:
            route = [int(line) - 1 for line in best]
    route = route or random.sample(range(n), n)

    def turn_cost(a, b, c):
        """The cost of the turn at position b, between positions a and c. Sharp turns cost far more than mild ones."""
        if not (0 <= a < n and 0 <= b < n and 0 <= c < n):
            return 0  # The route's ends have no turn.
        return (180 - get_angle(*points[route[b]], *points[route[a]], *points[route[c]])) ** 4

    def edge_cost(a, b, c, d):
        """The total cost of the turns at b and c, when the route visits the positions a, b, c and d in that order."""
        return turn_cost(a, b, c) + turn_cost(b, c, d)

    for _ in range(STEPS):
        i, j = sorted(random.sample(range(n), 2))
        before = edge_cost(i - 2, i - 1, i, i + 1) + edge_cost(j - 1, j, j + 1, j + 2)
        after = edge_cost(i - 2, i - 1, j, j - 1) + edge_cost(i + 1, i, j + 1, j + 2)
        if after < before:
            route[i : j + 1] = reversed(route[i : j + 1])

    for point in route:
        print(point + 1)


if __name__ == "__main__":
    main()
