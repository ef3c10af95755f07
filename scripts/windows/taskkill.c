// `taskkill /pid N /t /f`, since Wine 8's own has no /t for a whole tree.
#include <stdlib.h>
#include <windows.h>
#include <tlhelp32.h>

static BOOL endTree(DWORD pid) {
  HANDLE snapshot = CreateToolhelp32Snapshot(TH32CS_SNAPPROCESS, 0);
  const BOOL hasEnded = TerminateProcess(OpenProcess(PROCESS_TERMINATE, FALSE, pid), 1);
  PROCESSENTRY32 process = {.dwSize = sizeof process};
  for (BOOL isFound = Process32First(snapshot, &process); isFound; isFound = Process32Next(snapshot, &process)) {
    if (hasEnded && process.th32ParentProcessID == pid) endTree(process.th32ProcessID);
  }
  return hasEnded;
}

int main(int argc, char** argv) { return argc > 2 && endTree(strtoul(argv[2], NULL, 10)) ? 0 : 128; }
