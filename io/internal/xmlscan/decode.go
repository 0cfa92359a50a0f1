package xmlscan

import (
	"bufio"
	"bytes"
	"html"
	"io"
	"regexp"
	"strconv"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
)

var declaredEncoding = regexp.MustCompile(`^<\?xml[^>]*\sencoding\s*=\s*["']([\w.-]+)["']`)

// asUTF8 decodes a document by its first bytes and its declaration (XML 1.0, appendix F).
func asUTF8(r io.Reader) io.Reader {
	const headSize = 128
	in := bufio.NewReaderSize(r, headSize)
	head, err := in.Peek(headSize)
	if err != nil { // Peek has used it up
		return decoded(head, io.MultiReader(bytes.NewReader(head), failingReader{err}))
	}
	return decoded(head, in)
}

type failingReader struct{ err error }

func (r failingReader) Read([]byte) (int, error) { return 0, r.err }

func decoded(head []byte, in io.Reader) io.Reader {
	switch string(head[:min(len(head), 2)]) {
	case "\xff\xfe", "<\x00":
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewDecoder().Reader(in)
	case "\xfe\xff", "\x00<":
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewDecoder().Reader(in)
	}

	// A declaration that could be read as ASCII is not in UTF-16, whatever it says.
	match := declaredEncoding.FindSubmatch(head)
	if match == nil || bytes.HasPrefix(bytes.ToLower(match[1]), []byte("utf")) {
		return in
	}
	codePage, err := htmlindex.Get(string(match[1]))
	if err != nil {
		return failingReader{err}
	}
	return codePage.NewDecoder().Reader(in)
}

func unescape(text []byte) []byte {
	if bytes.IndexByte(text, '&') < 0 {
		return text
	}
	return appendUnescaped(nil, text)
}

// appendUnescaped appends text with its references resolved. A stray ampersand is kept.
func appendUnescaped(out, text []byte) []byte {
	for {
		at := bytes.IndexByte(text, '&')
		if at < 0 {
			return append(out, text...)
		}
		out = append(out, text[:at]...)

		r, rest := cutReference(text[at:])
		if utf16.IsSurrogate(r) && bytes.HasPrefix(rest, []byte("&#")) { // some writers escape each half
			var low rune
			low, rest = cutReference(rest)
			r = utf16.DecodeRune(r, low)
		}
		out = utf8.AppendRune(out, r)
		text = rest
	}
}

// cutReference reads the reference that text starts with, or else just the ampersand.
func cutReference(text []byte) (r rune, rest []byte) {
	const longest = 16
	end := bytes.IndexByte(text[:min(len(text), longest)], ';')
	if end < 0 {
		return '&', text[1:]
	}

	digits, numeric := bytes.CutPrefix(text[1:end], []byte("#"))
	if !numeric {
		named := html.UnescapeString(string(text[:end+1]))
		if r, size := utf8.DecodeRuneInString(named); size == len(named) {
			return r, text[end+1:]
		}
		return '&', text[1:]
	}

	base := 10
	digits, hexadecimal := bytes.CutPrefix(digits, []byte("x"))
	if hexadecimal {
		base = 16
	}
	code, err := strconv.ParseUint(string(digits), base, 21)
	if err != nil {
		return '&', text[1:]
	}
	return rune(code), text[end+1:]
}
