package model

// A CompensatedSum adds with twice the precision of a float64 (Knuth's two-sum), so that a huge term
// which is added and taken off again leaves the small ones whole.
type CompensatedSum struct{ high, low float64 }

// Add adds a finite term.
func (s *CompensatedSum) Add(x float64) {
	sum := s.high + x
	added := sum - s.high // the part of x that reached the sum
	s.low += (s.high - (sum - added)) + (x - added)
	s.high = sum
}

// Value returns the sum.
func (s *CompensatedSum) Value() float64 { return s.high + s.low }
