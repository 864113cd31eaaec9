# Draws the table for choosing a filter from the manual's reports, or with -v chart=1 the chart.
# Usage: unjag --list | awk -f choosing.awk - docs/performance.md docs/cores.md

FILENAME == "-" {
    names[++count] = $1
    planes[$1] = $0 ~ /; reads /
    next
}

/^\| Filter \|/ {
    split($0, headings, / *\| */)
    next
}

# A filter's first row in a table is the one with its defaults, or the nearest to them.
/^\| (`|no filter)/ {
    cells = split($0, cell, / *\| */)
    name = cell[2] ~ /^`/ ? substr(cell[2], 2, index(substr(cell[2], 2), "`") - 1) : "bypass"
    for (i = 3; i < cells; i++) {
        if ((name, headings[i]) in figure) continue
        figure[name, headings[i]] = cell[i] + 0
        if (headings[i] == "Block RAMs") mark[name] = cell[2] ~ /reach/ ? "†" : ""
    }
}

function value(name, measure) {
    if (!((name, sources[measure]) in figure)) {
        print "choosing.awk: no report gives " name " a figure under \"" sources[measure] "\"" >"/dev/stderr"
        exit 1
    }
    return figure[name, sources[measure]] - (measure == 1 ? figure["bypass", sources[1]] : 0)
}

function shown(name, measure) {
    return sprintf(measure <= 2 ? "%.1f" : "%d%s", value(name, measure), measure > 3 ? mark[name] : "")
}

# Colour alone first, and then the best first.
function precedes(a, b) {
    return planes[a] != planes[b] ? planes[b] : value(a, 1) > value(b, 1)
}

function sort_rows(    n, i) {
    for (n = 1; n <= count; n++) {
        if (names[n] == "bypass") continue
        for (i = ++rows; i > 1 && precedes(names[n], row[i - 1]); i--) row[i] = row[i - 1]
        row[i] = names[n]
    }
}

function print_table(    r, m, line) {
    for (m = 1; m <= measures; m++) line = line " " titles[m] " |"
    line = "| Filter | Reads |" line
    print line
    gsub(/[^|]+/, "---", line)
    print line
    for (r = 1; r <= rows; r++) {
        line = "| `" row[r] "` | " (planes[row[r]] ? "planes too" : "colour") " |"
        for (m = 1; m <= measures; m++) line = line " " shown(row[r], m) " |"
        print line
    }
}

function label(x, y, style, words) {
    printf "<text x=\"%d\" y=\"%d\"%s>%s</text>\n", x, y, style, words
}

function print_chart(    r, m, x, y, most, size) {
    printf "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"840\" height=\"%d\" font-family=\"sans-serif\" font-size=\"13\">\n", 20 * rows + 100
    print "<rect width=\"100%\" height=\"100%\" fill=\"white\"/>"
    for (m = 1; m <= measures; m++) {
        x = 145 * m - 25
        y = 40
        most = 0
        label(x, 20, " font-weight=\"bold\"", titles[m])
        label(x, 36, " fill=\"#666\"", m in gains ? "more is better" : "less is better")
        for (r = 1; r <= rows; r++) most = value(row[r], m) > most ? value(row[r], m) : most
        for (r = 1; r <= rows; r++) {
            y += 20
            if (r == 1 || planes[row[r]] != planes[row[r - 1]]) {
                if (m == 1) label(8, y, " font-weight=\"bold\"", planes[row[r]] ? "Planes too" : "Colour alone")
                y += 20
            }
            size = 100 * value(row[r], m) / most
            if (m == 1) label(16, y, "", row[r])
            printf "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"14\" fill=\"%s\"/>\n", x, y - 11, size, m in gains ? "#3b75af" : "#d9822b"
            label(x + size + 4, y, "", shown(row[r], m))
        }
    }
    print "</svg>"
}

END {
    measures = split("Mean|Harm|Town, AVX2|Block RAMs|Latency: lines + clocks", sources, "|")
    split("Gain, dB|Harm, levels|Mpixel/s|Block RAMs|Lines late", titles, "|")
    gains[1] = gains[3] = 1
    sort_rows()
    if (chart) print_chart()
    else print_table()
}
