package viewer

import (
	"fyne.io/fyne/v2"

	"mccs/imaging"
	"mccs/imaging/overlay"
)

// CutMethod is how each frame's cuts are chosen.
type CutMethod uint8

// The ways to choose cuts.
const (
	CutSky CutMethod = iota
	CutZScale
	CutPercentile
	CutMinMax
	CutByHand
)

// Display is how a viewer shows its frames.
type Display struct {
	Cut CutMethod
	// ByHand holds the cuts of CutByHand.
	ByHand  imaging.Cuts
	Stretch imaging.Stretch
	Colours imaging.ColourMap
	Layers  overlay.Layers
	NorthUp bool
}

// DefaultDisplay shows stars on a dark sky, as the camera sees them.
func DefaultDisplay() Display {
	return Display{Stretch: imaging.StretchAsinh, Layers: overlay.DefaultLayers()}
}

func (d Display) cuts(plane imaging.Plane[uint16], zoom float64) imaging.Cuts {
	switch d.Cut {
	case CutZScale:
		return plane.ZScale()
	case CutPercentile:
		return plane.Percentile(99.5)
	case CutMinMax:
		return plane.MinMax()
	case CutByHand:
		return d.ByHand
	default:
		return plane.SkyCuts(zoom)
	}
}

// Menu returns the menu that a right click opens.
func (v *Viewer) Menu() *fyne.Menu {
	d := v.Display()
	if v.shown != nil {
		d.ByHand = v.shown.cuts
	}
	item := func(label string, checked bool, change func()) *fyne.MenuItem {
		return &fyne.MenuItem{Label: label, Checked: checked, Action: func() {
			change()
			v.SetDisplay(d)
		}}
	}
	layers := fyne.NewMenu("")
	for _, layer := range overlay.All() {
		on := d.Layers.Has(layer)
		layers.Items = append(layers.Items, item(layer.String(), on, func() { d.Layers = d.Layers.With(layer, !on) }))
	}
	return fyne.NewMenu("",
		fyne.NewMenuItem("Fit", v.Fit),
		item("North up", d.NorthUp, func() { d.NorthUp = !d.NorthUp }),
		fyne.NewMenuItemSeparator(),
		&fyne.MenuItem{Label: "Overlays", ChildMenu: layers},
		choice("Cuts", &d.Cut, item, "Star field", "Zscale", "99.5%", "Min-max", "Hold these"),
		choice("Stretch", &d.Stretch, item, "Linear", "Log", "Square root", "Asinh"),
		choice("Colours", &d.Colours, item, "Grey", "Inverted", "Heat", "Cool", "Red"),
	)
}

// choice makes a submenu for a setting whose values count from zero.
func choice[T ~uint8](label string, setting *T, item func(string, bool, func()) *fyne.MenuItem, names ...string) *fyne.MenuItem {
	menu := fyne.NewMenu("")
	for i, name := range names {
		menu.Items = append(menu.Items, item(name, *setting == T(i), func() { *setting = T(i) }))
	}
	return &fyne.MenuItem{Label: label, ChildMenu: menu}
}
