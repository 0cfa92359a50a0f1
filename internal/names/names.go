// Package names matches the names of places and vehicles as people write them.
package names

import (
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
)

var terminalColour = regexp.MustCompile("\x1b\\[[0-9;]*m")

// invisible has the soft hyphen, the zero-width space, the direction marks, the byte order mark
// and the two non-characters that XML forbids.
const invisible = "\u00ad\u200b\u200e\u200f\ufeff\ufffe\uffff"

// Clean returns a name as it is to be shown: on one line, with single spaces, without invisible
// characters, and with its accents composed. It shares no memory with the argument.
func Clean(name string) string {
	if isPlainWord(name) {
		return strings.Clone(name)
	}
	if strings.Contains(name, "\x1b") {
		name = terminalColour.ReplaceAllString(name, "")
	}
	name = strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && !unicode.IsSpace(r) || strings.ContainsRune(invisible, r) {
			return -1
		}
		return r
	}, name)
	return strings.Clone(norm.NFC.String(strings.Join(strings.Fields(name), " ")))
}

// isPlainWord reports whether a name has only ASCII letters and digits. Most have, and need none of
// the slow work on Unicode.
func isPlainWord(name string) bool {
	for _, b := range []byte(name) {
		if (b < 'a' || b > 'z') && (b < 'A' || b > 'Z') && (b < '0' || b > '9') {
			return false
		}
	}
	return true
}

// Key returns what two spellings of one name have in common. It ignores letter case, spacing,
// Unicode form, and the ".0" that some programs add to a whole number.
func Key(name string) string {
	if isPlainWord(name) {
		return strings.ToLower(Clean(name))
	}
	key := cases.Fold().String(norm.NFKC.String(Clean(name)))
	whole, hasPointZero := strings.CutSuffix(key, ".0")
	if hasPointZero && whole != "" && strings.Trim(whole, "0123456789") == "" {
		return whole
	}
	return key
}

// Loose is like Key, but also ignores accents, punctuation, spaces and leading zeros.
// Different places may share it.
func Loose(name string) string {
	if isPlainWord(name) && !strings.ContainsFunc(name, unicode.IsDigit) {
		return Key(name)
	}
	var loose []rune
	inNumber := false    // the previous character is a digit
	afterNumber := false // the last character that was kept is a digit
	for _, r := range norm.NFD.String(Key(name)) {
		digit := unicode.IsDigit(r)
		switch {
		case digit && inNumber && endsInLeadingZero(loose):
			loose[len(loose)-1] = r
		case digit && afterNumber && !inNumber:
			loose = append(loose, '.', r) // keeps 1-12 apart from 11-2
		case digit || unicode.IsLetter(r) || unicode.Is(unicode.Mc, r):
			loose = append(loose, r)
			afterNumber = digit
		}
		inNumber = digit
	}
	return struckLetters.Replace(string(loose))
}

// endsInLeadingZero reports whether text, which is not empty, ends in a 0 that follows no digit.
func endsInLeadingZero(text []rune) bool {
	last := len(text) - 1
	return text[last] == '0' && (last == 0 || !unicode.IsDigit(text[last-1]))
}

// People type these letters without their stroke, as they leave out accents, but NFD does not split them.
var struckLetters = strings.NewReplacer("ł", "l", "ø", "o", "đ", "d", "ı", "i")
