package pdf

import "fmt"

const (
	// margin is beyond what office printers cannot reach.
	margin       = 36
	footerHeight = 24
)

// A Block is a box that no page break goes through.
type Block struct {
	Box
	// Reserve, if it is more than the Height, is the room that the page must have left for the block.
	Reserve float64
	// Head, if set, stands above the block if that begins a further page: a table's header, for one.
	Head Box
}

// Blocks returns a block for each box.
func Blocks(boxes ...Box) []Block {
	blocks := make([]Block, len(boxes))
	for i, box := range boxes {
		blocks[i].Box = box
	}
	return blocks
}

// Height returns the room that blocks need to stand on one page.
func Height(blocks []Block) float64 {
	var top, bottom float64
	for _, block := range blocks {
		bottom = max(bottom, top+max(block.Height, block.Reserve))
		top += block.Height
	}
	return bottom
}

// A Section begins a new page, and numbers its pages by themselves, so that it can be handed out alone.
type Section struct {
	// Name is its bookmark.
	Name   string
	Blocks []Block
	// Continued heads each page after the first.
	Continued Text
	// Footer stands at the foot of each page, beside its number. It has room for two lines.
	Footer Text
}

// Room returns the size of the part of a page that blocks fill.
func (d *Document) Room() (width, height float64) {
	return d.width - 2*margin, d.height - 2*margin - footerHeight
}

// Add adds the pages of a section.
func (d *Document) Add(section Section) {
	pages := d.paginate(section)
	for i, page := range pages {
		d.file.AddPage()
		if i == 0 {
			d.file.SetFont(d.regular.name, "", 1) // fpdf encodes a bookmark as the current font would
			d.file.Bookmark(encodable(section.Name), 0, 0)
		}
		page.Draw(margin, margin)
		d.footer(section.Footer, i+1, len(pages)).Draw(margin, d.height-margin-footerHeight/2)
	}
}

// Pages returns how many pages a section would take.
func (d *Document) Pages(section Section) int { return len(d.paginate(section)) }

func (d *Document) paginate(section Section) []Box {
	width, height := d.Room()
	continued := d.Lines(section.Continued, width)
	continued = append(continued[:min(len(continued), 2)], Space(0, 6))

	var pages, page []Box
	left := height
	for _, block := range section.Blocks {
		const roundingError = 1e-6
		if len(page) > 0 && max(block.Height, block.Reserve) > left+roundingError {
			pages = append(pages, Below(page...))
			page = []Box{Below(continued...)}
			if block.Head.Draw != nil {
				page = append(page, block.Head)
			}
			left = height - Below(page...).Height
		}
		page = append(page, block.Box)
		left -= block.Height
	}
	return append(pages, Below(page...))
}

func (d *Document) footer(text Text, page, pages int) Box {
	const numberWidth = 70
	width, _ := d.Room()
	lines := d.Lines(text, width-numberWidth)
	text.Words = fmt.Sprintf("Page %d of %d", page, pages)
	return Beside(
		Below(lines[:min(len(lines), 2)]...).In(width-numberWidth, Left),
		d.Paragraph(text, numberWidth).In(numberWidth, Right))
}
