package paint

import (
	"bytes"
	"cmp"
	"io"
	"log"
	"slices"
	"strings"

	"github.com/go-text/typesetting/di"
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/fontscan"
	"github.com/go-text/typesetting/shaping"
	"golang.org/x/image/math/fixed"

	"rounds/internal/routemap/internal/plane"
)

const (
	// shapedSize is the size at which all text is shaped, once, to be scaled to any other.
	shapedSize = 64
	// lineHeight is the height of a line of text as a multiple of its size.
	lineHeight = 1.2
	// maxCachedTexts bounds the cache. It holds two texts for each place of the largest network.
	maxCachedTexts = 10_000
)

// A Typeface shapes text in one font, and in the system's fonts where that lacks a letter.
// It remembers what it has shaped, and is not safe for concurrent use.
type Typeface struct {
	fonts     fallback
	segmenter shaping.Segmenter
	shaper    shaping.HarfbuzzShaper
	wrapper   shaping.LineWrapper
	texts     map[textKey]*Text
}

type textKey struct {
	text string
	size float64
}

// NewTypeface reads the first of the TrueType or OpenType files that is valid. The last must be.
func NewTypeface(files ...[]byte) *Typeface {
	for _, file := range files {
		if face, err := font.ParseTTF(bytes.NewReader(file)); err == nil {
			return &Typeface{fonts: fallback{own: face}, texts: map[textKey]*Text{}}
		}
	}
	panic("paint: no valid font")
}

// Text returns one line of text at this size.
func (t *Typeface) Text(text string, size float64) *Text {
	key := textKey{text, size}
	if known, ok := t.texts[key]; ok {
		return known
	}
	if len(t.texts) >= maxCachedTexts {
		clear(t.texts)
	}
	shaped := &Text{runs: t.shape([]rune(strings.Join(strings.Fields(text), " "))), size: size}
	shaped.Size = plane.Pt(0, size*lineHeight)
	for _, run := range shaped.runs {
		shaped.Size.X += shaped.units(run.Advance)
	}
	t.texts[key] = shaped
	return shaped
}

// Fit is Text, cut short with an ellipsis if it would be wider than width.
func (t *Typeface) Fit(text string, size, width float64) *Text {
	shaped := t.Text(text, size)
	letters := []rune(text)
	for shaped.Size.X > width && len(letters) > 1 {
		keep := int(float64(len(letters)) * width / shaped.Size.X)
		letters = letters[:min(max(keep, 1), len(letters)-1)]
		shaped = t.Text(strings.TrimSpace(string(letters))+"…", size)
	}
	return shaped
}

// shape returns the text's runs from left to right, whichever way they are read.
func (t *Typeface) shape(text []rune) []shaping.Output {
	if len(text) == 0 {
		return nil
	}
	whole := shaping.Input{Text: text, RunEnd: len(text), Direction: di.DirectionLTR, Size: fixed.I(shapedSize)}
	var runs []shaping.Output
	for _, part := range t.segmenter.Split(whole, &t.fonts) {
		runs = append(runs, t.shaper.Shape(part))
	}
	if len(runs) == 1 {
		return runs
	}

	// Only the line wrapper works out the runs' visual order, so wrap at a width that no text reaches.
	const unbroken = 1 << 24
	config := shaping.WrapConfig{Direction: runs[0].Direction}
	lines, _ := t.wrapper.WrapParagraph(config, unbroken, text, shaping.NewSliceIterator(runs))
	runs = slices.Concat(lines...)
	slices.SortStableFunc(runs, func(a, b shaping.Output) int { return cmp.Compare(a.VisualIndex, b.VisualIndex) })
	return runs
}

// A fallback looks through the system's fonts only once a letter needs it, since that is slow.
type fallback struct {
	own    *font.Face
	system *fontscan.FontMap
}

var _ shaping.Fontmap = (*fallback)(nil)

func (f *fallback) ResolveFace(letter rune) *font.Face {
	if _, ok := f.own.NominalGlyph(letter); ok {
		return f.own
	}
	if f.system == nil {
		f.system = fontscan.NewFontMap(log.New(io.Discard, "", 0))
		_ = f.system.UseSystemFonts("") // without any, the letter is drawn as a box
		f.system.SetQuery(fontscan.Query{Families: []string{fontscan.SansSerif}})
	}
	return cmp.Or(f.system.ResolveFace(letter), f.own)
}
