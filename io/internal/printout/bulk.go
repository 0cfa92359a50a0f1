package printout

import (
	"fmt"
	"math"
	"strconv"

	"github.com/xuri/excelize/v2"
)

// A Bulk is labelled rows of numbers, too many to make a Cell of each or to measure.
// An infinite number is written as x, and NaN as an empty cell.
type Bulk struct {
	Labels  []string
	Numbers [][]float64
}

// writeBulkLabels gives excelize only the labels, and the archive adds the numbers later.
// excelize would take several times as long over them, and keep a copy of them all.
func (b *book) writeBulkLabels(stream *excelize.StreamWriter, s *Sheet) error {
	style, err := b.style(cellFormat{Style: Style{Role: Strong}})
	if err != nil {
		return err
	}
	b.bulkSheets[fmt.Sprintf("%s%d.xml", sheetPart, b.sheets)] = s
	for i, label := range s.Bulk.Labels {
		row := []any{excelize.Cell{StyleID: style, Value: label}}
		if err := stream.SetRow(cellName(0, len(s.Rows)+i), row); err != nil {
			return err
		}
	}
	return nil
}

// appendNumbers appends cells without addresses, so that each follows the one before.
func appendNumbers(xml []byte, numbers []float64) []byte {
	for _, x := range numbers {
		switch {
		case math.IsNaN(x):
			xml = append(xml, "<c/>"...)
		case math.IsInf(x, 0):
			xml = append(xml, `<c t="inlineStr"><is><t>x</t></is></c>`...)
		default:
			xml = append(xml, "<c><v>"...)
			xml = strconv.AppendFloat(xml, x, 'g', -1, 64)
			xml = append(xml, "</v></c>"...)
		}
	}
	return xml
}
