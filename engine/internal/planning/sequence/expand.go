package sequence

import (
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"mccs/engine/internal/text/spelling"
	"mccs/engine/scl"
)

// The limits on an expansion.
const (
	// MaxNesting counts the first file too.
	MaxNesting  = 8
	MaxFiles    = 64
	MaxCommands = 1000
	// MaxText is the length of all the commands together.
	MaxText = 256 << 10
	// MaxStatements bounds the work for sequences that include each other many times and send nothing.
	MaxStatements = 20_000
)

// Request asks for a sequence's commands.
type Request struct {
	File string
	// Parameters holds the values that are passed, by their names in upper case.
	Parameters map[string]Value
	// Start is when the sequence begins. Fixed says that it must begin at exactly that time.
	Start time.Time
	Fixed bool

	// Read returns a file's text, and Event returns the time of a leg's START or END.
	Read  func(name string) (string, error)
	Event func(leg int, event string) (time.Time, error)
	// Survey is for checking a file whose parameters are not known. A statement that
	// needs such a parameter is skipped. An _IF that needs one takes both of its branches.
	Survey bool
}

// Result is an expanded sequence.
type Result struct {
	scl.SequenceFile
	// Steps are in order of time. Steps with the same time keep the order of the file.
	Steps  []scl.SequenceStep
	Faults Faults
	// Digest is the same for expansions that send the same commands at the same times,
	// whenever they start.
	Digest string
	// PassedOver counts the statements that a survey could not expand.
	PassedOver int
}

type timedStep struct {
	scl.SequenceStep
	moment
}

type expansion struct {
	Request
	Result
	files   map[string]*File
	globals map[string]Value
	// stack holds the files that are being expanded.
	stack []string
	timed []timedStep
	// These count the TIMEs, the statements, and the bytes of the commands so far.
	anchors, statements, text int
	// full is set once the expansion has exceeded one of its limits.
	full bool
}

// frame is one invocation of a file.
type frame struct {
	file   *File
	locals map[string]Value
	// last is the moment of the file's latest timed statement.
	last moment
}

// Expand returns every command that a sequence would send, and every fault found.
func Expand(request Request) Result {
	x := &expansion{Request: request, files: map[string]*File{}, globals: map[string]Value{}}
	start := moment{at: x.Start}
	if x.Fixed {
		x.anchors, start.anchor = 1, 1
	}
	locals := map[string]Value{}
	maps.Copy(locals, request.Parameters)
	if err := x.invoke(x.File, locals, start); err != nil {
		x.Faults.Add(x.File, 0, err)
	}
	if file := x.files[strings.ToLower(x.File)]; file != nil {
		x.SequenceFile = file.SequenceFile
	}
	x.order()
	return x.Result
}

// order sorts the steps, and computes the digest. Of the steps that count from the same
// TIME, the first is marked as fixed.
func (x *expansion) order() {
	slices.SortStableFunc(x.timed, func(a, b timedStep) int { return a.at.Compare(b.at) })
	seen := map[int]bool{0: true}
	digest := sha256.New()
	for _, step := range x.timed {
		if step.anchor == 0 && step.since < 0 {
			x.Faults.Add(step.File, step.Line, fmt.Errorf("DELTA puts this %v before the sequence starts", -step.since))
		}
		step.Time = step.at
		step.Fixed = !seen[step.anchor]
		seen[step.anchor] = true
		x.Steps = append(x.Steps, step.SequenceStep)
		when := step.since.String()
		if step.anchor != 0 {
			when = step.at.UTC().Format(time.RFC3339Nano)
		}
		fmt.Fprintf(digest, "%s %t %q\n", when, step.Fixed, step.Command)
	}
	x.Digest = fmt.Sprintf("%.16x", digest.Sum(nil))
}

func (x *expansion) open(name string) (*File, error) {
	key := strings.ToLower(name)
	if file := x.files[key]; file != nil {
		return file, nil
	}
	if len(x.files) == MaxFiles {
		x.full = true
		return nil, fmt.Errorf("a sequence may use at most %d files", MaxFiles)
	}
	text, err := x.Read(name)
	if err != nil {
		x.statements += MaxStatements / MaxFaults // a failed read is slow and is not cached, so it counts as many statements
		return nil, err
	}
	file := Parse(name, text)
	for _, fault := range file.Faults {
		x.Faults.Add(fault.File, fault.Line, errors.New(fault.Problem))
	}
	x.files[key] = file
	return file, nil
}

func (x *expansion) invoke(name string, parameters map[string]Value, at moment) error {
	if len(x.stack) == MaxNesting {
		return fmt.Errorf("sequences nest deeper than %d: %s, %s", MaxNesting, strings.Join(x.stack, ", "), name)
	}
	file, err := x.open(name)
	if err != nil {
		return err
	}
	err = file.checkParameters(parameters)
	x.stack = append(x.stack, file.Name)
	x.run(&frame{file, parameters, at}, file.statements)
	x.stack = x.stack[:len(x.stack)-1]
	return err
}

// checkParameters keeps a misspelt parameter from leaving a default in force.
func (f *File) checkParameters(passed map[string]Value) error {
	var names []string
	for _, parameter := range f.Parameters {
		names = append(names, parameter.Name)
	}
	for _, name := range slices.Sorted(maps.Keys(passed)) {
		if !f.hasParameter(name) {
			return fmt.Errorf("%s has no parameter %s%s", f.Name, name, spelling.Hint(name, slices.Values(names)))
		}
		if len(passed[name].Text) > MaxValue {
			return fmt.Errorf("%s: a value has at most %d characters", name, MaxValue)
		}
	}
	return nil
}

func (x *expansion) run(f *frame, statements []*statement) {
	for _, s := range statements {
		if x.full {
			return
		}
		err := x.execute(f, s)
		if _, unknown := errors.AsType[noValueError](err); unknown && x.Survey {
			x.PassedOver++
			x.run(f, s.then)
			x.run(f, s.otherwise)
		} else if err != nil {
			x.Faults.Add(f.file.Name, s.line, errors.New(s.restore(err.Error())))
		}
	}
}

func (x *expansion) execute(f *frame, s *statement) (err error) {
	x.statements++
	if x.statements > MaxStatements {
		x.full = true
		return fmt.Errorf("the sequence expands to more than %d statements", MaxStatements)
	}
	in := scope{f.locals, x.globals, s.references}
	switch s.verb {
	case "_IF":
		return x.branch(f, s, in)
	case "_SET":
		value, err := in.single(s.right)
		if err == nil && s.global {
			x.globals[s.name] = value
		} else if err == nil {
			f.locals[s.name] = value
		}
		return err
	case "_DELETE":
		delete(x.globals, s.name)
		return nil
	}
	f.last, err = x.advance(f.last, s, in)
	name, nameErr := in.text(s.name)
	err = cmp.Or(err, nameErr)
	if err != nil {
		return err
	}
	if s.verb == "/CMD" {
		return x.command(f, s, strings.ToLower(name.Text), in)
	}
	return x.include(f, s, strings.ToLower(name.Text), in)
}

func (x *expansion) branch(f *frame, s *statement, in scope) error {
	left, leftErr := in.single(s.left)
	right, rightErr := in.single(s.right)
	if err := cmp.Or(leftErr, rightErr); err != nil {
		return err
	}
	if strings.EqualFold(strings.TrimSpace(left.Text), strings.TrimSpace(right.Text)) != s.unequal {
		x.run(f, s.then)
	} else {
		x.run(f, s.otherwise)
	}
	return nil
}

var (
	commandName  = regexp.MustCompile(`^[a-z][\w.]{0,99}$`)
	sequenceName = regexp.MustCompile(`^\w[\w-]{0,39}$`)
)

func (x *expansion) command(f *frame, s *statement, name string, in scope) error {
	if !commandName.MatchString(name) {
		return fmt.Errorf("expected the name of one command, found %.40q", name)
	}
	args, err := in.args(s.args)
	if err != nil {
		return err
	}
	line := strings.TrimSpace(name + " " + args.String())
	x.text += len(line)
	if len(x.timed) == MaxCommands || x.text > MaxText {
		x.full = true
		return fmt.Errorf("the sequence expands to more than %d commands or %d KiB", MaxCommands, MaxText>>10)
	}
	x.timed = append(x.timed, timedStep{scl.SequenceStep{File: f.file.Name, Line: s.line, Command: line}, f.last})
	return nil
}

func (x *expansion) include(f *frame, s *statement, name string, in scope) error {
	if !sequenceName.MatchString(name) {
		return fmt.Errorf("expected the name of a sequence, in up to 40 letters and digits with no extension, found %.40q", name)
	}
	parameters := map[string]Value{}
	for _, arg := range s.args {
		value, err := in.single(arg.Value)
		if err != nil {
			return err
		}
		if arg.Key != "scs_num" {
			parameters[strings.ToUpper(arg.Key)] = value
			continue
		}
		// SCS_NUM is a slot in Chandra's memory. It is checked, but not used.
		if slot, _ := strconv.Atoi(value.Text); slot < 1 || slot > 256 {
			return fmt.Errorf("expected SCS_NUM from 1 to 256, found '%.40s'", value.Text)
		}
	}
	if s.verb == "RTS" {
		return x.invoke(name+Relative, parameters, f.last)
	}
	return x.invoke(name+Absolute, parameters, f.last)
}

// Listing returns steps for people to read, one to a line.
func Listing(steps []scl.SequenceStep) string {
	var lines []string
	for i, step := range steps {
		when := "+" + step.Time.Sub(steps[0].Time).String()
		if step.Fixed {
			when = step.Time.Format(time.RFC3339Nano)
		}
		lines = append(lines, fmt.Sprintf("%3d  %-9s %s", i+1, when, step.Command))
	}
	return strings.Join(lines, "\n")
}
