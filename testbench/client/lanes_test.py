"""Drives unjag_axi with cocotbext-axi, at two 10-bit RGB pixels a clock: UG934's own example."""

import cocotb
import numpy as np
import unjag
from client_test import HEIGHT, TIMEOUT, WIDTH, Client, picture
from cocotbext.axi import AxiStreamFrame

BEAT_BYTES = 8


def on_the_bus(row):
    """G0 9:0, B0 19:10, R0 29:20, G1 39:30, B1 49:40, R1 59:50, and zeros in 63:60."""
    pairs = row.reshape(-1, 2, 3)[:, :, [1, 2, 0]].reshape(-1, 6)
    beats = [sum(int(sample) << 10 * n for n, sample in enumerate(pair)) for pair in pairs]
    return b"".join(beat.to_bytes(BEAT_BYTES, "little") for beat in beats)


@cocotb.test(**TIMEOUT)
async def deep_pixels_pass_two_at_a_time(dut):
    client = await Client.start(dut)
    await client.set_size()
    tops = np.frombuffer(b"".join(picture(5)), np.uint8).reshape(HEIGHT, WIDTH, 3)
    frame = tops.astype(np.uint16) << 2 | np.random.default_rng(5).integers(
        0, 4, tops.shape, np.uint16
    )
    expected = unjag.apply(frame, "lutaa-3x3", component_bits=10)
    assert (expected != frame).any()
    for y, row in enumerate(frame):
        await client.source.send(
            AxiStreamFrame(on_the_bus(row), tuser=[int(y == 0)] * BEAT_BYTES + [0])
        )
    for y, row in enumerate(expected):
        assert bytes((await client.sink.recv(compact=False)).tdata) == on_the_bus(row), f"line {y}"
    assert await client.read("FAULTS") == 0
