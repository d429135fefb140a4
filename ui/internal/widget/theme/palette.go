package theme

import "image/color"

// palette is the few colours from which a theme derives all of Fyne's.
type palette struct {
	window, panel, header, field, control, line color.NRGBA
	text, muted, faint                          color.NRGBA
	accent, good, caution, danger               color.NRGBA
	// onFill is text on a fill of accent, good, caution or danger.
	onFill color.NRGBA
	// selected fills a button that is on, and onSelected is its text.
	selected, onSelected color.NRGBA
	// shadow also fills the divider between two panels.
	shadow color.NRGBA
	// traces avoid the hues of caution and danger, which mark a chart's limits.
	traces [TraceColors]color.NRGBA
}

var palettes = map[Name]palette{
	Dark: {
		window: rgb(0x0e1114), panel: rgb(0x181c21), header: rgb(0x1f242b),
		field: rgb(0x101317), control: rgb(0x2c333c), line: rgb(0x323a44),
		text: rgb(0xdfe4ea), muted: rgb(0x97a2af), faint: rgb(0x66707c),
		accent: rgb(0x74aee0), good: rgb(0x6fbf93), caution: rgb(0xe9b445), danger: rgb(0xff6f66),
		selected: rgb(0x74aee0), onSelected: rgb(0x0e1114),
		onFill: rgb(0x0e1114), shadow: color.NRGBA{A: 0x58},
		traces: [...]color.NRGBA{rgb(0x74aee0), rgb(0x6fcf9f), rgb(0xc79bf0), rgb(0xdfe4ea), rgb(0x4fd0d8), rgb(0xe79ac0)},
	},
	Light: {
		window: rgb(0xd9dde2), panel: rgb(0xf7f8fa), header: rgb(0xebeef1),
		field: rgb(0xffffff), control: rgb(0xdce1e7), line: rgb(0xbfc6cf),
		text: rgb(0x1a2027), muted: rgb(0x505b67), faint: rgb(0x848e99),
		accent: rgb(0x1d629e), good: rgb(0x1d7047), caution: rgb(0x8d5c00), danger: rgb(0xbf231c),
		selected: rgb(0x1d629e), onSelected: rgb(0xffffff),
		onFill: rgb(0xffffff), shadow: color.NRGBA{A: 0x1c},
		traces: [...]color.NRGBA{rgb(0x1d629e), rgb(0x1d7f4f), rgb(0x7b3fb5), rgb(0x1a2027), rgb(0x0b7f88), rgb(0xa8387a)},
	},
	// Night has almost no green or blue, which would undo the eye's adaptation
	// to the dark. Brightness, fills and words carry what hue does elsewhere.
	Night: {
		window: rgb(0x050000), panel: rgb(0x110202), header: rgb(0x1b0404),
		field: rgb(0x070000), control: rgb(0x300808), line: rgb(0x400c0a),
		text: rgb(0xf03c30), muted: rgb(0xc42f26), faint: rgb(0x80201a),
		accent: rgb(0xe8382c), good: rgb(0xe8382c), caution: rgb(0xff5a28), danger: rgb(0xff4038),
		selected: rgb(0x70160f), onSelected: rgb(0xff6048), // a bright fill would look like a fault
		onFill: rgb(0x050000), shadow: color.NRGBA{A: 0x70},
		traces: [...]color.NRGBA{rgb(0xff4a38), rgb(0xa82018), rgb(0xff6a28), rgb(0xd03028), rgb(0xb04418), rgb(0xe02048)},
	},
}

func rgb(hex uint32) color.NRGBA {
	return color.NRGBA{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex), A: 0xff}
}

func translucent(c color.NRGBA, alpha uint8) color.NRGBA {
	c.A = alpha
	return c
}
