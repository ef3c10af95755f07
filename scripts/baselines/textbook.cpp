// A baseline for the solver: the textbook annealer, with 2-opt and single-point moves. One thread.
//   g++ -O2 -std=c++17 -o textbook textbook.cpp && ./textbook SECONDS [SEED] < input > output
#include <algorithm>
#include <numeric>

#include "common.h"
using namespace std;

constexpr double HOT = 1, COLD = 0.04;
constexpr int MOVES_PER_BATCH = 20000;

static float costOfTurn[2049];  // by turn / 16
static int* route;              // with two vertices n before it and two after it

static float cost(int a, int v, int b) { return costOfTurn[turn(a, v, b) >> 4]; }
static float costAt(int i) { return cost(route[i - 1], route[i], route[i + 1]); }

// The cost of the two turns on the edge from b to c, within a, b, c, d.
static float edgeCost(int a, int b, int c, int d) { return cost(a, b, c) + cost(b, c, d); }

static bool accepts(double change, double temperature) {
  return change < 20 * temperature && change < -temperature * log(randomUnit());
}

static void tryReversal(int i, int j, double temperature) {
  if (i > j) swap(i, j);
  if (i == j) return;
  const double before = costAt(i - 1) + costAt(i) + costAt(j) + costAt(j + 1);
  const double after = edgeCost(route[i - 2], route[i - 1], route[j], route[j - 1]) +
                       edgeCost(route[i + 1], route[i], route[j + 1], route[j + 2]);
  if (accepts(after - before, temperature)) reverse(route + i, route + j + 1);
}

// Moves the point at i between those at j and j + 1.
static void tryMove(int i, int j, double temperature) {
  if (j >= i - 2 && j <= i + 1) return;
  const double before = costAt(i - 1) + costAt(i) + costAt(i + 1) + costAt(j) + costAt(j + 1);
  const double after = edgeCost(route[i - 2], route[i - 1], route[i + 1], route[i + 2]) +
                       edgeCost(route[j - 1], route[j], route[i], route[j + 1]) +
                       cost(route[i], route[j + 1], route[j + 2]);
  if (!accepts(after - before, temperature)) return;
  if (i < j) rotate(route + i, route + i + 1, route + j + 1);
  else rotate(route + j + 1, route + i, route + i + 1);
}

int main(int argc, char** argv) {
  setUp(argc, argv);
  const double typicalTurn = HALF_CIRCLE * 2.5 * pow(n, -0.4);
  for (int t = 0; t <= 2048; t++) costOfTurn[t] = pow(t * 16 / typicalTurn, 2);

  vector<int> padded(n + 4, n), best;
  route = padded.data() + 2;
  iota(route, route + n, 0);
  for (int bestTurn = 1 << 30;;) {
    int worst = 0;
    for (int i = 0; i < n; i++) worst = max(worst, turn(route[i - 1], route[i], route[i + 1]));
    if (worst < bestTurn) {
      bestTurn = worst;
      best.assign(route, route + n);
    }
    const double done = shareOfTimeUsed();
    if (done >= 1) break;
    const double temperature = HOT * pow(COLD / HOT, done);
    for (int move = 0; move < MOVES_PER_BATCH; move++) {
      const int i = randomBelow(n), j = randomBelow(n);
      if (move & 1) tryReversal(i, j, temperature);
      else tryMove(i, j, temperature);
    }
  }
  printRoute(best);
}
