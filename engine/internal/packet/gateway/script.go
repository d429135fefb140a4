package gateway

import (
	"fmt"
	"io/fs"
	"strings"

	"mccs/engine/internal/core/session"
	"mccs/engine/internal/core/settings"
	"mccs/engine/internal/packet/gateway/group"
	"mccs/engine/internal/storage/datadir"
	"mccs/engine/scl"
)

// The folders of the SCL scripts that remote requests name.
const (
	sequenceFolder  = "sequences"
	procedureFolder = "procedures"
)

// maxScriptBytes is the largest script, in bytes.
const maxScriptBytes = 128 << 10

// readScript gives a job the commands of a script, all of which must pass the checks
// for its workstation's role. A comment on the last line becomes the job's final message.
func (g *Gateway) readScript(j *job, folder datadir.Folder, name string) error {
	if !settings.ECSScriptName.MatchString(name) {
		return fs.ErrNotExist
	}
	text, err := folder.ReadText(name+".scl", maxScriptBytes)
	if err != nil {
		return err
	}
	steps := scl.SplitScript(text)
	if len(steps) == 0 || len(steps) > group.MaxCommands {
		return fmt.Errorf("a script has 1 to %d commands, not %d", group.MaxCommands, len(steps))
	}
	checker := g.Router.NewChecker(j.station.Role)
	for _, step := range steps {
		route, err := session.CheckLine(checker, step.Command)
		switch {
		case err != nil:
			return fmt.Errorf("line %d: %w", step.Line, err)
		case step.Background:
			return fmt.Errorf("line %d: each command ends before the next begins, so leave out the &", step.Line)
		case route.Commandable == source:
			return fmt.Errorf("line %d: a script cannot command the gateway that runs it", step.Line)
		}
		j.commands = append(j.commands, jobCommand{text: step.Command, line: step.Command, critical: g.sendsCritical(route, step.Command)})
	}
	text = strings.TrimSpace(text)
	lastLine := strings.TrimSpace(text[strings.LastIndexByte(text, '\n')+1:])
	if words, ok := strings.CutPrefix(lastLine, "#"); ok {
		j.finalMessage = strings.TrimSpace(words)
	}
	j.title = name
	return nil
}
