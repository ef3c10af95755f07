#include "settings.h"
#include "grading.h"

// ---- The judges' protocols ----
#include <cstdlib>

namespace aerobatics {

// Failure means an error in the judge's setup, such as a bad input file. It is never the contestant's fault.
enum class Kind { Full, Partial, Wrong, Malformed, Failure };

struct Verdict {
  Kind kind;
  double fraction, points;
  // The message is one line of ASCII, and never quotes the contestant's output.
  std::string message;
};

using Arguments = std::vector<std::string>;

inline Verdict failure(const std::string& message) { return Verdict{Kind::Failure, 0, 0, message}; }

// Formats a value by truncating instead of rounding, so that a partial score is never printed as a full one.
inline std::string truncated(double value, size_t decimals) {
  char digits[64];
  std::snprintf(digits, sizeof digits, "%.30f", value);
  const std::string text = digits;
  return text.substr(0, text.find('.') + 1 + decimals);
}

inline std::string shortest(double value, size_t decimals) {
  const std::string text = truncated(value, decimals);
  return text.substr(0, std::max(text.find('.') + 1, text.find_last_not_of('0')) + 1);
}

inline std::string wholePart(double value) { return std::to_string(static_cast<long long>(value)); }

inline double valueOf(const Verdict& verdict) { return REPORTS_POINTS ? verdict.points : verdict.fraction; }

inline Verdict judge(const std::string& inputPath, std::FILE* output) {
  Instance instance;
  try {
    instance = readInstance(readBytes(std::fopen(inputPath.c_str(), "rb")), MODE == Mode::Strict);
  } catch (const Refusal& refusal) {
    return failure(describe("bad input file", refusal));
  }
  try {
    const Grade grade = gradeRoute(instance, readRoute(readBytes(output), instance.points.size()));
    const std::string summary = "Z = " + truncated(grade.z, 5) + " degrees at checkpoint " +
                                std::to_string(grade.worstCheckpoint) + ", Z0 = " + std::to_string(instance.z0);
    if (IS_PASS_FAIL && !grade.isFull) return Verdict{Kind::Wrong, 0, 0, summary};
    return Verdict{grade.isFull ? Kind::Full : Kind::Partial, grade.fraction, pointsOf(instance) * grade.fraction, summary};
  } catch (const Refusal& refusal) {
    return Verdict{refusal.isAboutValues ? Kind::Wrong : Kind::Malformed, 0, 0, describe("output", refusal)};
  }
}

inline void writeFile(const std::string& path, const std::string& text) {
  std::FILE* file = std::fopen(path.c_str(), "wb");
  if (file && std::fputs(text.c_str(), file) >= 0 && std::fclose(file) == 0) return;
  std::fputs("FAIL cannot write the result\n", stderr);
  std::fflush(stderr);
  std::_Exit(3);
}

inline void printLine(std::FILE* stream, const std::string& line) { std::fprintf(stream, "%s\n", line.c_str()); }

// Implements the CMS protocol: checker INPUT ANSWER OUTPUT
inline int speakCms(const Arguments& args) {
  const Verdict verdict =
      args.size() < 3 ? failure("usage: checker INPUT ANSWER OUTPUT") : judge(args[0], std::fopen(args[2].c_str(), "rb"));
  printLine(stderr, verdict.message);
  if (verdict.kind == Kind::Failure) return 1;
  printLine(stdout, shortest(verdict.fraction, 17));
  return 0;
}

// Implements the Kattis protocol: validator INPUT ANSWER FEEDBACK_DIR [flags] < OUTPUT
inline int speakKattis(const Arguments& args) {
  const Verdict verdict =
      args.size() < 3 ? failure("usage: validator INPUT ANSWER FEEDBACK_DIR < OUTPUT") : judge(args[0], stdin);
  if (verdict.kind == Kind::Failure) printLine(stderr, verdict.message);
  if (args.size() < 3) return 1;
  const std::string feedback = args[2] + "/";
  const bool isAccepted = verdict.kind == Kind::Full || verdict.kind == Kind::Partial;
  // Kattis reports a judge error if score.txt exists for a rejected output or in a pass/fail problem.
  std::remove((feedback + "score.txt").c_str());
  if (isAccepted && (REPORTS_POINTS || !IS_PASS_FAIL)) {
    writeFile(feedback + "score.txt", shortest(valueOf(verdict), 17) + "\n");
  }
  writeFile(feedback + "judgemessage.txt", verdict.message + "\n");
  if (verdict.kind == Kind::Failure) return 1;
  writeFile(feedback + "teammessage.txt", verdict.message + "\n");
  return isAccepted ? 42 : 43;
}

// Formats the partial score that is printed after the word "points", on the scale that the judge expects.
inline std::string partialScore(const Verdict& verdict) {
  switch (JUDGE) {
    case Judge::dmoj:  // DMOJ's `testlib` bridge reads the first line, and its `coci` bridge the second.
      return wholePart(verdict.points) + "\npartial " + wholePart(verdict.fraction * 1e15) + "/1000000000000000";
    case Judge::loj:
      return wholePart(verdict.fraction * 100);
    case Judge::uoj:
    case Judge::luogu:
      return shortest(verdict.fraction, 2);
    default:
      return shortest(valueOf(verdict), 14);
  }
}

inline std::string escapeXml(const std::string& text) {
  std::string escaped;
  for (char c : text) escaped += c == '<' ? "&lt;" : c == '>' ? "&gt;" : c == '&' ? "&amp;" : std::string(1, c);
  return escaped;
}

// Implements the testlib protocol: check INPUT OUTPUT ANSWER [REPORT [-appes]]. Ignores --testset X and --group X.
inline int speakTestlib(const Arguments& all) {
  struct Outcome {
    int status;
    const char *prefix, *xml;
  };
  static const Outcome byKind[] = {{0, "ok", "accepted"},
                                   {7, "points", "points"},
                                   {1, "wrong answer", "wrong-answer"},
                                   {2, "wrong output format", "presentation-error"},
                                   {3, "FAIL", "fail"}};
  Arguments args;
  for (size_t at = 0; at < all.size(); at++) {
    if (all[at] == "--testset" || all[at] == "--group") at++;
    else args.push_back(all[at]);
  }
  const bool isXml = args.size() == 5 && (args[4] == "-appes" || args[4] == "-APPES");
  const bool isUsage = args.size() == 3 || args.size() == 4 || isXml;
  Verdict verdict = isUsage ? judge(args[0], std::fopen(args[1].c_str(), "rb"))
                            : failure("usage: check [--testset X] [--group X] INPUT OUTPUT ANSWER [REPORT [-appes]]");
  if (JUDGE == Judge::luogu && verdict.kind == Kind::Malformed) verdict.kind = Kind::Wrong;

  const Outcome& outcome = byKind[static_cast<int>(verdict.kind)];
  const bool isPartial = verdict.kind == Kind::Partial;
  const std::string score = isPartial ? partialScore(verdict) : "";
  const std::string text = isPartial ? score + (JUDGE == Judge::dmoj ? "\n" : " ") + verdict.message : verdict.message;
  if (isUsage && args.size() > 3) {
    const std::string points = isPartial ? " points = \"" + score + "\"" : "";
    const std::string xml = "<?xml version=\"1.0\" encoding=\"windows-1251\"?><result outcome = \"" +
                            std::string(outcome.xml) + "\"" + points + ">" + escapeXml(text) + "</result>\n";
    writeFile(args[3], isXml ? xml : text);
  }
  // Hydro and UOJ treat a FAIL message as a wrong answer. They report a checker failure only if stderr is empty.
  const bool isSilent = verdict.kind == Kind::Failure && (JUDGE == Judge::hydro || JUDGE == Judge::uoj);
  if (!isSilent) printLine(stderr, std::string(outcome.prefix) + " " + text);
  if (isSilent || JUDGE == Judge::dmoj) printLine(stdout, verdict.message);
  return JUDGE == Judge::uoj && isPartial ? 0 : outcome.status;
}

}  // namespace aerobatics

int main(int argc, char** argv) {
  const aerobatics::Arguments args(argv + 1, argv + argc);
  const int status = aerobatics::JUDGE == aerobatics::Judge::cms      ? aerobatics::speakCms(args)
                     : aerobatics::JUDGE == aerobatics::Judge::kattis ? aerobatics::speakKattis(args)
                                                                      : aerobatics::speakTestlib(args);
  std::fflush(nullptr);
  // _Exit skips exit handlers. CMS 1.5 compiles testlib.h into every checker, and its handler fails if testlib is
  // unused.
  std::_Exit(status);
}
