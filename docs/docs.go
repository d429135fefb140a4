// Package docs holds the manual, so that the window can show it without a network.
package docs

import "embed"

// Files holds the pages, in Markdown, and their pictures. README.md is the table of contents.
//
//go:embed README.md */*.md images
var Files embed.FS
