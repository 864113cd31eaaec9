"""NumPy arrays as the rows that the library reads."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._lists import Format

Array = NDArray[Any]


def format_of(frame: Array) -> Format:
    """The format that a frame is taken to be in, if none is named."""
    formats: dict[int, dict[tuple[int, ...], Format]] = {
        1: {(): "gray", (1,): "gray", (3,): "rgb24", (4,): "rgba"},
        2: {(): "gray16le", (1,): "gray16le", (3,): "rgb48le", (4,): "rgba64le"},
    }
    if frame.dtype.kind != "u" or frame.itemsize not in formats:
        raise TypeError(
            f"a frame must be of uint16 or uint8, not {frame.dtype}, unless its format is named"
        )
    usual = formats[frame.itemsize]
    if frame.shape[2:] not in usual:
        raise ValueError(f"a frame's shape must end in 1, 3 or 4 channels, unlike {frame.shape}")
    return usual[frame.shape[2:]]


def as_rows(name: str, given: ArrayLike, shape: tuple[int, ...], size: int, word: str) -> Array:
    """Checks an array of pixels of `size` bytes, and copies it unless each row lies in one piece.

    `shape` is the height and width, or the width alone. With a `word`, such as "<u2", its numbers are
    read by value into that type. With "", its bytes are read as they lie, so RGB565 may come as uint16.
    """
    array = np.asarray(given)
    item_sizes = (np.dtype(word).itemsize,) if word else (1, 2) if size == 2 else (1,)
    if array.dtype.kind != "u" or array.itemsize not in item_sizes:
        raise TypeError(f"{name} must be of uint{8 * item_sizes[0]}, not {array.dtype}")
    channels = size // array.itemsize
    wanted = (*shape, channels) if channels > 1 else shape
    if array.shape not in (wanted, (*shape, channels)):
        raise ValueError(f"{name} must have the shape {wanted}, not {array.shape}")
    if word:
        array = array.astype(word, copy=False)
    row = array[0] if len(shape) == 2 else array
    apart = len(shape) == 1 or abs(array.strides[0]) >= row.nbytes
    return array if row.flags.c_contiguous and apart else array.copy(order="C")


def place_of(rows: Array) -> tuple[int, int]:
    """The address and the stride."""
    return rows.ctypes.data, rows.strides[0]
