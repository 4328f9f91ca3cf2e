/* Runs `python -m wdne_gui ARGUMENTS` inside this process, so that the taskbar shows WDNE and not Python. */

#include <stdio.h>
#include <stdlib.h>
#include <windows.h>

#include "build.h"

#define LONGEST_PATH 32768

static int run_python(int count, wchar_t **arguments) {
    static wchar_t program[LONGEST_PATH], library[LONGEST_PATH + 64];
    GetModuleFileNameW(NULL, program, LONGEST_PATH);
    wcscpy(library, program);
    wcscpy(wcsrchr(library, L'\\'), L"\\runtime");
    AddDllDirectory(library);
    SetDllDirectoryW(L""); /* Never load a library from the folder of the opened project. */
    wcscat(library, L"\\" PYTHON_DLL);

    /* Other programs set these for a Qt of their own. */
    SetEnvironmentVariableW(L"QT_PLUGIN_PATH", NULL);
    SetEnvironmentVariableW(L"QT_QPA_PLATFORM_PLUGIN_PATH", NULL);

    HMODULE python = LoadLibraryExW(library, NULL, LOAD_LIBRARY_SEARCH_DEFAULT_DIRS);
    int (*python_main)(int, wchar_t **) = python ? (void *)GetProcAddress(python, "Py_Main") : NULL;
    if (!python_main) {
        fprintf(stderr, "runtime\\%ls: Windows error %lu\n", PYTHON_DLL, GetLastError());
        return 1;
    }
    wchar_t *start[] = {program, L"-IB", L"-Xutf8", L"-m", L"wdne_gui"};
    int fixed = ARRAYSIZE(start);
    wchar_t **all = calloc(fixed + count + 1, sizeof *all);
    memcpy(all, start, sizeof start);
    memcpy(all + fixed, arguments, count * sizeof *all);
    return python_main(fixed + count, all);
}
