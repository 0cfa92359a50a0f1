package importer_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"rounds/internal/job"
	"rounds/io/importer"
)

// abc is a clean matrix, and abcRead what it and all its variants must give.
const (
	abc     = ",A,B,C\nA,0,5,7\nB,5,0,3\nC,7,3,0\n"
	abcRead = "A B C: 0 5 7 / 5 0 3 / 7 3 0"
)

// sources makes files of names and contents in turn.
func sources(namesAndContents ...string) []importer.Source {
	var list []importer.Source
	for i := 0; i < len(namesAndContents); i += 2 {
		list = append(
			list,
			importer.Source{Name: namesAndContents[i], Data: append([]byte{}, namesAndContents[i+1]...)},
		)
	}
	return list
}

// files names its texts a.csv, b.csv and so on, so that no name gives away a role.
func files(texts ...string) []importer.Source {
	var list []importer.Source
	for i, text := range texts {
		list = append(list, sources(fmt.Sprintf("%c.csv", 'a'+i), text)...)
	}
	return list
}

func mustRead(t testing.TB, list []importer.Source, choices importer.Choices) *importer.Result {
	t.Helper()
	result, err := importer.Read(t.Context(), list, choices, nil)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// network writes a book's places, costs and unit on one line.
func network(book *job.Book) string {
	var names, rows []string
	for v, place := range book.Network.Places {
		var cells []string
		for _, cost := range book.Network.Costs[v] {
			cells = append(cells, strings.Replace(fmt.Sprintf("%.10g", cost), "+Inf", "x", 1))
		}
		names = append(names, place.Name)
		rows = append(rows, strings.Join(cells, " "))
	}
	return strings.TrimSpace(strings.Join(names, " ") + ": " + strings.Join(rows, " / ") + " " + book.Network.Unit)
}

// sites writes each place's name and visits, and whatever else is known of it.
func sites(book *job.Book) string {
	var list []string
	for v, site := range book.Current.Setup.Sites {
		place := book.Network.Places[v]
		text := fmt.Sprintf("%s=%d", place.Name, site.Visits)
		add := func(known bool, format string, args ...any) {
			if known {
				text += fmt.Sprintf(format, args...)
			}
		}
		add(site.Depot, " depot")
		add(site.Off, " off")
		if site.RepeatCost != nil {
			add(true, " repeat %v", *site.RepeatCost)
		}
		add(site.Service != 0, " service %v", site.Service)
		add(site.Duration != 0, " takes %v", site.Duration)
		add(site.Load != 0, " load %v", site.Load)
		add(book.Network.Coordinates != job.NoCoordinates && !math.IsNaN(place.X), " at %.6g,%.6g", place.X, place.Y)
		add(len(place.Details) > 0, " %q", place.Details)
		list = append(list, text)
	}
	return strings.Join(list, "; ")
}

func notes(result *importer.Result) string {
	var lines []string
	for _, note := range result.Notes {
		lines = append(lines, note.String())
	}
	return strings.Join(lines, "\n")
}

// A readCase is files, what they must give, and a part of a note that they must cause.
// Without one, they must cause none.
type readCase struct {
	name       string
	files      []importer.Source
	want, says string
}

func runReadCases(t *testing.T, show func(*job.Book) string, cases []readCase) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			result := mustRead(t, c.files, importer.Choices{})
			if got := show(result.Book); got != c.want {
				t.Errorf("got  %s\nwant %s", got, c.want)
			}
			if got := notes(result); !strings.Contains(got, c.says) || c.says == "" && got != "" {
				t.Errorf("want a note with %q, got:\n%s", c.says, got)
			}
		})
	}
}
