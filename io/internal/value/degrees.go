package value

import (
	"regexp"
	"strconv"
	"strings"

	"rounds/io/internal/grid"
)

const decimalPattern = `(\d+(?:\.\d+)?)`

// sexagesimal captures a leading direction or sign, degrees, minutes, seconds and a trailing direction.
var sexagesimal = regexp.MustCompile(`^([NSEW-]?) ?` + decimalPattern +
	` ?(?:[°º] ?(?:` + decimalPattern + ` ?['′’] ?(?:` + decimalPattern + ` ?(?:["″”]|''))?)?)? ?([NSEW]?)$`)

// Degrees reads a latitude or a longitude: "-3.7", "3,7 W" or "3°42′W".
// It is never in the thousands, so any point or comma is the decimal mark.
func Degrees(cell grid.Cell) Value {
	cell.Text = strings.Replace(cell.Text, ",", ".", 1)
	parts := sexagesimal.FindStringSubmatch(strings.ToUpper(cell.Text))
	if parts == nil || cell.Kind != grid.Text {
		return Of(cell)
	}

	v := Value{Class: Number}
	for i, perDegree := range []float64{1, 60, 3600} {
		x, _ := strconv.ParseFloat(parts[2+i], 64) // an absent part is 0
		v.Number += x / perDegree
	}
	if strings.ContainsAny(parts[1]+parts[5], "SW-") {
		v.Number = -v.Number
	}
	return v
}

var position = regexp.MustCompile(`^[(\[]?(-?\d{1,3}\.\d+)[,; ] *(-?\d{1,3}\.\d+)[)\]]?$`)

// withDecimalCommas matches "52,37; 4,89".
var withDecimalCommas = regexp.MustCompile(`^(-?\d+),(\d+)(?:; ?|,? )(-?\d+),(\d+)$`)

// wellKnownPoint is how GIS programs export a position. It has the longitude first.
var wellKnownPoint = regexp.MustCompile(`^POINT ?\((-?[\d.]+) (-?[\d.]+)\)$`)

// Position reads a latitude and a longitude from one cell, as online maps give them: "52.37, 4.89"
// or "POINT (4.89 52.37)".
func Position(text string) (latitude, longitude float64, ok bool) {
	text = wellKnownPoint.ReplaceAllString(text, "$2 $1")
	text = withDecimalCommas.ReplaceAllString(text, "$1.$2 $3.$4")
	parts := position.FindStringSubmatch(text)
	if parts == nil {
		return 0, 0, false
	}
	return parseFloat(parts[1], noMark).Number, parseFloat(parts[2], noMark).Number, true
}
