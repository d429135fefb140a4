// Package theme holds the workstation's themes: calm greys, with colour kept
// for what is abnormal. Widgets name their colours and sizes and look them up
// when they refresh, so that the theme can change while they show.
package theme

import (
	"image/color"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"golang.org/x/image/font/gofont/gomono"
)

// Name identifies a theme in the saved settings.
type Name string

// The themes.
const (
	Dark  Name = "dark"
	Light Name = "light"
	Night Name = "night"
)

// Names lists the themes, the default first.
var Names = []Name{Dark, Light, Night}

// Title returns the theme's name as a menu shows it.
func (n Name) Title() string {
	return map[Name]string{Dark: "Dark", Light: "Light", Night: "Red night"}[n]
}

// The colours of a console. Those that Fyne has a name for keep it.
const (
	Window  = theme.ColorNameBackground
	Header  = theme.ColorNameHeaderBackground
	Field   = theme.ColorNameInputBackground
	Control = theme.ColorNameButton
	Line    = theme.ColorNameSeparator
	Text    = theme.ColorNameForeground
	Faint   = theme.ColorNameDisabled
	Good    = theme.ColorNameSuccess
	Caution = theme.ColorNameWarning
	Danger  = theme.ColorNameError
	OnFill  = theme.ColorNameForegroundOnError

	Accent fyne.ThemeColorName = "accent"
	Panel  fyne.ThemeColorName = "panel"
	Muted  fyne.ThemeColorName = "muted"
)

// TraceColors is how many lines a chart can tell apart by colour.
const TraceColors = 6

// Trace returns the colour of a chart's nth line, counting from 0.
func Trace(n int) fyne.ThemeColorName {
	return fyne.ThemeColorName("trace" + strconv.Itoa(n%TraceColors))
}

// Text sizes.
const (
	Small   = 11
	Regular = 13
	Large   = 19
)

// Prose names the size of text that wraps.
const Prose fyne.ThemeSizeName = "prose"

// Spacing.
const (
	Gap     = 6 // between panels, and between controls
	Padding = 9 // inside a panel
	Radius  = 4
)

// Color returns a colour of the current theme.
func Color(name fyne.ThemeColorName) color.Color { return theme.Color(name) }

// Tint returns a colour of the current theme at an opacity from 0 to 1.
func Tint(name fyne.ThemeColorName, opacity float32) color.Color {
	return translucent(color.NRGBAModel.Convert(Color(name)).(color.NRGBA), uint8(255*opacity))
}

// Theme returns the theme of a name, or Dark for a name that it does not know.
func Theme(name Name) fyne.Theme {
	p, ok := palettes[name]
	if !ok {
		p = palettes[Dark]
	}
	t := &consoleTheme{Theme: theme.DefaultTheme(), colors: map[fyne.ThemeColorName]color.Color{
		Window: p.window, Panel: p.panel, Header: p.header, Field: p.field, Control: p.control, Line: p.line,
		Text: p.text, Muted: p.muted, Faint: p.faint, OnFill: p.onFill,
		Accent: p.accent, Good: p.good, Caution: p.caution, Danger: p.danger,

		theme.ColorNameDisabledButton:      p.header,
		theme.ColorNameFocus:               translucent(p.accent, 0x50),
		theme.ColorNameForegroundOnPrimary: p.onSelected,
		theme.ColorNameForegroundOnSuccess: p.onFill,
		theme.ColorNameForegroundOnWarning: p.onFill,
		theme.ColorNameHover:               translucent(p.text, 0x18),
		theme.ColorNameHyperlink:           p.accent,
		theme.ColorNameInputBorder:         p.line,
		theme.ColorNameMenuBackground:      p.header,
		theme.ColorNameOverlayBackground:   p.header,
		theme.ColorNamePlaceHolder:         p.faint,
		theme.ColorNamePressed:             translucent(p.text, 0x38),
		theme.ColorNamePrimary:             p.selected,
		theme.ColorNameScrollBar:           translucent(p.muted, 0x90),
		theme.ColorNameScrollBarBackground: translucent(p.line, 0x60),
		theme.ColorNameSelection:           translucent(p.accent, 0x38),
		theme.ColorNameShadow:              p.shadow,
	}}
	if name == Night { // its lines are too dim to show an empty check box
		t.colors[theme.ColorNameInputBorder] = p.faint
	}
	for n, c := range p.traces {
		t.colors[Trace(n)] = c
	}
	return t
}

// consoleTheme keeps Fyne's icons and its text font, whose digits have one width.
type consoleTheme struct {
	fyne.Theme
	colors map[fyne.ThemeColorName]color.Color
}

var sizes = map[fyne.ThemeSizeName]float32{
	Prose:                         Regular - 1,
	theme.SizeNameText:            Regular,
	theme.SizeNameCaptionText:     Small,
	theme.SizeNameSubHeadingText:  15,
	theme.SizeNameHeadingText:     20,
	theme.SizeNameInlineIcon:      16,
	theme.SizeNameInnerPadding:    5,
	theme.SizeNameLineSpacing:     2,
	theme.SizeNamePadding:         3,
	theme.SizeNameScrollBar:       9,
	theme.SizeNameInputRadius:     Radius,
	theme.SizeNameSelectionRadius: 2,
}

func (t *consoleTheme) Color(name fyne.ThemeColorName, _ fyne.ThemeVariant) color.Color {
	if c, ok := t.colors[name]; ok {
		return c
	}
	return t.Theme.Color(name, theme.VariantDark)
}

// fixedWidth replaces Fyne's fixed-width font, whose underscores Fyne clips. SCL has
// many underscores.
var fixedWidth = fyne.NewStaticResource("GoMono.ttf", gomono.TTF)

func (t *consoleTheme) Font(style fyne.TextStyle) fyne.Resource {
	if style.Monospace {
		return fixedWidth
	}
	return t.Theme.Font(style)
}

func (t *consoleTheme) Size(name fyne.ThemeSizeName) float32 {
	if size, ok := sizes[name]; ok {
		return size
	}
	return t.Theme.Size(name)
}
