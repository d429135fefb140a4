package kit

import (
	"fyne.io/fyne/v2"
	fynetheme "fyne.io/fyne/v2/theme"

	"mccs/ui/internal/widget/theme"
)

// The icons that Fyne lacks.
var (
	PlotIcon   = newIcon("plot", "M2 17.5 8.5 9l4 4L20.3 4l1.7 1.5-9.4 10.8-3.9-3.9L3.8 19zM2 20.5h20V22H2z")
	StarIcon   = newIcon("star", "m12 2.5 2.9 6.5 7.1.7-5.3 4.7 1.5 7-6.2-3.6-6.2 3.6 1.5-7L2 9.7 9.1 9z")
	NoStarIcon = newIcon("no-star", "m12 2.5 2.9 6.5 7.1.7-5.3 4.7 1.5 7-6.2-3.6-6.2 3.6 1.5-7L2 9.7 9.1 9zm0 4.4-1.7 3.8-4 .4 3 2.7-.9 4 3.6-2.1 3.6 2.1-.9-4 3-2.7-4-.4z")
	WindowIcon = newIcon("window", "M4 4h7v2H6v12h12v-5h2v7H4zM14 3h7v7h-2V6.4l-7.3 7.3-1.4-1.4L17.6 5H14z")
)

func newIcon(name, path string) fyne.Resource {
	svg := `<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24"><path d="` + path + `"/></svg>`
	return fynetheme.NewColoredResource(fyne.NewStaticResource(name+".svg", []byte(svg)), theme.Muted)
}
