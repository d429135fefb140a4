package displays

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"mccs/app"
	"mccs/engine"
	"mccs/imaging"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/plot"
	"mccs/ui/internal/tools/data"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
	"mccs/ui/internal/widget/viewer"
)

// screen turns a display's parts into widgets.
type screen struct {
	scope *panel.Scope
	// preview disables the buttons, while the display is being edited.
	preview bool
}

func (sc screen) build(d engine.Display) fyne.CanvasObject {
	if len(d.Parts) == 0 {
		return kit.NewText("This display has no parts yet", kit.Placeholder)
	}
	row := kit.Row(theme.Gap)
	start := 0
	for end := 1; end <= len(d.Parts); end++ {
		if end == len(d.Parts) || d.Parts[end].Kind == "column" {
			row.Objects = append(row.Objects, sc.column(d.Title, d.Parts[start:end]))
			start = end
		}
	}
	return container.NewScroll(row) // so that no display can widen the window
}

// column shows parts under each other. Plots and cameras share the spare height.
func (sc screen) column(title string, parts []engine.DisplayPart) fyne.CanvasObject {
	column := kit.Column(theme.Gap)
	add := func(object fyne.CanvasObject) { column.Objects = append(column.Objects, object) }
	width := float32(1)
	for _, part := range parts {
		switch part.Kind {
		case "column":
			title = part.Label
		case "heading":
			add(kit.NewRule())
			add(kit.NewText(part.Label, kit.Heading))
		case "value":
			add(sc.value(part))
		case "gauge":
			add(sc.gauge(part))
		case "button":
			add(sc.button(part))
		case "plot":
			add(kit.Grow(sc.plot(part)))
			width = 3
		case "camera":
			add(kit.Grow(kit.AtLeast(200, 200, sc.camera(part))))
			width = 3
		}
	}
	return kit.Share(width, kit.AtLeast(220, 0, kit.NewPanel(title, column)))
}

// reading returns a function that gives a part's value, and how to show it.
func (sc screen) reading(part engine.DisplayPart) func() (float64, kit.Reading) {
	source := sc.scope.Source(part.Items[0])
	info, known := sc.scope.App.Dictionary().Item(part.Items[0])
	unit := strings.TrimRight(" "+format.Unit(info.Units), " ")
	return func() (float64, kit.Reading) {
		value := source.Value()
		reading := source.Reading(nil)
		name := panel.Named(info.ValueInfo, value)
		switch {
		case !value.Known && !known && sc.scope.App.Status().Link == app.Connected:
			return math.NaN(), kit.Reading{Text: "no such item", Level: kit.Quiet}
		case reading.Text == "":
		case name != value.Text || info.Rep == "STRING":
			reading.Text = name
		case part.Decimals != nil && !math.IsNaN(value.Number):
			reading.Text = format.Fixed(*part.Decimals, unit)(value.Number)
		default:
			reading.Text += unit
		}
		if word, level := data.LimitState(info, value); word != "" {
			reading.Note, reading.Level = word, level
		}
		return value.Number, reading
	}
}

func labelOf(part engine.DisplayPart) string { return cmp.Or(part.Label, part.Items[0]) }

// explained names the item in the status bar, since the label is only its author's word.
func (sc screen) explained(part engine.DisplayPart, object fyne.CanvasObject) fyne.CanvasObject {
	info, _ := sc.scope.App.Dictionary().Item(part.Items[0])
	return kit.Explained(object, strings.TrimSuffix(part.Items[0]+": "+info.Description, ": "), sc.scope.SetHint)
}

// roomy keeps room for a value beside its label.
func roomy(label string, object fyne.CanvasObject) fyne.CanvasObject {
	const valueRoom = 150
	return kit.AtLeast(fyne.MeasureText(label, theme.Regular-1, fyne.TextStyle{}).Width+valueRoom, 0, object)
}

func (sc screen) value(part engine.DisplayPart) fyne.CanvasObject {
	readout := kit.NewReadout(labelOf(part), theme.Regular)
	read := sc.reading(part)
	sc.scope.OnDraw(func() {
		_, reading := read()
		readout.Set(reading)
	})
	return sc.explained(part, roomy(labelOf(part), readout))
}

func (sc screen) gauge(part engine.DisplayPart) fyne.CanvasObject {
	gauge := kit.NewGauge(labelOf(part), kit.Scale{Low: part.Low, High: part.High, Mark: format.Brief, NotLimits: true})
	read := sc.reading(part)
	sc.scope.OnDraw(func() {
		value, reading := read()
		if reading.Note == "" && (value < part.Low || value > part.High) {
			reading.Note, reading.Level = "OFF SCALE", kit.Caution
		}
		gauge.Set(value, reading)
	})
	return sc.explained(part, roomy(labelOf(part), gauge))
}

// button shows its whole command, since the label is only its author's word.
func (sc screen) button(part engine.DisplayPart) fyne.CanvasObject {
	s := sc.scope
	sender := s.Sender()
	outcome := kit.NewText("", kit.Style{Size: theme.Small, Elastic: true})
	done := func(result app.Result) {
		now, _ := s.App.MissionTime()
		outcome.Set(strings.TrimSuffix("Done at "+format.Clock(now)+": "+result.Message, ": "), theme.Muted)
	}
	sender.Report = func(text string, level kit.Level) {
		if level == kit.Danger {
			text = "" // the sender's Outcome gives the reason in full
		}
		outcome.Set(text, level.Color())
	}
	send := func() { sender.Start(panel.Task{Busy: "Running", OnSuccess: done}, part.Send) }
	button := s.Button(part.Label, "Send the command that is written below. ("+part.Command+")", send)
	s.OnDraw(func() {
		if sc.preview {
			button.Refuse("Save the display to use its buttons.")
		} else {
			button.Refuse(s.App.Refusal(part.Command))
		}
	})
	return kit.Column(2, kit.Row(theme.Gap, button, kit.Grow(outcome)), kit.NewParagraph(part.Send, theme.Muted).Code(), sender.Outcome)
}

func (sc screen) plot(part engine.DisplayPart) fyne.CanvasObject {
	var lines []plot.Line
	for _, path := range part.Items {
		if info, _ := sc.scope.App.Dictionary().Item(path); plot.CanPlot(info) {
			lines = append(lines, plot.LinesOf(info)...)
		} else {
			lines = append(lines, plot.Line{Path: path})
		}
	}
	for i := range lines {
		lines[i].Low, lines[i].High = part.Low, part.High
	}
	return plot.Titled(sc.scope, part.Label, time.Duration(part.SpanSeconds*float64(time.Second)), lines)
}

// camera shows the live image. A click on it moves nothing.
func (sc screen) camera(part engine.DisplayPart) fyne.CanvasObject {
	return sc.scope.WithCameras(func(s *panel.Scope, present []imaging.Camera) fyne.CanvasObject {
		i := slices.IndexFunc(present, func(c imaging.Camera) bool { return c.String() == part.Label })
		if i < 0 {
			return kit.NewText("This observatory has no "+part.Label, kit.Placeholder)
		}
		camera := present[i]
		image := viewer.New(camera, s.Dispatch)
		s.OnClose(image.Close)
		image.SetRecorded(s.App.Playback().Recording != nil)
		s.WhileShown(func() func() { return s.App.WatchFrames(camera, image.ShowFrame) })
		return image
	})
}
