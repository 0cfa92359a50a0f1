package export

import (
	"io"
	"strings"
	"testing"

	"rounds/io/importer"
	"rounds/solver"
)

func TestAnExportIsRecognisedWhenItIsOpened(t *testing.T) {
	plans := map[string]Plan{"plain": sample(t), "night": night(t, solver.BackAtStart, 24*60+50), "days": fortnight(t)}
	for name, plan := range plans {
		for extension, write := range map[string]func(io.Writer) error{
			".xlsx": func(w io.Writer) error { return Workbook(t.Context(), w, plan) },
			".csv":  func(w io.Writer) error { return CSV(w, plan, Comma) },
		} {
			source := importer.Source{Name: name + extension, Data: []byte(written(t, write))}
			_, err := importer.Read(t.Context(), []importer.Source{source}, importer.Choices{}, nil)
			if err == nil || !strings.Contains(err.Error(), "a plan that Rounds exported") {
				t.Errorf("%s: got %v", source.Name, err)
			}
		}
	}
}
