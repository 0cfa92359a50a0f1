package edit

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"rounds/solver"
)

var (
	// grouped is how the window itself writes large numbers, so there a comma is no decimal mark.
	grouped = regexp.MustCompile(`^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$`)
	decimal = regexp.MustCompile(`^(\d+\.?\d*|\.\d+)$`)
)

// plain drops spaces and thousands separators, and makes a decimal comma a point.
func plain(text string) string {
	text = strings.Join(strings.Fields(text), "")
	if grouped.MatchString(text) {
		return strings.ReplaceAll(text, ",", "")
	}
	return strings.Replace(text, ",", ".", 1)
}

// ParseCount reads a whole number from 0 up. It refuses "1.000", which could mean 1 or 1,000.
func ParseCount(text string) (int64, error) {
	count, err := strconv.ParseUint(plain(text), 10, 62)
	if err != nil {
		return 0, fmt.Errorf("“%s” is not a count. Type a whole number such as 3.", strings.TrimSpace(text))
	}
	return int64(count), nil
}

// ParseAmount reads a cost or a load, with a decimal point or comma.
func ParseAmount(text string) (float64, error) {
	digits := plain(text)
	amount, err := strconv.ParseFloat(digits, 64)
	if err != nil || !decimal.MatchString(digits) || amount > solver.MaxCost {
		typed := strings.TrimSpace(text)
		return 0, fmt.Errorf("“%s” is not an amount. Type a number such as 12.5, without a unit.", typed)
	}
	return amount, nil
}

func ParseCost(text string) (float64, error) {
	if slices.Contains([]string{"", "x", "-", "no road"}, strings.ToLower(strings.TrimSpace(text))) {
		return solver.NoRoad(), nil
	}
	return ParseAmount(text)
}

// Exact writes an amount for editing, so that ParseCost gives the same back.
func Exact(amount float64) string {
	if amount == solver.NoRoad() {
		return "x"
	}
	return strconv.FormatFloat(amount, 'f', -1, 64)
}
