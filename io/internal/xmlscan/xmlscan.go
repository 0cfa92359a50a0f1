// Package xmlscan streams the tags of the XML inside a workbook without allocating.
//
// A large matrix is millions of tiny elements, on which encoding/xml is many times slower. This
// scanner drops namespace prefixes and does not check that tags nest.
package xmlscan

import (
	"bytes"
	"errors"
	"io"
)

const (
	bufferSize = 1 << 16
	// maxToken bounds a tag with the text before it. A cell holds at most 32,767 characters.
	maxToken = 1 << 24
)

var errLongToken = errors.New("xmlscan: a tag or text is too long")

// A Scanner steps from tag to tag. What its methods return is valid until the next step.
type Scanner struct {
	in     io.Reader
	buffer []byte
	unread []byte // the end of buffer
	err    error

	// The current tag.
	name       []byte
	attributes []attribute
	end, empty bool
	depth      int
	sawTag     bool

	// The text before it: what came before any comment or CDATA section, and the rest, still escaped.
	earlierText, rawText []byte
}

type attribute struct {
	name, rawValue []byte
}

// New returns a scanner before the first tag.
func New(r io.Reader) *Scanner { return &Scanner{in: asUTF8(r), buffer: make([]byte, bufferSize)} }

// Next moves to the next start or end tag; <a/> counts as both. It returns false at the end of
// the input or after an error.
//
// Of the alternatives in mc:AlternateContent it shows only the fallback, as ECMA-376 part 3 asks of
// a reader that knows no extensions.
func (s *Scanner) Next() bool {
	for s.step() {
		if !s.Starts("Choice") {
			return true
		}
		s.Skip()
	}
	return false
}

// Skip moves from a start tag to its end tag.
func (s *Scanner) Skip() {
	for depth := s.depth; s.depth >= depth; {
		if !s.step() {
			return
		}
	}
}

// Err returns why Next stopped, or nil if that was the end of a complete document.
func (s *Scanner) Err() error {
	if !errors.Is(s.err, io.EOF) {
		return s.err
	}
	if s.depth != 0 || !s.sawTag {
		return io.ErrUnexpectedEOF
	}
	return nil
}

func (s *Scanner) step() bool {
	s.earlierText = s.earlierText[:0]
	s.rawText = nil
	if s.empty {
		s.empty = false
		s.end = true
		s.depth--
		return true
	}

	for {
		textLength := s.textLength()
		markup := s.unread[textLength:]
		length := 0 // of the markup, if all of it is in the buffer
		switch {
		case len(markup) < 2:
		case markup[1] == '!' || markup[1] == '?':
			length = s.passOver(s.unread[:textLength], markup)
		default:
			length = s.parseTag(markup)
			if length > 0 {
				s.rawText = s.unread[:textLength]
				s.unread = markup[length:]
				return true
			}
		}

		if length > 0 {
			s.unread = markup[length:]
		} else if !s.fill() {
			return false
		}
	}
}

// textLength returns how many unread bytes come before the next markup.
func (s *Scanner) textLength() int {
	if len(s.unread) > 0 && s.unread[0] == '<' {
		return 0
	}
	if length := bytes.IndexByte(s.unread, '<'); length >= 0 {
		return length
	}
	return len(s.unread)
}

// fill reads more input after what is unread, and reports whether there was any.
func (s *Scanner) fill() bool {
	if s.err == nil && len(s.earlierText)+len(s.unread) >= maxToken {
		s.err = errLongToken
	}
	if s.err != nil {
		return false
	}

	if len(s.unread) == len(s.buffer) {
		s.buffer = make([]byte, 2*len(s.buffer))
	}
	kept := copy(s.buffer, s.unread)
	length := kept
	for length < len(s.buffer) && s.err == nil {
		var n int
		n, s.err = s.in.Read(s.buffer[length:])
		length += n
	}
	s.unread = s.buffer[:length]
	return length > kept
}

// delimiters open and close markup that is no tag.
type delimiters struct{ opener, closer string }

var (
	cdata       = delimiters{"<![CDATA[", "]]>"}
	comment     = delimiters{"<!--", "-->"}
	instruction = delimiters{"<?", "?>"}
	declaration = delimiters{"<!", ">"}
)

// passOver takes in markup that is no tag, with the text before it. It returns the length of the
// markup, or 0 if that is not complete.
func (s *Scanner) passOver(text, markup []byte) int {
	kind := declaration
	for _, other := range []delimiters{cdata, comment, instruction} {
		if bytes.HasPrefix(markup, []byte(other.opener)) {
			kind = other
		}
	}
	content, _, complete := bytes.Cut(markup[len(kind.opener):], []byte(kind.closer))
	if !complete {
		return 0
	}

	s.earlierText = appendUnescaped(s.earlierText, text)
	if kind == cdata {
		s.earlierText = append(s.earlierText, content...)
	}
	return len(kind.opener) + len(content) + len(kind.closer)
}

// endsName marks the bytes at which a name, or its prefix, ends.
var endsName = func() (table [256]bool) {
	for _, b := range []byte(" \t\r\n:=/>\"'") {
		table[b] = true
	}
	return table
}()

// readName returns the name that starts at markup[i] without its prefix, and the index after it.
func readName(markup []byte, i int) (name []byte, next int) {
	start := i
	for ; i < len(markup); i++ {
		if !endsName[markup[i]] {
			continue
		}
		if markup[i] != ':' {
			break
		}
		start = i + 1
	}
	return markup[start:i], i
}

// parseTag makes the tag that markup starts with the current one. It returns the tag's length, or 0
// if that is not complete.
func (s *Scanner) parseTag(markup []byte) int {
	i := 1
	end := markup[i] == '/'
	if end {
		i++
	}
	s.name, i = readName(markup, i)
	s.attributes = s.attributes[:0]

	var name []byte // of the attribute whose value comes next
	for i < len(markup) {
		switch b := markup[i]; {
		case b == '>':
			s.enter(end, !end && markup[i-1] == '/')
			return i + 1
		case b == '"' || b == '\'':
			length := bytes.IndexByte(markup[i+1:], b)
			if length < 0 {
				return 0
			}
			s.attributes = append(s.attributes, attribute{name: name, rawValue: markup[i+1 : i+1+length]})
			i += length + 2
		case endsName[b]:
			i++
		default:
			declaresPrefix := b == 'x' && bytes.HasPrefix(markup[i:], []byte("xmlns:"))
			name, i = readName(markup, i)
			if declaresPrefix {
				name = nil // or xmlns:r would pass for the attribute r
			}
		}
	}
	return 0
}

func (s *Scanner) enter(end, empty bool) {
	s.sawTag = true
	s.end = end
	s.empty = empty
	if end {
		s.depth--
	} else {
		s.depth++
	}
}

// Name returns the tag's name.
func (s *Scanner) Name() []byte { return s.name }

// IsStart reports whether the tag opens an element.
func (s *Scanner) IsStart() bool { return !s.end }

// Depth returns how many elements are open after the tag.
func (s *Scanner) Depth() int { return s.depth }

// Starts reports whether the tag opens an element of that name.
func (s *Scanner) Starts(name string) bool { return !s.end && string(s.name) == name }

// Ends reports whether the tag closes an element of that name.
func (s *Scanner) Ends(name string) bool { return s.end && string(s.name) == name }

// Text returns the text between the previous tag and this one.
func (s *Scanner) Text() []byte {
	if len(s.earlierText) == 0 {
		return unescape(s.rawText)
	}
	return appendUnescaped(s.earlierText, s.rawText)
}

// Attribute returns the value of the tag's first attribute of that name, or nil.
func (s *Scanner) Attribute(name string) []byte {
	for i := range s.attributes {
		if string(s.attributes[i].name) == name {
			return unescape(s.attributes[i].rawValue)
		}
	}
	return nil
}
