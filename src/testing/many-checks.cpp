// Calls a testlib checker on many cases in one process, since a sanitised program is slow to start. Each argument names
// a case, whose files are NAME.in and NAME.out. The exit statuses go to standard output, one on each line.
#define main checkerMain
#include "checker.cpp"
#undef main

int main(int argc, char** argv) {
  for (int at = 1; at < argc; at++) {
    const std::string name = argv[at];
    std::printf("%d\n", aerobatics::speakTestlib({name + ".in", name + ".out", "ans"}));
  }
}
