package export

import (
	"context"
	"slices"

	"rounds/io/internal/pdf"
)

// Sizes are in points.
const (
	// codeSide is 34 mm, which gives the densest code modules of 0.44 mm.
	codeSide = 96
	// codeGap is white, and four modules of a coarse code wide.
	codeGap = 10
	// The map is as high as it can be within these limits, without costing a further page.
	leastMapHeight, mostMapHeight, mapHeightStep = 200, 400, 10
)

func (p printer) addDriverPage(ctx context.Context, page driverPage) error {
	heading := p.driverHeading(page)
	stops, err := p.stopBlocks(ctx, page)
	if err != nil {
		return err
	}

	around := func(routeMap pdf.Block) pdf.Section {
		return p.section(page.name, slices.Concat(heading, []pdf.Block{routeMap}, stops))
	}
	pagesWith := func(mapHeight float64) int { return p.doc.Pages(around(spaced(pdf.Space(p.width, mapHeight)))) }
	fewest := pagesWith(leastMapHeight)
	height := float64(mostMapHeight)
	for height > leastMapHeight && pagesWith(height) > fewest {
		height -= mapHeightStep
	}

	picture, err := p.routeMap(page.route, int(routeMapWidth*height/p.width))
	if err != nil {
		return err
	}
	p.doc.Add(around(p.framed(picture, height)))
	return ctx.Err()
}

// driverHeading has a bar in the route's colour at its left.
func (p printer) driverHeading(page driverPage) []pdf.Block {
	const barWidth, indent = 5, 14
	texts := []pdf.Text{titleText(page.name)}
	for _, fact := range page.facts {
		texts = append(texts, plainText(fact))
	}
	texts = append(texts, alertText(page.alert))

	var lines []pdf.Box
	for _, text := range texts {
		lines = append(lines, p.doc.Lines(text, p.width-indent)...)
	}
	bar := p.doc.Fill(barWidth, min(pdf.Below(lines...).Height, p.height), page.colour)
	for i, line := range lines {
		lines[i] = pdf.Beside(pdf.Space(indent, 0), line)
	}
	lines[0] = lines[0].Over(bar)
	return pdf.Blocks(lines...)
}

// stopBlocks is the table of stops, with each QR code beside the first stop that it leads to.
func (p printer) stopBlocks(ctx context.Context, page driverPage) ([]pdf.Block, error) {
	stops := page.route.stops
	table := pdfTable(p, page.columns, stops)
	var withBanners []pdf.Row
	rowOf := make([]int, len(stops))
	for i, s := range stops {
		if s.beginsFold() {
			banner := pdf.Cell{Texts: []pdf.Text{strongText(foldText(s))}}
			withBanners = append(withBanners, pdf.Row{Cells: []pdf.Cell{banner}, Fill: shadeFill})
		}
		if s.foldSize > 0 {
			table.Rows[i].Fill = shadeFill
		}
		rowOf[i] = len(withBanners)
		withBanners = append(withBanners, table.Rows[i])
	}
	table.Rows = withBanners

	if len(page.links) > 0 {
		table.Margin = pdf.Margin{Width: codeGap + codeSide, Header: labelText("Scan for Google Maps")}
	}
	for _, link := range page.links {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		code, err := p.doc.Code(link.URL, codeSide)
		if err != nil {
			return nil, err
		}
		caption := p.doc.Paragraph(labelText(link.caption), codeSide)
		space := pdf.Space(0, codeGap/2)
		aside := pdf.Beside(pdf.Space(codeGap, 0), pdf.Below(space, caption, space, code, space))
		table.Rows[rowOf[link.First]].Aside = &aside
	}
	return p.doc.Table(table, p.width), nil
}
