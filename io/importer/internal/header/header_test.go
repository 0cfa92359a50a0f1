package header

import (
	"slices"
	"strings"
	"testing"

	"rounds/internal/field"
	"rounds/io/importer/internal/role"
)

func TestParse(t *testing.T) {
	for text, want := range map[string]string{
		"serviceTime_min":  "service time",
		"Distance in km":   "distance",
		"Größe (m³)":       "grosse",
		"Kundenname":       "kunden name",
		"Fahrzeugsgewicht": "fahrzeug gewicht",
		"客户名称":             "客户 名称",
		"Platform":         "platform", // "plat" and "form" are no words of ours
	} {
		if got := strings.Join(Parse(text), " "); got != want {
			t.Errorf("%s is %q, not %q", text, got, want)
		}
	}
}

// Each of these has a word of some role, in a header that means something else.
func TestOtherWordsChangeWhatAHeaderMeans(t *testing.T) {
	for _, text := range []string{
		"Contact name", "Phone number", "lat_error", "Long description", "Last visit", "Service start time",
		"Weight limit", "Day", "Postal code", "Дата последнего посещения",
	} {
		if got := SiteRole(text); got != role.Detail {
			t.Errorf("%s is taken for %s", text, got)
		}
	}
}

// A list whose name is misspelt in some language would be left out without a word.
func TestEveryListIsOneThatEnglishExplains(t *testing.T) {
	english, _ := wordFiles.ReadFile("words/en.txt")
	for name := range lists {
		if !strings.Contains(string(english), "\n"+name+":") {
			t.Errorf("en.txt has no list %q", name)
		}
		holder, key, ofField := strings.Cut(name, ".")
		declared := holder == "site" && field.Sites.ByKey(key) != nil ||
			holder == "vehicle" && field.Vehicles.ByKey(key) != nil
		if ofField && !declared {
			t.Errorf("there is no field for the list %q", name)
		}
	}
}

func TestNoWordStandsForTwoRoles(t *testing.T) {
	for _, spellings := range [][]spelling{siteSpellings, vehicleSpellings} {
		for _, own := range spellings {
			for word := range own.words.whole {
				if slices.ContainsFunc(
					spellings,
					func(s spelling) bool { return s.role != own.role && s.words.has(word) },
				) {
					t.Errorf("%q stands for %s and for another role", word, own.role)
				}
			}
		}
	}
}
