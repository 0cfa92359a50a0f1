package textfile

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"rounds/io/internal/grid"
)

// ErrBinary reports data that is no text at all. It is a message for the user.
var ErrBinary = errors.New("This is neither a workbook nor a text file. Save the sheet as .xlsx or CSV.")

// Decode returns the file's content as UTF-8. Unicode is recognised by itself. Anything else is
// read in the given code page or, if that is empty, in a guessed one, whose name is returned.
func Decode(raw, codePage string) (text, guessed string, err error) {
	switch wide := wideEncoding(raw); {
	case wide != nil:
		text, err = wide.NewDecoder().String(raw)
	case isBinary(raw):
		err = ErrBinary
	case utf8.ValidString(raw):
		text = raw
	case codePage != "":
		text, err = decodeAs(raw, codePage)
	case mostlyUTF8(raw):
		text = mendUTF8(raw)
		guessed = "UTF-8 mixed with windows-1252"
	default:
		guessed = guessCodePage(raw)
		text, err = decodeAs(raw, guessed)
	}
	if err == nil && len(text) > grid.MaxText {
		err = grid.ErrTooMuchText
	}
	return strings.TrimPrefix(text, "\ufeff"), guessed, err
}

func decodeAs(raw, name string) (string, error) {
	page, err := htmlindex.Get(name)
	if err != nil {
		page, _ = ianaindex.IANA.Encoding(name) // nil for a name that it lacks
	}
	if page == nil {
		return "", fmt.Errorf("The encoding %q is unknown. Name one such as windows-1252.", name)
	}
	return page.NewDecoder().String(raw)
}

// headSize is how many bytes at the start of a file are examined to tell what it holds.
const headSize = 4096

// wideEncoding recognises UTF-16 and UTF-32 by the byte-order mark or, failing that, by the zero
// half of every digit and separator.
func wideEncoding(raw string) encoding.Encoding {
	switch {
	case strings.HasPrefix(raw, "\xff\xfe\x00\x00"), strings.HasPrefix(raw, "\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case strings.HasPrefix(raw, "\xff\xfe"), strings.HasPrefix(raw, "\xfe\xff"):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	}

	var zeros [2]int // at even and at odd positions
	head := raw[:min(len(raw), headSize)]
	for i := range len(head) {
		if head[i] == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case 10*zeros[1] > len(head) && zeros[1] > 5*zeros[0]:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case 10*zeros[0] > len(head) && zeros[0] > 5*zeros[1]:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// isBinary reports whether the data is not text. NUL does not count: some exports pad cells with it.
func isBinary(raw string) bool {
	head := raw[:min(len(raw), headSize)]
	controls := 0
	for i := range len(head) {
		if b := head[i]; b > 0 && b < ' ' && strings.IndexByte("\t\n\v\f\r\x1a\x1b", b) < 0 {
			controls++
		}
	}
	return controls > 2 && 50*controls > len(head) || strings.HasPrefix(raw, "%PDF-")
}

// mostlyUTF8 recognises a UTF-8 file that was later edited in a legacy editor.
func mostlyUTF8(raw string) bool {
	valid, invalid := 0, 0
	for _, r := range raw {
		if r == utf8.RuneError {
			invalid++
		} else if r >= utf8.RuneSelf {
			valid++
		}
	}
	return valid >= 2*invalid || strings.HasPrefix(raw, "\ufeff")
}

// mendUTF8 reads the bytes that are not valid UTF-8 as windows-1252.
func mendUTF8(raw string) string {
	var text strings.Builder
	text.Grow(len(raw))
	for i, r := range raw {
		if r == utf8.RuneError && !strings.HasPrefix(raw[i:], string(utf8.RuneError)) {
			r = charmap.Windows1252.DecodeByte(raw[i])
		}
		text.WriteRune(r)
	}
	return text.String()
}
