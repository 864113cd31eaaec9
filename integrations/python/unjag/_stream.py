"""Whole frames, rows and sequences."""

from __future__ import annotations

import ctypes
import operator
import threading
import warnings
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Array, as_rows, format_of, place_of
from ._library import AGAIN, configure, lib
from ._lists import HISTORY_PLANES, PIXEL_SIZES, PLANES, WORD_SIZES, Filter, Format, Options, Planes

if TYPE_CHECKING:
    from typing_extensions import Unpack

    class _OptionsAndPlanes(Options, Planes):
        pass


_PLANES_OF_WORDS = ("offsets", "depth", "velocity")


def _samples_of(plane: object) -> list[Array]:
    return [np.asarray(each) for each in (plane if isinstance(plane, list | tuple) else [plane])]


def _words_of(options: Mapping[str, object]) -> Iterable[tuple[str, object]]:
    """A plane is named once for each of its samples. None is the same as leaving a keyword out."""
    for name, value in options.items():
        if name in ("raw", "size"):
            raise TypeError(f"unexpected keyword {name!r}")
        if value is not None and (name != "premultiplied" or value not in (False, "off")):
            yield from [(name, "")] * len(_samples_of(value)) if name in PLANES else [(name, value)]


def _is_clear(frame: Array) -> bool:
    return frame.size > 0 and not any(row[:, 3].any() for row in frame)


def _sides_of(keep: Sequence[int]) -> list[int]:
    sides = list(keep)
    if len(sides) != 4 or not all(
        hasattr(side, "__index__") and np.ndim(side) == 0 for side in sides
    ):
        raise TypeError(
            "keep must be one rectangle, as the integers (left, top, right, bottom); a mask takes any shape"
        )
    left, top, right, bottom = sides = [operator.index(side) for side in sides]
    if not (0 <= left <= right and 0 <= top <= bottom):
        raise ValueError(
            f"keep must have 0 <= left <= right and 0 <= top <= bottom, unlike {tuple(sides)}"
        )
    return sides


class Stream:
    """A filter for frames of one size, which come whole or a row at a time.

    It keeps a temporal filter's history, and counts the frames from 0. Threads may share a stream,
    but they then take turns; give each its own to filter side by side.
    """

    def __init__(
        self,
        width: int,
        height: int,
        filter: Filter = "smaa",
        *,
        format: Format = "rgb24",
        masked: bool = False,
        **options: Unpack[Options],
    ) -> None:
        shape = [("filter", filter), ("raw", format), ("size", f"{width}x{height}")]
        config = configure([*shape, *_words_of(options), *[("mask", "")] * bool(masked)])
        if format not in PIXEL_SIZES:
            raise ValueError(f"format must be spelt as one of {', '.join(PIXEL_SIZES)}")
        size, self._stream = ctypes.c_size_t(), ctypes.c_void_p()
        lib.unjag_workspace_size(config, size)
        self._workspace = np.empty(size.value, np.uint8)
        lib.unjag_open(config, self._workspace.ctypes.data, size, self._stream)

        self._shape = (int(height), int(width))
        self._pixel_size = PIXEL_SIZES[format]
        self._word = f"<u{WORD_SIZES[format]}" if format in WORD_SIZES else ""
        numbers = [*HISTORY_PLANES, *(n for kind in PLANES.values() for n in kind)]
        sizes = {n: lib.unjag_input_size(config, n) for n in numbers}
        self._sizes: dict[int, int] = {number: size for number, size in sizes.items() if size}
        self._histories = [
            {n: np.empty((*self._shape, sizes[n]), np.uint8) for n in HISTORY_PLANES if sizes[n]}
            for _ in range(2)
        ]
        self._lock = threading.Lock()
        self._rows_pushed = self._frames = 0
        self._is_cut = True

    @property
    def delay(self) -> int:
        """The rows by which the output follows the input."""
        return int(lib.unjag_delay(self._stream))

    def apply(self, frame: ArrayLike, **planes: Unpack[Planes]) -> Array:
        """Filters the next frame into a new array. One that was pushed in part is dropped."""
        rows = as_rows("the frame", frame, self._shape, self._pixel_size, self._word)
        inputs = self._checked_planes(planes, self._shape)
        out = np.empty(rows.shape, rows.dtype)
        with self._lock:
            self._start_frame()
            for number, plane in inputs.items():
                lib.unjag_set_input_plane(self._stream, number, *place_of(plane))
            lib.unjag_frame(self._stream, *place_of(rows), *place_of(out))
            self._end_frame()
        return out.astype(np.asarray(frame).dtype, copy=False)

    def push(self, row: ArrayLike, **planes: Unpack[Planes]) -> list[Array]:
        """Takes the next row, with that row of each plane, and returns the rows that are ready.

        A frame's last row brings out all that remain, and the next one starts another frame.
        """
        pixels = as_rows("the row", row, self._shape[1:], self._pixel_size, self._word)
        inputs = self._checked_planes(planes, self._shape[1:])
        ready: list[Array] = []
        with self._lock:
            if self._rows_pushed == 0:
                self._start_frame()
            for number, plane in inputs.items():
                lib.unjag_set_input_plane(self._stream, number, plane.ctypes.data, 0)
            lib.unjag_push(self._stream, pixels.ctypes.data)
            self._rows_pushed += 1
            while True:
                out = np.empty(pixels.shape, pixels.dtype)
                if lib.unjag_pull(self._stream, out.ctypes.data) == AGAIN:
                    break
                ready.append(out.astype(np.asarray(row).dtype, copy=False))
            if self._rows_pushed == self._shape[0]:
                self._end_frame()
        return ready

    def set_keep(self, keep: Sequence[int] | None) -> None:
        """Leaves (left, top, right, bottom) unfiltered, in every row that comes out from now on.

        Right and bottom are the first column and row outside it. None keeps nothing.
        """
        sides = [0] * 4 if keep is None else _sides_of(keep)
        area = (ctypes.c_uint32 * 4)(*(min(side, max(self._shape)) for side in sides))
        with self._lock:
            lib.unjag_set_keep(self._stream, area)

    def cut(self) -> None:
        """Starts a new scene: drops any frame that was pushed in part, and the history."""
        with self._lock:
            self._rows_pushed, self._is_cut = 0, True

    def _checked_planes(
        self, planes: Mapping[str, object], shape: tuple[int, ...]
    ) -> dict[int, Array]:
        """Exactly those that the filter reads, by their numbers."""
        for name in planes.keys() - PLANES.keys():
            raise TypeError(f"there is no plane {name!r}")
        checked = {}
        for name, numbers in PLANES.items():
            read = [number for number in numbers if number in self._sizes]
            given = [] if planes.get(name) is None else _samples_of(planes[name])
            if name == "mask":
                if given and not read:
                    raise ValueError("mask: only a Stream with masked=True takes one")
                given = [mask.view(np.uint8) if mask.dtype == bool else mask for mask in given]
            if len(given) != len(read):
                raise ValueError(
                    f"{name}: with these settings the filter reads {len(read)} of this plane, "
                    f"not {len(given)}"
                )
            for number, plane in zip(read, given, strict=True):
                word = "=u2" if name in _PLANES_OF_WORDS else ""
                checked[number] = as_rows(name, plane, shape, self._sizes[number], word)
        return checked

    def _start_frame(self) -> None:
        lib.unjag_restart(self._stream)
        lib.unjag_set_frame(self._stream, self._frames, self._is_cut)
        for number, plane in self._histories[1 - self._frames % 2].items():
            lib.unjag_set_input_plane(self._stream, number, *place_of(plane))
        for number, plane in self._histories[self._frames % 2].items():
            lib.unjag_set_output_plane(self._stream, number, *place_of(plane))

    def _end_frame(self) -> None:
        self._rows_pushed, self._is_cut = 0, False
        self._frames += 1


def apply(
    frame: ArrayLike,
    filter: Filter = "smaa",
    *,
    format: Format | None = None,
    keep: Sequence[int] | None = None,
    **keywords: Unpack[_OptionsAndPlanes],
) -> Array:
    """Filters a frame into a new array of its shape and type.

    Unless a format is named, the frame is grey, RGB or RGBA by its last axis, of uint8 or uint16.
    Give `component_bits=10` if only so many low bits of a uint16 are in use.

    The keywords are the program's options, such as `reach_y=4`, and its planes, such as
    `depth=array`. The rectangle `keep`, as for Stream.set_keep, is left unfiltered, and so is a
    pixel whose `mask` is 0.
    """
    array = np.asarray(frame)
    if array.ndim not in (2, 3):
        raise ValueError(f"a frame has rows, columns and perhaps channels, unlike {array.shape}")
    height, width = array.shape[:2]
    if format is None and array.shape[2:] == (4,) and _is_clear(array):
        advice = 'if the fourth byte is unused, give format="rgb0" or "bgr0"'
        warnings.warn(f"every pixel of the frame is clear; {advice}", stacklevel=2)
    stream = Stream(width, height, filter, format=format or format_of(array), **keywords)  # type: ignore[misc]
    stream.set_keep(keep)
    return stream.apply(array, **{name: keywords.get(name) for name in PLANES})  # type: ignore[arg-type]
