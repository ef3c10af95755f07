// ---- The input, and its constraints ----
#include <set>
#include <utility>

#include "reading.h"

namespace aerobatics {

struct Point {
  long long x, y;
};

struct Instance {
  int z0;
  std::vector<Point> points;
};

inline Instance readInstance(const std::string& bytes, bool isStrict) {
  const long long radius = 10000000;
  const Rows file = readRows(bytes, true);
  for (const Row& row : file.rows) {
    if (row.values.size() != 2) throw malformed(row.line, "expected two integers");
  }
  const Row& header = file.rows[0];
  const long long n = header.values[0], z0 = header.values[1];
  if (n < 3 || n > 1000) throw malformed(header.line, "N must be from 3 to 1000");
  if (z0 < 1 || z0 > 179) throw malformed(header.line, "Z0 must be from 1 to 179");
  if (static_cast<long long>(file.rows.size()) != n + 1) {
    throw malformed(file.rows.back().line, "the file must end after " + std::to_string(n) + " points");
  }

  Instance instance{static_cast<int>(z0), {}};
  std::set<std::pair<long long, long long>> seen;
  for (size_t index = 1; index < file.rows.size(); index++) {
    const Row& row = file.rows[index];
    const long long x = row.values[0], y = row.values[1];
    if (x * x + y * y > radius * radius) throw malformed(row.line, "X^2 + Y^2 must be at most 10^14");
    if (!seen.insert(std::make_pair(x, y)).second) throw malformed(row.line, "all points must be distinct");
    instance.points.push_back(Point{x, y});
  }
  if (isStrict && !file.quirks.empty()) throw file.quirks[0];
  return instance;
}

}  // namespace aerobatics
