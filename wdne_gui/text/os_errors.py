"""Why a file could not be read or written. Python gives the system's reasons in English only."""

import errno

from wdne_gui.text.translation import language, tr, translatable

_CAUSES = {
    errno.ENOENT: translatable("No such file or directory"),
    errno.EACCES: translatable("Permission denied"),
    errno.EPERM: translatable("Operation not permitted"),
    errno.EISDIR: translatable("Is a directory"),
    errno.ENOTDIR: translatable("Not a directory"),
    errno.EEXIST: translatable("File exists"),
    errno.ENOSPC: translatable("No space left on device"),
    errno.EROFS: translatable("Read-only file system"),
    errno.ENAMETOOLONG: translatable("File name too long"),
    errno.EFBIG: translatable("File too large"),
    errno.EINVAL: translatable("Invalid argument"),
    errno.EIO: translatable("Input/output error"),
}


def cause_of(error: OSError) -> str:
    if language() != "en" and error.errno in _CAUSES:
        return tr(_CAUSES[error.errno])
    return error.strerror or str(error)
