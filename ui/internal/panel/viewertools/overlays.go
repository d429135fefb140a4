package viewertools

import (
	"image"
	"image/draw"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"mccs/imaging/overlay"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/viewer"
)

// overlays is the legend. Its switches act on every view.
func (l *Lightbox) overlays(*panel.Scope) (string, fyne.CanvasObject) {
	legend := container.NewGridWithRows((len(l.Layers) + 1) / 2)
	for _, layer := range l.Layers {
		check := &widget.Check{Text: layer.String(), Checked: l.Chosen().Display().Layers.Has(layer)}
		check.OnChanged = func(on bool) {
			l.changeAll(func(d *viewer.Display) { d.Layers = d.Layers.With(layer, on) })
			l.Chosen().Focus()
		}
		legend.Add(kit.Row(0, kit.Middle(kit.AtLeast(20, 20, swatch(l.Chosen(), layer))), check))
	}
	return "Overlays", legend
}

func swatch(view View, layer overlay.Layer) fyne.CanvasObject {
	return canvas.NewRaster(func(width, height int) image.Image {
		picture := image.NewRGBA(image.Rect(0, 0, width, height))
		ground, tint := view.Inks()
		draw.Draw(picture, picture.Rect, image.NewUniform(ground), image.Point{}, draw.Src)
		var drawing overlay.Drawing
		drawing.Swatch(layer, min(width, height))
		(&overlay.Painter{Tint: tint}).Paint(picture, &drawing)
		return picture
	})
}
