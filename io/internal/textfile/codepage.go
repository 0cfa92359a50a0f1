package textfile

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/saintfish/chardet"
)

// latinPages lists, commonest first, the code pages of Latin scripts with the accented letters of
// each language that uses them. A statistical detector needs running prose to tell these apart. We
// have only a few place names, so we look for the page under which they fit one language's letters.
var latinPages = []struct {
	name      string
	alphabets []string
}{
	{"windows-1252", []string{
		"áàâãçéêíóôõúüºª", "áéíñóúüºª", "àâæçéèêëîïôœùûüÿ", "äöüßé", "åäöæøé", "àèéìòù", "äöõüšž", "àçèéíïòóúü",
	}},
	{"windows-1250", []string{"ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "ăâîşţ", "čćđšž"}},
	{"windows-1254", []string{"âçğıiîöşûü"}},
	{"windows-1252", []string{"áæðéíóöúýþ"}}, // Icelandic, after Turkish, which can look like it
	{"windows-1257", []string{"ąčęėįšųūž", "āčēģīķļņšūž"}},
	{"iso-8859-2", []string{"ąćęłńóśźż", "áčďéěíňóřšťúůýž"}},
	{"macintosh", []string{"áàâãçéêíóôõúü", "áéíñóúü", "àâçéèêëîïôùûü", "äöüß", "åäöæø"}},
	{"ibm850", []string{"áàâãçéêíóôõúü", "áéíñóúü", "àâçéèêëîïôùûü", "äöüß", "åäöæø"}},
}

// guessCodePage names the likeliest code page for text that is not Unicode.
func guessCodePage(raw string) string {
	words, longestRun := foreignWords(raw)
	const nonLatinRun = 4 // accents alone seldom make so many non-ASCII bytes in a row
	if longestRun >= nonLatinRun {
		if name := nonLatinPage(words); name != "" {
			return name
		}
	}
	return latinPage(words)
}

// latinPage names the code page under which the words come closest to one language's alphabet.
func latinPage(words string) string {
	commonest := latinPages[0].name
	best := commonest
	fewest := len(words)
	for _, page := range latinPages {
		text, _ := decodeAs(words, page.name) // the names above are all known
		for _, alphabet := range page.alphabets {
			misfits := countMisfits(text, alphabet)
			// Names of mixed origin fit no one language, so a rarer page has to fit far better.
			margin := 1
			if best == commonest && page.name != commonest {
				margin = 3
			}
			if margin*misfits < fewest {
				best = page.name
				fewest = misfits
			}
		}
	}
	return best
}

// foreignWords returns a sample of the words that are not plain ASCII, and their longest run of
// bytes that are not.
func foreignWords(raw string) (words string, longestRun int) {
	const enough = 1 << 14
	var sample strings.Builder
	var start, run int
	foreign := false
	for i := 0; i <= len(raw) && sample.Len() < enough; i++ {
		switch {
		case i == len(raw) || raw[i] < '@':
			if foreign {
				sample.WriteString(raw[start:min(i, start+enough)] + " ")
			}
			start = i + 1
			run = 0
			foreign = false
		case raw[i] >= utf8.RuneSelf:
			run++
			foreign = true
			longestRun = max(longestRun, run)
		default:
			run = 0
		}
	}
	return sample.String(), longestRun
}

// countMisfits counts the characters that a text in the alphabet would not have.
func countMisfits(text, alphabet string) int {
	count := 0
	previous := ' '
	for _, r := range text {
		switch {
		case r < utf8.RuneSelf || strings.ContainsRune("\u00a0€£°–—’“”„×", r):
		case !strings.ContainsRune(alphabet, unicode.ToLower(r)), unicode.IsUpper(r) && unicode.IsLower(previous):
			count++
		}
		previous = r
	}
	return count
}

// otherAlphabets lists the code pages of other alphabets with their commonest small letters.
var otherAlphabets = []struct{ name, commonLetters string }{
	{"windows-1251", "оаеинрсвлкті"}, {"windows-1253", "αάοόιίεέσςτνηρλκ"}, {"koi8-r", "оаеинрсвлкт"},
	{"windows-1255", "יוהלארתבמשנ"}, {"windows-1256", "اليمونرتبةد"},
}

// nonLatinPage names the code page of a script other than Latin, or returns "" if none fits.
func nonLatinPage(words string) string {
	const typical, possible = 0.6, 0.35 // shares of common letters; at random it is about a quarter
	best := ""
	highest := possible
	for _, page := range otherAlphabets {
		text, _ := decodeAs(words, page.name) // the names above are all known
		share := commonShare(text, page.commonLetters)
		if share > highest && !strings.ContainsRune(text, utf8.RuneError) {
			best = page.name
			highest = share
		}
	}
	if highest >= typical {
		return best
	}
	return cmp.Or(eastAsianPage(words), best)
}

// commonShare returns the share of common letters among the foreign characters of a text. Signs,
// and capitals inside a word, count against it.
func commonShare(text, common string) float64 {
	var score, count int
	previous := ' '
	for _, r := range text {
		switch {
		case r < utf8.RuneSelf:
			count--
		case !unicode.IsLetter(r) || unicode.IsUpper(r) && unicode.IsLower(previous):
			score--
		case strings.ContainsRune(common, unicode.ToLower(r)):
			score++
		}
		count++
		previous = r
	}
	return float64(score) / float64(count)
}

// eastAsianNames gives our name for each of chardet's code pages of two bytes a character.
var eastAsianNames = map[string]string{
	"Shift_JIS": "shift_jis", "EUC-JP": "euc-jp", "EUC-KR": "euc-kr", "GB-18030": "gb18030", "Big5": "big5",
}

// strictestFirst breaks chardet's ties, which are common on a few names. The fewer byte sequences
// a code page accepts, the more it means that the text decodes cleanly.
var strictestFirst = []string{"euc-kr", "shift_jis", "gb18030", "euc-jp", "big5"}

// eastAsianPage asks chardet for a code page of two bytes a character that decodes cleanly.
func eastAsianPage(words string) string {
	results, _ := chardet.NewTextDetector().DetectAll([]byte(words)) // an error means no results
	best := ""
	confidence := 0
	for _, result := range results {
		name := eastAsianNames[result.Charset]
		if name == "" {
			continue
		}
		text, err := decodeAs(words, name)
		if err != nil || strings.ContainsRune(text, utf8.RuneError) {
			continue
		}
		if name == "euc-kr" && strings.ContainsFunc(text, func(r rune) bool { return unicode.Is(unicode.Han, r) }) {
			continue // Korean is written in Hangul, so this is Chinese
		}

		stricter := slices.Index(strictestFirst, name) < slices.Index(strictestFirst, best)
		if result.Confidence > confidence || result.Confidence == confidence && stricter {
			best = name
			confidence = result.Confidence
		}
	}
	return best
}
