package when

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A token is a number, a sign, or a word or phrase with what it can mean.
type token struct {
	text     string
	meanings []string
	// partOfWord says that it was cut from a word such as "mwf".
	partOfWord bool
}

func (t token) means(meaning string) bool { return slices.Contains(t.meanings, meaning) }

// A scanner hands out the tokens of a text. A copy of it marks a position to go back to.
type scanner struct {
	tokens []token
	// weekdaysOnly says that no number is a day or a week, as none is in "Mon 8-12".
	weekdaysOnly bool
}

func (s *scanner) done() bool { return len(s.tokens) == 0 }

func (s *scanner) peek() token {
	if s.done() {
		return token{}
	}
	return s.tokens[0]
}

func (s *scanner) next() token {
	t := s.peek()
	if !s.done() {
		s.tokens = s.tokens[1:]
	}
	return t
}

// accept takes the next token if it has one of some meanings.
func (s *scanner) accept(meanings ...string) bool {
	found := slices.ContainsFunc(meanings, s.peek().means)
	if found {
		s.next()
	}
	return found
}

// skip takes all the next tokens that have one of some meanings.
func (s *scanner) skip(meanings ...string) {
	for slices.ContainsFunc(meanings, s.peek().means) {
		s.next()
	}
}

// whole takes the next token if it is a whole number from 1 to most.
func (s *scanner) whole(most int) (int, bool) {
	n, err := strconv.Atoi(s.peek().text)
	if err != nil || n < 1 || n > most {
		return 0, false
	}
	s.next()
	return n, true
}

// longestText is more than any list of days or hours needs.
const longestText = 20_000 // bytes

// parse reads all of a text by a rule, in the first of some languages in which that succeeds.
func parse[T any](text string, languages []language, rule func(*scanner) (T, bool)) (result T, ok bool) {
	if len(text) > longestText {
		return result, false
	}
	text = fold(text)
	for _, words := range languages {
		s := scanner{tokens: words.split(text)}
		if found, ok := rule(&s); ok && s.done() {
			return found, true
		}
	}
	return result, false
}

var (
	leadingNumber = regexp.MustCompile(`^\d+(?:[:.]\d+)*(?:e\+\d+)?`)
	numberMeaning = []string{"number"}
)

// split cuts folded text into tokens, and drops those that are only fillers.
func (l language) split(text string) []token {
	var tokens []token
	for text != "" {
		t := l.firstToken(text)
		text = strings.TrimPrefix(text[len(t.text):], " ")
		switch {
		case t.meanings == nil:
			tokens = append(tokens, l.runTogether(t.text)...)
		case len(t.meanings) > 1 || !t.means("filler"):
			tokens = append(tokens, t)
		}
	}
	return tokens
}

// firstToken returns the longest phrase that a text begins with, or else its first number or word.
func (l language) firstToken(text string) token {
	const longestPhrase = 40 // bytes
	number := leadingNumber.FindString(text)
	for end := min(len(text), longestPhrase); end > len(number); end-- {
		if meanings, ok := l[text[:end]]; ok && endsWord(text, end) {
			return token{text: text[:end], meanings: meanings}
		}
	}
	if number != "" {
		return token{text: number, meanings: numberMeaning}
	}

	_, end := utf8.DecodeRuneInString(text)
	for !endsWord(text, end) {
		_, size := utf8.DecodeRuneInString(text[end:])
		end += size
	}
	return token{text: text[:end]}
}

// endsWord reports whether a word or a number can end before text[at].
func endsWord(text string, at int) bool {
	before, _ := utf8.DecodeLastRuneInString(text[:at])
	after, _ := utf8.DecodeRuneInString(text[at:])
	spelled := func(r rune) bool { return unicode.In(r, unicode.Latin, unicode.Cyrillic) }
	goesOn := spelled(before) && spelled(after) || unicode.IsDigit(before) && unicode.IsDigit(after)
	return !goesOn
}

// runTogether cuts a word such as "mwf" or "momifr" into weekdays in the order of the week.
// Any other word stays one token, without a meaning.
func (l language) runTogether(word string) []token {
	const longestShortName = 3 // bytes
	var days []token
	previous := 0
	for rest := word; rest != ""; {
		end := min(len(rest), longestShortName)
		for end > 0 && weekdayAfter(l[rest[:end]], previous) <= previous {
			end--
		}
		if end == 0 {
			return []token{{text: word}}
		}
		previous = weekdayAfter(l[rest[:end]], previous)
		days = append(days, token{text: rest[:end], meanings: l[rest[:end]], partOfWord: true})
		rest = rest[end:]
	}
	return days
}
