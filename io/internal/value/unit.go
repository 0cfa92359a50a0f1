package value

import (
	"regexp"
	"strings"

	"rounds/internal/when"
)

// A Unit is a unit of time, length, money or load.
type Unit uint8

// The units that are known by name. They are the first entries of the table.
const (
	NoUnit Unit = iota
	Minutes
	hoursUnit
	metres
)

// A family is a set of units that measure the same thing. Those after money convert to each other.
type family uint8

const (
	unconvertible family = iota // converts to nothing
	money
	time
	length
	weight
	volume
)

var units = [...]struct {
	symbol    string
	family    family
	size      float64 // in seconds, metres, kilograms or litres
	spellings string
}{
	NoUnit:    {},
	Minutes:   {"min", time, 60, when.MinuteNames},
	hoursUnit: {"h", time, 3600, when.HourNames},
	metres:    {"m", length, 1, "meter meters metre metres metro metros mtr м 米"},
	{"s", time, 1, when.SecondNames},
	{"days", time, 86400, when.DayNames},
	{"km", length, 1000, "kms kilometer kilometers kilometre kilometres kilómetros quilômetros км 公里"},
	{"mi", length, 1609.344, "mile miles"},
	{"ft", length, 0.3048, "feet foot"},
	{"yd", length, 0.9144, "yds yard yards"},
	{"nmi", length, 1852, "nm"},
	{"kg", weight, 1, "kgs kilo kilos кг 公斤 千克"},
	{"t", weight, 1000, "tonne tonnes ton tons tonnen tonelada toneladas tonnellate т тонн тонны 吨 噸"},
	{"lb", weight, 0.45359237, "lbs"},
	{"l", volume, 1, "litre litres liter liters litros"},
	{"m³", volume, 1000, "m3 cbm м3 м³ 立方米"},
	{"pallets", unconvertible, 1, "pallet"},
	{"visits", unconvertible, 1, "visit times x ×"},
	{"€", money, 1, "eur euro euros"},
	{"$", money, 1, "usd us$ dollar dollars"},
	{"£", money, 1, "gbp"},
	{"¥", money, 1, "jpy cny 円 元"},
	{"₹", money, 1, "inr rs"},
	{"₽", money, 1, "rub руб"},
	{"₩", money, 1, "krw"},
	{"₺", money, 1, "tl"},
	{"R$", money, 1, "brl"},
	{"Rp", money, 1, "idr"},
	{"zł", money, 1, "pln"},
	{"Kč", money, 1, "czk"},
	{"kr", money, 1, "sek nok dkk"},
	{"CHF", money, 1, ""},
	{"CAD", money, 1, "c$ ca$"},
	{"AUD", money, 1, "a$"},
	{"MXN", money, 1, "mx$"},
}

var unitByName = func() map[string]Unit {
	byName := map[string]Unit{}
	for i := len(units) - 1; i > 0; i-- { // backwards, so that the earlier meaning of a name wins
		for _, name := range strings.Fields(strings.ToLower(units[i].symbol) + " " + units[i].spellings) {
			byName[name] = Unit(i)
		}
	}
	return byName
}()

// String returns the unit's symbol, or "" for NoUnit.
func (u Unit) String() string { return units[u].symbol }

// Convert returns x in another unit, or x and false if the two measure different things.
func (u Unit) Convert(x float64, to Unit) (float64, bool) {
	from, target := units[u], units[to]
	switch {
	case u == to:
		return x, true
	case from.family != target.family || from.family <= money:
		return x, false
	}
	return x * from.size / target.size, true
}

// UnitNamed returns the unit that the whole text names, with or without brackets, or NoUnit.
func UnitNamed(text string) Unit {
	return unitByName[strings.ToLower(strings.Trim(text, "()[]. "))]
}

var headingWords = regexp.MustCompile(`[mм][3³]|[\pL\p{Sc}]+`)

// UnitIn returns the unit that a heading or a title names, as in "Distance (km)" or "time_s".
// It returns NoUnit if there is none or more than one.
func UnitIn(heading string) Unit {
	heading = strings.ToLower(heading)
	found := NoUnit
	for _, span := range headingWords.FindAllStringIndex(heading, -1) {
		before := heading[:span[0]]
		word := heading[span[0]:span[1]]
		unit := unitByName[word]
		if units[unit].family == unconvertible || strings.HasSuffix(before, "per ") {
			continue
		}
		if hasOtherMeanings(word) && !introducesUnit(before, word) {
			continue
		}

		if found != NoUnit && found != unit {
			return NoUnit
		}
		found = unit
	}
	return found
}

// hasOtherMeanings reports whether the name of a unit is also an ordinary word or a single letter.
func hasOtherMeanings(word string) bool {
	switch word {
	case "day", "days", "yard", "second", "metro", "mile", "foot", "mi":
		return true
	}
	return len(word) == 1 && word != "$"
}

// introducesUnit reports whether the text before a word marks it as a unit: "in m", "(m)" or "time_s".
func introducesUnit(before, word string) bool {
	if strings.HasSuffix(before, "_") {
		return word == "m" || word == "s" || word == "h" || word == "mi"
	}
	return strings.HasSuffix(before, " in ") || strings.HasSuffix(before, "(") || strings.HasSuffix(before, "[")
}

// Scaled reports whether the unit is one of several sizes of the same thing, as km is.
func (u Unit) Scaled() bool { return units[u].family > money }

// OfTravel reports whether travel can be measured in the unit: it is of time, length or money.
func (u Unit) OfTravel() bool { return units[u].family != unconvertible && !u.OfLoad() }

// OfLoad reports whether the unit is of weight or volume.
func (u Unit) OfLoad() bool { return units[u].family == weight || units[u].family == volume }
