// Package manual shows the manual inside the program. It lays out the pages itself, because
// Fyne's Markdown has no tables or anchors, and draws all of a long page at once.
package manual

import (
	"html"
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	tableast "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"mccs/docs"
)

// place is a page, and the index of a block in it.
type place struct {
	page  *page
	block int
}

type page struct {
	path   string
	blocks []block
}

type kind uint8

const (
	prose kind = iota
	heading
	code
	headerRow
	row
	picture
)

// block is a paragraph, a heading, a listing, a picture or one row of a table.
type block struct {
	kind kind
	// cells has one entry, except in a table's row.
	cells [][]span
	// level is a heading's level, or how deep in lists the block is.
	level int
	// marker is the bullet or number before the first block of a list's item.
	marker string
	// anchor is a heading's name in links, and image is a picture's path.
	anchor, image string
}

// span is a run of text in one style.
type span struct {
	text              string
	bold, mono, muted bool
	// link is a web address, or a page's path with an optional #anchor.
	link string
	// found is where a search result leads.
	found place
}

func (b block) text() string {
	var all strings.Builder
	for i, cell := range b.cells {
		if i > 0 {
			all.WriteString(" · ")
		}
		for _, s := range cell {
			all.WriteString(s.text)
		}
	}
	return all.String()
}

func (p *page) title() string { return p.blocks[0].text() }

// pages holds the whole manual, with what a newcomer needs first.
var pages = sync.OnceValue(func() (all []*page) {
	for _, pattern := range []string{"start/*.md", "guides/*.md", "reference/*.md", "develop/*.md", "*.md"} {
		paths, _ := fs.Glob(docs.Files, pattern) // the patterns are valid
		for _, name := range paths {
			source, _ := docs.Files.ReadFile(name) // Glob has just found it
			all = append(all, parse(name, source))
		}
	}
	return all
})

// locate finds the place that a link leads to.
func locate(link string) (place, bool) {
	name, anchor, _ := strings.Cut(link, "#")
	i := slices.IndexFunc(pages(), func(p *page) bool { return p.path == name })
	if i < 0 {
		return place{}, false
	}
	p := pages()[i]
	index := slices.IndexFunc(p.blocks, func(b block) bool { return anchor == "" || b.anchor == anchor })
	return place{p, max(0, index)}, index >= 0
}

// Has reports whether the manual has a page, and the #anchor that may follow its path.
func Has(link string) bool {
	_, found := locate(link)
	return found
}

type parser struct {
	page
	source []byte
}

func parse(name string, source []byte) *page {
	p := parser{page{path: name}, source}
	p.addChildren(goldmark.New(goldmark.WithExtensions(extension.Table)).Parser().Parse(text.NewReader(source)), 0)
	return &p.page
}

func (p *parser) addChildren(parent ast.Node, depth int) {
	for node := parent.FirstChild(); node != nil; node = node.NextSibling() {
		p.add(node, depth)
	}
}

// notInAnchor matches what Markdown's usual viewers leave out of a heading's anchor.
var notInAnchor = regexp.MustCompile(`[^\pL\pN _-]`)

func (p *parser) add(node ast.Node, depth int) {
	switch node := node.(type) {
	case *ast.Heading:
		b := block{kind: heading, level: node.Level, cells: [][]span{p.spans(node, span{bold: true})}}
		b.anchor = strings.ReplaceAll(notInAnchor.ReplaceAllString(strings.ToLower(b.text()), ""), " ", "-")
		p.blocks = append(p.blocks, b)
	case *ast.Paragraph, *ast.TextBlock:
		b := block{level: depth, cells: [][]span{p.spans(node, span{})}}
		if image, ok := node.FirstChild().(*ast.Image); ok && node.ChildCount() == 1 {
			b.kind, b.image = picture, p.resolve(string(image.Destination))
		}
		p.blocks = append(p.blocks, b)
	case *ast.FencedCodeBlock, *ast.CodeBlock:
		listing := strings.ReplaceAll(strings.TrimRight(string(node.Lines().Value(p.source)), "\n"), "\t", "    ")
		p.blocks = append(p.blocks, block{kind: code, level: depth, cells: [][]span{{{text: listing, mono: true}}}})
	case *ast.List:
		p.addList(node, depth+1)
	case *tableast.TableHeader:
		p.addRow(node, headerRow)
	case *tableast.TableRow:
		p.addRow(node, row)
	default:
		p.addChildren(node, depth)
	}
}

func (p *parser) addList(list *ast.List, depth int) {
	number := list.Start
	for item := list.FirstChild(); item != nil; item = item.NextSibling() {
		marker := "•"
		if list.IsOrdered() {
			marker = strconv.Itoa(number) + "."
		}
		number++
		first := len(p.blocks)
		p.addChildren(item, depth)
		if first < len(p.blocks) {
			p.blocks[first].marker = marker
		}
	}
}

func (p *parser) addRow(node ast.Node, kind kind) {
	b := block{kind: kind}
	for cell := node.FirstChild(); cell != nil; cell = cell.NextSibling() {
		b.cells = append(b.cells, p.spans(cell, span{bold: kind == headerRow}))
	}
	p.blocks = append(p.blocks, b)
}

// spans returns the text under a node. Each span starts from style.
func (p *parser) spans(parent ast.Node, style span) (all []span) {
	for node := parent.FirstChild(); node != nil; node = node.NextSibling() {
		inner := style
		switch node := node.(type) {
		case *ast.Text:
			inner.text = string(node.Value(p.source))
			if !style.mono {
				inner.text = html.UnescapeString(string(util.UnescapePunctuations([]byte(inner.text))))
			}
			if node.SoftLineBreak() || node.HardLineBreak() {
				inner.text += " "
			}
		case *ast.RawHTML: // such as a <name> that stands for something
			inner.text = string(node.Segments.Value(p.source))
		case *ast.AutoLink:
			inner.text, inner.link = string(node.Label(p.source)), string(node.URL(p.source))
		case *ast.CodeSpan:
			inner.mono = true
		case *ast.Emphasis:
			inner.bold = true
		case *ast.Link:
			inner.link = p.resolve(string(node.Destination))
		}
		if inner.text != "" {
			all = append(all, inner)
		} else {
			all = append(all, p.spans(node, inner)...)
		}
	}
	return joined(all)
}

// joined makes one span of neighbours in one style. The parser splits text even within words.
func joined(spans []span) (all []span) {
	for _, s := range spans {
		if n := len(all); n > 0 && all[n-1].hasStyleOf(s) {
			all[n-1].text += s.text
		} else {
			all = append(all, s)
		}
	}
	return all
}

func (s span) hasStyleOf(other span) bool {
	s.text = other.text
	return s == other
}

func isWeb(link string) bool {
	return strings.HasPrefix(link, "https://") || strings.HasPrefix(link, "http://")
}

// resolve makes a link relative to the top of the manual. It returns "" for a link to the
// source code, which the program does not hold.
func (p *parser) resolve(link string) string {
	if isWeb(link) {
		return link
	}
	if strings.HasPrefix(link, "#") {
		return p.path + link
	}
	if whole := path.Join(path.Dir(p.path), link); !strings.HasPrefix(whole, "..") {
		return whole
	}
	return ""
}
