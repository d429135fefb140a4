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

// overlaysCard is the legend. Its switches act on every view.
func (g *ViewGroup) overlaysCard(*panel.Scope) (string, fyne.CanvasObject) {
	legend := container.NewGridWithRows((len(g.Layers) + 1) / 2)
	for _, layer := range g.Layers {
		check := &widget.Check{Text: layer.String(), Checked: g.Chosen().Display().Layers.Has(layer)}
		check.OnChanged = func(on bool) {
			g.changeAll(func(d *viewer.Display) { d.Layers = d.Layers.With(layer, on) })
			g.Chosen().Focus()
		}
		legend.Add(kit.Row(0, kit.Middle(kit.AtLeast(20, 20, swatch(g.Chosen(), layer))), check))
	}
	return "Overlays", legend
}

func swatch(view View, layer overlay.Layer) fyne.CanvasObject {
	return canvas.NewRaster(func(width, height int) image.Image {
		picture := image.NewRGBA(image.Rect(0, 0, width, height))
		background, tint := view.OverlayColours()
		draw.Draw(picture, picture.Rect, image.NewUniform(background), image.Point{}, draw.Src)
		var drawing overlay.Drawing
		drawing.Swatch(layer, min(width, height))
		(&overlay.Painter{Tint: tint}).Paint(picture, &drawing)
		return picture
	})
}
