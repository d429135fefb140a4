package app

import "slices"

// recent keeps the last few elements of a series, oldest first.
type recent[T any] []T

func (r *recent[T]) add(element T, limit int) {
	*r = append((*r)[max(0, len(*r)+1-limit):], element)
}

func (r recent[T]) newestFirst() []T {
	elements := slices.Clone(r)
	slices.Reverse(elements)
	return elements
}
