package header

import (
	"embed"
	"slices"
	"strings"

	"rounds/internal/names"
)

// Words is a list of synonyms in the form of a Heading, written without spaces, the most telling first.
type Words []string

// The lists that other packages ask about. words/en.txt says what each is for.
var (
	Sites    = slices.Concat(list("site"), list("town"), list("id"), list("address"))
	Visits   = list("visits")
	Vehicles = list("vehicle")
	Depots   = list("site.depot")
	Kinds    = list("kind")
	Postal   = list("postal")
	From     = list("from")
	To       = list("to")
	Axes     = list("axis")
	Serials  = list("serial")
	Totals   = list("total")
	UnitRow  = list("unit row")
)

//go:embed words/*.txt
var wordFiles embed.FS

// lists holds each list by its name, with the words of all languages, English first.
var lists = readLists()

func list(name string) Words { return lists[name] }

func readLists() map[string]Words {
	const english = "en.txt"
	files := []string{english}
	entries, _ := wordFiles.ReadDir("words") // embedded files are always there
	for _, entry := range entries {
		if entry.Name() != english {
			files = append(files, entry.Name())
		}
	}

	all := map[string]Words{}
	for _, file := range files {
		text, _ := wordFiles.ReadFile("words/" + file)
		for line := range strings.Lines(string(text)) {
			name, words, ok := strings.Cut(line, ":")
			if !ok || strings.HasPrefix(line, "#") {
				continue
			}
			for word := range strings.FieldsSeq(words) {
				all[name] = append(all[name], names.Loose(word))
			}
		}
	}
	return all
}
