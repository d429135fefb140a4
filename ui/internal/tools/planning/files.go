package planning

import (
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
)

const (
	// maxFileSize is the limit of plan.upload, in bytes.
	maxFileSize = 32 << 20
	// pieceSize is the bytes that go in one plan.upload, so that they fit a line of SCL in base64.
	pieceSize = 2400
)

// openFile asks for a file on this computer, uploads it to the engine, and then calls use.
func openFile(t *toolbar, use func(name string)) {
	t.scope.ShowFileDialog(dialog.NewFileOpen(func(file fyne.URIReadCloser, err error) {
		if err != nil {
			t.say(err.Error(), kit.Danger)
		} else if file != nil {
			defer file.Close()
			uploadIfChanged(t, file.URI().Name(), file, use)
		}
	}, t.scope.Window))
}

// uploadIfChanged uploads a file unless the engine has the same content under that name.
// It asks before it replaces a file that differs.
func uploadIfChanged(t *toolbar, name string, file io.Reader, use func(name string)) {
	content, err := io.ReadAll(io.LimitReader(file, maxFileSize+1))
	switch {
	case err == nil && len(content) == 0:
		err = errors.New("the file is empty")
	case len(content) > maxFileSize:
		err = errors.New("a planning file has at most 32 MiB")
	}
	if err != nil {
		t.say(fmt.Sprintf("%s: %v", name, err), kit.Danger)
		return
	}
	upload := func(replace string) { uploadFrom(t, name, content, 0, replace, use) }
	compare := func(download app.Result) {
		if answer(download, "data").Text == base64.StdEncoding.EncodeToString(content) {
			use(name)
			return
		}
		text := "The MCCS already has a file " + name + ", and this one may differ from it."
		t.scope.Ask("Replace the MCCS's copy?", text, "Replace", func() { upload("yes") })
	}
	task := panel.Task{Query: true, OnSuccess: compare, OnFailure: func(app.Result) { upload("no") }}
	t.sender.Start(task, "plan.download file="+panel.Word(name))
}

// uploadFrom sends a file from an offset to its end. It sends several pieces together,
// because each wait for the engine lasts until the next draw.
func uploadFrom(t *toolbar, name string, content []byte, offset int, replace string, use func(name string)) {
	const atOnce = 64
	if offset == len(content) {
		use(name)
		return
	}
	busy := fmt.Sprintf("Sending %s: %d%%", name, 100*offset/len(content))
	end := min(offset+atOnce*pieceSize, len(content))
	var lines []string
	for piece := range slices.Chunk(content[offset:end], pieceSize) {
		lines = append(lines, fmt.Sprintf(`plan.upload file=%s size=%d offset=%d replace=%s data="%s"`,
			panel.Word(name), len(content), offset, replace, base64.StdEncoding.EncodeToString(piece)))
		offset += len(piece)
	}
	sendRest := func(app.Result) { uploadFrom(t, name, content, end, replace, use) }
	t.sender.Start(panel.Task{Busy: busy, Query: true, OnSuccess: sendRest}, lines...)
}

// chooseFile opens a menu of the engine's files, below any further items. It leaves out
// timelines, and the files that have one of the excluded extensions.
func chooseFile(t *toolbar, under fyne.CanvasObject, excluded []string, use func(name string), more ...*fyne.MenuItem) {
	showMenu := func(result app.Result) {
		var items []*fyne.MenuItem
		for _, name := range textsOf(answer(result, "files")) {
			if lower := strings.ToLower(name); !slices.Contains(excluded, path.Ext(lower)) && !strings.HasSuffix(lower, timelineEnding) {
				items = append(items, fyne.NewMenuItem(name, func() { use(name) }))
			}
		}
		if items == nil {
			items = []*fyne.MenuItem{{Label: "The MCCS has no such file yet", Disabled: true}}
		}
		if more != nil {
			more = append(more, fyne.NewMenuItemSeparator())
		}
		t.scope.Menu(under, append(more, items...)...)
	}
	t.sender.Start(panel.Task{Query: true, OnSuccess: showMenu}, "plan.files")
}

// saveReply writes one value of a command's reply to a file on this computer. It asks for
// the path only once it has the content, because Fyne's dialog empties the chosen file.
func saveReply(t *toolbar, line, key, name string) {
	save := func(result app.Result) {
		content, err := base64.StdEncoding.DecodeString(answer(result, key).Text)
		if err != nil {
			t.say("The MCCS sent a damaged file: "+err.Error(), kit.Danger)
			return
		}
		t.scope.SaveFile(name, func(w io.Writer) error {
			_, err := w.Write(content)
			return err
		}, func(path string, err error) {
			if err != nil {
				t.say("Not saved: "+err.Error(), kit.Danger)
			} else {
				t.say("Saved "+path, kit.Good)
			}
		})
	}
	t.sender.Start(panel.Task{Query: true, OnSuccess: save}, line)
}
