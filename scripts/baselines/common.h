// What the two baselines share: arguments, input, randomness and directions.
#pragma once
#include <chrono>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <vector>

// Directions and turns are in 65536ths of a circle.
constexpr int HALF_CIRCLE = 32768;
constexpr double DEGREE = HALF_CIRCLE / 180.0;

inline int n;
inline std::vector<double> x, y;
inline std::vector<uint16_t> direction;  // from v to w at v * n + w

// Marsaglia's xorshift64.
inline uint64_t randomState = 88172645463325252ULL;
inline uint64_t randomBits() {
  randomState ^= randomState << 13;
  randomState ^= randomState >> 7;
  return randomState ^= randomState << 17;
}
inline int randomBelow(int limit) { return (randomBits() >> 32) * limit >> 32; }
inline double randomUnit() { return ((randomBits() >> 11) + 1) * 0x1p-53; }

inline const auto startedAt = std::chrono::steady_clock::now();
inline double timeLimit = 10;
inline double shareOfTimeUsed() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - startedAt).count() / timeLimit;
}

// Takes SECONDS and SEED from the arguments, and the input from standard input.
inline void setUp(int argc, char** argv) {
  if (argc > 1) timeLimit = atof(argv[1]);
  if (argc > 2) randomState += atoll(argv[2]) * 0x9E3779B97F4A7C15ULL;
  if (scanf("%d %*d", &n) != 1) exit(1);
  x.resize(n);
  y.resize(n);
  for (int v = 0; v < n; v++) {
    if (scanf("%lf %lf", &x[v], &y[v]) != 2) exit(1);
  }
  direction.resize(n * n);
  for (int v = 0; v < n; v++) {
    for (int w = 0; w < n; w++) direction[v * n + w] = lround(atan2(y[w] - y[v], x[w] - x[v]) * HALF_CIRCLE / M_PI);
  }
}

// How far from straight on a route a, v, b turns. Vertex n stands beyond the route's ends, where there is no turn.
inline int turn(int a, int v, int b) {
  if (a == n || v == n || b == n) return 0;
  return HALF_CIRCLE - abs(int16_t(direction[v * n + a] - direction[v * n + b]));
}

inline void printRoute(const std::vector<int>& route) {
  for (int v : route) printf("%d\n", v + 1);
}
