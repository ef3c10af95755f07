// ---- Grading: the route, its angle and its score ----
#include <cfloat>
#include <cmath>

#include "instance.h"

// x87 arithmetic rounds twice, and so can miss an exact tie of Z and Z0. -ffast-math may reorder the operations.
#if defined(__FAST_MATH__) || (defined(__FLT_EVAL_METHOD__) && (__FLT_EVAL_METHOD__ == 2 || __FLT_EVAL_METHOD__ < 0))
#error "This checker needs plain double arithmetic: compile with -msse2 -mfpmath=sse, and without -ffast-math"
#endif

namespace aerobatics {

struct Grade {
  bool isFull;
  double z, fraction;
  int worstCheckpoint;
};

// Parses an output file into checkpoint numbers, counted from 1. Throws a Refusal if it is not a valid route.
inline std::vector<int> readRoute(const std::string& bytes, size_t n) {
  const Rows file = readRows(bytes, false);
  const std::string expected = "expected a checkpoint number from 1 to " + std::to_string(n);
  std::vector<long long> numbers;
  std::vector<int> lines;
  for (const Row& row : file.rows) {
    if (!row.isIntegers) throw malformed(row.line, "found text that is not an integer, " + expected);
    if (row.values.size() > 1 && MODE != Mode::Lenient) throw malformed(row.line, "expected one number a line");
    numbers.insert(numbers.end(), row.values.begin(), row.values.end());
    lines.resize(numbers.size(), row.line);
  }
  if (numbers.size() != n) {
    const std::string counts = "found " + std::to_string(numbers.size()) + " numbers, expected " + std::to_string(n);
    throw malformed(lines[std::min(n, lines.size() - 1)], counts);
  }

  std::vector<int> route;
  std::vector<bool> isVisited(n + 1);
  for (size_t at = 0; at < n; at++) {
    if (numbers[at] < 1 || numbers[at] > static_cast<long long>(n)) throw Refusal{lines[at], expected, true};
    const int checkpoint = static_cast<int>(numbers[at]);
    if (isVisited[checkpoint]) {
      throw Refusal{lines[at], "checkpoint " + std::to_string(checkpoint) + " is visited twice", true};
    }
    isVisited[checkpoint] = true;
    route.push_back(checkpoint);
  }
  if (MODE == Mode::Strict && !file.quirks.empty()) throw file.quirks[0];
  return route;
}

// Computes the cosine as the contest's GetAngle does. `volatile` stops the compiler from fusing the operations.
inline double cosineAt(Point vertex, Point b, Point c) {
  const long long ux = b.x - vertex.x, uy = b.y - vertex.y, vx = c.x - vertex.x, vy = c.y - vertex.y;
  const volatile double product = static_cast<double>(ux * ux + uy * uy) * static_cast<double>(vx * vx + vy * vy);
  const volatile double root = std::sqrt(product);
  const volatile double cosine = static_cast<double>(ux * vx + uy * vy) / root;
  return cosine > 1 ? 1 : cosine < -1 ? -1 : cosine;
}

inline double scoreCurve(double degrees) {
  const double alpha = degrees / 180;
  return 4 * alpha * alpha * alpha * alpha + alpha;
}

inline Grade gradeRoute(const Instance& instance, const std::vector<int>& route) {
  const std::vector<Point>& points = instance.points;
  double largest = -2;
  int worst = 0;
  for (size_t at = 1; at + 1 < route.size(); at++) {
    const double cosine = cosineAt(points[route[at] - 1], points[route[at - 1] - 1], points[route[at + 1] - 1]);
    if (cosine <= largest) continue;
    largest = cosine;
    worst = route[at];
  }
  // A precomputed table of cosines decides on full marks, so rounding in the C library's acos cannot affect them.
  const double z = std::acos(largest) * 180 / 3.14159265358979323846, z0 = instance.z0;
  if (largest <= LARGEST_FULL_COSINE[instance.z0 - 1]) return Grade{true, std::max(z, z0), 1, worst};
  const double fraction = std::min(scoreCurve(z) / scoreCurve(z0), 1 - DBL_EPSILON / 2);
  return Grade{false, std::min(z, std::nextafter(z0, 0.0)), fraction, worst};
}

// Returns the points of the subtask that matches this input, or 0 if none does.
inline double pointsOf(const Instance& instance) {
  long long fingerprint = 0;
  for (const Point& point : instance.points) {
    for (long long value : {point.x, point.y}) fingerprint = (fingerprint * 1000003 + value + 10000000) % 2147483647;
  }
  for (const Subtask& subtask : SUBTASKS) {
    const bool hasHeader = subtask.n == static_cast<int>(instance.points.size()) && subtask.z0 == instance.z0;
    if (hasHeader && (subtask.fingerprint < 0 || subtask.fingerprint == fingerprint)) return subtask.points;
  }
  return 0;
}

}  // namespace aerobatics
