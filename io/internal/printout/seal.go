package printout

import (
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"hash"
	"io"
)

// A workbook ends in a seal: the archive's comment, which holds a hash of all bytes before it.
// Whatever another program changes, the seal is then gone or wrong. Later releases must go on
// knowing it, so its form may not change.

// lengthBytes is the size of the comment's length, which ends an archive without a comment.
const lengthBytes = 2

// sealOf returns the comment, with its length in front.
func sealOf(content hash.Hash) []byte {
	comment := fmt.Sprintf("Rounds sha256 %x", content.Sum(nil))
	return append(binary.LittleEndian.AppendUint16(nil, uint16(len(comment))), comment...)
}

// Sealed reports whether a file is, byte for byte, a workbook that [Write] wrote.
func Sealed(file io.ReaderAt, size int64) (bool, error) {
	content := sha256.New()
	found := make([]byte, len(sealOf(content)))
	contentSize := size - int64(len(found))
	if contentSize < 0 {
		return false, nil
	}
	if _, err := io.ReadFull(io.NewSectionReader(file, contentSize, size), found); err != nil {
		return false, err
	}
	if _, err := io.Copy(content, io.NewSectionReader(file, 0, contentSize)); err != nil {
		return false, err
	}
	return bytes.Equal(found, sealOf(content)), nil
}

// A sealer passes on an archive without a comment, and holds back its end for Close to replace.
type sealer struct {
	w       io.Writer
	content hash.Hash
	held    []byte
}

func newSealer(w io.Writer) *sealer { return &sealer{w: w, content: sha256.New()} }

func (s *sealer) Write(p []byte) (int, error) {
	s.held = append(s.held, p...)
	ready := max(0, len(s.held)-lengthBytes)
	if _, err := io.MultiWriter(s.w, s.content).Write(s.held[:ready]); err != nil {
		return 0, err
	}
	s.held = append(s.held[:0], s.held[ready:]...)
	return len(p), nil
}

func (s *sealer) Close() error {
	_, err := s.w.Write(sealOf(s.content))
	return err
}
