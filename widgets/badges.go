package widgets

import (
	"math"

	"fyne.io/fyne/v2"

	"rounds/internal/planmark"
)

// badgeSide is the room that a padlock or an alert takes.
const badgeSide = 14

// onPixel keeps small shapes sharp.
func onPixel(p fyne.Position) fyne.Position {
	return fyne.NewPos(float32(math.Round(float64(p.X))), float32(math.Round(float64(p.Y))))
}

// padlock has a ground of its own, so that it can be seen on any colour.
func (s *sketch) padlock(centre fyne.Position) {
	centre = onPixel(centre)
	s.shape(boxAround(centre, 12, 14), shape{fill: s.background, radius: 3})
	s.shape(boxAround(centre.AddXY(0, -1), 6, 8), shape{edge: s.ink, width: 1.3, radius: 3})
	s.shape(boxAround(centre.AddXY(0, 2), 8, 6), shape{fill: s.ink, radius: 1})
}

// alert draws an exclamation mark on a disc, so that colour is not all that tells of a broken rule.
func (s *sketch) alert(centre fyne.Position) {
	centre = onPixel(centre)
	s.shape(boxAround(centre, 14, 14), shape{fill: s.failure, edge: s.background, width: 1, radius: 7})
	s.fill(boxAround(centre.AddXY(0, -1.5), 2, 5), s.background)
	s.fill(boxAround(centre.AddXY(0, 3), 2, 2), s.background)
}

func badgesWidth(mark planmark.Mark) (width float32) {
	if mark.Locked() {
		width += badgeSide
	}
	if mark.Broken() {
		width += badgeSide
	}
	return width
}

// badges draws a mark at the right of a line, and takes that room off it.
func (s *sketch) badges(mark planmark.Mark, line *box) {
	if mark.Locked() {
		s.padlock(line.cutRight(badgeSide).centre())
	}
	if mark.Broken() {
		s.alert(line.cutRight(badgeSide).centre())
	}
}
