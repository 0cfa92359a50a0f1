package importer

import (
	"context"
	"path/filepath"
	"runtime"

	"rounds/internal/job"
	"rounds/io/importer/internal/build"
	"rounds/io/importer/internal/cells"
	"rounds/io/importer/internal/load"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/restore"
	"rounds/io/importer/internal/table"
	"rounds/io/importer/internal/travel"
	"rounds/io/internal/roads"
)

// A Result is what Read made of the sources.
type Result struct {
	// Book is nil if Read returned an error.
	Book *job.Book
	// Notes holds the warnings, then the remarks. There are few, however large the input.
	Notes []Note
	// Tables describes everything that was found, used or not.
	Tables []Table
	// CostOptions lists the values that Choices.Costs can take, and Costs is the one in use.
	CostOptions []string
	Costs       string
	// Saved says that the only source is a workbook written by package workbook,
	// so that saving over it loses nothing.
	Saved bool
}

// Progress says how far a long task has come.
type Progress struct {
	// Stage is a phrase such as "Reading week.xlsx".
	Stage string
	// Done runs from 0 to 1.
	Done float64
}

// Read joins the sources, given in any order, into one book. The result is never nil: beside an
// error it describes as much as was understood. The error is an *InputError, a *ChoiceError or
// that of the context. Progress, which may be nil, is called on the caller's goroutine, at most
// about a hundred times a stage.
func Read(ctx context.Context, sources []Source, choices Choices, progress func(Progress)) (*Result, error) {
	log := newLog(ctx, progress)
	result := runStages(log, sources, choices)
	result.Notes = notesOf(log.Notes())
	if err := failure(ctx, log); err != nil {
		result.Book = nil
		result.Saved = false
		return result, err
	}
	// The collector still budgets for the files' text, and would let a search pile up as much again.
	const many = 1000
	if len(result.Book.Network.Places) >= many {
		runtime.GC()
	}
	return result, nil
}

func newLog(ctx context.Context, progress func(Progress)) *report.Log {
	return report.NewLog(ctx, func(stage string, done float64) {
		if progress != nil {
			progress(Progress{Stage: stage, Done: done})
		}
	})
}

// runStages goes on for as long as the faults so far leave something to learn.
func runStages(log *report.Log, sources []Source, choices Choices) *Result {
	tables, work := findTables(log, sources, choices)
	result := &Result{Saved: work.AllOurs() && len(sources) == 1}
	if !log.Failed() {
		reader := cells.Reader{Log: log, Decimal: choices.Decimal}
		costs := travel.Read(reader, tables, choices.Costs)
		result.CostOptions = costs.Options
		result.Costs = costs.InUse
		if !log.Cancelled() && (len(costs.Places.List) > 0 || !log.Failed()) {
			result.Book = complete(build.Book(reader, tables, costs), work, choices)
		}
	}
	for _, t := range tables {
		result.Tables = append(result.Tables, describe(t))
	}
	return result
}

func findTables(log *report.Log, sources []Source, choices Choices) ([]*table.Table, *restore.Work) {
	set := &table.Set{Corrections: choices.corrections()}
	work := restore.NewWork(log)
	for _, source := range sources {
		grids, ok := load.Grids(log, load.Source(source), choices.Encoding)
		if !ok {
			continue
		}
		before := len(set.Tables)
		for _, g := range work.Take(grids, set) {
			set.AddSheet(load.Unpack(log, g))
		}
		if len(set.Tables) == before && !log.Failed() {
			where := report.Location{File: filepath.Base(source.Name)}
			log.Fault(where, "The file is empty.", "Check that it was saved completely.")
		}
	}
	if len(sources) == 0 {
		log.Fault(report.Location{}, "No file was given.", "Name a workbook or a CSV file.")
	}
	return set.Tables, work
}

// complete adds any saved work to a draft, and reviews the whole.
func complete(draft *build.Draft, work *restore.Work, choices Choices) *job.Book {
	work.RestoreSetups(draft.Book, draft.Fields)
	if !draft.Fields.Log.Failed() {
		draft.Review(choices.FillRoads)
		work.RestorePlans(draft.Book, &draft.Fields.Places.Index)
	}
	return draft.Book
}

// failure returns the error that a log adds up to, or nil.
func failure(ctx context.Context, log *report.Log) error {
	switch q := log.Question; {
	case ctx.Err() != nil:
		return ctx.Err()
	case q != nil: // before the faults, since its answer may remove some
		return &ChoiceError{
			Question: Question(q.Topic),
			Where:    Location(q.Where),
			Message:  q.Message,
			Options:  q.Options,
			Labels:   q.Labels,
		}
	case len(log.Faults) > 0:
		return &InputError{Faults: notesOf(log.Faults), More: log.MoreFaults}
	}
	return nil
}

func notesOf(logged []report.Note) []Note {
	var notes []Note
	for _, n := range logged {
		notes = append(notes, Note{
			Kind:    NoteKind(n.Kind),
			Where:   Location(n.Where),
			Message: n.Message,
			Remedy:  n.Remedy,
		})
	}
	return notes
}

// FillRoads returns a copy of the network in which each pair without a road costs as much as
// the shortest way through other places, and the number of pairs so filled. Pairs that no way
// joins stay without a road, and no given cost changes. The only error is that of the context.
func FillRoads(ctx context.Context, network *job.Network, progress func(Progress)) (*job.Network, int, error) {
	costs, count, err := roads.Fill(network.Costs, newLog(ctx, progress).Stage(travel.FillingStage))
	if err != nil {
		return nil, 0, err
	}
	filled := *network
	filled.Costs = costs
	return &filled, count, nil
}
