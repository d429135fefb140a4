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

// These are plan.upload's.
const largestFile, pieceSize = 1 << 20, 2400

// open asks for a file of this computer, gives it to the engine, and then calls use.
func (c *clerk) open(use func(name string)) {
	c.scope.ShowFileDialog(dialog.NewFileOpen(func(file fyne.URIReadCloser, err error) {
		if err != nil {
			c.say(err.Error(), kit.Danger)
		} else if file != nil {
			defer file.Close()
			c.offer(file.URI().Name(), file, use)
		}
	}, c.scope.Window))
}

// offer asks before it writes over a file of the engine's that differs.
func (c *clerk) offer(name string, file io.Reader, use func(name string)) {
	content, err := io.ReadAll(io.LimitReader(file, largestFile+1))
	switch {
	case err == nil && len(content) == 0:
		err = errors.New("the file is empty")
	case len(content) > largestFile:
		err = errors.New("a planning file has at most 1 MiB")
	}
	if err != nil {
		c.say(fmt.Sprintf("%s: %v", name, err), kit.Danger)
		return
	}
	upload := func(replace string) { c.upload(name, content, 0, replace, use) }
	c.await("", func(held app.Result) {
		switch {
		case held.Outcome != app.Succeeded:
			upload("no")
		case answer(held, "data").Text == base64.StdEncoding.EncodeToString(content):
			use(name)
		default:
			c.scope.Ask("Replace the MCCS's copy?", "The MCCS already has a file "+name+", and this one may differ from it.", "Replace", func() { upload("yes") })
		}
	}, c.scope.App.Query("plan.download file="+panel.Word(name)))
}

// upload sends a file from an offset on. Several pieces go at once, as each wait takes a frame.
func (c *clerk) upload(name string, content []byte, offset int, replace string, use func(name string)) {
	const atOnce = 16
	if offset == len(content) {
		use(name)
		return
	}
	doing := fmt.Sprintf("Sending %s: %d%%", name, 100*offset/len(content))
	var sent []*app.Command
	for piece := range slices.Chunk(content[offset:min(offset+atOnce*pieceSize, len(content))], pieceSize) {
		sent = append(sent, c.scope.App.Query(fmt.Sprintf(`plan.upload file=%s size=%d offset=%d replace=%s data="%s"`,
			panel.Word(name), len(content), offset, replace, base64.StdEncoding.EncodeToString(piece))))
		offset += len(piece)
	}
	c.await(doing, c.ifSucceeded(func(app.Result) { c.upload(name, content, offset, replace, use) }), sent...)
}

// choose drops a menu of the engine's files, less those whose endings are of another kind.
func (c *clerk) choose(under fyne.CanvasObject, others []string, use func(name string), more ...*fyne.MenuItem) {
	c.query("plan.files", func(result app.Result) {
		var items []*fyne.MenuItem
		for _, name := range textsOf(answer(result, "files")) {
			if lower := strings.ToLower(name); !slices.Contains(others, path.Ext(lower)) && !strings.HasSuffix(lower, timelineEnding) {
				items = append(items, fyne.NewMenuItem(name, func() { use(name) }))
			}
		}
		if items == nil {
			items = []*fyne.MenuItem{{Label: "The MCCS has no such file yet", Disabled: true}}
		}
		if more != nil {
			more = append(more, fyne.NewMenuItemSeparator())
		}
		c.scope.Menu(under, append(more, items...)...)
	})
}

// save writes one value of an answer to this computer. It asks where only once it has
// the content, for Fyne's dialog empties the file that is chosen.
func (c *clerk) save(line, key, name string) {
	c.query(line, func(result app.Result) {
		content, err := base64.StdEncoding.DecodeString(answer(result, key).Text)
		if err != nil {
			c.say("The MCCS sent a damaged file: "+err.Error(), kit.Danger)
			return
		}
		c.scope.SaveFile(name, func(w io.Writer) error {
			_, err := w.Write(content)
			return err
		}, func(path string, err error) {
			if err != nil {
				c.say("Not saved: "+err.Error(), kit.Danger)
			} else {
				c.say("Saved "+path, kit.Good)
			}
		})
	})
}
