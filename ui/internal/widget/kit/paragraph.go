package kit

import (
	"fyne.io/fyne/v2"
	fynetheme "fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/widget/theme"
)

// Paragraph is text that wraps. Like a Text, it has no padding.
type Paragraph struct {
	widget.BaseWidget
	segment *widget.TextSegment
	rich    *widget.RichText
}

// NewParagraph returns a paragraph.
func NewParagraph(text string, color fyne.ThemeColorName) *Paragraph {
	p := &Paragraph{segment: &widget.TextSegment{Text: text, Style: widget.RichTextStyle{ColorName: color, SizeName: theme.Prose}}}
	p.rich = widget.NewRichText(p.segment)
	p.rich.Wrapping = fyne.TextWrapWord
	p.ExtendBaseWidget(p)
	return p
}

// Code makes the paragraph small and of fixed width, as SCL is shown.
func (p *Paragraph) Code() *Paragraph {
	p.segment.Style.TextStyle.Monospace, p.segment.Style.SizeName = true, fynetheme.SizeNameCaptionText
	return p
}

// Set changes the text and its colour.
func (p *Paragraph) Set(text string, color fyne.ThemeColorName) {
	if text != p.segment.Text || color != p.segment.Style.ColorName {
		p.segment.Text, p.segment.Style.ColorName = text, color
		p.rich.Refresh()
	}
}

// CreateRenderer implements fyne.Widget.
func (p *Paragraph) CreateRenderer() fyne.WidgetRenderer {
	padding := fynetheme.InnerPadding()
	return widget.NewSimpleRenderer(Inset(-padding, -padding, p.rich))
}
