package header

import (
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// knownWords is the words of all lists.
var knownWords = list(slices.Collect(maps.Keys(lists))...)

// splitCompound cuts a word into known ones: "kundenname" and "客户名称" each become two. A word
// that is known as it is, or that cannot be cut so, stays whole.
func splitCompound(word string) []string {
	const mostParts = 4
	if parts := cutIntoKnown(word, mostParts); parts != nil {
		return parts
	}
	return []string{word}
}

func cutIntoKnown(word string, mostParts int) []string {
	if knownWords.whole[word] {
		return []string{word}
	}
	for end := len(word) - 1; end > 0 && mostParts > 1; end-- {
		head, tail := word[:end], word[end:]
		if !knownWords.whole[head] || !standsAlone(head) {
			continue
		}
		// German and Dutch link the parts by an s.
		for _, rest := range []string{tail, strings.TrimPrefix(tail, "s")} {
			if parts := cutIntoKnown(rest, mostParts-1); parts != nil && standsAlone(parts[0]) {
				return append([]string{head}, parts...)
			}
		}
	}
	return nil
}

// standsAlone reports whether a known word is unlikely to be part of another by chance, as "y" is
// of "day".
func standsAlone(word string) bool {
	const fewestLetters = 4
	first, _ := utf8.DecodeRuneInString(word)
	return unicode.Is(unicode.Han, first) || utf8.RuneCountInString(word) >= fewestLetters ||
		slices.Contains([]string{"id", "nr", "no", "lat", "lon", "lng", "gps", "geo", "max"}, word)
}
