package sitelist

import (
	"maps"
	"math"
	"slices"

	"rounds/internal/job"
	"rounds/internal/names"
)

// TakeIn returns the present book with what has changed in the user's files, which fresh was just read
// from. It compares them with the Listing of the present Origin, so all that was changed only in Rounds
// stays: values, names, and places or vehicles added or deleted. Where both have changed, the files win.
// Without an Origin they win throughout, except in columns that they do not have.
//
// Places and vehicles keep their order, with new ones last. A scenario whose problem is the same keeps
// its Result, and any other gets a Draft. The book has the Origin and the Warnings of fresh.
func TakeIn(present, fresh *job.Book) (*job.Book, Differences, error) {
	t := &intake{present: present, fresh: fresh, listed: ListingOf(fresh)}
	if origin := present.Network.Origin; origin != nil && origin.Listing.Places != nil {
		t.base = origin.Listing
	} else {
		t.base = assumedListing(present, t.listed)
	}
	t.linkPlaces()
	t.mergePlaces()
	if err := t.mergeTravel(); err != nil {
		return nil, Differences{}, err
	}

	book := withNetwork(present, t.network)
	book.Warnings = fresh.Warnings
	for _, s := range book.All() {
		t.mergeScenario(s)
	}
	t.addScenarios(book)
	return book, t.differences, nil
}

// An intake is a merge of three lists: the present one, the fresh one, and the base that both come from.
type intake struct {
	present, fresh *job.Book
	// listed is the listing of fresh.
	base, listed job.Listing

	// links has one for each place of the new network. The maps lead there.
	links                  []link
	fromPresent, fromFresh Map
	// formerNames is the fresh network with the names of the base, so that a depot that was renamed is
	// not taken for another.
	formerNames *job.Network

	network *job.Network
	// sameTravel says that the new network has the present one's places and tables.
	sameTravel  bool
	differences Differences
}

// A link has the index of one place or vehicle in each list, or Gone.
type link struct{ present, base, fresh int }

// assumedListing stands in for the base of a book that has none. It is the book's own, without the
// values of a kind that the files do not give.
func assumedListing(present *job.Book, fresh job.Listing) job.Listing {
	base := ListingOf(present)
	base.Settings = fresh.Settings
	base.Travel = ""
	keepGiven := func(entries, others []job.Entry) {
		given := keysIn(others)
		for _, e := range entries {
			maps.DeleteFunc(e.Values, func(key, _ string) bool { return !given[key] })
		}
	}
	keepGiven(base.Places, fresh.Places)
	keepGiven(base.Vehicles, fresh.Vehicles)
	return base
}

func keysIn(entries []job.Entry) map[string]bool {
	keys := map[string]bool{}
	for _, e := range entries {
		for key := range e.Values {
			keys[key] = true
		}
	}
	return keys
}

// linkPlaces settles which places there are.
func (t *intake) linkPlaces() {
	present := t.present.Network
	baseToPresent := t.findListed()
	m := newMatcher(t.base.Places, t.listed.Places)
	m.pairPlaces()
	m.pairByCosts(present, baseToPresent, t.fresh.Network)

	pairAdded := func(presentToFresh, freshToPresent Map) {
		added := matcher{former: Entries(present), now: t.listed.Places, to: presentToFresh, from: freshToPresent}
		added.pairPlaces()
	}
	t.links = linked(baseToPresent, m.to, len(present.Places), len(t.listed.Places), pairAdded)
	t.fromPresent, t.fromFresh = mapsOf(t.links, len(present.Places), len(t.listed.Places))
	for v, place := range present.Places {
		if t.fromPresent[v] == Gone {
			t.differences.Gone = append(t.differences.Gone, place.Name)
		}
	}

	t.formerNames = new(*t.fresh.Network)
	t.formerNames.Places = slices.Clone(t.formerNames.Places)
	for b, f := range m.to {
		if f != Gone {
			t.formerNames.Places[f].Name = t.base.Places[b].Name
		}
	}
}

// findListed maps the places of the base to the present ones.
func (t *intake) findListed() Map {
	var index names.Index
	places := t.present.Network.Places
	for v, place := range places {
		if place.ListedAs != "" && t.present.Network.Origin != nil {
			index.Add(place.ListedAs, v)
		}
	}
	for v, place := range places {
		if place.ListedAs == "" || t.present.Network.Origin == nil {
			index.Add(place.Name, v)
		}
	}

	to := slices.Repeat(Map{Gone}, len(t.base.Places))
	for b, entry := range t.base.Places {
		if v, ok := index.Exact(entry.Name); ok {
			to[b] = v
		}
	}
	return to
}

// linked returns the merged list: what is present unless the files have dropped it, and then what is
// new in them. pairAdded pairs what has been added to both, among the indices that it finds Gone.
func linked(baseToPresent, baseToFresh Map, present, fresh int, pairAdded func(to, from Map)) []link {
	const deleted = math.MaxInt // on the other side, and so not to be paired
	across := func(baseToHere, baseToThere Map, length int) Map {
		to := baseToHere.Inverse(length)
		for i, b := range to {
			if b != Gone && baseToThere[b] == Gone {
				to[i] = deleted
			} else if b != Gone {
				to[i] = baseToThere[b]
			}
		}
		return to
	}
	to, from := across(baseToPresent, baseToFresh, present), across(baseToFresh, baseToPresent, fresh)
	pairAdded(to, from)

	var links []link
	for p, b := range baseToPresent.Inverse(present) {
		if to[p] != deleted {
			links = append(links, link{present: p, base: b, fresh: to[p]})
		}
	}
	for f := range fresh {
		if from[f] == Gone {
			links = append(links, link{present: Gone, base: Gone, fresh: f})
		}
	}
	return links
}

func mapsOf(links []link, present, fresh int) (fromPresent, fromFresh Map) {
	toPresent, toFresh := make(Map, len(links)), make(Map, len(links))
	for i, l := range links {
		toPresent[i] = l.present
		toFresh[i] = l.fresh
	}
	return toPresent.Inverse(present), toFresh.Inverse(fresh)
}

// entryAt returns an empty entry for Gone.
func entryAt(entries []job.Entry, i int) job.Entry {
	if i == Gone {
		return job.Entry{}
	}
	return entries[i]
}

// changed reports whether the files have a new value for a place.
func (t *intake) changed(l link, key string) bool {
	return l.fresh != Gone && t.listed.Places[l.fresh].Values[key] != entryAt(t.base.Places, l.base).Values[key]
}
