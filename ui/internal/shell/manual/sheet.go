package manual

import (
	"sort"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"mccs/docs"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// sheet scrolls a page. It has objects only for the pieces in view.
type sheet struct {
	widget.BaseWidget
	follow func(span)

	page   *page
	layout *layout
	width  float32 // that of layout
	// marked is the block that a link led to, or 0.
	marked  int
	scroll  *container.Scroll
	content *fyne.Container
	// drawn holds the objects in view, by the index of their piece.
	drawn map[int]fyne.CanvasObject
}

func newSheet(follow func(span)) *sheet {
	s := &sheet{follow: follow, page: &page{}, layout: &layout{tops: []float32{0}}}
	s.content = container.New(pageSize{s})
	s.scroll = container.NewVScroll(s.content)
	s.scroll.OnScrolled = func(fyne.Position) { s.draw() }
	s.ExtendBaseWidget(s)
	return s
}

// pageSize gives the scroller the page's height. It has room after the end, so that the last
// heading too can be at the top.
type pageSize struct{ sheet *sheet }

func (p pageSize) MinSize([]fyne.CanvasObject) fyne.Size {
	tops := p.sheet.layout.tops
	return fyne.NewSize(0, max(tops[len(tops)-1]+margin, tops[p.sheet.marked]+p.sheet.Size().Height-margin))
}

func (pageSize) Layout([]fyne.CanvasObject, fyne.Size) {}

// show puts a place at the top. With mark, it also draws a bar beside it.
func (s *sheet) show(at place, mark bool) {
	if at.page != s.page || s.width != s.Size().Width {
		s.page, s.width = at.page, s.Size().Width
		s.layout = layOut(s.page, s.width)
		s.drawn = nil
	}
	if mark {
		s.marked = at.block
	}
	s.marked = min(s.marked, len(s.page.blocks))
	s.scroll.Refresh()
	s.scrollTo(s.layout.tops[at.block] - margin)
}

// top returns the first block that starts in view.
func (s *sheet) top() place {
	block := sort.Search(len(s.page.blocks), func(i int) bool { return s.layout.tops[i] >= s.scroll.Offset.Y })
	return place{s.page, block}
}

func (s *sheet) scrollTo(y float32) {
	s.scroll.Offset.Y = max(0, min(y, s.content.MinSize().Height-s.Size().Height))
	s.scroll.Refresh()
	s.draw()
}

func (s *sheet) Resize(size fyne.Size) {
	top := s.top()
	s.BaseWidget.Resize(size)
	if size.Width != s.width {
		s.show(top, false)
	}
	s.draw()
}

func (s *sheet) draw() {
	top := s.scroll.Offset.Y
	drawn := map[int]fyne.CanvasObject{}
	var objects []fyne.CanvasObject
	for i, p := range s.layout.pieces {
		if p.at.Y+p.size.Height < top || p.at.Y > top+s.Size().Height {
			continue
		}
		object := s.drawn[i]
		if object == nil {
			object = s.objectFor(p)
			kit.Place(object, p.at.X, p.at.Y, p.size.Width, p.size.Height)
		}
		drawn[i] = object
		objects = append(objects, object)
	}
	if s.marked > 0 && s.marked < len(s.page.blocks) {
		bar := kit.NewSurface(theme.Accent, 0, kit.Grow())
		kit.Place(bar, margin/2-2, s.layout.tops[s.marked], 3, textSize*lineSpacing+4)
		objects = append(objects, bar)
	}
	s.drawn, s.content.Objects = drawn, objects
	canvas.Refresh(s)
}

func (s *sheet) objectFor(p piece) fyne.CanvasObject {
	style := kit.Style{Size: p.textSize, Bold: p.bold, Mono: p.mono}
	if p.muted {
		style.Color = theme.Muted
	}
	switch {
	case p.image != "":
		content, _ := docs.Files.ReadFile(p.image) // the layout has read it
		picture := canvas.NewImageFromResource(fyne.NewStaticResource(p.image, content))
		picture.FillMode = canvas.ImageFillContain
		return picture
	case p.fill != "":
		return kit.NewSurface(p.fill, 0, kit.Grow())
	case p.text == "":
		return kit.Grow()
	case p.link != "" || p.found.page != nil:
		return kit.NewStyledLink(p.text, style, func() { s.follow(p.span) })
	}
	return kit.NewText(p.text, style)
}

func (s *sheet) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(s.scroll) }
