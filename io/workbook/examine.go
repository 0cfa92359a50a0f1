package workbook

import (
	"context"
	"io"

	"rounds/io/internal/foreign"
)

// Examine reports whether a file is still as this package or package export wrote it, in any release.
// If not, writing over it loses something, and seen names what was noticed of that, in phrases such
// as "formulas on the sheet Sites". There may be more. The error is that of reading or of the context.
func Examine(ctx context.Context, file io.ReaderAt, size int64) (untouched bool, seen []string, err error) {
	return foreign.Examine(ctx, file, size)
}
