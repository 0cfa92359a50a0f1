package sitelist

import (
	"maps"
	"slices"
	"strings"

	"rounds/internal/job"
	"rounds/internal/names"
)

// A matcher pairs the entries of a list with those that it had before, by one sign after another.
type matcher struct {
	former, now []job.Entry
	// to goes by former, and from by now.
	to, from Map
}

func newMatcher(former, now []job.Entry) *matcher {
	return &matcher{
		former: former, now: now,
		to: slices.Repeat(Map{Gone}, len(former)), from: slices.Repeat(Map{Gone}, len(now)),
	}
}

// MatchPlaces says what has become of each former place. It goes by name, and knows a renamed place
// by an id, a position, its details or a slight change of spelling. Failing those, it is the one that
// has taken over its row, if nothing known of the two differs.
func MatchPlaces(former, now []job.Entry) Map {
	m := newMatcher(former, now)
	m.pairPlaces()
	m.pairRows(func(a, b job.Entry) bool {
		for key, value := range a.Values {
			if other, known := b.Values[key]; known && other != value {
				return false
			}
		}
		return true
	})
	return m.to
}

func (m *matcher) pairPlaces() {
	m.pairBy(func(e job.Entry) string { return names.Key(e.Name) })
	if !slices.Contains(m.to, Gone) || !slices.Contains(m.from, Gone) {
		return
	}
	var details []string
	for _, key := range m.detailKeys() {
		switch {
		case !identifies(m.former, key) || !identifies(m.now, key):
			details = append(details, key)
		case m.isSteady(key):
			m.pairBy(func(e job.Entry) string { return e.Values[key] })
		}
	}
	m.pairBy(func(e job.Entry) string { return e.Values[positionKey] })
	m.pairBy(func(e job.Entry) string { return names.Loose(e.Name) })

	// Details that others have too, such as a town, say nothing.
	allDetails := func(e job.Entry) string { return joined(e, details) }
	count := map[string]int{}
	for _, e := range m.former {
		count[allDetails(e)]++
	}
	m.pairBy(func(e job.Entry) string {
		if count[allDetails(e)] > 1 {
			return ""
		}
		return allDetails(e)
	})
}

// matchFleets is MatchPlaces for vehicles.
func matchFleets(former, now []job.Entry) Map {
	m := newMatcher(former, now)
	m.pairBy(func(e job.Entry) string { return names.Key(e.Name) })
	m.pairRows(func(a, b job.Entry) bool { return maps.Equal(a.Values, b.Values) })
	m.pairBy(func(e job.Entry) string { return joined(e, slices.Sorted(maps.Keys(e.Values))) })
	m.pairRows(func(a, b job.Entry) bool { return true })
	return m.to
}

// joined returns some of an entry's values as one text, which is empty if they all are.
func joined(e job.Entry, keys []string) string {
	var text strings.Builder
	for _, key := range keys {
		if value := e.Values[key]; value != "" {
			text.WriteString(key + "\x00" + value + "\x00")
		}
	}
	return text.String()
}

func (m *matcher) pair(former, now int) {
	m.to[former] = now
	m.from[now] = former
}

// pairBy pairs two entries that are left if they, and no others that are left, have the same sign.
func (m *matcher) pairBy(sign func(job.Entry) string) {
	left := func(entries []job.Entry, partners Map) map[string][]int {
		bySign := map[string][]int{}
		for i, e := range entries {
			if partners[i] == Gone {
				bySign[sign(e)] = append(bySign[sign(e)], i)
			}
		}
		delete(bySign, "")
		return bySign
	}
	now := left(m.now, m.from)
	for text, former := range left(m.former, m.to) {
		if len(former) == 1 && len(now[text]) == 1 {
			m.pair(former[0], now[text][0])
		}
	}
}

// pairRows pairs the entries that are left, where both come first or follow two that are paired.
func (m *matcher) pairRows(alike func(former, now job.Entry) bool) {
	next := 0
	for a := range m.former {
		if m.to[a] == Gone && next < len(m.now) && m.from[next] == Gone && alike(m.former[a], m.now[next]) {
			m.pair(a, next)
		}
		if m.to[a] != Gone {
			next = m.to[a] + 1
		}
	}
}

func (m *matcher) detailKeys() []string {
	keys := map[string]bool{}
	for _, e := range m.now {
		for key := range e.Values {
			if strings.HasPrefix(key, detailPrefix) {
				keys[key] = true
			}
		}
	}
	return slices.Sorted(maps.Keys(keys))
}

// identifies reports whether most entries have a value under a key, and no two the same.
func identifies(entries []job.Entry, key string) bool {
	seen := map[string]bool{}
	for _, e := range entries {
		if value := e.Values[key]; seen[value] {
			return false
		} else if value != "" {
			seen[value] = true
		}
	}
	return 2*len(seen) > len(entries)
}

// isSteady reports whether no value under a key has passed from one paired entry to another entry, as
// the numbers of the rows do.
func (m *matcher) isSteady(key string) bool {
	owner := map[string]int{}
	for b, e := range m.now {
		if value := e.Values[key]; value != "" {
			owner[value] = b
		}
	}
	for a, e := range m.former {
		if b, ok := owner[e.Values[key]]; ok && b != m.to[a] && (m.to[a] != Gone || m.from[b] != Gone) {
			return false
		}
	}
	return true
}

// pairByCosts pairs the places that are left by their costs to some that are paired. Rows gives each
// former entry's place in the former network, or Gone.
func (m *matcher) pairByCosts(former *job.Network, rows Map, now *job.Network) {
	const fewest, most = 2, 50
	var formerColumns, nowColumns []int
	for a, b := range m.to {
		if b != Gone && rows[a] != Gone && former.Places[rows[a]].Estimated == 0 && len(nowColumns) < most {
			formerColumns = append(formerColumns, rows[a])
			nowColumns = append(nowColumns, b)
		}
	}
	if len(nowColumns) < fewest {
		return
	}

	signs := func(network *job.Network, rows Map, columns []int, partners Map) []job.Entry {
		entries := make([]job.Entry, len(rows))
		for i, u := range rows {
			for k := 0; k < len(columns) && u != Gone && partners[i] == Gone; k++ {
				entries[i].Name += numberText(network.Costs[u][columns[k]]) + " "
			}
		}
		return entries
	}
	byCosts := matcher{
		former: signs(former, rows, formerColumns, m.to), to: m.to,
		now: signs(now, Without(len(m.now)), nowColumns, m.from), from: m.from,
	}
	byCosts.pairBy(func(e job.Entry) string { return e.Name })
}
