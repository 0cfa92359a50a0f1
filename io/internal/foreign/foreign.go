// Package foreign tells whether a workbook holds anything that Rounds did not write, and names as
// much of that as it can.
//
// The verdict does not rest on knowing the kinds of content, of which there is no end: it asks
// whether the file is still as Rounds wrote it. The kinds only serve to tell the user what is at stake.
package foreign

import (
	"archive/zip"
	"context"
	"encoding/xml"
	"io"
	"strings"

	"rounds/io/internal/printout"
)

// Examine reports whether a file is as some release of Rounds wrote it. If not, seen has a phrase
// for each kind of content that was noticed: "formulas on the sheet Sites". That need not be all there is.
func Examine(ctx context.Context, file io.ReaderAt, size int64) (untouched bool, seen []string, err error) {
	sealed, err := printout.Sealed(file, size)
	if sealed || err != nil {
		return sealed, nil, err
	}
	reader, err := zip.NewReader(file, size)
	if err != nil {
		return false, nil, nil // Whatever it is, it is no workbook of ours.
	}

	a := archive{reader}
	found := surveyOf(ctx, a)
	if err := ctx.Err(); err != nil {
		return false, nil, err
	}
	if fromFirstRelease(a, found) {
		return true, nil, nil
	}
	return false, found.phrases(), nil
}

// An archive reads the parts of a workbook as far as it can. One that is missing or damaged is empty.
type archive struct{ *zip.Reader }

// mostBytes is how much of a part is read. It keeps a look at a large matrix to a fraction of a second.
const mostBytes = 4 << 20

func (a archive) text(part string, most int64) string {
	file, err := a.Open(part)
	if err != nil {
		return ""
	}
	defer func() { _ = file.Close() }() // It was only read.
	var text strings.Builder
	_, _ = io.Copy(&text, io.LimitReader(file, most)) // What came before an error still counts.
	return text.String()
}

func (a archive) decoder(part string) *xml.Decoder {
	return xml.NewDecoder(strings.NewReader(a.text(part, mostBytes)))
}

func (a archive) decode(part string, into any) {
	_ = a.decoder(part).Decode(into) // What came before an error still counts.
}
