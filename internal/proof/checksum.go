package proof

import (
	"hash/fnv"
	"math"
	"math/big"
	"math/bits"
)

// A checksum stands for a row of costs. A hash would not do, because LibreOffice keeps only
// 15 digits, which must not count as an edit. So it is a sum of the costs' bit patterns, which grow
// with their logarithm, under pseudo-random weights: rounding moves it by a bounded amount, while
// a change to any cost by more than 2 parts in 10^10 moves it further. It has 128 bits, high first.
type checksum [2]uint64

const (
	weightBits = 48
	// roundingSteps bounds how many floats away a number lands when cut to 15 digits.
	roundingSteps = 64
)

// weightOf depends on the place's name alone, so that sorting the sheet changes nothing.
func weightOf(name string) uint64 {
	h := fnv.New64a()
	h.Write([]byte(name))
	const golden = 0x9e3779b97f4a7c15 // spreads names that differ only at the end
	return h.Sum64()*golden>>(64-weightBits) | 1<<(weightBits-1)
}

func sumRow(row []float64, diagonal int, weights []uint64) checksum {
	var sum checksum
	for v, cost := range row {
		if v != diagonal {
			high, low := bits.Mul64(math.Float64bits(math.Abs(cost)), weights[v])
			var carry uint64
			sum[1], carry = bits.Add64(sum[1], low, 0)
			sum[0] += high + carry
		}
	}
	return sum
}

// matches reports whether two rows of so many costs differ by no more than rounding.
func (c checksum) matches(other checksum, costs int) bool {
	difference := new(big.Int).Sub(c.number(), other.number())
	return difference.CmpAbs(new(big.Int).Lsh(big.NewInt(int64(costs)*roundingSteps), weightBits)) <= 0
}

func (c checksum) number() *big.Int {
	n := new(big.Int).SetUint64(c[0])
	return n.Add(n.Lsh(n, 64), new(big.Int).SetUint64(c[1]))
}
