// Package recording is the tool that records the cameras and the audible channels,
// and streams the cameras.
package recording

import (
	"cmp"
	"fmt"
	"net"
	"strings"

	"fyne.io/fyne/v2"

	"mccs/imaging"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// firstPort is RTP's, which players offer. Each camera is offered one of its own.
const firstPort = 5004

const noHosts = "Nothing is streamed until stream_hosts, under [recording] in the engine's settings.toml, lists the viewer's address."

// board is one panel of the view, with what its rows share.
type board struct {
	*panel.Scope
	sender *panel.Sender
	// hindrance says why nothing can be started here, or is "".
	hindrance func() string
}

// View shows every channel, with its controls.
func View(s *panel.Scope) fyne.CanvasObject {
	unavailable, hosts := s.Item("recording.setup.why_unavailable"), s.Item("recording.setup.stream_hosts")
	missing := func() string { return unavailable.Value().Text }
	reason := kit.NewParagraph("", theme.Caution)
	notice := kit.NewPanel("Recording is unavailable", reason)
	s.OnDraw(func() {
		reason.Set(format.Sentence(missing()), theme.Caution)
		kit.SetVisible(notice, missing() != "")
	})
	files := board{s, s.Sender(), missing}
	streams := board{s, s.Sender(), func() string {
		if hosts.Value().Text == "" {
			return cmp.Or(missing(), noHosts)
		}
		return missing()
	}}
	return kit.Column(theme.Gap, notice, files.filesPanel(), kit.Grow(streams.streamsPanel(func() string { return hosts.Value().Text })))
}

func (b board) filesPanel() fyne.CanvasObject {
	rows := kit.Column(theme.Gap)
	for _, channel := range []string{"WFI video", "FFI video", "FPI video", "MD sound", "TO sound"} {
		name := strings.ToLower(strings.Fields(channel)[0])
		start := b.startButton("Record", "Record the "+channel+".", "recording.start", func() string { return "channels=" + name })
		stop := b.sender.Button("Stop", "Stop recording the "+channel+".", "recording.stop channels="+name)
		rows.Add(b.row(channel, name, "RECORDING", start, stop))
	}
	all := b.startButton("Record all", "Record all five channels.", "recording.start", func() string { return "" })
	none := b.sender.Button("Stop all", "Stop recording all five channels.", "recording.stop")
	used, quota, space := b.Item("archive.status.used_bytes"), b.Item("archive.status.quota_bytes"), kit.NewText("", kit.Caption)
	b.OnDraw(func() {
		if quota.Value().Known {
			space.SetText(fmt.Sprintf("The archive holds %.2f GB of %g GB", used.Value().Number/1e9, quota.Value().Number/1e9))
		}
	})
	footer := kit.Row(theme.Gap, kit.Grow(kit.Middle(space)), kit.AtLeast(buttonWidth, 0, all), kit.AtLeast(buttonWidth, 0, none))
	return kit.NewPanel("Files", kit.Column(theme.Gap, rows, kit.NewRule(), footer, b.sender.Outcome),
		kit.NewText("H.264 and MP3, in the engine's archive folder", kit.Caption))
}

func (b board) streamsPanel(hosts func() string) fyne.CanvasObject {
	rows := kit.Column(theme.Gap)
	for camera := range imaging.Camera(imaging.CameraCount) {
		name, title := strings.ToLower(camera.String()), camera.String()+" video"
		address := kit.NewField("address:port")
		offered := false
		b.OnDraw(func() {
			if listed := strings.Fields(hosts()); len(listed) > 0 && !offered {
				offered = true
				address.SetText(cmp.Or(address.Text, net.JoinHostPort(listed[0], fmt.Sprint(firstPort+2*int(camera)))))
			}
		})
		start := b.startButton("Stream", "Send the "+title+" to this address.", "recording.start_stream", func() string {
			return "camera=" + name + " address=" + panel.Word(strings.TrimSpace(address.Text))
		})
		address.OnSubmitted = func(string) { start.Tapped(nil) }
		stop := b.sender.Button("Stop", "Stop sending the "+title+".", "recording.stop_stream camera="+name)
		rows.Add(b.row(title, name+"_stream", "STREAMING", kit.AtLeast(190, 0, address), start, stop))
	}
	advice := kit.NewParagraph("", theme.Muted)
	b.OnDraw(func() {
		if hosts() == "" {
			advice.Set(noHosts, theme.Muted)
		} else {
			advice.Set("A stream may go to "+strings.ReplaceAll(hosts(), " ", ", ")+". Open udp://@:PORT in VLC there, or udp://@GROUP:PORT for multicast.", theme.Muted)
		}
	})
	return kit.NewPanel("Streams", kit.Column(theme.Gap, rows, kit.NewRule(), advice, b.sender.Outcome), kit.NewText("MPEG-TS over UDP", kit.Caption))
}

func (b board) startButton(label, help, command string, arguments func() string) *kit.Button {
	button := b.Button(label, help+" ("+command+")", func() { b.sender.Send(strings.TrimSpace(command + " " + arguments())) })
	b.OnDraw(func() { button.Refuse(cmp.Or(b.App.Refusal(command), b.hindrance())) })
	return button
}
