// bcryptprimitives.dll, which Wine 8 lacks. The builds of esbuild and rolldown for Windows take random bytes from it.
#include <windows.h>
#include <ntsecapi.h>

__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE bytes, SIZE_T count) { return RtlGenRandom(bytes, (ULONG)count); }
