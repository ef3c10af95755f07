// A checker for Aerobatics, written by "aerobatics checker --cpp" of aerobatics-grader. It needs C++11 and no other file.
//   g++ -std=c++11 -O2 -o checker THIS_FILE

// ---- Settings ----
namespace aerobatics {

enum class Judge { cms, testlib, kattis, dmoj, hydro, loj, uoj, luogu };
enum class Mode { Default, Strict, Lenient };

struct Subtask {
  int n, z0;
  double points;
  long long fingerprint;  // tells cases with the same N and Z0 apart; -1 where there is no need
};

// Not constants, so that no compiler warns of the other judges' code as unreachable.
static Judge JUDGE = Judge::FILL_JUDGE;
static Mode MODE = Mode::FILL_MODE;
static bool REPORTS_POINTS = FILL_REPORTS_POINTS;  // in place of the fraction
static bool IS_PASS_FAIL = FILL_IS_PASS_FAIL;  // a route under Z0 is a wrong answer

const Subtask SUBTASKS[] = {FILL_SUBTASKS};

// For Z0 from 1 to 179: the largest cosine whose angle, with a correctly rounded arc cosine, is at least Z0.
const double LARGEST_FULL_COSINE[] = {FILL_COSINES};

}  // namespace aerobatics
