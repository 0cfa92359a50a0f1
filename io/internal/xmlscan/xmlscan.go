// Package xmlscan streams the tags of the XML inside a workbook without allocating.
//
// A large matrix is millions of tiny elements, on which encoding/xml is many times slower. This
// scanner reads UTF-8 only, drops namespace prefixes and does not check that tags nest.
package xmlscan

import (
	"bufio"
	"bytes"
	"errors"
	"html"
	"io"
)

// maxToken bounds a tag or a run of text. A cell holds at most 32,767 characters.
const maxToken = 1 << 24

var errLongToken = errors.New("xmlscan: a tag or text is too long")

// A Scanner steps from tag to tag. What its methods return is valid until the next step.
type Scanner struct {
	in         *bufio.Reader
	text, tag  []byte
	name       []byte
	attributes []byte
	depth      int
	end, empty bool
	err        error
}

// New returns a scanner before the first tag.
func New(r io.Reader) *Scanner { return &Scanner{in: bufio.NewReaderSize(r, 1<<16)} }

// Next moves to the next start or end tag; <a/> counts as both. It returns false at the end of
// the input or after an error.
func (s *Scanner) Next() bool {
	s.text = s.text[:0]
	if s.empty {
		s.empty = false
		s.end = true
		s.depth--
		return true
	}
	for s.err == nil {
		s.readText()
		s.readTag()
		if s.err != nil {
			break
		}
		if data, ok := bytes.CutPrefix(s.tag, []byte("![CDATA[")); ok {
			s.text = append(s.text, bytes.TrimSuffix(data, []byte("]]>"))...)
		} else if s.tag[0] != '?' && s.tag[0] != '!' {
			s.parseTag()
			return true
		}
	}
	return false
}

// Err returns why Next stopped, or nil if that was the end of a complete document.
func (s *Scanner) Err() error {
	if !errors.Is(s.err, io.EOF) {
		return s.err
	}
	if s.depth != 0 || s.name == nil {
		return io.ErrUnexpectedEOF
	}
	return nil
}

func (s *Scanner) readUntil(delimiter byte, into []byte) []byte {
	for s.err == nil {
		part, err := s.in.ReadSlice(delimiter)
		into = append(into, part...)
		if len(into) > maxToken {
			s.err = errLongToken
		} else if err == nil {
			break
		} else if !errors.Is(err, bufio.ErrBufferFull) {
			s.err = err
		}
	}
	return into
}

func (s *Scanner) readText() {
	from := len(s.text)
	s.text = s.readUntil('<', s.text)
	if s.err == nil {
		s.text = s.text[:len(s.text)-1]
		if len(s.text) > from {
			s.text = append(s.text[:from], unescape(s.text[from:])...)
		}
	}
}

// readTag reads up to the bracket that closes the tag, which need not be the first.
func (s *Scanner) readTag() {
	s.tag = s.tag[:0]
	var quote byte
	for s.err == nil {
		from := len(s.tag)
		s.tag = s.readUntil('>', s.tag)
		if s.err != nil {
			return
		}
		if s.tag[0] == '!' {
			if bytes.HasSuffix(s.tag, closer(s.tag)) {
				return
			}
			continue
		}
		quote = openQuote(s.tag[from:], quote)
		if quote == 0 || s.tag[0] == '?' {
			return
		}
	}
}

// closer returns what ends a comment, a CDATA section or a declaration.
func closer(tag []byte) []byte {
	switch {
	case bytes.HasPrefix(tag, []byte("!--")):
		return []byte("-->")
	case bytes.HasPrefix(tag, []byte("![CDATA[")):
		return []byte("]]>")
	}
	return []byte(">")
}

// openQuote returns the quote that is open after part, or 0, given the one that was open before it.
func openQuote(part []byte, quote byte) byte {
	for _, b := range part {
		if b == quote {
			quote = 0
		} else if quote == 0 && (b == '"' || b == '\'') {
			quote = b
		}
	}
	return quote
}

func (s *Scanner) parseTag() {
	tag := s.tag[:len(s.tag)-1]
	s.end = len(tag) > 0 && tag[0] == '/'
	if s.end {
		tag = tag[1:]
		s.depth--
	} else {
		s.depth++
		s.empty = len(tag) > 0 && tag[len(tag)-1] == '/'
		if s.empty {
			tag = tag[:len(tag)-1]
		}
	}
	start, end := 0, 0
	for ; end < len(tag) && tag[end] > ' '; end++ {
		if tag[end] == ':' {
			start = end + 1
		}
	}
	s.name = tag[start:end]
	s.attributes = tag[end:]
}

// Name returns the tag's name.
func (s *Scanner) Name() []byte { return s.name }

// Starts reports whether the tag opens an element of that name.
func (s *Scanner) Starts(name string) bool { return !s.end && string(s.name) == name }

// Ends reports whether the tag closes an element of that name.
func (s *Scanner) Ends(name string) bool { return s.end && string(s.name) == name }

// Text returns the text between the previous tag and this one.
func (s *Scanner) Text() []byte { return s.text }

// Attribute returns the value of the tag's first attribute of that name, or nil.
func (s *Scanner) Attribute(name string) []byte {
	rest := s.attributes
	var start, end int // of the last name seen, without its prefix
	for i := 0; i < len(rest); i++ {
		switch b := rest[i]; {
		case b == '"' || b == '\'':
			length := bytes.IndexByte(rest[i+1:], b)
			if length < 0 {
				return nil
			}
			if string(rest[start:end]) == name {
				return unescape(rest[i+1 : i+1+length])
			}
			i += length + 1
		case b > ' ' && b != '=' && b != ':':
			if i != end {
				start = i
			}
			end = i + 1
		}
	}
	return nil
}

// Skip moves from a start tag to its end tag.
func (s *Scanner) Skip() {
	for depth := s.depth; s.depth >= depth; {
		if !s.Next() {
			return
		}
	}
}

func unescape(text []byte) []byte {
	if bytes.IndexByte(text, '&') < 0 {
		return text
	}
	return []byte(html.UnescapeString(string(text)))
}
