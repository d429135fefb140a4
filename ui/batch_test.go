package ui

import (
	"slices"
	"testing"
	"testing/synctest"
)

func TestUpdatesThatComeTogetherShareOneDispatch(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		dispatched := make(chan func())
		dispatch := batched(func(f func()) { dispatched <- f })
		for range 2 {
			var ran []int
			for i := range 3 {
				dispatch(func() { ran = append(ran, i) })
			}
			(<-dispatched)()
			if !slices.Equal(ran, []int{0, 1, 2}) {
				t.Errorf("one dispatch ran %v", ran)
			}
		}
	})
}
