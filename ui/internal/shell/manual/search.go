package manual

import (
	"fmt"
	"slices"
	"strings"

	"mccs/ui/internal/widget/format"
)

const (
	maxResults = 40
	// maxQuery and maxExcerpt are in characters.
	maxQuery, maxExcerpt = 100, 240
)

// result is a match, under the heading of its section.
type result struct {
	place
	section string
}

// search finds the blocks that have every word of a query, and at most one in each section.
// Headings come first.
func search(query string) []result {
	var headings, others []result
	for _, p := range pages() {
		section := ""
		listed := false
		for i, b := range p.blocks {
			if b.kind == heading {
				section = b.text()
				listed = false
			}
			if listed || !format.Matches(query, b.text()) {
				continue
			}
			listed = true
			if b.kind == heading {
				headings = append(headings, result{place{p, i}, section})
			} else {
				others = append(others, result{place{p, i}, section})
			}
		}
	}
	return slices.Concat(headings, others)
}

// resultsPage lists results, each as a link with an excerpt under it.
func resultsPage(results []result) *page {
	title := fmt.Sprintf("Sections found: %d", len(results))
	if len(results) == 0 {
		title = "Nothing in the manual has all of these words"
	} else if len(results) > maxResults {
		title = fmt.Sprintf("The first %d of %d sections found", maxResults, len(results))
	}
	p := &page{blocks: []block{{kind: heading, level: 2, cells: [][]span{{{text: title, bold: true}}}}}}
	for _, r := range results[:min(len(results), maxResults)] {
		name := strings.Join(slices.Compact([]string{r.page.title(), r.section}), " › ")
		excerpt := r.page.blocks[r.block]
		if excerpt.kind == heading && r.block+1 < len(r.page.blocks) {
			excerpt = r.page.blocks[r.block+1]
		}
		words := format.Abridge(strings.Join(strings.Fields(excerpt.text()), " "), maxExcerpt)
		p.blocks = append(p.blocks, block{cells: [][]span{{{text: name, bold: true, found: r.place}, {text: "\n" + words, muted: true}}}})
	}
	return p
}
