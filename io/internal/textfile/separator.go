package textfile

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// sampleRows is how many rows decide the separator.
const sampleRows = 60

var separatorLine = regexp.MustCompile(`^"?(?i:sep)=([\t -/:-@^|~])"?[,;\t ]*(?:\r\n|\r|\n|$)`)

// declaredSeparator reads the line "sep=;" by which a file tells Excel its separator.
func declaredSeparator(text string) (separator byte, rest string, ok bool) {
	match := separatorLine.FindStringSubmatch(text[:min(len(text), 1<<16)])
	if match == nil || match[1] == `"` {
		return 0, text, false
	}
	return match[1][0], text[len(match[0]):], true
}

// guessSeparator prefers the separators that are rare inside cells: a file with semicolons is
// full of decimal commas, but a file with commas seldom has a semicolon on most lines.
func guessSeparator(text string) byte {
	text = text[:min(len(text), 1<<20)]
	candidates := []byte{'\t', ';', '|', ','}
	counts := make([][]int, len(candidates)) // of each candidate in each row
	lines := make([]int, len(candidates))    // how many rows have each candidate
	for i, separator := range candidates {
		counts[i] = separatorsByRow(text, separator)
		for _, count := range counts[i] {
			lines[i] += min(count, 1)
		}
	}

	most := slices.Max(lines)
	if spacedRows(text) > 2*most {
		return ' '
	}

	commas := counts[len(counts)-1]
	for i, separator := range candidates[:len(candidates)-1] {
		if lines[i] > 0 && 2*lines[i] >= most && !insideCells(counts[i], commas) {
			return separator
		}
	}
	return ','
}

// separatorsByRow counts the separators outside quotes in each of the first rows.
func separatorsByRow(text string, separator byte) []int {
	var counts []int
	count := 0
	quoted := false
	previous := byte('\n')
	for i := 0; i < len(text) && len(counts) < sampleRows; i++ {
		b := text[i]
		switch {
		case b == '"' && (quoted || strings.IndexByte("\n\r\t ,;|\"", previous) >= 0):
			quoted = !quoted
		case quoted:
		case b == separator:
			count++
		case b == '\r' || b == '\n' && previous != '\r':
			counts = append(counts, count)
			count = 0
		}
		previous = b
	}
	return append(counts, count)
}

// insideCells reports whether a character is only content of a comma-separated table: the line
// above its first use lacks it, and has as many commas as every line that has it.
func insideCells(counts, commas []int) bool {
	first := slices.IndexFunc(counts, func(count int) bool { return count > 0 })
	if first < 1 || commas[first-1] == 0 {
		return false
	}
	for row, count := range counts {
		if count > 0 && commas[row] != commas[first-1] {
			return false
		}
	}
	return true
}

// spacedRows counts the first rows that are lined up with spaces: they end in a number, and have
// another number or two words before it.
func spacedRows(text string) int {
	rows := 0
	for _, line := range strings.SplitN(text, "\n", sampleRows+1) {
		words := strings.Fields(line[max(len(line)-100, 0):])
		if n := len(words); n > 1 && numeric(words[n-1]) && (n > 2 || numeric(words[0])) {
			rows++
		}
	}
	return rows
}

func numeric(word string) bool {
	_, err := strconv.ParseFloat(word, 64)
	return err == nil
}
