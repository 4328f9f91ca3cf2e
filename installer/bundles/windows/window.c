/* wdne.exe: the window, with no console.

It runs the program in a second copy of itself and watches. So whatever goes wrong there, from a missing library to
a crash inside Qt, ends in a message and a log entry. */

#include "python.h"

#include <shlobj.h>

#define WATCHED L"WDNE_WATCHED"
#define SHOWN 700 /* Characters of output that fit in a message. */

static char output[65536];

/* Reads to the end, and keeps the last part. */
static DWORD WINAPI read_output(HANDLE pipe) {
    DWORD used = 0, got, half = sizeof output / 2;
    while (ReadFile(pipe, output + used, sizeof output - 1 - used, &got, NULL)) {
        used += got;
        if (used == sizeof output - 1) memmove(output, output + half, used -= half);
        output[used] = 0;
    }
    return 0;
}

static DWORD run_watched(void) {
    static wchar_t program[LONGEST_PATH];
    GetModuleFileNameW(NULL, program, LONGEST_PATH);
    SetEnvironmentVariableW(WATCHED, L"1");
    HANDLE reading, writing;
    SECURITY_ATTRIBUTES inherited = {sizeof inherited, NULL, TRUE};
    STARTUPINFOW start = {sizeof start, .dwFlags = STARTF_USESTDHANDLES};
    PROCESS_INFORMATION child;
    BOOL piped = CreatePipe(&reading, &writing, &inherited, 0);
    start.hStdOutput = start.hStdError = writing;
    if (!piped || !CreateProcessW(program, _wcsdup(GetCommandLineW()), NULL, NULL, TRUE, 0, NULL, NULL, &start, &child)) {
        sprintf(output, "wdne.exe: Windows error %lu\n", GetLastError());
        return 1;
    }
    AllowSetForegroundWindow(child.dwProcessId);
    CloseHandle(writing);
    HANDLE reader = CreateThread(NULL, 0, read_output, reading, 0, NULL);
    DWORD status = 1;
    WaitForSingleObject(child.hProcess, INFINITE);
    WaitForSingleObject(reader, 1000); /* A program that WDNE opened may hold the pipe for ever. */
    GetExitCodeProcess(child.hProcess, &status);
    return status;
}

/* Adds to the log that the window keeps beside its settings. `path` is left empty if that fails. */
static void write_log(wchar_t *path, DWORD status) {
    FILE *log = NULL;
    if (SHGetFolderPathW(NULL, CSIDL_APPDATA | CSIDL_FLAG_CREATE, NULL, 0, path) == S_OK) {
        CreateDirectoryW(wcscat(path, L"\\WDNE"), NULL);
        log = _wfopen(wcscat(path, L"\\wdne.log"), L"ab");
    }
    if (!log) {
        *path = 0;
        return;
    }
    SYSTEMTIME now;
    GetLocalTime(&now);
    fprintf(log, "%d-%02d-%02d %02d:%02d:%02d WDNE " VERSION " ended with status 0x%lX\r\n%s\r\n", now.wYear, now.wMonth,
            now.wDay, now.wHour, now.wMinute, now.wSecond, status, output);
    fclose(log);
}

/* The last whole lines that fit. */
static const wchar_t *end_of_output(void) {
    static wchar_t text[sizeof output];
    int length = MultiByteToWideChar(CP_UTF8, 0, output, -1, text, ARRAYSIZE(text)) - 1;
    while (length > 0 && iswspace(text[length - 1])) text[--length] = 0;
    if (length <= SHOWN) return text;
    wchar_t *end = text + length - SHOWN, *line = wcschr(end, L'\n');
    return line ? line + 1 : end;
}

static void report_fault(DWORD status) {
    static wchar_t message[SHOWN + 2 * MAX_PATH + 400], log[2 * MAX_PATH];
    BOOL polish = PRIMARYLANGID(GetUserDefaultUILanguage()) == LANG_POLISH;
    write_log(log, status);
    wcscpy(message, polish ? L"Program WDNE nie uruchomił się albo przerwał pracę. Jeśli brakuje plików, zainstaluj go "
                             L"ponownie lub rozpakuj całe archiwum.\n\n"
                           : L"WDNE could not start, or had to stop. If files are missing, install it again or unpack "
                             L"the whole zip.\n\n");
    const wchar_t *end = end_of_output(), *cause = wcsrchr(end, L'\n'); /* A traceback ends with it. */
    wcscat(message, cause ? cause + 1 : end);
    if (*log) wcscat(wcscat(message, polish ? L"\n\nSzczegóły są w pliku:\n" : L"\n\nThe details are in:\n"), log);
    MessageBoxW(NULL, message, L"WDNE", MB_ICONERROR | MB_SETFOREGROUND);
}

static BOOL asks_for_an_answer(void) {
    for (int at = 1; at < __argc; at++)
        if (!wcscmp(__wargv[at], L"--self-test") || !wcscmp(__wargv[at], L"--version")) return TRUE;
    return FALSE;
}

int WINAPI wWinMain(HINSTANCE instance, HINSTANCE previous, wchar_t *line, int show) {
    if (GetEnvironmentVariableW(WATCHED, NULL, 0)) {
        SetEnvironmentVariableW(WATCHED, NULL);
        return run_python(__argc - 1, __wargv + 1);
    }
    DWORD status = run_watched();
    if (status == 2) /* Bad input, which the program has explained. */
        MessageBoxW(NULL, end_of_output(), L"WDNE", MB_ICONWARNING | MB_SETFOREGROUND);
    else if (status)
        report_fault(status);
    else if (asks_for_an_answer())
        MessageBoxW(NULL, end_of_output(), L"WDNE", MB_ICONINFORMATION | MB_SETFOREGROUND);
    return status;
}
