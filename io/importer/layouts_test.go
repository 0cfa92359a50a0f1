package importer_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"rounds/io/importer"
)

// A drawnMatrix is a random matrix in a random one of the layouts that people use.
type drawnMatrix struct {
	costs         [][]float64
	cells         [][]string
	header, label int // 1 if there is one, else 0
	triangle      bool
}

func drawCosts(random *rand.Rand, oneWay bool) [][]float64 {
	n := 4 + random.IntN(9)
	scale := []float64{1, 10, 100}[random.IntN(3)]
	xs := make([]float64, n)
	ys := make([]float64, n)
	costs := make([][]float64, n)
	for v := range n {
		xs[v] = 300 * random.Float64()
		ys[v] = 300 * random.Float64()
	}
	for u := range n {
		costs[u] = make([]float64, n)
		for v := range n {
			detour := 1.0
			if oneWay {
				detour += random.Float64() / 10
			}
			costs[u][v] = math.Ceil(math.Hypot(xs[u]-xs[v], ys[u]-ys[v])*detour*scale) / scale
		}
	}
	return costs
}

func drawLabels(random *rand.Rand, n int) (labels []string) {
	style := random.IntN(4)
	for v, id := range random.Perm(n) {
		labels = append(
			labels,
			[]string{
				"Town " + strconv.Itoa(id), strconv.Itoa(v), strconv.Itoa(v + 1), strconv.Itoa(1000 + 37*id),
			}[style],
		)
	}
	return labels
}

func drawMatrix(random *rand.Rand) drawnMatrix {
	pick := func(options ...string) string { return options[random.IntN(len(options))] }
	side := pick("both", "one-way", "upper", "lower")
	m := drawnMatrix{
		costs:  drawCosts(random, side == "one-way"),
		header: min(random.IntN(3), 1),
		label:  min(random.IntN(3), 1),
	}
	labels := drawLabels(random, len(m.costs))
	m.triangle = side == "upper" || side == "lower"
	diagonal := pick("0", "0", "0.0", "-", "x")
	filler := pick("", "", "-", "0")
	if m.header+m.label == 2 || !m.triangle {
		diagonal = pick(diagonal, diagonal, "")
	}
	if m.header == 1 {
		m.cells = [][]string{slices.Concat([]string{pick("", "", "From/To", "id")}[:m.label], labels)}
	}
	for u, row := range m.costs {
		cells := slices.Clone(labels[u : u+m.label])
		for v, cost := range row {
			switch {
			case u == v:
				cells = append(cells, diagonal)
			case side == "upper" && u > v, side == "lower" && u < v:
				cells = append(cells, filler)
			default:
				cells = append(cells, plainNumber(cost))
			}
		}
		m.cells = append(m.cells, cells)
	}
	return m
}

func (m drawnMatrix) text(random *rand.Rand) string {
	separator := []string{",", ";", "\t"}[random.IntN(3)]
	indent := random.IntN(4) / 3
	text := []string{"", "", "Our distances\n", "Our distances\n\n"}[random.IntN(4)]
	for _, row := range m.cells {
		text += strings.Repeat(separator, indent) + strings.Join(row, separator) + "\n"
	}
	return text + []string{"", "", "\nChecked in May\n"}[random.IntN(3)]
}

func warns(result *importer.Result) bool {
	return slices.ContainsFunc(result.Notes, func(n importer.Note) bool { return n.Kind == importer.Warning })
}

// A few small matrices without names can be read in two ways. Those must come with a warning.
func TestRandomLayoutsReadRight(t *testing.T) {
	const trials = 1500
	random, doubtful := rand.New(rand.NewPCG(5, 6)), 0
	for range trials {
		m := drawMatrix(random)
		text := m.text(random)
		result, err := importer.Read(t.Context(), files(text), importer.Choices{}, nil)
		if err == nil && reflect.DeepEqual(result.Book.Network.Costs, m.costs) {
			continue
		}
		doubtful++
		if err != nil || !warns(result) || doubtful > trials/500 {
			t.Errorf("%s%v\n%s", text, err, notes(result))
		}
	}
}

// A triangle that loses its last place is still a triangle, so only full matrices are tried.
func TestALostRowOrColumnNeverGoesUnnoticed(t *testing.T) {
	random, failures := rand.New(rand.NewPCG(7, 8)), 0
	for range 1500 {
		m := drawMatrix(random)
		if m.triangle {
			continue
		}
		lost, what := random.IntN(len(m.costs)), "row"
		if random.IntN(2) == 0 {
			m.cells = slices.Delete(m.cells, m.header+lost, m.header+lost+1)
		} else {
			what = "column"
			for i, row := range m.cells {
				m.cells[i] = slices.Delete(row, m.label+lost, m.label+lost+1)
			}
		}
		text := m.text(random)
		result, err := importer.Read(t.Context(), files(text), importer.Choices{}, nil)
		if err == nil && !warns(result) {
			t.Errorf("without %s this reads as %s:\n%s", fmt.Sprint(what, " ", lost), network(result.Book), text)
			failures++
			if failures > 5 {
				return
			}
		}
	}
}
