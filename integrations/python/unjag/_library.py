"""The C library, through ctypes, which releases the GIL for every call."""

import ctypes
import re
import sys
from collections.abc import Iterable
from ctypes import POINTER, c_char_p, c_int, c_size_t, c_ssize_t, c_uint32, c_void_p
from pathlib import Path

AGAIN = 1
MESSAGE_SIZE = 256

# Room for an unjag_config, whose fields are the library's business.
Config = c_uint32 * 256


class Error(ValueError):
    """The library refused a call. `status` is its unjag_status."""

    def __init__(self, message: str, status: int) -> None:
        super().__init__(message, status)
        self.status = status

    def __str__(self) -> str:
        return str(self.args[0])


def _load() -> ctypes.CDLL:
    """An editable install has two folders: that of the sources, and that of what was built."""
    for folder in map(Path, sys.modules["unjag"].__path__):
        for name in "libunjag.so", "libunjag.dylib", "libunjag.dll", "unjag.dll":
            if (folder / name).exists():
                return ctypes.CDLL(str(folder / name))
    raise ImportError("unjag lacks its compiled library; install the package with pip")


lib = _load()


def _checked(status: int, *_: object) -> int:
    if status > AGAIN:
        raise Error(lib.unjag_message(status).decode(), status)
    return status


for _name, _arguments in {
    "unjag_workspace_size": (c_void_p, POINTER(c_size_t)),
    "unjag_open": (c_void_p, c_void_p, c_size_t, POINTER(c_void_p)),
    "unjag_set_input_plane": (c_void_p, c_int, c_void_p, c_ssize_t),
    "unjag_set_output_plane": (c_void_p, c_int, c_void_p, c_ssize_t),
    "unjag_set_frame": (c_void_p, c_uint32, c_int),
    "unjag_set_keep": (c_void_p, c_void_p),
    "unjag_push": (c_void_p, c_void_p),
    "unjag_pull": (c_void_p, c_void_p),
    "unjag_frame": (c_void_p, c_void_p, c_ssize_t, c_void_p, c_ssize_t),
}.items():
    getattr(lib, _name).argtypes = _arguments
    getattr(lib, _name).errcheck = _checked
lib.unjag_configure_sized.argtypes = (c_void_p, c_size_t, POINTER(c_char_p), c_char_p)
lib.unjag_message.restype = c_char_p
lib.unjag_input_size.restype = c_size_t
lib.unjag_restart.restype = None


def _as_word(value: object) -> bytes:
    if isinstance(value, list | tuple):
        return b",".join(map(_as_word, value))
    # NumPy's booleans are no instances of bool, but they read the same.
    text = {"True": "on", "False": "off"}.get(str(value), str(value))
    return text.replace("\0", "\\0").encode()


def configure(options: Iterable[tuple[str, object]]) -> ctypes.Array[c_uint32]:
    """unjag_configure. A message spells the options as Python's keywords."""
    words = [_as_word(word) for option in options for word in option]
    config, message = Config(), ctypes.create_string_buffer(MESSAGE_SIZE)
    array = (c_char_p * (len(words) + 1))(*words)
    if status := lib.unjag_configure_sized(config, ctypes.sizeof(config), array, message):
        text = message.value.decode(errors="replace").replace("--raw", "format")
        raise Error(re.sub(r"--([a-z-]+)", lambda name: name[1].replace("-", "_"), text), status)
    return config
