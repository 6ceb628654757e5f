# Writes the tables of unicode_tables.h, from the files that cmake/unicode.cmake names.

function loosely(name) {
    gsub(/_/, "", name)
    return tolower(name)
}

function add_run(property, value,    ends, count) {
    count = split($1, ends, /\.\./)
    runs[++run_count] = sprintf("0x%s, 0x%s, %s, \"%s\"", ends[1], ends[count], property, value)
}

function add_case(code, folding) {
    folding_of["U+" code] = folding
    cases[folding] = cases[folding] " " code
}

function print_table(name, rows, count,    i) {
    print "const rxb_" name " rxb_" name "s[] = {"
    for (i = 1; i <= count; i++)
        print "    {" rows[i] "},"
    print "};\nconst size_t rxb_" name "_count = " count ";"
}

BEGIN { FS = " *; *" }

FILENAME ~ /\/Scripts.txt$/ && FNR == 1 {
    version = $0
    gsub(/^[^-]*-|\.txt.*/, "", version)
}

{ sub(/ *#.*/, "") }
NF < 2 { next }

FILENAME ~ /PropertyValueAliases.txt$/ && $1 == "sc" {
    short_name[$3] = loosely($2)
    for (i = 2; i <= NF; i++)
        names[++name_count] = sprintf("\"%s\", \"%s\"", loosely($i), loosely($2))
}

FILENAME ~ /DerivedGeneralCategory.txt$/ { add_run("RXB_GENERAL_CATEGORY", loosely($2)) }

FILENAME ~ /\/Scripts.txt$/ { add_run("RXB_SCRIPT", short_name[$2]) }

FILENAME ~ /ScriptExtensions.txt$/ {
    for (i = split($2, scripts, " "); i > 0; i--)
        add_run("RXB_SCRIPT_EXTENSION", loosely(scripts[i]))
}

# Characters are paired by their full folding. That gives the pairs of the simple folding as they
# have been since Unicode 15.1, also from older data, which lacks three of them.
FILENAME ~ /CaseFolding.txt$/ && ($2 == "C" || $2 == "F") {
    if ($2 == "C" && !(("U+" $3) in folding_of))
        add_case($3, "U+" $3)
    add_case($1, "U+" $3)
}

END {
    for (number = 0; number <= 1114111; number++) {
        code = sprintf("%04X", number)
        if (("U+" code) in folding_of)
            for (i = split(cases[folding_of["U+" code]], others, " "); i > 0; i--)
                if ("U+" others[i] != "U+" code)
                    pairs[++pair_count] = "0x" code ", 0x" others[i]
    }
    print "#include \"expr/unicode_tables.h\""
    print "const char rxb_unicode_version[] = \"" version "\";"
    print_table("unicode_run", runs, run_count)
    print_table("script_name", names, name_count)
    print_table("case_pair", pairs, pair_count)
}
