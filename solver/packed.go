package solver

import "encoding/binary"

// Place and Vehicle must stay comparable, so their lists are held in strings. That also makes the
// lists immutable, and equal whenever their items are.

// pack encodes items of a fixed size.
func pack[T any](items []T) string {
	packed, _ := binary.Append(nil, binary.LittleEndian, items) // fails only for types of no fixed size
	return string(packed)
}

// unpack decodes the result of pack.
func unpack[T any](packed string) []T {
	if packed == "" {
		return nil
	}
	var item T
	items := make([]T, len(packed)/binary.Size(item))
	_, _ = binary.Decode([]byte(packed), binary.LittleEndian, items) // the length fits
	return items
}
