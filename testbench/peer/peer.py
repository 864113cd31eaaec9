"""Times three.js's SMAA and FXAA shaders on Mesa's llvmpipe, on one thread.

Usage: peer.py FRAME...   prints the Mpixel/s for each, on a line for each shader

peer_test.py runs the shaders through this module too.
"""

import base64
import ctypes
import io
import os
import re
import sys
import time
from pathlib import Path

from PIL import Image

# Mesa and PyOpenGL read these as they load. The shaders are written for WebGL, without gpu_shader5.
os.environ.update(
    PYOPENGL_PLATFORM="egl",
    EGL_PLATFORM="surfaceless",
    LIBGL_ALWAYS_SOFTWARE="1",
    LP_NUM_THREADS="0",
    MESA_EXTENSION_OVERRIDE="-GL_ARB_gpu_shader5",
)

from OpenGL import EGL, GL
from OpenGL.GL import shaders

EXAMPLES = Path("/usr/share/javascript/three/examples/js")
RUNS = 3

# What three.js would supply to a vertex shader, for one rectangle that fills the frame.
BUILT_INS = {
    "position": "gl_Vertex.xyz",
    "uv": "(0.5 + 0.5 * gl_Vertex.xy)",
    "modelViewMatrix": "mat4(1.0)",
    "projectionMatrix": "mat4(1.0)",
}


def make_context_current() -> None:
    display = EGL.eglGetDisplay(EGL.EGL_DEFAULT_DISPLAY)
    major, minor = EGL.EGLint(), EGL.EGLint()
    EGL.eglInitialize(display, ctypes.pointer(major), ctypes.pointer(minor))
    EGL.eglBindAPI(EGL.EGL_OPENGL_API)
    context = EGL.eglCreateContext(display, EGL.EGLConfig(), EGL.EGL_NO_CONTEXT, None)
    EGL.eglMakeCurrent(display, EGL.EGL_NO_SURFACE, EGL.EGL_NO_SURFACE, context)
    GL.glBindFramebuffer(GL.GL_FRAMEBUFFER, GL.glGenFramebuffers(1))


def compile_passes(filter_name: str, edits: dict[str, str] | None = None) -> list[int]:
    """A filter's programs, in order, from the JavaScript that holds their lines."""
    script = (EXAMPLES / f"shaders/{filter_name}Shader.js").read_text()
    for old, new in (edits or {}).items():
        if old not in script:
            sys.exit(f"three.js's {filter_name} shader has no '{old}'")
        script = script.replace(old, new)
    defines = dict(re.findall(r'"(SMAA_\w+)": "(.*)"', script))
    stages = []
    for kind, array in re.findall(r"(vertex|fragment)Shader: \[\n(.*?)\]\.join", script, re.DOTALL):
        macros = defines | BUILT_INS if kind == "vertex" else defines
        lines = ["#version 130", *(f"#define {name} {text}" for name, text in macros.items())]
        lines += re.findall(r'^\s*"(.*)",?\s*(?://.*)?$', array.replace("\\", ""), re.MULTILINE)
        stage = GL.GL_VERTEX_SHADER if kind == "vertex" else GL.GL_FRAGMENT_SHADER
        stages.append(shaders.compileShader("\n".join(lines), stage))
    return [shaders.compileProgram(*stages[i : i + 2]) for i in range(0, len(stages), 2)]


def upload(picture: Image.Image, *, smooth: bool = True) -> int:
    name = int(GL.glGenTextures(1))
    GL.glBindTexture(GL.GL_TEXTURE_2D, name)
    sampling = GL.GL_LINEAR if smooth else GL.GL_NEAREST
    for key, value in {
        GL.GL_TEXTURE_MIN_FILTER: sampling,
        GL.GL_TEXTURE_MAG_FILTER: sampling,
        GL.GL_TEXTURE_WRAP_S: GL.GL_CLAMP_TO_EDGE,
        GL.GL_TEXTURE_WRAP_T: GL.GL_CLAMP_TO_EDGE,
    }.items():
        GL.glTexParameteri(GL.GL_TEXTURE_2D, key, value)
    layout = (GL.GL_RGBA, GL.GL_UNSIGNED_BYTE, picture.convert("RGBA").tobytes())
    GL.glTexImage2D(GL.GL_TEXTURE_2D, 0, GL.GL_RGBA8, *picture.size, 0, *layout)
    return name


def upload_tables() -> dict[str, int]:
    script = (EXAMPLES / "postprocessing/SMAAPass.js").read_text()
    area, search = (
        Image.open(io.BytesIO(base64.b64decode(text)))
        for text in re.findall(r"base64,([^']+)", script)
    )
    return {"tArea": upload(area), "tSearch": upload(search, smooth=False)}


def run_pass(program: int, inputs: dict[str, int], target: int, size: tuple[int, int]) -> None:
    GL.glUseProgram(program)
    GL.glUniform2f(GL.glGetUniformLocation(program, "resolution"), *(1 / side for side in size))
    for unit, uniform in enumerate(inputs):
        GL.glUniform1i(GL.glGetUniformLocation(program, uniform), unit)
        GL.glActiveTexture(GL.GL_TEXTURE0 + unit)
        GL.glBindTexture(GL.GL_TEXTURE_2D, inputs[uniform])
    GL.glFramebufferTexture(GL.GL_FRAMEBUFFER, GL.GL_COLOR_ATTACHMENT0, target, 0)
    GL.glViewport(0, 0, *size)
    GL.glClear(GL.GL_COLOR_BUFFER_BIT)
    GL.glRectf(-1, -1, 1, 1)


def read_target(size: tuple[int, int]) -> Image.Image:
    pixels = GL.glReadPixels(0, 0, *size, GL.GL_RGBA, GL.GL_UNSIGNED_BYTE)
    return Image.frombytes("RGBA", size, bytes(pixels))


def megapixels_a_second(path: str, programs: list[int], tables: dict[str, int]) -> float:
    frame = Image.open(path).convert("RGB")
    color, edges, weights, result = (upload(frame) for _ in range(4))
    passes = [({"tDiffuse": color}, result)]
    if len(programs) > 1:
        passes = [
            ({"tDiffuse": color}, edges),
            ({"tDiffuse": edges} | tables, weights),
            ({"tDiffuse": weights, "tColor": color}, result),
        ]
    seconds = []
    for _ in range(RUNS):
        start = time.process_time()
        for program, (textures, target) in zip(programs, passes, strict=True):
            run_pass(program, textures, target, frame.size)
        GL.glFinish()
        seconds.append(time.process_time() - start)
    output = read_target(frame.size).convert("RGB")
    if output.tobytes() == frame.tobytes() or output.getbbox() is None:
        sys.exit(f"{path}: the peer's shader did not filter the frame")
    return float(frame.width * frame.height / min(seconds) / 1e6)


def main() -> None:
    make_context_current()
    tables = upload_tables()
    for programs in map(compile_passes, ("SMAA", "FXAA")):
        print(*(f"{megapixels_a_second(path, programs, tables):.4f}" for path in sys.argv[1:]))


if __name__ == "__main__":
    main()
