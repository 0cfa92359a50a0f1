package workbook_test

import (
	"bytes"
	"testing"

	"github.com/xuri/excelize/v2"

	"rounds/internal/job"
	"rounds/io/workbook"
)

func TestNothingThatSaveWritesIsTakenForTheUsers(t *testing.T) {
	book := sampleBook(t)
	book.Warnings = []job.Warning{{Message: "Mind the gap."}}
	file := save(t, book)
	untouched, _, err := workbook.Examine(t.Context(), bytes.NewReader(file), int64(len(file)))
	if !untouched || err != nil {
		t.Errorf("as saved, untouched is %v, %v", untouched, err)
	}

	file = edited(t, file, func(f *excelize.File) error { return f.SetCellInt("Sites", "B2", 9) })
	untouched, seen, err := workbook.Examine(t.Context(), bytes.NewReader(file), int64(len(file)))
	if untouched || len(seen) > 0 || err != nil {
		t.Errorf("with one number changed, untouched is %v with %q, %v", untouched, seen, err)
	}
}
