package export

import (
	"context"
	"image/color"
	"io"
	"slices"
	"strings"

	"rounds/io/internal/pdf"
	"rounds/io/internal/printout"
)

// PDF writes pages to print: a summary for the dispatcher, and then for each driver and day the map,
// the stops, and QR codes that open them in a phone's navigation app.
func PDF(ctx context.Context, w io.Writer, plan Plan) error {
	c, err := plan.check()
	if err != nil {
		return err
	}
	width, height := c.Paper.size()
	p := printer{report: newReport(c), doc: pdf.New(c.title(), width, height)}
	p.width, p.height = p.doc.Room()

	if err := p.addSummary(); err != nil {
		return err
	}
	for i, route := range p.routes {
		if err := p.addDriverPage(ctx, p.driverPage(route)); err != nil {
			return err
		}
		p.reportProgress(i+1, len(p.routes))
	}
	return p.doc.Write(w)
}

// A printer lays a report out on pages.
type printer struct {
	*report
	doc *pdf.Document
	// width and height are those of a page within its margins, in points.
	width, height float64
}

// Pages have dark text and light lines on white, which suits a cheap printer.
var (
	ink        = color.RGBA{R: 0x11, G: 0x18, B: 0x27, A: 0xff}
	faintInk   = color.RGBA{R: 0x4b, G: 0x55, B: 0x63, A: 0xff}
	alertInk   = color.RGBA{R: 0xb3, G: 0x26, B: 0x1e, A: 0xff}
	ruleInk    = color.RGBA{R: 0xb8, G: 0xc0, B: 0xcc, A: 0xff}
	headerFill = color.RGBA{R: 0xe4, G: 0xe9, B: 0xf0, A: 0xff}
	shadeFill  = color.RGBA{R: 0xed, G: 0xf0, B: 0xf4, A: 0xff}
)

// gap, in points, stands between the parts of a page.
const gap = 10

func titleText(words string) pdf.Text  { return pdf.Text{Words: words, Size: 20, Bold: true, Ink: ink} }
func leadText(words string) pdf.Text   { return pdf.Text{Words: words, Size: 12, Bold: true, Ink: ink} }
func strongText(words string) pdf.Text { return pdf.Text{Words: words, Size: 10, Bold: true, Ink: ink} }
func plainText(words string) pdf.Text  { return pdf.Text{Words: words, Size: 10, Ink: ink} }
func smallText(words string) pdf.Text  { return pdf.Text{Words: words, Size: 9, Ink: ink} }
func labelText(words string) pdf.Text  { return pdf.Text{Words: words, Size: 8.5, Bold: true, Ink: ink} }
func noteText(words string) pdf.Text   { return pdf.Text{Words: words, Size: 8.5, Ink: faintInk} }

// alertText is bold as well as red, to show in black and white.
func alertText(words string) pdf.Text {
	return pdf.Text{Words: words, Size: 9.5, Bold: true, Ink: alertInk}
}

func (p printer) lines(text pdf.Text) []pdf.Block { return pdf.Blocks(p.doc.Lines(text, p.width)...) }

func (p printer) section(name string, blocks []pdf.Block) pdf.Section {
	// The credit comes first, where a long title cannot push it off the page.
	footer := noteText(p.credit() + "\n" + p.title() + pdf.Separator + name)
	footer.Size = 7.5
	return pdf.Section{Name: name, Blocks: blocks, Continued: leadText(name + " · continued"), Footer: footer}
}

// framed returns a PNG image across the page.
func (p printer) framed(picture []byte, height float64) pdf.Block {
	return spaced(p.doc.Frame(p.width, height, ruleInk).Over(p.doc.Picture(picture, p.width, height)))
}

func spaced(box pdf.Box) pdf.Block {
	return pdf.Block{Box: pdf.Below(pdf.Space(0, gap), box, pdf.Space(0, gap))}
}

// pdfTable gives each item a row. The columns that are only parts of another stand below the subject.
func pdfTable[T any](p printer, cols columns[T], items []T) pdf.Table {
	cols = cols.usedBy(items)
	own := slices.DeleteFunc(slices.Clone(cols), func(c column[T]) bool { return !c.standsAlone() })
	table := pdf.Table{HeaderFill: headerFill, Rule: ruleInk}
	for _, c := range own {
		align := [...]pdf.Align{printout.Left: pdf.Left, printout.Centre: pdf.Centre, printout.Right: pdf.Right}
		table.Columns = append(table.Columns,
			pdf.Column{Header: labelText(c.title()), Align: align[c.style.Align], Stretches: c.part == subject})
	}

	const side = 12
	box := pdf.Below(pdf.Space(0, 1), p.doc.Frame(side, side, ink))
	for _, item := range items {
		cells := make([]pdf.Cell, len(own))
		for i, c := range own {
			switch text := c.text(item); {
			case c.part == subject:
				cells[i] = pdf.Cell{Texts: subjectTexts(text, cols.notesOn(item)), RunsOn: true}
			case text == tickBox:
				cells[i].Symbol = &box
			case c.style.Role == printout.Strong:
				cells[i].Texts = []pdf.Text{strongText(text)}
			default:
				cells[i].Texts = []pdf.Text{plainText(text)}
			}
		}
		table.Rows = append(table.Rows, pdf.Row{Cells: cells})
	}
	return table
}

func subjectTexts(name string, n notes) []pdf.Text {
	line := func(remarks []remark) string {
		var facts []string
		for _, r := range remarks {
			facts = append(facts, pdf.Labelled(r.title, r.text))
		}
		return strings.Join(facts, pdf.Separator)
	}
	return []pdf.Text{
		strongText(name), smallText(n.address), smallText(line(n.details)), noteText(line(n.terms)),
		alertText(line(n.alerts)),
	}
}
