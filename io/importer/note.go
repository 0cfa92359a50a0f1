package importer

import (
	"fmt"
	"strings"
)

// A Location points into a source. Any part may be empty.
type Location struct {
	// File is the source's name without its folder. Sheet is empty for a text file.
	File, Sheet string
	// Cell is a cell or a range, such as "B7" or "A1:K11".
	Cell string
}

// String returns the location as messages give it: week.xlsx, sheet Costs, cell B7.
func (l Location) String() string {
	var parts []string
	if l.File != "" {
		parts = append(parts, l.File)
	}
	if l.Sheet != "" {
		parts = append(parts, "sheet "+l.Sheet)
	}
	if strings.Contains(l.Cell, ":") {
		parts = append(parts, "cells "+l.Cell)
	} else if l.Cell != "" {
		parts = append(parts, "cell "+l.Cell)
	}
	return strings.Join(parts, ", ")
}

// A Note is something that the user should know about the input.
type Note struct {
	Kind  NoteKind
	Where Location
	// Message and Remedy are sentences. Remedy is empty if there is nothing to do.
	Message, Remedy string
	// Offer is a way to settle the matter without editing the sources, or nil.
	Offer *Offer
}

// String returns the note on one line.
func (n Note) String() string {
	text := strings.TrimSpace(n.Message + " " + n.Remedy)
	if where := n.Where.String(); where != "" {
		return where + ": " + text
	}
	return text
}

// NoteKind lets a program rank a Note and offer its remedy.
type NoteKind int

// The values of NoteKind.
const (
	// Remark says how something was read.
	Remark NoteKind = iota
	// Warning points at a likely mistake in the input.
	Warning
	// MissingRoads says that some pairs have no road and that FillRoads would give them one.
	MissingRoads
	// GuessedEncoding says which code page was assumed. Choices.Encoding overrides it.
	GuessedEncoding
	// Edited reports how a saved workbook differs from what was saved.
	Edited
	// Fault is the kind of the notes in an InputError.
	Fault
	// LikelyDepot says that there is no depot, and offers a place that is called like one.
	LikelyDepot
	// LikelyCalendar says that visits are per week or month but planned without days, and offers a calendar.
	LikelyCalendar
)

// An InputError lists everything that must be mended before the sources can be read.
type InputError struct {
	Faults []Note
	// More counts the faults that were left out of a very long list.
	More int
}

// Error returns the faults, one on a line.
func (e *InputError) Error() string {
	var lines []string
	for _, fault := range e.Faults {
		lines = append(lines, fault.String())
	}
	if e.More > 0 {
		lines = append(lines, fmt.Sprintf("… and %d more.", e.More))
	}
	return strings.Join(lines, "\n")
}

// A ChoiceError reports that the sources can be read in several ways.
// Read them again with [Choices.Answer].
type ChoiceError struct {
	Question Question
	Where    Location
	// Message says what is open and asks the question, without listing the options.
	Message string
	Options []string
	// Labels, parallel to Options, describe them to the user.
	Labels []string
}

// Error returns the question and the options.
func (e *ChoiceError) Error() string {
	return Note{Where: e.Where, Message: e.Message}.String() + "\n  " + strings.Join(e.Labels, "\n  ")
}
