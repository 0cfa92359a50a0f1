package plane

import (
	"math/rand/v2"
	"testing"
)

func TestClipAndDistanceAgreeWithSampling(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	window := Rect{Min: Pt(2, 3), Max: Pt(7, 6)}
	point := func() Point { return Pt(float64(random.IntN(10)), float64(random.IntN(10))) }
	for range 2000 {
		a, b := point(), point()
		from, to, inside := window.Clip(a, b)
		if inside && (!window.Grow(1e-9).Contains(from) || !window.Grow(1e-9).Contains(to)) {
			t.Fatalf("%v to %v is clipped to %v to %v, outside the window", a, b, from, to)
		}
		for i := range 51 {
			p := a.Towards(b, float64(i)/50)
			if window.Grow(-1e-9).Contains(p) && (!inside || p.DistanceToSegment(from, to) > 1e-9) {
				t.Fatalf("clipping %v to %v loses %v", a, b, p)
			}
		}
	}
}
