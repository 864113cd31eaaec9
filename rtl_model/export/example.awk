# Prints a module that instantiates `top`. It ties off the settings that have a usual value, and passes the
# other ports through. The source gives the ports' order and comments, and the plain Verilog their widths.
# Usage: awk -v top=MODULE -v options=LIST -v threshold=NUMBER -f example.awk SOURCE VERILOG

NR == FNR {
    if (/^\);/) past_ports = 1
    if (past_ports || $1 != "input" && $1 != "output") next
    comment = match($0, /\/\/.*/) ? "  " substr($0, RSTART) : ""
    sub(/,? *(\/\/.*)?$/, "")
    names[++count] = $NF
    comments[$NF] = comment
    next
}

/^  (input|output) / {
    sub(/;$/, "")
    direction[$NF] = $1
    range[$NF] = NF > 2 ? $2 : ""
}

function tied(name) {
    return name ~ /^(threshold|bypass|keep_[a-z]+|clear_faults)_i$/ || name == "keep_i" && options !~ /Masked=1/
}

function constant(name) {
    return (substr(range[name], 2) + 1) "'d" (name == "threshold_i" ? threshold : 0)
}

END {
    for (i = 1; i <= count; i++) if (!tied(names[i])) last = i
    print "module unjag_example ("
    for (i = 1; i <= last; i++) {
        name = names[i]
        if (!tied(name)) printf "    %-6s wire %7s %s%s\n", direction[name], range[name], name, i < last ? "," : ""
    }
    print ");\n\n  " top " u_unjag ("
    for (i = 1; i <= count; i++) {
        name = names[i]
        printf "      .%s(%s)%s%s\n", name, tied(name) ? constant(name) : name, i < count ? "," : "", comments[name]
    }
    print "  );\n\nendmodule"
}
