package paint

import (
	"image"
	"image/color"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/go-text/typesetting/di"
	"golang.org/x/image/font/gofont/goregular"

	"rounds/internal/routemap/internal/plane"
)

var white = color.RGBA{255, 255, 255, 255}

func blank(side int, scale float64) Canvas {
	return Canvas{Image: image.NewRGBA(image.Rect(0, 0, side, side)), Scale: scale}
}

// inked returns the area that is white, in square units.
func inked(c Canvas) float64 {
	sum := 0.0
	for i := 0; i < len(c.Image.Pix); i += 4 {
		sum += float64(c.Image.Pix[i]) / 255
	}
	return sum / c.Scale / c.Scale
}

func TestLineCoversEachPixelByItsDistance(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	point := func() plane.Point { return plane.Pt(float64(random.IntN(12)*4-12), float64(random.IntN(12)*4-12)) }
	for range 400 {
		c := blank(40, 1+random.Float64())
		a, b := point(), point()
		width := 1 + 6*random.Float64()
		c.Line(a, b, Pen{Ink: white, Width: width})
		for i := range 40 * 40 {
			x, y := i%40, i/40
			distance := plane.Pt(float64(x)+0.5, float64(y)+0.5).DistanceToSegment(a.Mul(c.Scale), b.Mul(c.Scale))
			want := 255 * clamp(width*c.Scale/2-distance+0.5, 0, 1)
			if got := c.Image.RGBAAt(x, y).R; math.Abs(float64(got)-want) > 1.5 {
				t.Fatalf("line %v to %v: pixel (%d, %d) is %d, want %.0f", a, b, x, y, got, want)
			}
		}
	}
}

func TestShapesHaveTheirAreas(t *testing.T) {
	middle := plane.Pt(30, 30)
	for name, test := range map[string]struct {
		draw func(Canvas)
		area float64
	}{
		"disc": {area: 100 * math.Pi, draw: func(c Canvas) { c.Disc(middle, 10, white) }},
		"half pie": {area: 50 * math.Pi, draw: func(c Canvas) {
			c.Pie(plane.Around(middle, plane.Pt(20, 20)), []color.RGBA{white, {}})
		}},
		"ring": {area: 40 * math.Pi, draw: func(c Canvas) { c.Ring(middle, 10, Pen{Ink: white, Width: 2}) }},
		"triangle": {area: 200, draw: func(c Canvas) {
			c.Triangle(middle, plane.Pt(50, 30), plane.Pt(30, 50), white)
		}},
		"far line": {area: 120, draw: func(c Canvas) {
			c.Line(plane.Pt(-1e12, 30), plane.Pt(1e12, 30), Pen{Ink: white, Width: 2})
		}},
		"dashes": {area: 6 * (10 + math.Pi), draw: func(c Canvas) {
			c.Line(plane.Pt(-20, 30), plane.Pt(80, 30), Pen{Ink: white, Width: 2, Dash: 5, Gap: 5})
		}},
		"part": {area: 200, draw: func(c Canvas) { c.Part(plane.Around(middle, plane.Pt(10, 20))).Clear(white) }},
	} {
		c := blank(120, 2)
		test.draw(c)
		if got := inked(c); math.Abs(got/test.area-1) > 0.02 {
			t.Errorf("%s covers %.1f, want %.1f", name, got, test.area)
		}
	}
}

func TestEuropeanNamesNeedNoSystemFont(t *testing.T) {
	face := NewTypeface([]byte("not a font"), goregular.TTF)
	for _, name := range []string{"Zażółć gęślą jaźń", "Θεσσαλονίκη", "Київ Ёлкино", "×3 · …"} {
		c := blank(200, 1)
		c.Text(face.Text(name, 12), plane.Pt(100, 100), white)
		if face.fonts.system != nil || inked(c) < 20 {
			t.Errorf("%q: looked for system fonts: %v, ink %.0f", name, face.fonts.system != nil, inked(c))
		}
	}
}

func TestRightToLeftNameHasItsNumberOnTheLeft(t *testing.T) {
	t.Setenv("XDG_CACHE_HOME", t.TempDir())
	runs := NewTypeface(goregular.TTF).Text("שלום 12", 12).runs
	if len(runs) < 2 || runs[0].Direction != di.DirectionLTR || runs[len(runs)-1].Direction != di.DirectionRTL {
		t.Errorf("got %d runs in the wrong order", len(runs))
	}
}

func TestFitKeepsWithinTheWidth(t *testing.T) {
	face := NewTypeface(goregular.TTF)
	for _, name := range []string{"", "Mill", strings.Repeat("Wide ", 200), "iiiiiiiiiiiiWWWWWWWWWWWW", "two\nlines"} {
		if got := face.Fit(name, 12, 60).Size.X; got > 60 || name != "" && got < 15 {
			t.Errorf("%.20q is %.0f wide", name, got)
		}
	}
}

func TestTextFollowsTheScale(t *testing.T) {
	text := NewTypeface(goregular.TTF).Text("Harbour", 14)
	var areas []float64
	for _, scale := range []float64{1, 2, 1.5} {
		c := blank(200, scale)
		c.Text(text, plane.Pt(50, 50), white)
		areas = append(areas, inked(c))
	}
	if slices.Max(areas) > 1.03*slices.Min(areas) {
		t.Errorf("the letters cover %v at three scales", areas)
	}
}
