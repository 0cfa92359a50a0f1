package sitelist

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"rounds/internal/job"
	"rounds/internal/names"
	"rounds/solver"
)

// Rename gives a place another name. A result stays the same one, unless its messages name the place.
func Rename(book *job.Book, place int, name string) (*job.Book, error) {
	name = names.Clean(name)
	if err := takeName(nameIndex(book.Network), name, place); err != nil {
		return nil, err
	}
	renamed := withNetwork(book, withPlace(book.Network, place, func(p *job.Place) {
		p.ListedAs = ListedAs(book.Network.Origin, *p, name)
		p.Name = name
	}))
	reword := rewording(book.Network, place, name)
	for _, s := range renamed.All() {
		s.Result = reworded(s.Result, reword)
	}
	return renamed, nil
}

// ListedAs returns the job.Place.ListedAs of a place that is getting another name.
func ListedAs(origin *job.Origin, place job.Place, name string) string {
	listed := cmp.Or(place.ListedAs, place.Name)
	isListed := func(e job.Entry) bool { return e.Name == listed }
	if origin == nil || listed == name || !slices.ContainsFunc(origin.Listing.Places, isListed) {
		return ""
	}
	return listed
}

// rewording returns a function that puts a place's new name into a sentence. It leaves alone a former
// name that may stand there for something else: a number, a short word or part of another name.
func rewording(network *job.Network, place int, name string) func(string) string {
	const shortest = 3
	former := network.Places[place].Name
	contains := func(p job.Place) bool { return p.Name != former && strings.Contains(p.Name, former) }
	word, err := regexp.Compile(`(^|[^\pL\pN])` + regexp.QuoteMeta(former) + `($|[^\pL\pN])`)
	if err != nil || len(former) < shortest || !strings.ContainsFunc(former, unicode.IsLetter) {
		return func(text string) string { return text }
	}
	longer := slices.DeleteFunc(slices.Clone(network.Places), func(p job.Place) bool { return !contains(p) })
	return func(text string) string {
		if slices.ContainsFunc(longer, func(p job.Place) bool { return strings.Contains(text, p.Name) }) {
			return text
		}
		return word.ReplaceAllString(text, "${1}"+strings.ReplaceAll(name, "$", "$$")+"${2}")
	}
}

func reworded(old *solver.Result, reword func(string) string) *solver.Result {
	if old == nil {
		return nil
	}
	r := *old
	r.Missed = slices.Clone(old.Missed)
	for i := range r.Missed {
		r.Missed[i].Reason = reword(r.Missed[i].Reason)
	}
	r.Advice = slices.Clone(old.Advice)
	for i := range r.Advice {
		r.Advice[i].Message = reword(r.Advice[i].Message)
	}
	r.Breaches = slices.Clone(old.Breaches)
	for i := range r.Breaches {
		r.Breaches[i].Message = reword(r.Breaches[i].Message)
		r.Breaches[i].Brief = reword(r.Breaches[i].Brief)
	}
	if slices.Equal(r.Missed, old.Missed) && slices.Equal(r.Advice, old.Advice) &&
		slices.Equal(r.Breaches, old.Breaches) {
		return old
	}
	return &r
}
