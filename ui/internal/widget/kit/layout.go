package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
)

// Row sets objects side by side, a gap apart, each at its minimum width. Those
// wrapped in Grow share what is left.
func Row(gap float32, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(lineLayout{gap: gap}, objects...)
}

// Column is a Row that runs downwards.
func Column(gap float32, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(lineLayout{gap: gap, vertical: true}, objects...)
}

// Spread is a Column whose objects all grow alike.
func Spread(gap float32, objects ...fyne.CanvasObject) *fyne.Container {
	column := Column(gap)
	for _, object := range objects {
		column.Add(Grow(object))
	}
	return column
}

// Grow marks an object of a Row or Column as taking a share of the spare room.
// With no object it is empty space that grows.
func Grow(objects ...fyne.CanvasObject) *fyne.Container { return Share(1, objects...) }

// Share is Grow with a weight.
func Share(weight float32, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(cellLayout{weight: weight}, objects...)
}

// AtLeast gives an object a minimum width and height.
func AtLeast(width, height float32, object fyne.CanvasObject) *fyne.Container {
	return container.New(cellLayout{minSize: fyne.NewSize(width, height)}, object)
}

// Inset leaves a margin left and right of an object, and above and below it.
func Inset(x, y float32, object fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedLayout(y, y, x, x), object)
}

// Middle keeps an object at its minimum height, half way down a taller Row.
func Middle(object fyne.CanvasObject) *fyne.Container { return Column(0, Grow(), object, Grow()) }

// cellLayout stacks its objects. It holds the weight and the minimum size that the
// Row or Column around it reads.
type cellLayout struct {
	weight  float32
	minSize fyne.Size
}

func (c cellLayout) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return layout.NewStackLayout().MinSize(objects).Max(c.minSize)
}

func (cellLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	layout.NewStackLayout().Layout(objects, size)
}

func weightOf(object fyne.CanvasObject) float32 {
	if c, ok := object.(*fyne.Container); ok {
		if cell, ok := c.Layout.(cellLayout); ok {
			return cell.weight
		}
	}
	return 0
}

type lineLayout struct {
	gap      float32
	vertical bool
}

// orient swaps width and height for a Column, so that the width always runs along the
// line. A second call swaps them back.
func (l lineLayout) orient(size fyne.Size) fyne.Size {
	if l.vertical {
		return fyne.NewSize(size.Height, size.Width)
	}
	return size
}

func (l lineLayout) MinSize(objects []fyne.CanvasObject) fyne.Size {
	total := fyne.NewSize(-l.gap, 0)
	for _, object := range objects {
		if object.Visible() {
			size := l.orient(object.MinSize())
			total = fyne.NewSize(total.Width+l.gap+size.Width, max(total.Height, size.Height))
		}
	}
	return l.orient(total.Max(fyne.Size{}))
}

func (l lineLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	room := l.orient(size)
	spare := max(0, room.Width-l.orient(l.MinSize(objects)).Width)
	var weights, at float32
	for _, object := range objects {
		if object.Visible() {
			weights += weightOf(object)
		}
	}
	for _, object := range objects {
		if !object.Visible() {
			continue
		}
		length := l.orient(object.MinSize()).Width
		if weight := weightOf(object); weight > 0 {
			length += spare * weight / weights
		}
		corner, extent := l.orient(fyne.NewSize(at, 0)), l.orient(fyne.NewSize(length, room.Height))
		Place(object, corner.Width, corner.Height, extent.Width, extent.Height)
		at += length + l.gap
	}
}
