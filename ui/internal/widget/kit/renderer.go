package kit

import "fyne.io/fyne/v2"

// funcRenderer renders a widget with one function, draw, which both places and
// colours the canvas objects.
type funcRenderer struct {
	widget  fyne.Widget
	objects []fyne.CanvasObject
	minSize func() fyne.Size
	draw    func(fyne.Size)
}

func (d *funcRenderer) Objects() []fyne.CanvasObject { return d.objects }
func (d *funcRenderer) MinSize() fyne.Size           { return d.minSize() }
func (d *funcRenderer) Layout(size fyne.Size)        { d.draw(size) }
func (d *funcRenderer) Destroy()                     {}

func (d *funcRenderer) Refresh() {
	d.draw(d.widget.Size())
	for _, object := range d.objects {
		object.Refresh()
	}
}

// ObjectList is embedded by a renderer that makes its objects anew each time it draws.
type ObjectList struct{ objects []fyne.CanvasObject }

// Clear drops what was added.
func (s *ObjectList) Clear() { s.objects = nil }

// Add places an object over the others.
func (s *ObjectList) Add(object fyne.CanvasObject, x, y, width, height float32) {
	Place(object, x, y, width, height)
	s.objects = append(s.objects, object)
}

// Objects implements fyne.WidgetRenderer.
func (s *ObjectList) Objects() []fyne.CanvasObject { return s.objects }

// Destroy implements fyne.WidgetRenderer.
func (*ObjectList) Destroy() {}
