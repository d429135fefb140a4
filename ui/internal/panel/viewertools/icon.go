package viewertools

import (
	"fmt"
	"hash/fnv"
	"image/color"

	"fyne.io/fyne/v2"
)

// Icon is an SVG path in a square of 16 units, which is drawn as lines.
type Icon string

// The toolbar's own icons.
const (
	fitIcon      Icon = "M2 6V2H6 M10 2H14V6 M14 10V14H10 M6 14H2V10"
	northIcon    Icon = "M2.5 13V4L8.5 13V4 M13 13V3 M11 5.5L13 3L15 5.5"
	levelsIcon   Icon = "M2.5 14V9 M6 14V2 M9.5 14V7 M13 14V11"
	overlaysIcon Icon = "M8 2L14.5 6L8 10L1.5 6Z M1.5 10L8 14L14.5 10"
	saveIcon     Icon = "M8 2V10 M4.5 7L8 10.5L11.5 7 M2 11V14H14V11"
	closeIcon    Icon = "M4 4L12 12 M12 4L4 12"
)

// resource draws the icon in a colour, because Fyne's themed resources recolour only
// fills. The name has a hash of the content, because Fyne caches pictures by name.
func (i Icon) resource(c color.Color) fyne.Resource {
	rgb := color.NRGBAModel.Convert(c).(color.NRGBA)
	svg := fmt.Appendf(nil, `<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16" viewBox="0 0 16 16">`+
		`<path d="%s" fill="none" stroke="#%02x%02x%02x" stroke-width="1.4" stroke-linecap="round" stroke-linejoin="round"/></svg>`,
		i, rgb.R, rgb.G, rgb.B)
	hash := fnv.New64a()
	hash.Write(svg)
	return fyne.NewStaticResource(fmt.Sprintf("tool-%x.svg", hash.Sum64()), svg)
}
