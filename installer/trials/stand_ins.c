/* What Windows 10 has and Wine 8 lacks. For trials only: these go into the Wine prefix, never into a build. */

#include <windows.h>

#define EXPORT __declspec(dllexport)

#ifdef FOR_mscms
/* Qt asks for the screen's colour profile, and does without one. */
EXPORT HANDLE WcsCreateIccProfile(HANDLE profile, DWORD options) { return NULL; }
#endif

#ifdef FOR_bcryptprimitives
/* Rust's random numbers, for OxiDD. */
BOOLEAN WINAPI SystemFunction036(void *, ULONG);
EXPORT BOOL ProcessPrng(BYTE *bytes, SIZE_T count) { return SystemFunction036(bytes, count); }
#endif

#ifdef FOR_icuuc
/* Qt links to ICU's converters of legacy encodings. Each function answers that there is none. */
void *nothing(void) { return NULL; }
#endif

BOOL WINAPI DllMainCRTStartup(HINSTANCE library, DWORD reason, void *reserved) { return TRUE; }
