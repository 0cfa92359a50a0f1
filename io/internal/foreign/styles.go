package foreign

import (
	"regexp"
	"slices"

	"rounds/io/internal/printout"
)

// A styleSheet is as much of a workbook's styles as it takes to tell a user's from ours.
type styleSheet struct {
	NumberFormats []struct {
		ID   int    `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
	} `xml:"numFmts>numFmt"`
	Fonts []font `xml:"fonts>font"`
	Fills []struct {
		Pattern struct {
			Type   string `xml:"patternType,attr"`
			Colour colour `xml:"fgColor"`
		} `xml:"patternFill"`
	} `xml:"fills>fill"`
	Styles []struct {
		NumberFormat int  `xml:"numFmtId,attr"`
		Font         uint `xml:"fontId,attr"`
		Fill         uint `xml:"fillId,attr"`
	} `xml:"cellXfs>xf"`
}

type font struct {
	Name      setting  `xml:"name"`
	Colour    colour   `xml:"color"`
	Italic    *setting `xml:"i"`
	Underline *setting `xml:"u"`
	Strike    *setting `xml:"strike"`
}

type setting struct {
	Value string `xml:"val,attr"`
}

func (s *setting) on() bool {
	return s != nil && s.Value != "0" && s.Value != "false" && s.Value != "none"
}

type colour struct {
	ARGB  string `xml:"rgb,attr"`
	Theme int    `xml:"theme,attr"`
}

// rgb returns the colour without its opacity, or "" if the theme gives it.
func (c colour) rgb() string { return c.ARGB[max(0, len(c.ARGB)-len("RRGGBB")):] }

func (f font) coloured() bool {
	const themeText = 1
	if rgb := f.Colour.rgb(); rgb != "" {
		return rgb != "000000" && !printout.UsesColour(rgb)
	}
	return f.Colour.Theme > themeText
}

// plainCode matches the number formats that printout writes, and plainFormats are the built-in ones like them.
var (
	plainCode    = regexp.MustCompile(`^(General|@|[-+#,0.;"–\\]+)$`)
	plainFormats = []int{0, 3, 4, 49}
)

// kindsByStyle returns, by the index of a style, what it has that none of ours has.
func kindsByStyle(a archive) map[int][]kind {
	var sheet styleSheet
	a.decode("xl/styles.xml", &sheet)
	plain := slices.Clone(plainFormats)
	for _, format := range sheet.NumberFormats {
		if plainCode.MatchString(format.Code) {
			plain = append(plain, format.ID)
		}
	}

	kinds := map[int][]kind{}
	for i, style := range sheet.Styles {
		if style.Font >= uint(len(sheet.Fonts)) || style.Fill >= uint(len(sheet.Fills)) {
			continue
		}
		f := sheet.Fonts[style.Font]
		fill := sheet.Fills[style.Fill].Pattern
		if f.coloured() || fill.Type == "solid" && !printout.UsesColour(fill.Colour.rgb()) {
			kinds[i] = append(kinds[i], colours)
		}
		otherFont := f.Name != sheet.Fonts[0].Name || f.Italic.on() || f.Underline.on() || f.Strike.on()
		if otherFont || !slices.Contains(plain, style.NumberFormat) {
			kinds[i] = append(kinds[i], formats)
		}
	}
	return kinds
}
