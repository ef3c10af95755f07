// A baseline for the solver: annealing over cycle covers with ejection chains. One thread.
//   g++ -O2 -std=c++17 -o chains chains.cpp && ./chains SECONDS [SEED] < input > output
// Vertex n is a depot that closes the route into a cycle.
#include <algorithm>
#include <array>
#include <utility>

#include "common.h"
using namespace std;

constexpr double HOT = 4, COLD = 0.3;
constexpr int DEPTH = 15;               // proposals in a chain
constexpr double SLACK = 25;            // how far an open chain may pass its budget, in temperatures
constexpr double FOCUS = 0.5;           // the share of chains that start at a sharp vertex
constexpr double LENGTH_COST = 2.2e-7;  // for each unit of an edge's length
constexpr double WEIGHT_GAIN = 0.4, WEIGHT_DECAY = 0.993;  // of a sharp vertex, with each batch
constexpr double MERGE_FROM = 0.8;      // the share of the time after which extra cycles cost
constexpr double SHARP_SHARE = 0.35;    // of the vertices, wanted sharp at the start
constexpr double STEERING = 20;         // degrees that the allowed turn can move in a whole run
constexpr int CHAINS_PER_BATCH = 1024, SECTORS = 256, LOOSE = -1;

static vector<uint16_t> byDirection, sectorStart;  // each vertex's others in order, and where each sector begins
static vector<array<int, 2>> links;
static vector<float> weight;
static float penalty[2049];  // by turn / 16
static int allowedTurn;

static float cost(int a, int v, int b) { return weight[v] * penalty[turn(a, v, b) >> 4]; }
static double squaredLength(int a, int b) { return (x[a] - x[b]) * (x[a] - x[b]) + (y[a] - y[b]) * (y[a] - y[b]); }
static float lengthCost(int a, int b) { return a == n || b == n ? 0 : LENGTH_COST * sqrt(squaredLength(a, b)); }
static int otherNeighbour(int v, int a) { return links[v][0] ^ links[v][1] ^ a; }
static void relink(int v, int from, int to) { links[v][links[v][1] == from] = to; }

static void sortByDirection() {
  byDirection.resize(n * n);
  sectorStart.resize(n * (SECTORS + 1));
  for (int v = 0; v < n; v++) {
    const uint16_t* towards = &direction[v * n];
    uint16_t* others = &byDirection[v * n];
    for (int w = 0, k = 0; w < n; w++) {
      if (w != v) others[k++] = w;
    }
    sort(others, others + n - 1, [&](int a, int b) { return towards[a] < towards[b]; });
    for (int sector = 0, k = 0; sector <= SECTORS; sector++) {
      while (k < n - 1 && towards[others[k]] < sector * 256) k++;
      sectorStart[v * (SECTORS + 1) + sector] = k;
    }
  }
}

static void allow(double degrees) {
  allowedTurn = degrees * DEGREE;
  for (int t = 0; t <= 2048; t++) {
    const double excess = max(0.0, t * 16 / DEGREE - degrees);
    penalty[t] = excess + 0.06 * excess * excess;
  }
}

// Draws two points from the cone ahead of v, for a flight that comes from `from`, and gives the nearer.
static int pointAhead(int from, int v) {
  if (v == n || from == n) return randomBelow(n);
  if ((randomBits() & 63) == 0) return n;
  const int halfWidth = min(30000, int(allowedTurn * 1.08));
  const int ahead = direction[v * n + from] + HALF_CIRCLE;
  const uint16_t* starts = &sectorStart[v * (SECTORS + 1)];
  const int low = starts[uint16_t(ahead - halfWidth) >> 8];
  int high = starts[(uint16_t(ahead + halfWidth) >> 8) + 1];
  if (high < low) high += n - 1;
  if (high == low) return randomBelow(n);
  const auto draw = [&] {
    const int k = low + randomBelow(high - low);
    return byDirection[v * n + (k >= n - 1 ? k - n + 1 : k)];
  };
  const int a = draw(), b = draw();
  return squaredLength(v, b) < squaredLength(v, a) ? b : a;
}

static int countCycles() {
  static vector<int> seenAt(n + 1);
  static int stamp = 0;
  stamp++;
  int cycles = 0;
  for (int first = 0, visited = 0; visited <= n; first++) {
    if (seenAt[first] == stamp) continue;
    cycles++;
    for (int from = links[first][1], v = first; seenAt[v] != stamp; visited++) {
      seenAt[v] = stamp;
      from = exchange(v, otherNeighbour(v, from));
    }
  }
  return cycles;
}

// Cuts the edge (anchor, end), walks the loose end forward, and closes as soon as the total is under `budget`.
// With a cycleCost, `cycles` is kept current and each extra cycle is charged.
static void tryChain(int anchor, int end, float budget, float slack, double cycleCost, int& cycles) {
  struct {
    int v;
    array<int, 2> links;
  } undo[2 + 3 * DEPTH];
  int logged = 0;
  const auto change = [&](int v, int from, int to) {
    undo[logged++] = {v, links[v]};
    relink(v, from, to);
  };
  const int behindAnchor = otherNeighbour(anchor, end);
  int behind = otherNeighbour(end, anchor);
  float delta = -cost(behindAnchor, anchor, end) - cost(behind, end, anchor) - lengthCost(anchor, end);
  change(anchor, end, LOOSE);
  change(end, anchor, LOOSE);

  for (int depth = 0; depth < DEPTH; depth++) {
    const int w = pointAhead(behind, end);
    if (w == end || w == behind || w == anchor) continue;
    // w keeps the edge that continues the new one better.
    int kept = links[w][0], freed = links[w][1];
    float keptCost = cost(kept, w, end);
    const float otherCost = cost(freed, w, end);
    if (otherCost < keptCost || (otherCost == keptCost && (randomBits() & 256))) {
      swap(kept, freed);
      keptCost = otherCost;
    }
    if (freed == anchor) continue;
    const int behindFreed = otherNeighbour(freed, w);
    const float moved = delta + cost(behind, end, w) + keptCost - cost(kept, w, freed) - cost(behindFreed, freed, w) +
                        lengthCost(end, w) - lengthCost(w, freed);
    if (moved > budget + slack) continue;
    change(end, LOOSE, w);
    change(w, freed, end);
    change(freed, w, LOOSE);
    delta = moved;
    end = freed;
    behind = behindFreed;

    if (behind == anchor || behindAnchor == end) continue;
    const float closed = delta + cost(behind, end, anchor) + cost(behindAnchor, anchor, end) + lengthCost(anchor, end);
    if (closed >= budget + (cycles > 1 ? cycleCost : 0)) continue;
    relink(end, LOOSE, anchor);
    relink(anchor, LOOSE, end);
    if (cycleCost == 0) return;
    const int after = countCycles();
    if (closed + cycleCost * (after - cycles) >= budget) break;
    cycles = after;
    return;
  }
  while (logged--) links[undo[logged].v] = undo[logged].links;
}

// Lists the sharp vertices, updates all weights, and returns the largest turn.
static int weighSharpVertices(vector<int>& sharp) {
  int worst = 0;
  sharp.clear();
  for (int v = 0; v < n; v++) {
    const int here = turn(links[v][0], v, links[v][1]);
    worst = max(worst, here);
    weight[v] = 1 + (weight[v] - 1) * WEIGHT_DECAY;
    if (here <= allowedTurn) continue;
    sharp.push_back(v);
    weight[v] += WEIGHT_GAIN;
  }
  return worst;
}

static vector<int> routeFromDepot() {
  vector<int> route;
  for (int from = n, v = links[n][0]; v != n; from = exchange(v, otherNeighbour(v, from))) route.push_back(v);
  return route;
}

static void runBatch(const vector<int>& sharp, double done, int cycles) {
  const double temperature = HOT * pow(COLD / HOT, done);
  const double merging = (done - MERGE_FROM) / (1 - MERGE_FROM);
  const double cycleCost = merging < 0 ? 0 : 1.5 * temperature * pow(50, merging);
  for (int chain = 0; chain < CHAINS_PER_BATCH; chain++) {
    int anchor = !sharp.empty() && randomUnit() < FOCUS ? sharp[randomBelow(sharp.size())] : randomBelow(n + 1);
    int end = links[anchor][randomBits() >> 63];
    if (randomBits() & 512) swap(anchor, end);
    tryChain(anchor, end, -temperature * log(randomUnit()), SLACK * temperature, cycleCost, cycles);
  }
}

int main(int argc, char** argv) {
  setUp(argc, argv);
  sortByDirection();
  weight.assign(n + 1, 1);
  for (int v = 0; v <= n; v++) links.push_back({(v + n) % (n + 1), (v + 1) % (n + 1)});

  double allowedDegrees = min(120.0, 200 * pow(n, -0.3));
  vector<int> best, sharp;
  int bestTurn = 1 << 30;
  for (double before = 0;;) {
    const double done = shareOfTimeUsed();
    allow(allowedDegrees);
    const int cycles = countCycles(), worst = weighSharpVertices(sharp);
    if (cycles == 1 && worst < bestTurn) {
      bestTurn = worst;
      best = routeFromDepot();
    }
    if (done >= 1) break;
    // Steer the allowed turn so that the number of sharp vertices falls to about one.
    const double wanted = 0.5 + n * SHARP_SHARE * pow(max(0.0, 1 - done / 0.9), 2);
    const double step = (sharp.size() > wanted ? 1 : -1) * STEERING * (done - before);
    allowedDegrees = clamp(allowedDegrees + step, 0.0, 179.0);
    before = done;
    runBatch(sharp, done, cycles);
  }
  printRoute(best);
}
