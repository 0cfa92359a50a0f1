package workbook_test

import (
	"bytes"
	"flag"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"rounds/internal/field"
	"rounds/internal/field/fieldtest"
	"rounds/internal/job"
	"rounds/io/importer"
	"rounds/io/workbook"
)

func openSample(t *testing.T, name string) *importer.Result {
	t.Helper()
	file, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return reopen(t, file)
}

// The samples of a released format must never be written again.
func TestFormat1OpensWhole(t *testing.T) {
	wantRestored(t, openSample(t, "format1.xlsx"), sampleBook(t), 0)
}

// These are the samples as LibreOffice Calc 7.4 saves them again, with 15 digits to a number.
func TestSurvivesLibreOffice(t *testing.T) {
	for _, name := range []string{"format1-libreoffice.xlsx", "format1-libreoffice.ods"} {
		wantRestored(t, openSample(t, name), sampleBook(t), 1e-14)
	}
	wantRestored(t, openSample(t, "format2-libreoffice.xlsx"), format2Book(t), 1e-14)
}

// Format 1 has no rules of these names, so they are notes for the drivers, whatever they come to
// mean later. The plan is Yard, Mill, Dock, Mill and back: 5 + 4 + 4 + 5, the only one without a repeat.
func TestFormat1KeepsDetailsThatSoundLikeRules(t *testing.T) {
	opened := openSample(t, "format1-details.xlsx")
	for _, result := range []*importer.Result{opened, reopen(t, save(t, opened.Book))} {
		network := result.Book.Network
		plan := result.Book.Current.Result
		if !slices.Equal(network.DetailHeaders, []string{"Opens", "Days", "Hours", "Apart", "Needs", "Priority"}) ||
			!slices.Equal(network.Places[1].Details, []string{"early", "Mon", "8-12", "no", "ladder", "high"}) {
			t.Errorf("got %q: %q", network.DetailHeaders, network.Places[1].Details)
		}
		if plan == nil || plan.TotalCost != 18 || !plan.Optimal {
			t.Errorf("got %+v", plan)
		}
	}
}

var rewrite = flag.Bool("rewrite", false, "write testdata/format2.xlsx again, as long as that format is not released")

func TestFormat2OpensWhole(t *testing.T) {
	if *rewrite {
		if err := os.WriteFile("testdata/format2.xlsx", save(t, format2Book(t)), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	wantRestored(t, openSample(t, "format2.xlsx"), format2Book(t), 0)
}

func TestWarningsOutliveSavingAndAreNotDoubled(t *testing.T) {
	const shops = "Site,Visits,Break,Lat,Lon\nA,1,8,50,8\nB,,9,0,0\nC,1,9,51,8\nD,1,9,51,9\nE,1,9,50,9"
	list := importer.Source{Name: "shops.csv", Data: []byte(shops)}
	result, err := importer.Read(t.Context(), []importer.Source{list}, importer.Choices{}, nil)
	if err != nil {
		t.Fatal(err)
	}
	for range 3 {
		var messages string
		for _, note := range result.Notes {
			messages += note.Message
		}
		for _, want := range []string{"No visits are given for B", "“Break”", "as the crow flies", "in the Atlantic"} {
			if n := strings.Count(messages, want); n != 1 {
				t.Errorf("%q is said %d times in %s", want, n, messages)
			}
		}
		result = reopen(t, save(t, result.Book))
	}
}

func TestTheCostsCanBeSavedApart(t *testing.T) {
	book := format2Book(t)
	var costs, rest bytes.Buffer
	if err := workbook.SaveCosts(t.Context(), &costs, book.Network); err != nil {
		t.Fatal(err)
	}
	if err := workbook.SaveWithoutCosts(t.Context(), &rest, book); err != nil {
		t.Fatal(err)
	}
	sources := []importer.Source{{Name: "costs.xlsx", Data: costs.Bytes()}, {Name: "rest.xlsx", Data: rest.Bytes()}}
	result, err := importer.Read(t.Context(), sources, importer.Choices{}, nil)
	if err != nil {
		t.Fatal(err)
	}
	if d := difference("book", reflect.ValueOf(result.Book), reflect.ValueOf(book), 0); d != "" {
		t.Error(d)
	}
}

func setAll[T any](fields field.List[T], holder *T) {
	for _, f := range fields {
		f.Set(holder, fieldtest.Example(f.Value.Type))
	}
}

func TestEveryFieldIsSavedAndRestored(t *testing.T) {
	book := plainBook([]string{"A", "B", "C"}, func(u, v int) float64 { return float64(u + v) })
	book.Scenarios = []job.Scenario{{Name: "Other", Setup: book.Current.Setup.Clone()}}
	for i, s := range book.All() {
		s.Setup.Fleet = s.Setup.Vehicles()
		setAll(field.Sites, &s.Setup.Sites[i])
		setAll(field.Vehicles, &s.Setup.Fleet[0])
		setAll(field.Settings, &s.Setup.Settings)
	}
	wantRestored(t, reopen(t, save(t, book)), book, 0)
}
