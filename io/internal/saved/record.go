package saved

import (
	"bytes"
	"compress/gzip"
	"encoding/base64"
	"encoding/json"
	"io"
	"slices"
	"strings"

	"rounds/internal/proof"
)

// RecordNotice is the first cell of RecordSheet. The record follows below it.
const RecordNotice = "Rounds keeps this sheet to notice edits made elsewhere. " +
	"Without it, plans are still checked, but their proofs are lost."

// A Record holds the snapshot of each scenario by name, and that of the current work under "".
type Record map[string]*proof.Snapshot

// Encode returns the record as the text of a few cells: JSON, compressed, in Base64. No spreadsheet
// program rounds or reformats that, and the compression's checksum shows if it was touched.
func (r Record) Encode() ([]string, error) { return pack(r) }

// DecodeRecord undoes Encode.
func DecodeRecord(cells []string) (Record, error) { return unpack[Record](cells) }

func pack(value any) ([]string, error) {
	const cellLength = 30_000 // a cell takes 32,767 characters
	var packed bytes.Buffer
	zipper := gzip.NewWriter(&packed)
	if err := json.NewEncoder(zipper).Encode(value); err != nil {
		return nil, err
	}
	if err := zipper.Close(); err != nil {
		return nil, err
	}
	var cells []string
	for chunk := range slices.Chunk(base64.StdEncoding.AppendEncode(nil, packed.Bytes()), cellLength) {
		cells = append(cells, string(chunk))
	}
	return cells, nil
}

func unpack[T any](cells []string) (T, error) {
	const largest = 1 << 28
	var none, value T
	packed := base64.NewDecoder(base64.StdEncoding, strings.NewReader(strings.Join(cells, "")))
	unzipper, err := gzip.NewReader(packed)
	if err != nil {
		return none, err
	}
	text, err := io.ReadAll(io.LimitReader(unzipper, largest))
	if err != nil {
		return none, err
	}
	if err := json.Unmarshal(text, &value); err != nil {
		return none, err
	}
	return value, nil
}
