// Package manualtest reads the README and the pages under docs/, so that each
// program's tests can hold the manual to what the program does.
package manualtest

import (
	"bytes"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/text"
)

// Top is the top of the tree, as seen from a program's folder.
const Top = "../.."

// Page is one Markdown file.
type Page struct {
	// Path starts at Top.
	Path   string
	Blocks []Block
	// Spans are the pieces of code within sentences and tables.
	Spans []string
	// Links are the targets of its links and images, and Anchors those that its headings offer.
	Links, Anchors []string
}

// Block is an example. Its fence reads ```LANGUAGE or ```LANGUAGE file=PATH.
type Block struct {
	Line           int
	Language, File string
	Text           string
}

// Pages reads the whole manual.
func Pages(t *testing.T) (pages []Page) {
	t.Helper()
	top, paths := os.DirFS(Top), []string{"README.md"}
	err := fs.WalkDir(top, "docs", func(path string, _ fs.DirEntry, err error) error {
		if filepath.Ext(path) == ".md" {
			paths = append(paths, path)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	for _, path := range paths {
		source, err := fs.ReadFile(top, path)
		if err != nil {
			t.Fatal(err)
		}
		pages = append(pages, parse(path, source))
	}
	return pages
}

func parse(path string, source []byte) Page {
	page := Page{Path: path}
	document := goldmark.New(goldmark.WithExtensions(extension.Table)).Parser().Parse(text.NewReader(source))
	_ = ast.Walk(document, func(node ast.Node, entering bool) (ast.WalkStatus, error) { // the visitor never fails
		if entering {
			page.add(node, source)
		}
		return ast.WalkContinue, nil
	})
	return page
}

// notInAnchor is what GitHub drops from a heading.
var notInAnchor = regexp.MustCompile(`[^\pL\pN _-]`)

func (p *Page) add(node ast.Node, source []byte) {
	switch node := node.(type) {
	case *ast.FencedCodeBlock, *ast.CodeBlock:
		p.Blocks = append(p.Blocks, blockOf(node, source))
	case *ast.CodeSpan:
		p.Spans = append(p.Spans, textOf(node, source))
	case *ast.Link:
		p.Links = append(p.Links, string(node.Destination))
	case *ast.Image:
		p.Links = append(p.Links, string(node.Destination))
	case *ast.Heading:
		words := notInAnchor.ReplaceAllString(strings.ToLower(textOf(node, source)), "")
		p.Anchors = append(p.Anchors, strings.ReplaceAll(words, " ", "-"))
	}
}

func blockOf(node ast.Node, source []byte) (block Block) {
	if lines := node.Lines(); lines.Len() > 0 {
		block.Line = bytes.Count(source[:lines.At(0).Start], []byte("\n"))
		block.Text = string(lines.Value(source))
	}
	if fenced, ok := node.(*ast.FencedCodeBlock); ok && fenced.Info != nil {
		block.Language, block.File, _ = strings.Cut(string(fenced.Info.Value(source)), " file=")
	}
	return block
}

func textOf(node ast.Node, source []byte) (words string) {
	if leaf, ok := node.(*ast.Text); ok {
		return string(leaf.Value(source))
	}
	for child := node.FirstChild(); child != nil; child = child.NextSibling() {
		words += textOf(child, source)
	}
	return words
}
