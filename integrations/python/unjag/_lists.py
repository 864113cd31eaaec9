"""The filters, formats, planes and options, from the project's description of them."""

from collections.abc import Sequence
from typing import Literal, TypedDict, get_args

from numpy.typing import ArrayLike

# fmt: off
# BEGIN GENERATED python_lists
Filter = Literal["bypass", "smaa", "mlaa", "mlaa-jimenez", "mlaa-biri", "mlaa-edge", "mlaa-hybrid", "spuaa", "fxaa", "fxaa-console", "dlaa", "deaa", "gbaa", "sraa", "directional", "taa", "smaa-t2x", "smaa-s2x", "smaa-4x", "lutaa", "lutaa-3x3", "lutaa-ui"]
Format = Literal["rgb24", "rgba", "bgra", "rgb565le", "gray", "rgb565be", "bgr24", "rgb0", "bgr0", "rgb48le", "rgba64le", "gray10le", "gray16le", "x2rgb10le", "uyvy422", "yuyv422"]
PIXEL_SIZES = {
    "rgb24": 3,
    "rgba": 4,
    "bgra": 4,
    "rgb565le": 2,
    "gray": 1,
    "rgb565be": 2,
    "bgr24": 3,
    "rgb0": 4,
    "bgr0": 4,
    "rgb48le": 6,
    "rgba64le": 8,
    "gray10le": 2,
    "gray16le": 2,
    "x2rgb10le": 4,
    "uyvy422": 2,
    "yuyv422": 2,
}
WORD_SIZES = {
    "rgb48le": 2,
    "rgba64le": 2,
    "gray10le": 2,
    "gray16le": 2,
    "x2rgb10le": 4,
}
HISTORY_PLANES = (25, 26)
PLANES = {
    "distances": range(2, 3),
    "offsets": range(3, 4),
    "depth": range(4, 8),
    "normal": range(8, 12),
    "id": range(12, 16),
    "predicate": range(16, 17),
    "sample": range(17, 24),
    "velocity": range(24, 25),
    "mask": range(27, 28),
}


class Planes(TypedDict, total=False):
    distances: ArrayLike
    offsets: ArrayLike
    depth: ArrayLike | Sequence[ArrayLike]
    normal: ArrayLike | Sequence[ArrayLike]
    id: ArrayLike | Sequence[ArrayLike]
    predicate: ArrayLike
    sample: ArrayLike | Sequence[ArrayLike]
    velocity: ArrayLike
    mask: ArrayLike


class Options(TypedDict, total=False):
    preset: str | int
    premultiplied: bool
    cpu: str
    component_bits: int
    range: Literal["full", "limited"]
    edges: str | Sequence[str]
    threshold: float
    local_contrast: bool
    reach_x: int
    reach_y: int
    diagonal_reach: int
    corners: bool
    blend: Literal["linear", "gamma"]
    threshold_min: float
    splitting: bool
    solved_heights: bool
    subpixel: float
    sharpness: int
    detail: bool
    gain: int
    long_edges: bool
    long_threshold: float
    packed: bool
    depth_threshold: float
    relative_depth: bool
    normal_threshold: float
    predication: Literal["off", "steps", "relative", "strength"]
    predicate_threshold: float
    predication_scale: float
    predication_strength: float
    metric: Literal["normal", "depth", "plane", "id"]
    falloff: int
    depth_gain: int
    gaussian: bool
    view_tangent: float
    near_depth: float
    samples: int
    residual: float
    motion_limit: int
    reject: Literal["speed", "depth", "color"]
    speed_gain: float
    quincunx: bool
# END GENERATED
# fmt: on

FILTERS: tuple[Filter, ...] = get_args(Filter)
