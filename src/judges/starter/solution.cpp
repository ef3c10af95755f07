// A starter solution: begin with a random route, and reverse a segment whenever that makes the turns less sharp.
//   g++ -std=c++17 -O2 -o solution solution.cpp
//   aerobatics run inputs -o best ./solution "{SEED}"
// If you add "{BEST}" after the seed in that command, the program starts from the best route found so far.
// To do better, try more steps, simulated annealing, or moves that target the sharpest turn.
#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <numeric>
#include <random>
#include <vector>

#include "aerobatics.h"

const int STEPS = 1000000;

int n;
std::vector<int> x, y, route;

// The cost of the turn at position b, between the positions a and c. Sharp turns cost far more than mild ones.
double turnCost(int a, int b, int c) {
  if (std::min({a, b, c}) < 0 || std::max({a, b, c}) >= n) return 0;  // The route's ends have no turn.
  const int from = route[a], at = route[b], to = route[c];
  const double turn = 180 - GetAngle(x[at], y[at], x[from], y[from], x[to], y[to]);
  return turn * turn * turn * turn;
}

// The total cost of the turns at b and c, when the route visits the positions a, b, c and d in that order.
double edgeCost(int a, int b, int c, int d) { return turnCost(a, b, c) + turnCost(b, c, d); }

int main(int argc, char** argv) {
  std::mt19937 random(argc > 1 ? std::strtoul(argv[1], nullptr, 10) : 1);
  int z0;
  std::cin >> n >> z0;
  x.resize(n);
  y.resize(n);
  for (int i = 0; i < n; i++) std::cin >> x[i] >> y[i];

  std::ifstream best(argc > 2 ? argv[2] : "");
  for (int checkpoint; best >> checkpoint;) route.push_back(checkpoint - 1);
  if (route.empty()) {
    route.resize(n);
    std::iota(route.begin(), route.end(), 0);
    std::shuffle(route.begin(), route.end(), random);
  }
  for (int step = 0; step < STEPS; step++) {
    int i = random() % n, j = random() % n;
    if (i == j) continue;
    if (i > j) std::swap(i, j);
    const double before = edgeCost(i - 2, i - 1, i, i + 1) + edgeCost(j - 1, j, j + 1, j + 2);
    const double after = edgeCost(i - 2, i - 1, j, j - 1) + edgeCost(i + 1, i, j + 1, j + 2);
    if (after < before) std::reverse(route.begin() + i, route.begin() + j + 1);
  }

  for (int point : route) std::cout << point + 1 << '\n';
}
