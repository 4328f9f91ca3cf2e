/* wdne.com: the command line, with its output and exit status. */

#include "python.h"

int wmain(int count, wchar_t **arguments) { return run_python(count - 1, arguments + 1); }
