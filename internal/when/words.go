package when

import (
	"embed"
	"maps"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// A language gives each word or phrase its meanings, which are the names of the lists that have it.
type language map[string][]string

//go:embed words/*.txt
var wordFiles embed.FS

// languages are in the order in which they are tried: "Do" is a German Thursday before it is a
// Spanish Sunday. Each has the English words too, unless it has another use for them.
var languages = sync.OnceValue(func() []language {
	english := readLanguage("en")
	all := []language{english}
	// In another language, the "u" of "Ju" is no Sunday.
	shared := maps.Clone(english)
	maps.DeleteFunc(shared, func(word string, meanings []string) bool {
		return len(word) <= 2 && weekdayAfter(meanings, 0) != 0
	})
	for code := range strings.FieldsSeq("de nl fr es it pt pl ru tr id et zh ja") {
		words := maps.Clone(shared)
		maps.Copy(words, readLanguage(code))
		all = append(all, words)
	}
	return all
})

func readLanguage(code string) language {
	text, _ := wordFiles.ReadFile("words/" + code + ".txt") // embedded files are always there
	words := language{}
	for line := range strings.Lines(string(text)) {
		meaning, list, ok := strings.Cut(line, ":")
		if !ok || strings.HasPrefix(line, "#") {
			continue
		}
		for word := range strings.FieldsSeq(list) {
			word = fold(strings.ReplaceAll(word, "_", " "))
			words[word] = append(words[word], meaning)
		}
	}
	return words
}

// fold returns text in lower case, without accents, and with one kind of dash and of space.
// A line break becomes a semicolon.
func fold(text string) string {
	text = strings.Map(func(r rune) rune {
		switch {
		case unicode.In(r, unicode.Mn, unicode.Cf):
			return -1
		case unicode.Is(unicode.Pd, r) || r == '−' || r == '~':
			return '-'
		case r == '\n':
			return ';'
		case r == '’':
			return '\''
		case r == 'ł' || r == 'Ł':
			return 'l'
		case r == 'ı':
			return 'i'
		}
		return unicode.ToLower(r)
	}, norm.NFKD.String(strings.TrimSpace(text)))
	return strings.Join(strings.Fields(text), " ")
}
