package spreadsheet

import (
	"archive/zip"
	"bytes"
	"io"
	"net/url"
	"path"
	"strings"

	"rounds/io/internal/xmlscan"
)

// maxUnzipped leaves room for a matrix of 5,000 places.
const maxUnzipped = 2 << 30

// An archive is the zip file of a workbook.
type archive struct {
	parts      map[string]*zip.File // by partKey
	size, done uint64               // in unzipped bytes
	step       func(done float64) error
	stopped    error
}

func openArchive(file *io.SectionReader, step func(done float64) error) (*archive, error) {
	head := make([]byte, 512)
	n, _ := file.ReadAt(head, 0) // a file that cannot be read fails below
	if bytes.HasPrefix(head, []byte(oleSignature)) {
		return nil, legacyOrLocked(file)
	}
	if isMarkup(head[:n]) {
		return nil, errMarkup
	}
	reader, err := zip.NewReader(file, file.Size())
	if err != nil {
		return nil, errDamaged
	}

	a := &archive{parts: map[string]*zip.File{}, step: step}
	for _, part := range reader.File {
		// The zip package refuses to unpack more than a part declares.
		a.size += part.UncompressedSize64
		if a.size > maxUnzipped || part.UncompressedSize64 > maxUnzipped {
			return nil, errHuge
		}
		a.parts[partKey(part.Name)] = part
	}
	return a, nil
}

// legacyOrLocked tells apart the two kinds of compound file, by the name of a stream that only
// the encrypted kind has. Its directory is near one end.
func legacyOrLocked(file *io.SectionReader) error {
	name := []byte(strings.Join(strings.Split("EncryptedPackage", ""), "\x00"))
	part := make([]byte, min(file.Size(), 1<<20))
	for _, offset := range []int64{0, file.Size() - int64(len(part))} {
		if n, _ := file.ReadAt(part, offset); bytes.Contains(part[:n], name) {
			return errLocked
		}
	}
	return errLegacy
}

// partKey gives all spellings of a part's name one form. Letter case does not count, and writers
// differ in what they percent-encode and in their slashes.
func partKey(name string) string {
	if decoded, err := url.PathUnescape(name); err == nil {
		name = decoded
	}
	return strings.ToLower(path.Join("/", strings.ReplaceAll(name, `\`, "/")))
}

func (a *archive) has(name string) bool { return a.parts[partKey(name)] != nil }

// sizeOf returns the unzipped size of a part, or 0 if there is none.
func (a *archive) sizeOf(name string) uint64 {
	if part := a.parts[partKey(name)]; part != nil {
		return part.UncompressedSize64
	}
	return 0
}

// scan calls visit at each tag of a part that visit itself has not moved past.
func (a *archive) scan(name string, visit func(*xmlscan.Scanner) error) error {
	part := a.parts[partKey(name)]
	if part == nil {
		return errDamaged
	}
	content, err := part.Open()
	if err != nil {
		return errDamaged
	}
	defer func() { _ = content.Close() }() // nothing was written

	s := xmlscan.New(progressReader{Reader: content, archive: a})
	for s.Next() {
		if s.Starts("extLst") { // extensions reuse the names of ordinary elements
			s.Skip()
		} else if err := visit(s); err != nil {
			return err
		}
	}
	if a.stopped == nil && s.Err() != nil {
		return errDamaged
	}
	return a.stopped
}

// report tells the caller of Read how far the work is, and returns an error if it is to stop.
func (a *archive) report() error {
	a.stopped = a.step(min(float64(a.done)/float64(a.size+1), 1))
	return a.stopped
}

// A progressReader reports progress as a part is read.
type progressReader struct {
	io.Reader
	archive *archive
}

func (r progressReader) Read(p []byte) (int, error) {
	if err := r.archive.report(); err != nil {
		return 0, err
	}
	n, err := r.Reader.Read(p)
	r.archive.done += uint64(n)
	return n, err
}

// wholeNumber reads an XML integer from 0 up, or returns fallback. It stops counting at a number
// that is past every limit.
func wholeNumber(digits []byte, fallback int) int {
	const ceiling = 200_000_000
	n := -1
	for _, b := range digits {
		switch {
		case '0' <= b && b <= '9':
			n = min(10*max(n, 0)+int(b-'0'), ceiling)
		case b > ' ' && b != '+':
			return fallback
		}
	}
	if n < 0 {
		return fallback
	}
	return n
}

// boolean reads an XML boolean, or returns fallback.
func boolean(text []byte, fallback bool) bool {
	switch string(bytes.ToLower(bytes.TrimSpace(text))) {
	case "1", "true":
		return true
	case "0", "false":
		return false
	}
	return fallback
}
