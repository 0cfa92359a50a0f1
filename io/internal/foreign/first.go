package foreign

import (
	"archive/zip"
	"regexp"
	"slices"
	"strings"
)

// The first release did not seal its workbooks, so they are known by how it wrote them. A
// spreadsheet program writes the whole archive anew when it saves, and keeps none of these marks.

var (
	firstReleaseParts = regexp.MustCompile(`^(\[Content_Types]\.xml|_rels/\.rels|docProps/(app|core)\.xml|xl/(` +
		`workbook\.xml|_rels/workbook\.xml\.rels|styles\.xml|theme/theme1\.xml|worksheets/sheet\d+\.xml|` +
		// An export has a map and a table with filter buttons.
		`worksheets/_rels/sheet\d+\.xml\.rels|drawings/drawing1\.xml|drawings/_rels/drawing1\.xml\.rels|` +
		`media/image1\.png))$`)

	// Even the library that streamed such a sheet spells this differently once it has edited it.
	streamedRow = regexp.MustCompile(`<sheetData><row r="1" ht="[\d.]+" customHeight="1">`)
)

const firstReleaseAuthors = "<dc:creator>Rounds</dc:creator><lastModifiedBy></lastModifiedBy>"

func fromFirstRelease(a archive, found survey) bool {
	marked := a.Comment == "" &&
		strings.Contains(a.text("docProps/core.xml", mostBytes), firstReleaseAuthors) &&
		!slices.ContainsFunc(a.File, func(part *zip.File) bool { return !isFirstReleasePart(a, part) })
	for kind := range found.sheetsWith {
		if kind != drawings && kind != links && kind != filters {
			return false
		}
	}
	return marked
}

func isFirstReleasePart(a archive, part *zip.File) bool {
	undated := part.ModifiedDate == 0 && len(part.Extra) == 0 // Modified would hide a date of 0
	if !undated || !firstReleaseParts.MatchString(part.Name) {
		return false
	}
	const headBytes = 1 << 20 // before the rows come only the widths of the columns
	return !strings.HasPrefix(part.Name, "xl/worksheets/sheet") || streamedRow.MatchString(a.text(part.Name, headBytes))
}
