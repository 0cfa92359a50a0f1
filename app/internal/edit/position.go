package edit

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"rounds/internal/job"
)

// pair matches two coordinates. A comma alone parts them only where they have no decimal comma.
var pair = regexp.MustCompile(`^(\S+?)(?:\s*;\s*|,?\s+)(\S+)$|^([^,\s]+),([^,\s]*\.[^,\s]*)$`)

// PositionTitle says what a position is made of, in the order in which it is typed.
func PositionTitle(network *job.Network) string {
	if network.Coordinates == job.Geographic {
		return "Latitude, longitude"
	}
	return "X, Y"
}

// ParseCoordinate reads one coordinate, with a decimal point or comma.
func ParseCoordinate(text string) (float64, error) {
	sign, rest := cutSign(strings.TrimSpace(text))
	digits := strings.Replace(rest, ",", ".", 1)
	value, err := strconv.ParseFloat(digits, 64)
	if err != nil || !decimal.MatchString(digits) {
		return 0, fmt.Errorf("“%s” is not a coordinate. Type a number such as 52.48.", strings.TrimSpace(text))
	}
	if sign < 0 {
		return -value, nil
	}
	return value, nil
}

// ParsePosition reads what Position writes, as the X and Y of a job.Place. An empty text gives NaN.
func ParsePosition(network *job.Network, text string) (x, y float64, err error) {
	text = strings.TrimSpace(text)
	if text == "" {
		return math.NaN(), math.NaN(), nil
	}
	parts := pair.FindStringSubmatch(text)
	if parts == nil {
		return 0, 0, fmt.Errorf("“%s” is not a position. Type two numbers, such as 52.48, 13.41.", text)
	}
	if x, err = ParseCoordinate(parts[1] + parts[3]); err != nil {
		return 0, 0, err
	}
	if y, err = ParseCoordinate(parts[2] + parts[4]); err != nil {
		return 0, 0, err
	}
	if network.Coordinates == job.Geographic {
		return y, x, nil
	}
	return x, y, nil
}

// Position writes a place's coordinates for editing: "52.48, 13.41". It is empty if there are none.
func Position(network *job.Network, x, y float64) string {
	switch {
	case network.Coordinates == job.NoCoordinates || math.IsNaN(x):
		return ""
	case network.Coordinates == job.Geographic:
		return Exact(y) + ", " + Exact(x)
	}
	return Exact(x) + ", " + Exact(y)
}

// Rounded returns a coordinate from a click on the map without the digits that mean nothing: to about a
// metre on the globe, and else to a ten-thousandth of the places' extent.
func Rounded(network *job.Network, coordinate float64) float64 {
	decimals := 5
	if network.Coordinates != job.Geographic {
		least, most := Bounds(network)
		if extent := max(most.X-least.X, most.Y-least.Y); extent > 0 {
			decimals = max(0, 4-int(math.Floor(math.Log10(extent))))
		}
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(coordinate, 'f', decimals, 64), 64)
	return rounded
}

// Bounds returns the corners of the box around the places that have coordinates.
func Bounds(network *job.Network) (least, most job.Place) {
	least = job.Place{X: math.Inf(1), Y: math.Inf(1)}
	most = job.Place{X: math.Inf(-1), Y: math.Inf(-1)}
	for v, place := range network.Places {
		if network.Located(v) {
			least = job.Place{X: min(least.X, place.X), Y: min(least.Y, place.Y)}
			most = job.Place{X: max(most.X, place.X), Y: max(most.Y, place.Y)}
		}
	}
	return least, most
}
