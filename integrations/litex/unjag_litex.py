"""unjag for LiteX: a stage for a video pipeline, around an export of unjag_display."""

import re
from pathlib import Path
from typing import Any

from litex.gen import LiteXModule
from litex.soc.cores.video import video_data_layout
from litex.soc.interconnect import stream
from litex.soc.interconnect.csr import CSRField, CSRStorage
from litex.soc.interconnect.csr_eventmanager import EventManager, EventSourceProcess
from migen import Cat, ClockDomainsRenamer, ClockSignal, Constant, Instance, ResetSignal, Signal
from migen.genlib.cdc import BusSynchronizer, MultiReg

# The bits of faults_o that a parallel port raises.
FAULT_BITS = 6
FAULTS = {
    0: ("short_line", "A line is shorter than the one above."),
    1: ("long_line", "A line is longer than the one above."),
    3: ("long_frame", "Active lines came before any blank one."),
    4: ("size", "A line is under 16 pixels, or over the core's MaxWidth."),
    5: ("blanking", "The mode has fewer blank lines than the filter's latency."),
}

COLORS = {"r": "red", "g": "green", "b": "blue"}

# The slack is for the beats inside the core: unjag_pkg::MaxPipelineClocks, and a few in its ports.
FIFO_DEPTH = 512
FIFO_SLACK = 256


def read_example(folder: Path) -> str:
    """The example of an export, which must be one of unjag_display."""
    example = folder / "unjag_example.v"
    text = example.read_text() if example.is_file() else ""
    if "unjag_display u_unjag" not in text or not (folder / "unjag.v").is_file():
        raise ValueError(
            f"{folder} has no export of unjag_display. In unjag's checkout, run: "
            f"make rtl FILTER=lutaa TOP=unjag_display OUT={folder.resolve()}"
        )
    return text


def exported_threshold(example: str) -> int:
    """The threshold that goes with an export's filter and options, as its example ties it off."""
    return int(re.findall(r"\.threshold_i\(12'd(\d+)\)", example)[0])


def exported_layout(example: str) -> list[tuple[str, int]]:
    """video_data_layout, with each colour as wide as the export's port."""
    bits = int(re.findall(r"\[(\d+):0\] green_i\b", example)[0]) + 1
    return [(field, bits if field in COLORS else width) for field, width in video_data_layout]


class Unjag(LiteXModule):  # type: ignore[misc]
    """Anti-aliases a stream of video_data_layout, blanking included, from `sink` to `source`.

    `export` is a folder that `make rtl TOP=unjag_display` wrote. The streams are in `clock_domain`,
    and the CSRs and `ev` in sys. `first` and `last` are not carried.

    Without `with_backpressure`, `source.ready` must always be high, as a video PHY's is. That saves
    a FIFO.

    With more pixels a clock or more bits, `r`, `g` and `b` are as wide as the core's ports. An export
    with `--masked on` also has `keep_pixel`, whose bits leave the sink's pixels unfiltered.
    """

    def __init__(
        self,
        platform: Any,
        export: str | Path,
        clock_domain: str = "sys",
        with_backpressure: bool = True,
    ) -> None:
        folder = Path(export)
        example = read_example(folder)
        threshold = exported_threshold(example)
        platform.add_source(str(folder / "unjag.v"))

        layout = exported_layout(example)
        self.sink = stream.Endpoint(layout)
        self.source = stream.Endpoint(layout)

        filtered = stream.Endpoint(layout)
        ports = {
            "i_clk_i": ClockSignal(clock_domain),
            "i_rst_ni": ~ResetSignal(clock_domain),
            "i_pixel_en_i": self.sink.valid & self.sink.ready,
            "o_pixel_en_o": filtered.valid,
        }
        if tied := re.search(r"\.keep_i\((\d+)'d0\)", example):
            ports["i_keep_i"] = Constant(0, int(tied[1]))
        else:
            wide = re.search(r"\[(\d+):0\] keep_i\b", example)
            self.keep_pixel = ports["i_keep_i"] = Signal(int(wide[1]) + 1 if wide else 1)
        for field, _ in layout:
            name = COLORS.get(field, field)
            ports[f"i_{name}_i"] = getattr(self.sink, field)
            ports[f"o_{name}_o"] = getattr(filtered, field)
        ports |= self._add_settings(threshold, clock_domain) | self._add_faults(clock_domain)
        self.specials += Instance("unjag_display", **ports)

        if with_backpressure:
            self._add_fifo(filtered, clock_domain)
        else:
            self.comb += [filtered.connect(self.source), self.sink.ready.eq(1)]

    def _add_settings(self, threshold: int, clock_domain: str) -> dict[str, Any]:
        """They cross as one word, and the core takes them at the start of each frame."""
        self.control = CSRStorage(
            name="control",
            fields=[
                CSRField("bypass", description="Leave frames unfiltered, at the same latency.")
            ],
        )
        self.threshold = CSRStorage(
            12,
            name="threshold",
            reset=threshold,
            description="The least contrast of an edge, in 4080ths.",
        )
        sides = ("left", "top", "right", "bottom")
        self.keep = CSRStorage(
            name="keep",
            fields=[CSRField(side, size=16) for side in sides],
            atomic_write=True,
            description="A rectangle left unfiltered. Right and bottom are outside it.",
        )

        # The synchronizer starts at 0, so it carries the difference from the values after reset.
        stored = Cat(self.threshold.storage, self.control.storage, self.keep.storage)
        self.crossing = BusSynchronizer(len(stored), "sys", clock_domain)
        settings = {"threshold": Signal(12), "bypass": Signal()}
        settings |= {f"keep_{side}": Signal(16) for side in sides}
        self.comb += [
            self.crossing.i.eq(stored ^ threshold),
            Cat(*settings.values()).eq(self.crossing.o ^ threshold),
        ]
        return {f"i_{name}_i": signal for name, signal in settings.items()}

    def _add_faults(self, clock_domain: str) -> dict[str, Any]:
        """The core holds each flag until sys has seen it, so none is too short to cross."""
        faults, seen, clear = (Signal(FAULT_BITS) for _ in range(3))
        self.specials += [MultiReg(faults, seen), MultiReg(seen, clear, clock_domain)]
        self.ev = EventManager()
        for bit, (name, description) in FAULTS.items():
            event = EventSourceProcess(name=name, description=description, edge="rising")
            setattr(self.ev, name, event)
            self.comb += event.trigger.eq(seen[bit])
        self.ev.finalize()
        return {"o_faults_o": faults, "i_clear_faults_i": clear}

    def _add_fifo(self, filtered: Any, clock_domain: str) -> None:
        """The core cannot stall, so the sink stops while there is room for all that is inside."""
        fifo = stream.SyncFIFO(filtered.description, FIFO_DEPTH, buffered=True)
        self.fifo = ClockDomainsRenamer(clock_domain)(fifo)
        self.comb += [filtered.connect(fifo.sink), fifo.source.connect(self.source)]
        sync = getattr(self.sync, clock_domain)
        sync += self.sink.ready.eq(fifo.level < FIFO_DEPTH - FIFO_SLACK)
