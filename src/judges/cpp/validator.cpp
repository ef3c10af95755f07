// Validates the Aerobatics input on standard input. Exits with 42 if it is valid and in canonical form, else with 43.
#include "instance.h"

int main() {
  try {
    const std::string bytes = aerobatics::readBytes(stdin);
    const aerobatics::Instance instance = aerobatics::readInstance(bytes, true);
    std::string canonical = std::to_string(instance.points.size()) + " " + std::to_string(instance.z0) + "\n";
    for (const auto& point : instance.points) canonical += std::to_string(point.x) + " " + std::to_string(point.y) + "\n";
    if (bytes != canonical) throw aerobatics::malformed(0, "use single spaces, LF line ends and one final newline");
    return 42;
  } catch (const aerobatics::Refusal& refusal) {
    std::fprintf(stderr, "%s\n", aerobatics::describe("input", refusal).c_str());
    return 43;
  }
}
