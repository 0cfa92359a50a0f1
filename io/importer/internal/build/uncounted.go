package build

import (
	"fmt"

	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
)

// noteUncounted says where the visits come from, if not all from a column of them.
func (r *siteReader) noteUncounted(derived bool) {
	switch blank := r.demand.uncounted; {
	case r.Log.Failed():
	case len(blank) > 0:
		message := fmt.Sprintf("No visits are given for %s, so %s one.",
			r.Places.Names(blank), report.Plural(len(blank), "it gets", "each gets"))
		r.Log.Warn(r.demand.needs[blank[0]].blankAt, message, "Enter the number, or 0 to leave a site out.")
	case r.hasVisits || len(r.lists) == 0:
	case derived:
		r.Log.Remark(r.lists[0].AtSheet(), "There is no Visits column, so each day or numbered time that a site "+
			"lists is a visit. A site that lists none gets one.", "")
	default:
		r.Log.Add(r.oneVisitEach())
	}
}

// oneVisitEach returns the note for lists without visits. It offers a column that may hold them after all.
func (r *siteReader) oneVisitEach() report.Note {
	note := report.Note{
		Kind:    report.Remark,
		Where:   r.lists[0].AtSheet(),
		Message: "There is no Visits column, so every site gets one visit.",
	}
	for _, t := range r.lists {
		if columns := t.Columns.Where(t.MayCountVisits); len(columns) > 0 {
			label := t.ColumnLabel(columns[0])
			note.Kind = report.Warning
			note.Where = t.AtTop(columns[0])
			note.Remedy = "If " + label + " says how often to go there, read it as visits."
			note.Offer = &report.Offer{
				Label: "Read " + label + " as visits",
				Table: t.ID, Role: t.Role, Columns: map[int]role.Column{columns[0]: role.Visits},
			}
			break
		}
	}
	return note
}
