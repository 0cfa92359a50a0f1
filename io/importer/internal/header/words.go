package header

import (
	"embed"
	"strings"

	"rounds/internal/names"
)

// Words is a list of synonyms in the form of a Heading, written without spaces.
type Words struct {
	whole map[string]bool
	// stems stand for all words that begin with them.
	stems map[string]bool
}

// The lists that other packages ask about. words/en.txt says what each is for.
var (
	Sites     = list("site", "name", "town", "id", "address")
	Visits    = list("visits")
	Vehicles  = list("vehicle", "driver")
	Depots    = list("site.depot")
	Postal    = list("postal")
	From      = list("from")
	To        = list("to")
	Axes      = list("latitude", "longitude", "x", "y")
	Serials   = list("serial")
	Totals    = list("total")
	UnitRow   = list("unit row")
	Sequences = list("sequence")
	Costs     = list("cost", "distance", "duration")
	States    = list("state")
	CountOrID = list("count or id")
)

func (w Words) has(word string) bool {
	// An ending is short: more, and the word is another, or several.
	const longestEnding = 8 // bytes
	for end := len(word); len(w.stems) > 0 && end > 0 && end >= len(word)-longestEnding; end-- {
		if w.stems[word[:end]] {
			return true
		}
	}
	return w.whole[word]
}

func newWords(words []string) Words {
	w := Words{whole: map[string]bool{}, stems: map[string]bool{}}
	for _, word := range words {
		if stem, ok := strings.CutSuffix(word, "*"); ok {
			w.stems[stem] = true
		} else {
			w.whole[word] = true
		}
	}
	return w
}

// list joins the lists of some names.
func list(names ...string) Words {
	var words []string
	for _, name := range names {
		words = append(words, lists[name]...)
	}
	return newWords(words)
}

//go:embed words/*.txt
var wordFiles embed.FS

// lists holds each list by its name, with the words of all languages.
var lists = readLists()

func readLists() map[string][]string {
	files, _ := wordFiles.ReadDir("words") // embedded files are always there
	all := map[string][]string{}
	for _, file := range files {
		text, _ := wordFiles.ReadFile("words/" + file.Name())
		for line := range strings.Lines(string(text)) {
			name, words, ok := strings.Cut(line, ":")
			if !ok || strings.HasPrefix(line, "#") {
				continue
			}
			for word := range strings.FieldsSeq(words) {
				all[name] = append(all[name], normalForm(word))
			}
		}
	}
	return all
}

func normalForm(word string) string {
	if strings.HasSuffix(word, "*") {
		return names.Loose(word) + "*"
	}
	return names.Loose(word)
}
