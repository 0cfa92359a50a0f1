package spreadsheet

import (
	"strings"
	"testing"
)

func TestODSValues(t *testing.T) {
	const from1904 = `<calculation-settings><null-date date-value="1904-01-01"/></calculation-settings>`
	for name, c := range map[string]struct{ before, attributes, want string }{
		"date and time":   {"", `value-type="date" date-value="2024-01-05T14:29:59.999"`, "A1@2024-01-05 14:30"},
		"midnight":        {"", `value-type="date" date-value="2024-01-05T00:00:00+01:00"`, "A1@2024-01-05"},
		"date from 1904":  {from1904, `value-type="date" date-value="2024-01-05"`, "A1@2024-01-05"},
		"shown as a time": {"", `value-type="time" time-value="PT1087116H00M00S"`, "A1@2024-01-05 12:00"},
		"time from 1904":  {from1904, `value-type="time" time-value="PT1052028H00M00S"`, "A1@2024-01-05 12:00"},
		"whole days":      {"", `value-type="time" time-value="P1D"`, "A1⏱1"},
		"every part":      {"", `value-type="time" time-value="P0Y0M1DT6H0M0S"`, "A1⏱1.25"},
		"truth as 0":      {"", `value-type="boolean" boolean-value="0"`, `A1"false`},
	} {
		checkShown(t, name, odsRowWith(t, c.before, "<table-cell "+c.attributes+"/>"), c.want)
	}
}

func TestODSText(t *testing.T) {
	for name, c := range map[string]struct{ content, want string }{
		"a comment inside": {"<p>Mi<annotation><p>hint</p></annotation>ll</p>", "Mill"},
		"a drawing":        {"<frame><text-box><p>hint</p></text-box></frame><p>Mill</p>", "Mill"},
		"a phonetic hint":  {"<p><ruby><ruby-base>東京</ruby-base><ruby-text>トウ</ruby-text></ruby></p>", "東京"},
		"indented XML":     {"<p>Old\n\t\t<a>Mill</a></p>", "Old Mill"},
		"a heading":        {"<h>Mill</h>", "Mill"},
		"a list":           {"<list><list-item><p>a</p></list-item><list-item><p>b</p></list-item></list>", "a\nb"},
		"a nested table":   {"<table><table-row><table-cell><p>Mill</p></table-cell></table-row></table>", "Mill"},
		"endless text": {
			"<p>a" + strings.Repeat(`<s c="100"/>`, longestText/99) + "</p><table><table-row/></table>", "a",
		},
	} {
		cells := "<table-cell>" + c.content + "</table-cell><table-cell><p>next</p></table-cell>"
		checkShown(t, name, odsRowWith(t, "", cells), `A1"`+c.want+` B1"next`)
	}
}

func TestODSCoveredCellsInRepeatedRows(t *testing.T) {
	file := odsWith(t, `<table><table-row number-rows-repeated="2">
		<table-cell number-columns-spanned="3"><p>a</p></table-cell>
		<covered-table-cell number-columns-repeated="2"><p>hidden</p></covered-table-cell>
		<table-cell><p>b</p></table-cell></table-row></table>`)
	checkShown(t, "covered", file, `A1"a B1"a C1"a D1"b A2"a B2"a C2"a D2"b`)
}

func TestODSCopiesOfLinkedDataAreNoSheets(t *testing.T) {
	const rows = "<table-row><table-cell><p>copy</p></table-cell></table-row>"
	before := `<table name="'file:///old.ods'#Costs">` + rows + "</table>" +
		"<dde-links><dde-link><table>" + rows + "</table></dde-link></dde-links>"
	checkShown(t, "links", odsRowWith(t, before, "<table-cell><p>own</p></table-cell>"), `A1"own`)
}
