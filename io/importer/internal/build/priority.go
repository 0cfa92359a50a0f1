package build

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"rounds/internal/field"
	"rounds/internal/phrase"
	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
	"rounds/io/importer/internal/travel"
	"rounds/io/internal/value"
)

// readPriorities reads what missing a visit weighs. People also rank from 1 down, start at 0 or use
// words, so it says how the column was read wherever that makes a difference.
func (r *siteReader) readPriorities(t SiteTable, column int) {
	var numbers, words []travel.PlaceRow
	for _, s := range t.Sites {
		switch class := t.Value(s.Row, column).Class; {
		case class == value.Blank, class == value.Missing, r.sites[s.Place].Depot:
		case class == value.Number:
			numbers = append(numbers, s)
		default:
			words = append(words, s)
		}
	}

	var weights map[int]float64
	unread := numbers
	if len(numbers) >= len(words) {
		weights = r.weighNumbers(SiteTable{Table: t.Table, Sites: numbers}, column)
		unread = words
	} else {
		weights, words = r.weighWords(SiteTable{Table: t.Table, Sites: words}, column)
		unread = append(unread, words...)
	}
	for v, weight := range weights {
		r.sites[v].Priority = weight
	}

	doubts := r.Log.Series()
	for _, s := range unread {
		t.Printed[column] = true
		message := report.Quote(t.Text(s.Row, column)) + " is not understood among these priorities, and counts as 1."
		doubts.Note(report.Warning, t.At(s.Row, column), message, "Use numbers throughout, or high, medium and low.")
	}
}

func (r *siteReader) weighNumbers(t SiteTable, column int) map[int]float64 {
	read := r.Values(t.Table, t.siteRows(), column, field.SitePriority.Value.Type)
	weights := map[int]float64{}
	for _, s := range t.Sites {
		weight, _ := read(s.Row).(float64)
		weights[s.Place] = max(weights[s.Place], weight)
	}
	levels := slices.Compact(slices.Sorted(maps.Values(weights)))
	if len(levels) == 0 {
		return nil
	}
	lowest, highest := levels[0], levels[len(levels)-1]
	if t.Roles[column] == role.Rank {
		for v, rank := range weights {
			weights[v] = highest + 1 - rank
		}
		return weights
	}

	if len(levels) > 1 && !t.Corrected(column) {
		r.Log.Add(report.Note{
			Kind:  report.Remark,
			Where: t.AtTop(column),
			Message: fmt.Sprintf("If visits must be left out, a priority of %s is kept before one of %s.",
				phrase.Number(highest), phrase.Number(lowest)),
			Offer: &report.Offer{
				Label: "Put " + phrase.Number(lowest) + " first", Table: t.ID, Role: t.Role,
				Columns: map[int]role.Column{column: role.Rank},
			},
		})
	}
	if lowest == 0 {
		r.weighZeros(t, column, weights, levels[1:])
	}
	return weights
}

// weighZeros keeps a 0 below all others, which it would not be as the 1 of an empty cell.
func (r *siteReader) weighZeros(t SiteTable, column int, weights map[int]float64, others []float64) {
	least := slices.Min(append(others, 1)) / 2
	first := slices.IndexFunc(t.Sites, func(s travel.PlaceRow) bool { return weights[s.Place] == 0 })
	for v, weight := range weights {
		if weight == 0 {
			weights[v] = least
		}
	}
	message := fmt.Sprintf("A priority of 0 is read as %s, the lowest, since every visit weighs something.",
		phrase.Number(least))
	r.Log.Warn(t.At(t.Sites[first].Row, column), message, "To leave a site out, give it 0 visits.")
}

// weighWords gives the lowest word in use the weight 1, and each higher one 1 more. A yes is high,
// and a no is low. It also returns the rows with other words.
func (r *siteReader) weighWords(t SiteTable, column int) (weights map[int]float64, unread []travel.PlaceRow) {
	levels := map[int]int{}
	wordOf := map[int]string{}
	for _, s := range t.Sites {
		text := t.Text(s.Row, column)
		level := header.PriorityLevel(text)
		if yes, isAnswer := value.YesOrNo(t.Cell(s.Row, column)); isAnswer && level == 0 {
			level = header.PriorityLevel(map[bool]string{true: "high", false: "low"}[yes])
		}
		if level == 0 {
			unread = append(unread, s)
			continue
		}
		levels[s.Place] = max(levels[s.Place], level)
		wordOf[level] = text
	}

	// An empty cell weighs 1, and is below a word for high even where that is the only one in use.
	inUse := slices.Sorted(maps.Keys(wordOf))
	first := 1
	if len(inUse) > 0 && inUse[0] >= header.PriorityLevel("high") {
		first = 2
	}
	weights = map[int]float64{}
	for v, level := range levels {
		weights[v] = float64(first + slices.Index(inUse, level))
	}

	var readings []string
	for i, level := range inUse {
		readings = append(readings, fmt.Sprintf("%s is %d", report.Quote(wordOf[level]), first+i))
	}
	if len(readings) > 0 {
		message := "The priorities are read as what a missed visit weighs: " + strings.Join(readings, ", ") + "."
		r.Log.Remark(t.AtTop(column), message, "")
	}
	return weights, unread
}
