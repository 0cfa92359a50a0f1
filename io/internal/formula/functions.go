package formula

import (
	"math"
	"slices"
)

// ofOneNumber lists the functions of one number. NaN stands for an error.
var ofOneNumber = map[string]func(float64) float64{
	"ABS": math.Abs, "SQRT": math.Sqrt, "INT": floor,
	"SIN": ofAngle(math.Sin), "COS": ofAngle(math.Cos),
	"ASIN": ofRatio(math.Asin), "ACOS": ofRatio(math.Acos), "ATAN": math.Atan,
	"RADIANS": func(degrees float64) float64 { return degrees * (math.Pi / 180) },
}

// ofTwoNumbers lists the functions of two numbers.
var ofTwoNumbers = map[string]func(x, y float64) float64{
	"POWER":     power,
	"ATAN2":     angleOf,
	"ROUND":     rounding(math.Round),
	"ROUNDDOWN": rounding(math.Trunc),
	"ROUNDUP":   rounding(func(x float64) float64 { return math.Copysign(math.Ceil(math.Abs(x)), x) }),
}

func call(name string, arguments []operand) Value {
	switch name {
	case "IF":
		return choose(arguments)
	case "AND", "OR", "NOT":
		return combine(name, arguments)
	case "SUM", "AVERAGE", "MIN", "MAX":
		return aggregate(name, arguments)
	}

	for _, argument := range arguments {
		if !argument.single().numeric() {
			return Value{}
		}
	}
	switch {
	case len(arguments) == 0 && name == "PI":
		return number(math.Pi)
	case len(arguments) == 0 && (name == "TRUE" || name == "FALSE"):
		return logical(name == "TRUE")
	case len(arguments) == 1 && ofOneNumber[name] != nil:
		return number(ofOneNumber[name](arguments[0].Number))
	case len(arguments) == 2 && ofTwoNumbers[name] != nil:
		return number(ofTwoNumbers[name](arguments[0].Number, arguments[1].Number))
	}
	return Value{}
}

// choose is IF.
func choose(arguments []operand) Value {
	if len(arguments) < 2 || len(arguments) > 3 || !arguments[0].single().numeric() {
		return Value{}
	}

	var chosen operand
	switch {
	case arguments[0].Number != 0:
		chosen = arguments[1]
	case len(arguments) == 3:
		chosen = arguments[2]
	default:
		return logical(false)
	}
	return chosen.single()
}

// combine is AND, OR and NOT.
func combine(name string, arguments []operand) Value {
	trues := 0
	for _, argument := range arguments {
		v := argument.single()
		if v.Type != Logical && v.Type != Number {
			return Value{}
		}
		if v.Number != 0 {
			trues++
		}
	}

	switch {
	case len(arguments) == 0, name == "NOT" && len(arguments) > 1:
		return Value{}
	case name == "AND":
		return logical(trues == len(arguments))
	case name == "OR":
		return logical(trues > 0)
	}
	return logical(trues == 0)
}

// aggregate is SUM, AVERAGE, MIN and MAX.
func aggregate(name string, arguments []operand) Value {
	numbers, ok := numbersIn(arguments)
	switch {
	case !ok || len(arguments) == 0, len(numbers) == 0 && name == "AVERAGE":
		return Value{}
	case len(numbers) == 0:
		return number(0)
	case name == "MIN":
		return number(slices.Min(numbers))
	case name == "MAX":
		return number(slices.Max(numbers))
	}

	sum := number(0)
	for _, x := range numbers {
		sum = apply("+", sum, number(x))
	}
	if name == "AVERAGE" {
		return apply("/", sum, number(float64(len(numbers))))
	}
	return sum
}

// numbersIn gathers the numbers among the arguments. Text and blanks that are referred to do not count.
func numbersIn(arguments []operand) (numbers []float64, ok bool) {
	for _, argument := range arguments {
		values := argument.values
		if !argument.isRange {
			values = []Value{argument.Value}
		}
		for _, v := range values {
			ignored := argument.isReference && (v.Type == Text || v.Type == Blank)
			if v.Type == Number {
				numbers = append(numbers, v.Number)
			} else if !ignored {
				return nil, false
			}
		}
	}
	return numbers, true
}

// ofAngle limits a function to the angles that Excel accepts.
func ofAngle(f func(float64) float64) func(float64) float64 {
	const limit = 1 << 27
	return func(angle float64) float64 {
		if math.Abs(angle) >= limit {
			return math.NaN()
		}
		return f(angle)
	}
}

// ofRatio keeps a function away from 1 and -1, where the last digit decides between a number and an error.
func ofRatio(f func(float64) float64) func(float64) float64 {
	return func(x float64) float64 {
		if nearlyEqual(math.Abs(x), 1) {
			return math.NaN()
		}
		return f(x)
	}
}

// angleOf is ATAN2, which takes x first.
func angleOf(x, y float64) float64 {
	if x == 0 && y == 0 {
		return math.NaN()
	}
	return math.Atan2(y, x)
}

// floor is INT. Just below a whole number, spreadsheets differ.
func floor(x float64) float64 {
	if nearlyEqual(x, math.Ceil(x)) {
		return math.NaN()
	}
	return math.Floor(x)
}

// rounding returns the function that rounds to so many decimals, given one that rounds to none.
//
// Spreadsheets round the decimal number that is meant, not its binary neighbour: 3.5*1.3 is 4.55,
// and goes up. So a number that is off a whole or a half by binary error alone is taken for it. One
// that is a little further off is uncertain, because each program draws that line elsewhere.
func rounding(toWhole func(float64) float64) func(x, decimals float64) float64 {
	const (
		mostDecimals = 9
		binaryError  = 4e-16
		doubtful     = 1e-11 // LibreOffice looks at 12 digits
	)
	return func(x, decimals float64) float64 {
		if decimals != math.Trunc(decimals) || math.Abs(decimals) > mostDecimals {
			return math.NaN()
		}

		scaled := shiftPoint(x, int(decimals))
		meant := math.Round(2*scaled) / 2
		switch off := math.Abs(scaled - meant); {
		case off <= binaryError*math.Abs(scaled):
			scaled = meant
		case off <= doubtful*math.Abs(scaled):
			return math.NaN()
		}
		return shiftPoint(toWhole(scaled), -int(decimals))
	}
}

// shiftPoint multiplies by a power of ten. It divides for a negative one, which has no exact float.
func shiftPoint(x float64, places int) float64 {
	if places < 0 {
		return x / math.Pow10(-places)
	}
	return x * math.Pow10(places)
}
