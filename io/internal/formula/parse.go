package formula

import (
	"strconv"
	"strings"

	"rounds/io/internal/grid"
)

// maxNesting is how deep Excel lets functions nest.
const maxNesting = 64

// A parser evaluates a formula as it reads it, by recursive descent.
type parser struct {
	rest    string
	shift   grid.Position
	cells   Cells
	nesting int
	failed  bool // the formula has syntax that is not known here
}

// An operand is a single value, or the values of a range.
type operand struct {
	Value
	isReference bool
	isRange     bool
	values      []Value
}

// single returns the operand as one value. A range is Unknown there.
func (o operand) single() Value {
	if o.isRange {
		return Value{}
	}
	return o.Value
}

// operators lists the binary operators from the loosest to the tightest. All group from the left,
// and a sign binds tighter still: -2^2 is 4 (ECMA-376 part 1, 18.17.2.2).
var operators = [][]string{{"<=", ">=", "<>", "=", "<", ">"}, {"&"}, {"+", "-"}, {"*", "/"}, {"^"}}

// expression reads operands joined by the operators of a level, and of the tighter levels.
func (p *parser) expression(level int) operand {
	if level == len(operators) {
		return p.signed()
	}

	left := p.expression(level + 1)
	for {
		operator := p.acceptAny(operators[level])
		if operator == "" {
			return left
		}
		right := p.expression(level + 1)
		left = operand{Value: apply(operator, left.single(), right.single())}
	}
}

// signed reads an operand with any signs before it and any percent signs after it.
func (p *parser) signed() operand {
	p.nesting++
	defer func() { p.nesting-- }()
	switch {
	case p.nesting > maxNesting:
		return p.fail()
	case p.accept("-"):
		return operand{Value: apply("*", number(-1), p.signed().single())}
	case p.accept("+"):
		return operand{Value: p.signed().single()}
	}

	o := p.primary()
	for p.accept("%") {
		o = operand{Value: apply("/", o.single(), number(100))}
	}
	return o
}

func (p *parser) primary() operand {
	switch {
	case p.accept("("):
		inner := p.expression(0)
		p.expect(")")
		return inner
	case p.accept(`"`):
		return operand{Value: text(p.quoted(`"`))}
	case p.accept("["):
		return p.odsReference()
	case p.accept("'"):
		sheet := p.quoted("'")
		p.expect("!")
		return p.xlsxReference(sheet)
	case p.rest != "" && (isDigit(p.rest[0]) || p.rest[0] == '.'):
		return p.numeral()
	}

	start := p.rest
	name := p.take(inName)
	switch {
	case name == "":
		return p.fail()
	case strings.HasPrefix(p.rest, "("):
		return p.call(strings.ToUpper(name))
	case p.accept("!"):
		return p.xlsxReference(name)
	case strings.EqualFold(name, "TRUE"), strings.EqualFold(name, "FALSE"):
		return operand{Value: logical(strings.EqualFold(name, "TRUE"))}
	}
	p.rest = start
	return p.xlsxReference("")
}

func (p *parser) numeral() operand {
	const excelDigits = 15 // it cuts off the rest
	digits := p.take(func(b byte) bool { return isDigit(b) || b == '.' })
	exponent := p.take(func(b byte) bool { return b == 'e' || b == 'E' })
	if exponent != "" {
		exponent += p.take(func(b byte) bool { return b == '+' || b == '-' })
		exponent += p.take(isDigit)
	}

	x, err := strconv.ParseFloat(digits+exponent, 64)
	if err != nil {
		return p.fail()
	}
	whole, _, _ := strings.Cut(digits, ".")
	if len(whole) > excelDigits {
		return operand{}
	}
	return operand{Value: number(x)}
}

// call reads the arguments of a function. An unknown function is no failure, since it may stand in
// the branch of an IF that is not taken.
func (p *parser) call(name string) operand {
	var arguments []operand
	p.expect("(")
	if !p.accept(")") {
		arguments = append(arguments, p.expression(0))
		for p.accept(",") || p.accept(";") {
			arguments = append(arguments, p.expression(0))
		}
		p.expect(")")
	}
	return operand{Value: call(name, arguments)}
}

// quoted reads up to the closing quote. A doubled quote stands for one.
func (p *parser) quoted(quote string) string {
	var content strings.Builder
	for {
		part, rest, closed := strings.Cut(p.rest, quote)
		if !closed {
			p.fail()
			return ""
		}
		content.WriteString(part)

		var doubled bool
		p.rest, doubled = strings.CutPrefix(rest, quote)
		if !doubled {
			return content.String()
		}
		content.WriteString(quote)
	}
}

func (p *parser) skipSpace() {
	p.take(func(b byte) bool { return b <= ' ' })
}

// take reads the bytes that belong.
func (p *parser) take(belongs func(byte) bool) string {
	n := 0
	for n < len(p.rest) && belongs(p.rest[n]) {
		n++
	}
	taken := p.rest[:n]
	p.rest = p.rest[n:]
	return taken
}

// accept reads a token if it comes next.
func (p *parser) accept(token string) (found bool) {
	p.skipSpace()
	p.rest, found = strings.CutPrefix(p.rest, token)
	return found
}

// acceptAny reads and returns the first of some tokens that comes next, or returns "".
func (p *parser) acceptAny(tokens []string) string {
	for _, token := range tokens {
		if p.rest != "" && p.accept(token) {
			return token
		}
	}
	return ""
}

func (p *parser) expect(token string) {
	if !p.accept(token) {
		p.fail()
	}
}

// fail gives up on the formula. With nothing left to read, every loop ends.
func (p *parser) fail() operand {
	p.failed = true
	p.rest = ""
	return operand{}
}

func isDigit(b byte) bool  { return '0' <= b && b <= '9' }
func isLetter(b byte) bool { return 'A' <= b && b <= 'Z' || 'a' <= b && b <= 'z' }

// inName reports whether a byte may be part of the name of a function, a sheet or a cell.
func inName(b byte) bool {
	return isLetter(b) || isDigit(b) || b >= 0x80 || b == '_' || b == '.' || b == '$'
}
