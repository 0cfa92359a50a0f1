// Package textguard keeps a spreadsheet from turning the text of a CSV file into something else.
//
// The guard is an apostrophe in front. What a spreadsheet converts depends on its language and
// region, so text is guarded if any common setting would convert it.
package textguard

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"
)

// Add guards text that needs it. Text that begins with an apostrophe gets another, so that
// dropping one always gives the text back.
func Add(text string) string {
	if needed(text) {
		return "'" + text
	}
	return text
}

// Remove drops a guard, ours or one that a person typed before a number. It keeps the apostrophe
// of a name such as "'t Zand".
func Remove(text string) string {
	rest, ok := strings.CutPrefix(text, "'")
	if ok && rest != "" && (rest[0] == ' ' || unicode.IsDigit(rune(rest[0])) || needed(rest)) {
		return rest
	}
	return text
}

func needed(text string) bool {
	trimmed := strings.TrimSpace(text)
	switch {
	case text == "":
		return false
	case strings.IndexByte("'\t\r", text[0]) >= 0:
		return true
	case strings.IndexAny(trimmed, "=+-@＝＋－＠") == 0: // a formula
		return true
	case strings.ContainsFunc(text, unicode.IsDigit):
		return !keptAsItIs().MatchString(text) && !hasOrdinaryWord(trimmed)
	}
	return slices.Contains(truthValues, strings.ToLower(trimmed)) || errorValue().MatchString(trimmed)
}

func lazyPattern(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}

var (
	// keptAsItIs matches a whole number that is shown as it is written, which is up to 11 digits,
	// and a telephone number whose spaces cannot separate thousands.
	keptAsItIs = lazyPattern(`^(?:0|[1-9]\d{0,10}|\d+(?: \d+)* (?:\d{1,2}|\d{4,})(?: \d+)+|\d+(?: \d+)* \d{4,})$`)
	errorValue = lazyPattern(`^#[\pL/_]+[!?]?$`)
	// markers matches the letters that are part of a number or a time: 1e5, 2024-01-05T10:30Z, 9 a.m., R$ 5.
	markers = lazyPattern(`\d(?:e[+-]?\d|t\d\d:[\d:.]+z?| ?[ap]\.? ?m\b| [ap]$)|:\d\d[ap]$|^(?:r|us|[ac])\$`)
)

// hasOrdinaryWord reports whether the text has a word that no number, amount, date or time has.
func hasOrdinaryWord(text string) bool {
	text = strings.ToLower(text)
	if strings.HasPrefix(text, "#") {
		return !strings.HasSuffix(text, "/0!") // "#12" is text, and "#DIV/0!" an error
	}

	text = markers().ReplaceAllString(text, "0")
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return !unicode.IsLetter(r) }) {
		if !slices.Contains(unitWords, word) && !isMonth(word) {
			return true
		}
	}
	return false
}

// isMonth reports whether a word is the name of a month, or three or more of its first letters.
func isMonth(word string) bool {
	const shortest = 3
	startsWithWord := func(month string) bool { return strings.HasPrefix(month, word) }
	return len([]rune(word)) >= shortest && slices.ContainsFunc(months, startsWithWord)
}

var truthValues = strings.Fields(`true false wahr falsch vrai faux verdadero verdadeiro vero falso waar onwaar
	prawda fałsz doğru yanliş yanlış истина ложь`)

// unitWords are the currencies, and the parts of dates and times, that are written in letters.
var unitWords = strings.Fields(`kr zł kč chf ft lei tl rp rs р руб de 年 月 日 時 时 分 秒 上午 下午 년 월 일`)

var months = strings.Fields(`
	january february march april may june july august september october november december
	januar jänner februar märz mrz mai juni juli oktober dezember
	janvier février mars avril juin juillet août septembre octobre novembre décembre
	enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre
	janeiro fevereiro março maio junho julho setembro outubro novembro dezembro
	gennaio febbraio aprile maggio giugno luglio settembre ottobre dicembre
	januari februari maart mrt mei augustus
	styczeń luty marzec kwiecień maj czerwiec lipiec sierpień wrzesień październik listopad grudzień
	stycznia lutego marca kwietnia maja czerwca lipca sierpnia września października listopada grudnia
	ocak şubat mart nisan mayıs haziran temmuz ağustos eylül ekim kasım aralık
	январь февраль апрель май июнь июль сентябрь октябрь ноябрь декабрь
	января февраля марта апреля мая июня июля августа сентября октября ноября декабря`)
