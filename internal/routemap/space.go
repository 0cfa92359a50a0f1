package routemap

import (
	"image"
	"math"
)

// cellSize is the grain at which the screen's free space is tracked.
const cellSize = 3

// A space knows which parts of the screen are free for a label.
type space struct {
	screen  Rect
	columns int
	cells   []cell
}

// A cell says what is drawn there, the more important the higher. It is 0 where there is only background.
type cell uint8

const (
	lineCell   cell = iota + 1
	symbolCell      // an arrow, a loop or a small dot
	takenCell       // a marker, a badge or a label
)

func newSpace(screen Rect) *space {
	columns := int(screen.Max.X/cellSize) + 1
	rows := int(screen.Max.Y/cellSize) + 1
	return &space{screen: screen, columns: columns, cells: make([]cell, columns*rows)}
}

func (s *space) cellAt(p Point) image.Point {
	p = s.screen.Nearest(p)
	return image.Pt(int(p.X/cellSize), int(p.Y/cellSize))
}

// take keeps labels off a rectangle.
func (s *space) take(r Rect) { s.mark(r, takenCell) }

func (s *space) mark(r Rect, as cell) {
	low, high := s.cellAt(r.Min), s.cellAt(r.Max)
	for y := low.Y; y <= high.Y; y++ {
		for x := low.X; x <= high.X; x++ {
			s.cells[y*s.columns+x] = max(s.cells[y*s.columns+x], as)
		}
	}
}

// markPath marks the cells under a line.
func (s *space) markPath(path []Point) {
	for i := 1; i < len(path); i++ {
		a, b := path[i-1], path[i]
		if !s.screen.Contains(a) || !s.screen.Contains(b) {
			var inside bool
			if a, b, inside = s.screen.Clip(a, b); !inside {
				continue
			}
		}
		steps := math.Ceil(b.Sub(a).Len() / cellSize)
		step := b.Sub(a).Mul(1 / steps)
		for range int(steps) {
			at := int(a.Y/cellSize)*s.columns + int(a.X/cellSize)
			s.cells[at] = max(s.cells[at], lineCell)
			a = a.Add(step)
		}
	}
}

// linesCrossed counts the cells between two points of the screen that have a line or a small symbol.
func (s *space) linesCrossed(a, b Point) (count int) {
	steps := math.Ceil(b.Sub(a).Len() / cellSize)
	for i := range int(steps) {
		at := s.cellAt(a.Towards(b, float64(i)/steps))
		if c := s.cells[at.Y*s.columns+at.X]; c != 0 && c != takenCell {
			count++
		}
	}
	return count
}

// holds reports whether any cell of a rectangle has something at least this important.
func (s *space) holds(r Rect, least cell) bool {
	low, high := s.cellAt(r.Min), s.cellAt(r.Max)
	for y := low.Y; y <= high.Y; y++ {
		for _, c := range s.cells[y*s.columns+low.X : y*s.columns+high.X+1] {
			if c >= least {
				return true
			}
		}
	}
	return false
}

// isFree reports whether a rectangle is on the screen, and has only background under it.
func (s *space) isFree(r Rect) bool {
	inner := s.screen.Grow(-cellSize)
	return inner.Contains(r.Min) && inner.Contains(r.Max) && !s.holds(r, lineCell)
}
