"""Builds a LiteX SoC around the wrapper, and runs its Verilog under Icarus against the program.

Usage: litex_test.py UNJAG VARIANT EXPORT PICTURE, where the picture is 32 x 20.
"""

import logging
import subprocess
import sys
import tempfile
import unittest
from contextlib import redirect_stdout
from io import StringIO
from pathlib import Path

from litex.build.generic_platform import Pins, Subsignal
from litex.build.lattice import LatticeECP5Platform
from litex.soc.cores.video import VideoTimingGenerator
from litex.soc.integration.builder import Builder
from litex.soc.integration.soc_core import SoCMini
from litex.soc.interconnect import wishbone
from migen import Cat, ClockDomain, ClockDomainsRenamer, If, Memory, Signal
from unjag_litex import Unjag

UNJAG, VARIANT, EXPORT, PICTURE = sys.argv[1:]
FILTER, MASKED = VARIANT.split("+")[0], "+masked.on" in VARIANT
LANES = 2 if "+pixels-per-clock.2" in VARIANT else 1
WIDTH, HEIGHT = 32, 20
BEATS = WIDTH * HEIGHT // LANES
COLOR_BITS = 24 * LANES
MODE = {
    "h_active": WIDTH // LANES,
    "h_blanking": 8,
    "h_sync_offset": 2,
    "h_sync_width": 3,
    "v_active": HEIGHT,
    "v_blanking": 12,
    "v_sync_offset": 2,
    "v_sync_width": 3,
}
LINE = MODE["h_active"] + MODE["h_blanking"]
FRAME = LINE * (HEIGHT + MODE["v_blanking"])


def filtered(*options):
    """The picture's beats, with red in the low byte as video_data_layout has it."""
    with tempfile.TemporaryDirectory() as folder:
        if MASKED:
            levels = bytes(255 * (place % 4 != 0) for place in range(WIDTH * HEIGHT))
            Path(folder, "mask.pgm").write_bytes(b"P5 %d %d 255\n" % (WIDTH, HEIGHT) + levels)
            options = (*options, "--mask", f"{folder}/mask.pgm")
        subprocess.run([UNJAG, "-f", *options, PICTURE, f"{folder}/out.ppm"], check=True)
        rgb = Path(folder, "out.ppm").read_bytes()[-3 * WIDTH * HEIGHT :]
    beats = [rgb[i : i + 3 * LANES] for i in range(0, len(rgb), 3 * LANES)]
    return [int.from_bytes(beat[0::3] + beat[1::3] + beat[2::3], "little") for beat in beats]


class Soc(SoCMini):
    """LiteX's timing generator scans a picture out through the wrapper. The bus is on pins."""

    def __init__(self, with_backpressure):
        bus = wishbone.Interface(data_width=32, adr_width=30)
        video = {"valid": 1, "ready": 1, "beat": 51}
        ios = [(name, 0, Pins(1)) for name in ("sys_clk_in", "video_clk_in", "reset", "irq")]
        ios += [("video", 0, *(Subsignal(name, Pins(bits)) for name, bits in video.items()))]
        platform = LatticeECP5Platform(
            "LFE5U-45F-6BG381C", ios + bus.get_ios("bus"), toolchain="trellis"
        )
        SoCMini.__init__(self, platform, clk_freq=50e6)
        self.bus.add_master(master=bus)
        self.comb += bus.connect_to_pads(platform.request("bus"), mode="slave")

        self.cd_sys, self.cd_video = ClockDomain("sys"), ClockDomain("video")
        reset = platform.request("reset")
        for domain in self.cd_sys, self.cd_video:
            clock = platform.request(f"{domain.name}_clk_in")
            self.comb += [domain.clk.eq(clock), domain.rst.eq(reset)]

        self.vtg = ClockDomainsRenamer("video")(VideoTimingGenerator(MODE))
        self.unjag = Unjag(platform, EXPORT, "video", with_backpressure)
        timing, sink, source = self.vtg.source, self.unjag.sink, self.unjag.source
        picture = Memory(COLOR_BITS, BEATS, init=filtered("bypass"))
        port = picture.get_port(async_read=True)
        self.specials += picture, port
        place = Signal(max=BEATS + 1)
        self.sync.video += If(sink.vsync, place.eq(0)).Elif(
            sink.valid & sink.ready & sink.de, place.eq(place + 1)
        )
        if MASKED:
            self.comb += self.unjag.keep_pixel.eq(place[: 2 // LANES] == 0)
        pins = platform.request("video")
        self.comb += [
            timing.connect(sink, keep={"valid", "ready", "de", "hsync", "vsync"}),
            port.adr.eq(place),
            Cat(sink.r, sink.g, sink.b).eq(port.dat_r),
            pins.valid.eq(source.valid),
            source.ready.eq(pins.ready),
            pins.beat.eq(Cat(source.r, source.g, source.b, source.de, source.hsync, source.vsync)),
            platform.request("irq").eq(self.unjag.ev.irq),
        ]


def simulate(with_backpressure, script):
    """Returns the beats, and each read with irq. A step is (beats, CSR, word, data or None)."""
    with tempfile.TemporaryDirectory() as folder:
        soc = Soc(with_backpressure)
        with redirect_stdout(StringIO()):
            Builder(
                soc, output_dir=folder, compile_software=False, csr_csv=f"{folder}/csr.csv"
            ).build(build_name="soc", run=False)
        rows = [row.split(",") for row in Path(folder, "csr.csv").read_text().splitlines()]
        addresses = {row[1]: int(row[2], 0) for row in rows if row[0] == "csr_register"}

        gateware = Path(folder, "gateware")
        (gateware / "script.hex").write_text(
            "".join(
                f"{beats:08x}{data is not None:08x}{addresses[name] + 4 * word:08x}{data or 0:08x}\n"
                for beats, name, word, data in script
            )
        )
        sources = [
            Path(__file__).resolve().with_name("soc_bench.v"),
            *(source[0] for source in soc.platform.sources),
        ]
        parameters = [
            f"-Psoc_bench.Lines={len(script)}",
            f"-Psoc_bench.Stalls={with_backpressure:d}",
        ]
        subprocess.run(
            ["iverilog", "-o", "simulation", *parameters, *sources], cwd=gateware, check=True
        )
        said = subprocess.check_output(["./simulation"], cwd=gateware, text=True)
    lines = [line.split() for line in said.splitlines()]
    beats = [int(line[1], 16) for line in lines if line[0] == "beat"]
    return beats, [(int(line[1], 16), int(line[2])) for line in lines if line[0] == "read"]


def frames_in(beats):
    """The active pixels between one VSYNC and the next."""
    frames = [[]]
    for beat in beats:
        if beat >> COLOR_BITS + 2 and frames[-1]:
            frames.append([])
        if beat >> COLOR_BITS & 1:
            frames[-1].append(beat % (1 << COLOR_BITS))
    return frames


class Wrapper(unittest.TestCase):
    def test_csrs_set_each_frame_under_backpressure(self):
        """The generator's first frame has no blank line before it, so it is black and a fault."""
        middle = [n * FRAME + 8 * LINE for n in range(5)]
        beats, reads = simulate(
            True,
            [
                (middle[0], "unjag_threshold", 0, None),
                (middle[1], "unjag_threshold", 0, 1020),
                (middle[1], "unjag_keep", 0, 15 << 16 | 25),
                (middle[1], "unjag_keep", 1, 4 << 16 | 9),
                (middle[2], "unjag_control", 0, 1),
                (4 * FRAME, "unjag_ev_pending", 0, None),
            ],
        )
        plain, kept = (
            filtered("bypass"),
            filtered(FILTER, "--threshold", "0.25", "--keep", "9,4,25,15"),
        )
        self.assertNotIn(
            kept,
            [
                plain,
                filtered(FILTER, "--threshold", "0.25"),
                filtered(FILTER, "--keep", "9,4,25,15"),
            ],
        )
        self.assertEqual(frames_in(beats)[:4], [[0] * len(plain), filtered(FILTER), kept, plain])
        timing = [beat >> COLOR_BITS for beat in beats[FRAME : 3 * FRAME]]
        self.assertEqual(timing[:FRAME], timing[FRAME:])
        pulses = [sum(bits >> n & 1 for bits in timing[:FRAME]) for n in (1, 2)]
        self.assertEqual(
            pulses, [MODE["h_sync_width"] * FRAME // LINE, MODE["v_sync_width"] * LINE]
        )
        self.assertEqual(reads, [(408, 0), (0b00100, 0)])

    def test_a_fault_interrupts_until_it_is_cleared(self):
        size = 0b01000
        beats, reads = simulate(
            False,
            [
                (FRAME + 8 * LINE, "unjag_ev_pending", 0, 0b11111),
                (0, "unjag_ev_enable", 0, size),
                (2 * FRAME - 4 * LINE, "unjag_ev_pending", 0, None),
                (0, "vtg_hres", 0, 15 // LANES),
                (3 * FRAME - 4 * LINE, "unjag_ev_pending", 0, None),
                (0, "unjag_ev_pending", 0, size),
                (3 * FRAME - 3 * LINE, "unjag_ev_pending", 0, None),
            ],
        )
        self.assertEqual(frames_in(beats)[1], filtered(FILTER))
        self.assertEqual(reads, [(0, 0), (size, 1), (0, 0)])

    def test_a_folder_without_an_export_is_refused(self):
        with self.assertRaisesRegex(ValueError, "make rtl .*TOP=unjag_display"):
            Unjag(None, Path(__file__).parent)


if __name__ == "__main__":
    logging.disable(logging.INFO)
    result = unittest.main(argv=sys.argv[:1], exit=False).result
    failed = len(result.failures) + len(result.errors)
    print(f"{result.testsRun - failed} passed, {failed} failed")
    sys.exit(failed != 0)
