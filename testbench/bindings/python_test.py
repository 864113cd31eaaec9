"""The Python package against the program, which UNJAG names."""

import ctypes
import os
import pickle
import subprocess
import sys
import tempfile
import threading
import unittest
from pathlib import Path

import numpy as np
import unjag

HEIGHT, WIDTH = 37, 75
RANDOM = np.random.default_rng(1)


def shapes(channels, dtype=np.uint8):
    """Wedges of random values."""
    y, x = np.mgrid[:HEIGHT, :WIDTH]
    wedge = sum((x * RANDOM.uniform(-2, 2) + y > RANDOM.uniform(0, 40)) << n for n in range(5))
    values = RANDOM.integers(0, np.iinfo(dtype).max + 1, (32, channels), dtype)[wedge]
    return values[..., 0] if channels == 1 else values


def noise():
    return RANDOM.integers(0, 256, (HEIGHT, WIDTH, 3), np.uint8)


def motion():
    return (32768 + shapes(2, np.uint16) % 3 * 128).astype(np.uint16)


def as_file(name, plane):
    if name == "sample":
        return plane.tobytes()
    header = f"P7\nWIDTH {WIDTH}\nHEIGHT {HEIGHT}\nDEPTH {plane[0, 0].size}\n"
    header += f"MAXVAL {np.iinfo(plane.dtype).max}\nENDHDR\n"
    return header.encode() + plane.astype(plane.dtype.newbyteorder(">")).tobytes()


def program(frames, words, raw="rgb24", **planes):
    """Each of the planes is a list of samples, and each sample has a picture for each frame."""
    with tempfile.TemporaryDirectory() as folder:
        command = [os.environ["UNJAG"], *words.split(), "--raw", raw, "--size", f"{WIDTH}x{HEIGHT}"]
        for name, samples in planes.items():
            for number, pictures in enumerate(samples):
                path = Path(folder, f"{name}{number}")
                path.write_bytes(b"".join(as_file(name, picture) for picture in pictures))
                command += [f"--{name}", path]
        given = b"".join(frame.tobytes() for frame in frames)
        result = subprocess.check_output([*command, "-", "-"], input=given)
    assert result != given or "bypass" in words
    return result


class Frames(unittest.TestCase):
    def test_every_filter_gives_the_programs_bytes(self):
        frame, ids = shapes(3), shapes(1)
        planes = {
            "deaa": {"distances": [shapes(4)]},
            "gbaa": {"offsets": [shapes(1, np.uint16) & 0x37FF]},
            "sraa": {"id": [np.roll(ids, n, axis=1) for n in range(4)]},
            "directional": {"sample": [shapes(3) for _ in range(7)]},
            "smaa-s2x": {"sample": [shapes(3)]},
            "smaa-t2x": {"velocity": [motion()]},
            "smaa-4x": {"sample": [shapes(3)], "velocity": [motion()]},
            "mlaa": {"depth": [shapes(1, np.uint16)], "normal": [shapes(3)]},
            "mlaa-edge": {"predicate": [shapes(1)]},
        }
        for name in set(unjag.FILTERS) - {"taa"}:
            own = planes.get(name, {})
            files = {kind: [[plane] for plane in samples] for kind, samples in own.items()}
            with self.subTest(name):
                got = unjag.apply(frame, name, **own)
                self.assertEqual(got.tobytes(), program([frame], f"-f {name}", **files))

    def test_keywords_are_the_programs_options(self):
        frame, depth = shapes(3), shapes(1, np.uint16)
        for words, keywords in {
            "--threshold 0.05 --reach-y 4": {"threshold": np.float64(0.05), "reach_y": np.int8(4)},
            "--preset low --corners on": {"corners": np.True_, "preset": "low", "blend": None},
            "--edges relative": {"edges": "relative"},
            "-f fxaa --preset 39": {"filter": "fxaa", "preset": 39},
        }.items():
            self.assertEqual(unjag.apply(frame, **keywords).tobytes(), program([frame], words))
        got = unjag.apply(frame, edges=["luma", "depth"], depth=depth.astype(">u2"))
        self.assertEqual(got.tobytes(), program([frame], "--edges luma,depth", depth=[[depth]]))

    def test_uint16_is_filtered_at_its_own_depth(self):
        for channels, raw in [(1, "gray16le"), (3, "rgb48le"), (4, "rgba64le")]:
            frame = shapes(channels, np.uint16)
            got = unjag.apply(frame, "lutaa")
            self.assertEqual(got.tobytes(), program([frame], "-f lutaa", raw))
            self.assertFalse(np.array_equal(got, frame))
            swapped = unjag.apply(frame.astype(">u2"), "lutaa")
            self.assertTrue(swapped.dtype == ">u2" and np.array_equal(swapped, got))
        luma = shapes(1, np.uint16) >> 6
        expected = program([luma], "--range limited", "gray10le")
        self.assertEqual(unjag.apply(luma, component_bits=10, range="limited").tobytes(), expected)
        words = shapes(2, np.uint16).view("<u4")[..., 0]
        expected = program([words], "", "x2rgb10le")
        self.assertEqual(unjag.apply(words, format="x2rgb10le").tobytes(), expected)
        with self.assertRaisesRegex(unjag.Error, "fxaa takes only 8 bits"):
            unjag.apply(luma, "fxaa")

    def test_formats_keep_their_shape_and_type(self):
        for frame, name, raw in [
            (shapes(1), None, "gray"),
            (shapes(1)[..., None], None, "gray"),
            (shapes(4), None, "rgba"),
            (shapes(4), "bgr0", "bgr0"),
            (shapes(2), "rgb565le", "rgb565le"),
            (shapes(1, np.uint16).astype(">u2"), "rgb565be", "rgb565be"),
        ]:
            got = unjag.apply(frame, format=name)
            self.assertEqual((got.shape, got.dtype), (frame.shape, frame.dtype))
            self.assertEqual(got.tobytes(), program([frame], "", raw))
        frame = np.dstack([shapes(3) // 2, shapes(1) | 128])
        expected = program([frame], "--premultiplied", "rgba")
        self.assertEqual(unjag.apply(frame, premultiplied=True).tobytes(), expected)
        self.assertNotEqual(unjag.apply(frame, premultiplied="off").tobytes(), expected)
        with self.assertWarnsRegex(UserWarning, "bgr0"):
            unjag.apply(np.dstack([shapes(3), shapes(1) * 0]))

    def test_any_strides(self):
        frame = shapes(3)
        before = frame.copy()
        for view in [
            frame[::-1],
            frame[::2, 5:60],
            frame[:, ::-2, ::-1],
            frame[..., 1],
            frame[:1],
            frame.transpose(1, 0, 2),
            np.asfortranarray(frame),
            np.broadcast_to(frame[3], frame.shape),
        ]:
            self.assertTrue(np.array_equal(unjag.apply(view), unjag.apply(view.copy(order="C"))))
        self.assertTrue(np.array_equal(frame, before))

    def test_refusals_say_why(self):
        frame = shapes(3)
        for kind, words, array, keywords in [
            (unjag.Error, "reach_y: '0': a reach must be from 1 to 64", frame, {"reach_y": 0}),
            (unjag.Error, "not a whole number", frame, {"reach_y": 1.5}),
            (unjag.Error, "no option 'sharp'", frame, {"sharp": 1}),
            (unjag.Error, "no filter 'blur'", frame, {"filter": "blur"}),
            (unjag.Error, "format: 'yuv' is not one of", frame, {"format": "yuv"}),
            (unjag.Error, "no use for", frame, {"filter": "fxaa", "depth": frame}),
            (unjag.Error, "from 1 to 65535", frame[:0], {}),
            (ValueError, "offsets: .* reads 1 of this plane, not 0", frame, {"filter": "gbaa"}),
            (ValueError, r"shape \(37, 75\)", frame, {"depth": np.zeros((3, 3), np.uint16)}),
            (ValueError, r"shape \(37, 75, 4\)", frame, {"format": "bgra"}),
            (ValueError, "1, 3 or 4 channels", frame[..., :2], {}),
            (ValueError, "rows, columns", frame[None], {}),
            (TypeError, "uint8, not float64", frame / 255, {}),
            (TypeError, "depth must be of uint16", frame, {"depth": frame[..., 0]}),
            (TypeError, "unexpected keyword", frame, {"size": "1x1"}),
        ]:
            with self.subTest(words), self.assertRaisesRegex(kind, words) as caught:
                unjag.apply(array, **keywords)
            self.assertEqual(
                str(pickle.loads(pickle.dumps(caught.exception))), str(caught.exception)
            )


class Streams(unittest.TestCase):
    def test_rows_come_out_as_late_as_the_delay(self):
        stream = unjag.Stream(WIDTH, HEIGHT, "lutaa")
        stream.push(shapes(3)[0])
        stream.cut()
        for frame in shapes(3), shapes(3):
            ready = [stream.push(row) for row in frame]
            self.assertEqual([len(rows) for rows in ready], [0] * 10 + [1] * (HEIGHT - 11) + [11])
            self.assertEqual(np.concatenate(ready[10:]).tobytes(), program([frame], "-f lutaa"))
        self.assertEqual(stream.delay, 10)

    def test_a_sequence_keeps_its_history_by_frames_and_by_rows(self):
        frames, velocities = [shapes(3) for _ in range(6)], [motion()] * 6
        for name in "taa", "smaa-t2x":
            stream, got = unjag.Stream(WIDTH, HEIGHT, name), []
            for n, (frame, velocity) in enumerate(zip(frames, velocities, strict=True)):
                if n == 3:
                    stream.cut()
                if n % 3 == 1:
                    for row, moved in zip(frame, velocity, strict=True):
                        got += stream.push(row, velocity=moved)
                else:
                    got += list(stream.apply(frame, velocity=velocity))
            expected = program(frames, f"-f {name} --cuts 3", velocity=[velocities])
            self.assertEqual(np.array(got).tobytes(), expected)

    def test_threads_share_a_stream_and_calls_release_the_gil(self):
        frame, stream, results = shapes(3), unjag.Stream(WIDTH, HEIGHT), set()

        def work():
            results.update(stream.apply(frame).tobytes() for _ in range(200))

        threads = [threading.Thread(target=work) for _ in range(3)]
        for action in threading.Thread.start, threading.Thread.join:
            list(map(action, threads))
        self.assertEqual(results, {program([frame], "")})
        self.assertNotIsInstance(unjag._library.lib, ctypes.PyDLL)


class Regions(unittest.TestCase):
    def test_a_rectangle_and_a_mask_give_the_programs_bytes(self):
        frame, filters = noise(), RANDOM.random((HEIGHT, WIDTH)) < 0.7
        mask = filters.astype(np.uint8)
        expected = program([frame], "-f fxaa --keep 9,5,40,999", mask=[[mask]])
        self.assertNotEqual(expected, program([frame], "-f fxaa", mask=[[mask]]))
        self.assertNotEqual(expected, program([frame], "-f fxaa --keep 9,5,40,999"))
        for given in mask, filters, np.asfortranarray(filters):
            got = unjag.apply(frame, "fxaa", keep=(9, np.int64(5), 40, 2**40), mask=given)
            self.assertEqual(got.tobytes(), expected)

    def test_a_stream_changes_them_between_frames(self):
        frame, stream = noise(), unjag.Stream(WIDTH, HEIGHT, masked=True)
        whole = unjag.apply(frame)
        for keep in (0, 0, 30, 20), None, (40, 10, WIDTH, HEIGHT):
            mask = RANDOM.random((HEIGHT, WIDTH)) < 0.5
            stream.set_keep(keep)
            got = [out for y in range(HEIGHT) for out in stream.push(frame[y], mask=mask[y])]
            left, top, right, bottom = keep or (0, 0, 0, 0)
            mask[top:bottom, left:right] = False
            np.testing.assert_array_equal(got, np.where(mask[..., None], whole, frame))

    def test_wrong_regions_are_refused(self):
        frame, mask = shapes(3), shapes(1)
        for error, keywords in [
            (TypeError, {"keep": (1, 2, 3)}),
            (TypeError, {"keep": (0, 0, 0.5, 0.5)}),
            (TypeError, {"keep": np.ones((4, 4), int)}),
            (ValueError, {"keep": (-1, 0, 5, 5)}),
            (ValueError, {"keep": (20, 20, 5, 5)}),
            (ValueError, {"mask": mask[1:]}),
            (TypeError, {"mask": mask / 255}),
        ]:
            with self.assertRaisesRegex(error, next(iter(keywords))):
                unjag.apply(frame, **keywords)
        with self.assertRaisesRegex(ValueError, "masked=True"):
            unjag.Stream(WIDTH, HEIGHT).apply(frame, mask=mask)
        with self.assertRaisesRegex(ValueError, "mask"):
            unjag.Stream(WIDTH, HEIGHT, masked=True).apply(frame)


result = unittest.TestResult()
unittest.defaultTestLoader.loadTestsFromName("__main__").run(result)
for test, trace in result.failures + result.errors:
    print(f"FAILED: {test}\n{trace}")
failed = len(result.failures) + len(result.errors)
print(f"{max(result.testsRun - failed, 0)} passed, {failed} failed")
sys.exit(failed > 0)
