/* A stroke font. */
#include "scene.h"

#include <math.h>

/* Each glyph is strokes, parted by spaces, through points "xy" on a grid 4 wide and 6 tall. */
static const char *const glyphs[128] = {
    ['0'] = "103041453616050110",
    ['1'] = "112026 1636",
    ['2'] = "0110304142060646",
    ['3'] = "01103041423313 334445361605",
    ['4'] = "36300444",
    ['5'] = "400002324345361605",
    ['6'] = "30100105163645443303",
    ['7'] = "004016",
    ['8'] = "1302011030414233130405163645443313",
    ['9'] = "16364541301001021343",
    ['A'] = "062046 1434",
    ['E'] = "40000646 0333",
    ['F'] = "400006 0333",
    ['H'] = "0006 4046 0343",
    ['I'] = "1030 2026 1636",
    ['K'] = "0006 400346",
    ['L'] = "000646",
    ['M'] = "0600234046",
    ['O'] = "103041453616050110",
    ['P'] = "06003041423303",
    ['R'] = "06003041423303 2346",
    ['S'] = "413010010213334445361605",
    ['T'] = "0040 2026",
    ['U'] = "000516364540",
    ['V'] = "002640",
    ['/'] = "0640",
};

void flat_text(scene *s, const char *text, vec3 at, double size, double angle, color paint)
{
    enum { GRID_HEIGHT = 6, ADVANCE = 6 };
    const vec3 right = times((vec3){cos(angle), sin(angle), 0}, size / GRID_HEIGHT);
    const vec3 down = {-right.y, right.x, 0};
    for (; *text; text++, at = plus(at, times(right, ADVANCE))) {
        bool pen_down = false;
        vec3 pen = at;
        for (const char *p = glyphs[*text & 127]; p && *p; p += pen_down ? 2 : 1) {
            if (*p != ' ') {
                const vec3 point =
                    plus(at, plus(times(right, p[0] - '0'), times(down, p[1] - '0')));
                if (pen_down)
                    flat_line(s, pen, point, fmax(size / 7, 1), paint);
                pen = point;
            }
            pen_down = *p != ' ';
        }
    }
}
