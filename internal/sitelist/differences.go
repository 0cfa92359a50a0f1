package sitelist

import (
	"cmp"
	"fmt"
	"slices"

	"rounds/internal/english"
)

// Differences are what TakeIn has changed.
type Differences struct {
	// New and Gone name places and vehicles. Renamed and Different are sentences.
	New, Gone, Renamed, Different []string
}

// None reports whether the files had nothing new to say.
func (d Differences) None() bool {
	return len(d.New)+len(d.Gone)+len(d.Renamed)+len(d.Different) == 0
}

// Summary counts them: "2 new, 1 renamed and 3 other changes".
func (d Differences) Summary() string {
	var parts []string
	for _, kind := range []struct {
		word  string
		items []string
	}{{"new", d.New}, {"gone", d.Gone}, {"renamed", d.Renamed}} {
		if len(kind.items) > 0 {
			parts = append(parts, english.Count(len(kind.items))+" "+kind.word)
		}
	}
	switch {
	case len(d.Different) > 0 && len(parts) > 0:
		parts = append(parts, english.Counted(len(d.Different), "other change"))
	case len(d.Different) > 0:
		parts = append(parts, english.Counted(len(d.Different), "change"))
	}
	return cmp.Or(english.List(parts, "and", len(parts)), "no changes")
}

// Sentences lists them all.
func (d Differences) Sentences() []string {
	var lists []string
	if len(d.New) > 0 {
		lists = append(lists, "New: "+english.List(d.New, "and", len(d.New))+".")
	}
	if len(d.Gone) > 0 {
		lists = append(lists, "Gone: "+english.List(d.Gone, "and", len(d.Gone))+".")
	}
	return slices.Concat(lists, d.Renamed, d.Different)
}

func (d *Differences) rename(former, now string) {
	d.Renamed = append(d.Renamed, fmt.Sprintf("%s is now called %s.", former, now))
}

func (d *Differences) add(format string, args ...any) {
	d.Different = append(d.Different, fmt.Sprintf(format, args...))
}

// change adds a sentence on a value, unless that is as it was.
func (d *Differences) change(subject, was, is string) {
	if was != is {
		d.add("%s was %s, and is now %s.", subject, was, is)
	}
}
