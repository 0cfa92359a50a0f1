package importer_test

import (
	"bytes"
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"rounds/internal/job"
	"rounds/io/importer"
)

// randomNetwork has road-like costs: distances with two decimals that differ a little by direction.
func randomNetwork(places int) *job.Network {
	random := rand.New(rand.NewPCG(1, uint64(places)))
	network := &job.Network{}
	for v := range places {
		network.Places = append(
			network.Places,
			job.Place{Name: "Site " + strconv.Itoa(v), X: 2000 * random.Float64(), Y: 2000 * random.Float64()},
		)
	}
	for _, from := range network.Places {
		row := make([]float64, places)
		for v, to := range network.Places {
			row[v] = math.Round(math.Hypot(from.X-to.X, from.Y-to.Y)*(100+30*random.Float64())) / 100
		}
		network.Costs = append(network.Costs, row)
	}
	return network
}

func plainNumber(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

func matrixText(network *job.Network, separator string, spell func(float64) string) string {
	var text strings.Builder
	for _, place := range network.Places {
		text.WriteString(separator + quoted(place.Name))
	}
	for u, row := range network.Costs {
		text.WriteString("\n" + quoted(network.Places[u].Name))
		for _, cost := range row {
			text.WriteString(separator + spell(cost))
		}
	}
	return text.String() + "\n"
}

func quoted(text string) string { return `"` + strings.ReplaceAll(text, `"`, `""`) + `"` }

func TestOneWayCostsAreNotTakenForTypos(t *testing.T) {
	network := randomNetwork(60)
	if got := notes(mustRead(t, files(matrixText(network, ",", plainNumber)), importer.Choices{})); got != "" {
		t.Errorf("road-like costs:\n%s", got)
	}
	network.Costs[3][7] *= 10
	got := notes(mustRead(t, files(matrixText(network, ",", plainNumber)), importer.Choices{}))
	if !contains(got, "Site 3 → Site 7") || contains(got, "\n") {
		t.Errorf("road-like costs with one typo:\n%s", got)
	}
	random := rand.New(rand.NewPCG(3, 4))
	anything := func(x float64) string { return plainNumber(math.Ceil(min(x, 1) * 1000 * random.Float64())) }
	if got := notes(mustRead(t, files(matrixText(network, ",", anything)), importer.Choices{})); got != "" {
		t.Errorf("unrelated costs each way:\n%s", got)
	}
}

func benchmarkRead(b *testing.B, list []importer.Source, choices importer.Choices) {
	b.ReportAllocs()
	b.SetBytes(int64(len(list[0].Data)))
	for b.Loop() {
		mustRead(b, list, choices)
	}
}

func BenchmarkReadCSV(b *testing.B) {
	for _, places := range []int{1000, 2000, 5000} {
		b.Run(strconv.Itoa(places), func(b *testing.B) {
			benchmarkRead(b, files(matrixText(randomNetwork(places), ",", plainNumber)), importer.Choices{})
		})
	}
}

func BenchmarkReadSpelledCSV1000(b *testing.B) {
	for name, spell := range map[string]func(float64) string{
		"decimal commas": func(x float64) string { return strings.Replace(plainNumber(x), ".", ",", 1) },
		"long decimals":  func(x float64) string { return plainNumber(x / 7) },
		"quoted":         func(x float64) string { return quoted(plainNumber(x)) },
		"units":          func(x float64) string { return plainNumber(x) + " km" },
		"durations":      func(x float64) string { return fmt.Sprintf("%d hours %d mins", int(x)/60, int(x)%60) },
	} {
		b.Run(name, func(b *testing.B) {
			benchmarkRead(b, files(matrixText(randomNetwork(1000), ";", spell)), importer.Choices{})
		})
	}
}

// listText lists the legs that keep accepts.
func listText(network *job.Network, keep func(u, v int) bool) string {
	text := bytes.NewBufferString("From,To,Cost\n")
	for u, row := range network.Costs {
		for v, cost := range row {
			if keep(u, v) {
				fmt.Fprintf(text, "%s,%s,%v\n", network.Places[u].Name, network.Places[v].Name, cost)
			}
		}
	}
	return text.String()
}

func BenchmarkReadList1000(b *testing.B) {
	benchmarkRead(b, files(listText(randomNetwork(1000), func(int, int) bool { return true })), importer.Choices{})
}

func BenchmarkFillRoads1000(b *testing.B) {
	network := randomNetwork(1000)
	benchmarkRead(
		b,
		files(listText(network, func(u, v int) bool { return network.Costs[u][v] < 200 })),
		importer.Choices{FillRoads: true},
	)
}

func BenchmarkReadXLSX1000(b *testing.B) {
	network, file := randomNetwork(1000), excelize.NewFile()
	stream, err := file.NewStreamWriter("Sheet1")
	must(b, err)
	header := []any{nil}
	for _, place := range network.Places {
		header = append(header, place.Name)
	}
	must(b, stream.SetRow("A1", header))
	for u, costs := range network.Costs {
		row := []any{network.Places[u].Name}
		for _, cost := range costs {
			row = append(row, cost)
		}
		must(b, stream.SetRow("A"+strconv.Itoa(u+2), row))
	}
	must(b, stream.Flush())
	benchmarkRead(b, workbookSource(b, file), importer.Choices{})
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func workbookSource(t testing.TB, file *excelize.File) []importer.Source {
	t.Helper()
	data, err := file.WriteToBuffer()
	must(t, err)
	must(t, file.Close())
	return []importer.Source{{Name: "book.xlsx", Data: data.Bytes()}}
}
