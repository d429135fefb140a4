package ui_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"maps"
	"net"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/scl"
)

// notNames matches the strings that only look like names: files, and the program's ID.
var notNames = regexp.MustCompile(`\.(csv|db|display|html|misxml|nml|png|reg|svg|txt)$|^mccs\.workstation$`)

// The window names items and commands in strings, and a misspelt item merely looks
// unset. This test works out from the source of ui and app which strings they can
// build, and finds the names among those strings in two ways:
//
//   - by use: the string reaches one of the methods that checkCall lists;
//   - by shape: it looks like a dotted name or a line of SCL, or it is a help text that
//     ends with a command in brackets.
//
// A part that is known only at run time, such as an instrument's name, matches anything.
// The attributes of an inline position are not checked, since the dictionary lacks them.
func TestEveryNameInTheWindowIsInTheDictionary(t *testing.T) {
	c := &checker{t: t, program: loadProgram(t), checked: map[string]map[string]bool{}}
	c.loadDictionary()
	for _, file := range c.program.windowFiles {
		ast.Inspect(file, c.checkCall)
	}
	for _, file := range c.program.windowFiles {
		ast.Inspect(file, c.checkShape)
	}
	for kind, minCount := range map[string]int{"item": 180, "command": 95, "keyword": 140} {
		count := len(c.checked[kind])
		t.Logf("checked %d %ss", count, kind)
		if count < minCount {
			t.Errorf("only %d %ss were found, want at least %d: this test has lost sight of the others", count, kind, minCount)
		}
	}
}

// loadDictionary joins the dictionaries of a live engine and of a replay. The live one
// has a packet instrument and a gateway, which bring items of their own.
func (c *checker) loadDictionary() {
	t := c.t
	team, err := net.Listen("tcp", "127.0.0.1:0") // the workstation that the gateway dials
	must(t, err)
	defer team.Close()
	settings := fmt.Sprintf(settingsWithGateway, team.Addr().(*net.TCPAddr).Port)
	dataDir := t.TempDir()
	configDir := filepath.Join(dataDir, "modstor", "mccs", "config")
	must(t, os.MkdirAll(configDir, 0o755))
	must(t, os.WriteFile(filepath.Join(configDir, "settings.toml"), []byte(settings), 0o600))

	live := c.addEngine(engine.Config{DataDir: dataDir, Listen: "127.0.0.1:0", Stepped: true})
	live.Advance(2 * time.Second) // so that there is something to replay
	must(t, live.Close())
	replay := c.addEngine(engine.Config{DataDir: t.TempDir(), Listen: "127.0.0.1:0", Stepped: true, Replay: dataDir})
	t.Cleanup(func() { must(t, replay.Close()) })
}

const settingsWithGateway = `
[packets.sofie]
dictionary = "sofie"
simulated = true

[[ecs.workstation]]
id = "TEAM"
user = "team"
role = "pi"
instruments = ["sofie"]
host = "127.0.0.1"
command_ports = [%d]
`

// addEngine starts an engine, connects to it, and adds its dictionary to the checker's.
func (c *checker) addEngine(config engine.Config) *engine.Engine {
	t := c.t
	e, err := engine.Start(config)
	must(t, err)
	client := scl.NewClient(e.Dial())
	t.Cleanup(func() { _ = client.Close() }) // the engine has closed it already
	must(t, client.Login(t.Context(), "director", "md", ""))
	c.client = client
	c.dictionary.Commands = append(c.dictionary.Commands, fetchList[scl.CommandInfo](t, client, "dictionary.commands")...)
	c.dictionary.Items = append(c.dictionary.Items, fetchList[scl.ItemInfo](t, client, "dictionary.items")...)
	return e
}

func fetchList[T any](t *testing.T, client *scl.Client, command string) (list []T) {
	response, err := client.Do(t.Context(), command)
	must(t, err)
	encoded, _ := response.Args.Get("json")
	must(t, json.Unmarshal([]byte(encoded.Text), &list))
	return list
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// checker compares the strings of a program with a dictionary.
type checker struct {
	t          *testing.T
	program    *program
	dictionary scl.Vocabulary
	client     *scl.Client
	// checked holds, for each kind of name, the names that have been looked up.
	checked map[string]map[string]bool
}

// checkCall checks the strings that are passed to the released API of app and scl.
func (c *checker) checkCall(node ast.Node) bool {
	call, ok := node.(*ast.CallExpr)
	if !ok {
		return true
	}
	method, ok := c.program.objectOf(call.Fun).(*types.Func)
	if !ok {
		return true
	}
	var check func(value, string)
	argument := 0
	switch method.FullName() {
	case "(*mccs/app.Workstation).Watch", "(*mccs/app.Workstation).Trace", "(*mccs/app.Dictionary).Item":
		check = c.checkItem
	case "(*mccs/app.Workstation).Send", "(*mccs/app.Workstation).Query", "(*mccs/engine/scl.Client).Start":
		check = c.checkLine
	case "(*mccs/app.Workstation).Refusal", "(*mccs/app.Dictionary).Command":
		check = c.checkFullCommandName
	case "(*mccs/engine/scl.Client).Do":
		check = c.checkLine
		argument = 1 // after the context
	default:
		return true
	}
	for _, v := range c.program.valuesOf(call.Args[argument]) {
		check(v, v.text)
	}
	return true
}

const dottedName = `[a-z` + unknown + `][\w` + unknown + `]*(?:\.[\w` + unknown + `]*)+`

var (
	nameShape = regexp.MustCompile(`^` + dottedName + `$`)
	lineShape = regexp.MustCompile(`^(?:[a-z_]+|` + dottedName + `) [a-z_][\w.]*=`)
	// helpShape matches "Halt it. (ta_pos.stop)", and also several commands or a whole line.
	helpShape = regexp.MustCompile(`\. \((` + dottedName + `(?:,? .*)?)\)$`)
)

// checkShape checks a string that looks like a name, wherever it is used.
func (c *checker) checkShape(node ast.Node) bool {
	switch node := node.(type) {
	case *ast.ImportSpec:
		return false
	case *ast.BasicLit, *ast.BinaryExpr, *ast.CallExpr:
		if !buildsString(node) {
			return true
		}
	default:
		return true
	}
	for _, v := range c.program.valuesOf(node.(ast.Expr)) {
		help := helpShape.FindStringSubmatch(v.text)
		switch {
		case help != nil:
			for line := range strings.SplitSeq(help[1], ", ") {
				c.checkLine(v, line)
			}
		case lineShape.MatchString(v.text):
			c.checkLine(v, v.text)
		case nameShape.MatchString(v.text) && !notNames.MatchString(v.text) && !c.namesSetting(v):
			c.checkNameOrPrefix(v)
		}
	}
	return false
}

// namesSetting reports whether a string is part of the name of a saved setting.
func (c *checker) namesSetting(v value) bool {
	app := c.program.packages["mccs/app"]
	field, _, _ := types.LookupFieldOrMethod(app.Scope().Lookup("Setting").Type(), false, app, "Name")
	return slices.ContainsFunc(c.program.valuesOfObject(field), func(name value) bool {
		return slices.Contains(name.literals, v.literals[0])
	})
}

// buildsString reports whether a node is a literal, a sum or a call of Sprint or Sprintf.
func buildsString(node ast.Node) bool {
	switch node := node.(type) {
	case *ast.BinaryExpr:
		return node.Op == token.ADD
	case *ast.CallExpr:
		return strings.HasPrefix(types.ExprString(node.Fun), "fmt.Sprint")
	}
	return true
}

// checkNameOrPrefix accepts an item, a command, or the first parts of either.
func (c *checker) checkNameOrPrefix(v value) {
	name := v.text
	if c.checked["item"][name] || c.checked["command"][name] {
		return
	}
	prefix := strings.TrimSuffix(name, ".") + "." + unknown
	if strings.HasSuffix(name, "_") {
		prefix = name + unknown
	}
	c.check(v, "other name", name, func() bool {
		return c.hasItem(name) || c.hasItem(prefix) || c.commandsNamed(name) != nil || c.commandsNamed(prefix) != nil
	})
}

func (c *checker) checkItem(v value, path string) {
	c.check(v, "item", path, func() bool { return c.hasItem(path) })
}

func (c *checker) checkFullCommandName(v value, name string) {
	c.check(v, "command", name, func() bool { return c.commandsNamed(name) != nil })
}

// checkLine checks a line's command, its keywords, and the values that are names.
func (c *checker) checkLine(v value, line string) {
	words := splitWords(line)
	if len(words) == 0 || !hasLetter(words[0]) {
		return
	}
	name := fullName(words[0])
	c.checkFullCommandName(v, name)
	commands := c.commandsNamed(name)
	for _, word := range words[1:] {
		if keyword, given, ok := strings.Cut(word, "="); ok && commands != nil && hasLetter(keyword) {
			c.checkArgument(v, name, commands, keyword, given)
		}
	}
}

// checkArgument checks keyword=given. commands are those that the name may stand for.
func (c *checker) checkArgument(v value, name string, commands []scl.CommandInfo, keyword, given string) {
	var declared *scl.ArgumentInfo
	for _, command := range commands {
		if i := slices.IndexFunc(command.Arguments, func(a scl.ArgumentInfo) bool { return a.Name == keyword }); i >= 0 {
			declared = &command.Arguments[i]
		}
	}
	c.check(v, "keyword", name+" "+keyword, func() bool {
		source, sets := strings.CutSuffix(name, ".set")
		_, offered := c.dictionary.Complete(commands[0].Name + " ") // with the options that every command takes
		return declared != nil || slices.Contains(offered, keyword+"=") || sets && c.hasItem(source+"."+keyword)
	})
	switch {
	case declared == nil:
	case keyword == "list":
		for _, word := range splitWords(strings.Trim(given, "[]")) {
			path, _, _ := strings.Cut(word, "(")                                                            // attributes may follow
			c.check(v, "item", path, func() bool { return c.hasItem(path) || c.hasItem(path+"."+unknown) }) // or a data group
		}
	case len(declared.Choices) > 0 && len(commands) == 1:
		c.check(v, "choice", name+" "+keyword+"="+given, func() bool {
			pattern := patternOf(strings.ToLower(given))
			return slices.ContainsFunc(declared.Choices, func(choice scl.Choice) bool {
				return pattern.MatchString(strings.ToLower(choice.Name)) || given == fmt.Sprint(choice.Value)
			})
		})
	}
}

// check reports a name that does not exist, once.
func (c *checker) check(v value, kind, name string, exists func() bool) {
	if !hasLetter(name) || c.checked[kind][name] {
		return
	}
	if c.checked[kind] == nil {
		c.checked[kind] = map[string]bool{}
	}
	c.checked[kind][name] = true
	if !exists() {
		c.t.Errorf("%s: the dictionary lacks the %s %q", c.program.placesOf(v), kind, strings.ReplaceAll(name, unknown, "*"))
	}
}

func (c *checker) hasItem(path string) bool {
	if !strings.ContainsAny(path, "."+unknown) { // the dictionary leaves out a session's own items, such as time
		response, err := c.client.Do(c.t.Context(), "get list="+path)
		return err == nil && !strings.Contains(response.Text, "="+scl.NotFound.String())
	}
	pattern := patternOf(path)
	return slices.ContainsFunc(c.dictionary.Items, func(item scl.ItemInfo) bool { return pattern.MatchString(item.Path) })
}

func (c *checker) commandsNamed(name string) (found []scl.CommandInfo) {
	pattern := patternOf(name)
	for _, command := range c.dictionary.Commands {
		isRepeat := slices.ContainsFunc(found, func(other scl.CommandInfo) bool { return other.Name == command.Name })
		if pattern.MatchString(command.Name) && !isRepeat {
			found = append(found, command)
		}
	}
	return found
}

// fullName adds the first part that a session's own commands may leave out.
func fullName(name string) string {
	if strings.Contains(name, ".") {
		return name
	}
	return "session." + name
}

func patternOf(name string) *regexp.Regexp {
	return regexp.MustCompile("^" + strings.ReplaceAll(regexp.QuoteMeta(name), unknown, ".*") + "$")
}

func hasLetter(text string) bool {
	return strings.ContainsFunc(strings.ToLower(text), func(r rune) bool { return r >= 'a' && r <= 'z' })
}

// splitWords splits a line of SCL at the spaces that are outside brackets and quotes.
func splitWords(line string) []string {
	depth, quoted := 0, false
	var words []string
	start := 0
	for i, r := range line + " " {
		switch {
		case r == '"':
			quoted = !quoted
		case quoted:
		case r == '(' || r == '[':
			depth++
		case r == ')' || r == ']':
			depth--
		case r == ' ' && depth == 0:
			words = append(words, line[start:i])
			start = i + 1
		}
	}
	return words
}

// unknown stands for a part of a string that is known only at run time.
const unknown = "\x00"

// value is one string that an expression can have.
type value struct {
	text string
	// literals are where its parts are written.
	literals []token.Pos
	// calls holds, for each function whose parameter gave a part, the call that passed it.
	calls map[types.Object]*ast.CallExpr
}

var unknownOnly = []value{{text: unknown}}

// source is an expression that is given to a variable. A nil expression is unknown.
type source struct {
	expr ast.Expr
	// function and call are set where the expression is an argument.
	function types.Object
	call     *ast.CallExpr
}

// program follows strings through constants, variables, fields, parameters and results.
// It ignores the order of statements. A slice, an array or a map stands for all of its
// elements, and a function stands for its first result.
type program struct {
	t           *testing.T
	positions   *token.FileSet
	info        *types.Info
	packages    map[string]*types.Package
	files       []*ast.File
	windowFiles []*ast.File // those of ui and app

	sources    map[types.Object][]source
	parameters map[types.Object][]*ast.Ident
	values     map[types.Object][]value
}

func loadProgram(t *testing.T) *program {
	p := &program{
		t:         t,
		positions: token.NewFileSet(),
		info: &types.Info{
			Types: map[ast.Expr]types.TypeAndValue{},
			Defs:  map[*ast.Ident]types.Object{},
			Uses:  map[*ast.Ident]types.Object{},
		},
		packages:   map[string]*types.Package{},
		sources:    map[types.Object][]source{},
		parameters: map[types.Object][]*ast.Ident{},
		values:     map[types.Object][]value{},
	}
	for _, top := range []string{"ui", "app"} {
		must(t, fs.WalkDir(os.DirFS(".."), top, func(path string, entry fs.DirEntry, err error) error {
			if err == nil && entry.IsDir() {
				_, err = p.Import("mccs/" + path)
			}
			return err
		}))
	}
	for _, file := range p.files {
		ast.Inspect(file, p.noteAssignments)
	}
	for _, file := range p.files {
		ast.Inspect(file, p.noteArguments)
	}
	return p
}

// Import implements types.Importer. It reads only this module's packages, which is quick
// and is enough to tell what each identifier refers to. The type errors that follow from
// the missing packages are ignored.
func (p *program) Import(path string) (*types.Package, error) {
	dir, isOurs := strings.CutPrefix(path, "mccs/")
	if !isOurs || strings.HasPrefix(dir, "engine/internal/") {
		return nil, errors.New("not needed")
	}
	if p.packages[path] != nil {
		return p.packages[path], nil
	}
	names, err := filepath.Glob(filepath.Join("..", dir, "*.go"))
	must(p.t, err)
	var files []*ast.File
	for _, name := range names {
		if !strings.HasSuffix(name, "_test.go") {
			file, err := parser.ParseFile(p.positions, name, nil, parser.SkipObjectResolution)
			must(p.t, err)
			files = append(files, file)
		}
	}
	config := types.Config{Importer: p, Error: func(error) {}}
	p.packages[path], _ = config.Check(path, p.positions, files, p.info)
	if isWindow(path) {
		p.windowFiles = append(p.windowFiles, files...)
	}
	if isWindow(path) || path == "mccs/imaging" { // imaging has the cameras' names
		p.files = append(p.files, files...)
	}
	return p.packages[path], nil
}

// objectOf returns the variable, constant, field or function that an expression names.
func (p *program) objectOf(expr ast.Expr) types.Object {
	switch expr := expr.(type) {
	case *ast.SelectorExpr:
		return p.objectOf(expr.Sel)
	case *ast.IndexExpr:
		return p.objectOf(expr.X)
	case *ast.Ident:
		switch object := p.info.ObjectOf(expr).(type) {
		case *types.Var:
			return object.Origin()
		case *types.Func:
			return object.Origin()
		case *types.Const:
			return object
		}
	}
	return nil
}

func (p *program) noteAssignments(node ast.Node) bool {
	switch node := node.(type) {
	case *ast.FuncDecl:
		if node.Body != nil {
			p.assign(p.objectOf(node.Name), &ast.FuncLit{Type: node.Type, Body: node.Body})
		}
	case *ast.ValueSpec:
		for i, expr := range node.Values {
			p.assign(p.objectOf(node.Names[i]), expr)
		}
	case *ast.AssignStmt:
		for i, target := range node.Lhs {
			var expr ast.Expr
			if node.Tok == token.ADD_ASSIGN {
				expr = &ast.BinaryExpr{X: target, Op: token.ADD, Y: node.Rhs[0]}
			} else if i < len(node.Rhs) {
				expr = node.Rhs[i]
			}
			p.assign(p.objectOf(target), expr)
		}
	case *ast.RangeStmt:
		p.assign(p.objectOf(node.Value), node.X)
	case *ast.CompositeLit:
		p.noteFields(node)
	}
	return true
}

func (p *program) noteFields(literal *ast.CompositeLit) {
	literalType := p.info.TypeOf(literal)
	if generic, ok := literal.Type.(*ast.IndexExpr); ok { // its type argument may be from a package that is not read
		literalType = p.info.TypeOf(generic.X)
	}
	if literalType == nil {
		return
	}
	fields, ok := literalType.Underlying().(*types.Struct)
	if !ok {
		return
	}
	all := slices.Collect(fields.Fields())
	for i, element := range literal.Elts {
		if pair, ok := element.(*ast.KeyValueExpr); ok {
			i = slices.IndexFunc(all, func(field *types.Var) bool { return field.Name() == types.ExprString(pair.Key) })
		}
		p.assign(all[i].Origin(), element)
	}
}

func (p *program) assign(target types.Object, expr ast.Expr) {
	if target == nil {
		return
	}
	p.sources[target] = append(p.sources[target], source{expr: expr})
	if function, ok := expr.(*ast.FuncLit); ok && p.parameters[target] == nil {
		for _, field := range function.Type.Params.List {
			p.parameters[target] = append(p.parameters[target], field.Names...)
		}
	}
}

func (p *program) noteArguments(node ast.Node) bool {
	call, ok := node.(*ast.CallExpr)
	if !ok {
		return true
	}
	function := p.objectOf(call.Fun)
	if parameters := p.parameters[function]; len(parameters) > 0 {
		for i, argument := range call.Args {
			parameter := p.objectOf(parameters[min(i, len(parameters)-1)]) // the last may be variadic
			p.sources[parameter] = append(p.sources[parameter], source{argument, function, call})
		}
	}
	return true
}

// valuesOf returns the strings that an expression can have. It returns at least one.
func (p *program) valuesOf(expr ast.Expr) (values []value) {
	switch expr := expr.(type) {
	case *ast.BasicLit:
		if text, err := strconv.Unquote(expr.Value); err == nil {
			values = []value{{text: text, literals: []token.Pos{expr.Pos()}}}
		}
	case *ast.Ident, *ast.SelectorExpr:
		values = p.valuesOfObject(p.objectOf(expr))
	case *ast.ParenExpr:
		values = p.valuesOf(expr.X)
	case *ast.IndexExpr:
		values = p.valuesOf(expr.X)
	case *ast.KeyValueExpr:
		values = p.valuesOf(expr.Value)
	case *ast.CompositeLit:
		values = p.valuesOfAll(expr.Elts)
	case *ast.FuncLit:
		values = p.valuesOfAll(firstResults(expr))
	case *ast.CallExpr:
		values = p.valuesOfCall(expr)
	case *ast.BinaryExpr:
		if expr.Op == token.ADD {
			values = concatenate(p.valuesOf(expr.X), p.valuesOf(expr.Y))
		}
	}
	if len(values) == 0 {
		return unknownOnly
	}
	return values
}

func (p *program) valuesOfAll(exprs []ast.Expr) (values []value) {
	for _, expr := range exprs {
		values = append(values, p.valuesOf(expr)...)
	}
	return values
}

// valuesOfObject gathers what a variable is given. Where a variable is built from
// itself, as in line += " more", it sees the values that were gathered before.
func (p *program) valuesOfObject(object types.Object) []value {
	if values, seen := p.values[object]; seen || object == nil {
		return values
	}
	if isData(object) {
		return nil
	}
	p.values[object] = nil
	type key struct {
		text string
		call *ast.CallExpr
	}
	gathered := map[key]bool{}
	for _, from := range p.sources[object] {
		for _, v := range p.valuesOf(from.expr) {
			if gathered[key{v.text, from.call}] {
				continue
			}
			gathered[key{v.text, from.call}] = true
			if from.call != nil {
				v.calls = map[types.Object]*ast.CallExpr{from.function: from.call}
			}
			p.values[object] = append(p.values[object], v)
		}
	}
	return p.values[object]
}

// isData reports whether a variable must be taken as unknown, whatever the source gives it.
// The uses of a generic variable have nothing in common, and the engine fills in the fields
// of the types that it shares with the window.
func isData(object types.Object) bool {
	if _, isGeneric := object.Type().(*types.TypeParam); isGeneric {
		return true
	}
	variable, ok := object.(*types.Var)
	return ok && variable.IsField() && !isWindow(variable.Pkg().Path())
}

// isWindow reports whether a package is part of ui or app.
func isWindow(path string) bool {
	return strings.HasPrefix(path+"/", "mccs/ui/") || strings.HasPrefix(path+"/", "mccs/app/")
}

func firstResults(function *ast.FuncLit) (results []ast.Expr) {
	ast.Inspect(function.Body, func(node ast.Node) bool {
		if statement, ok := node.(*ast.ReturnStmt); ok && len(statement.Results) > 0 {
			results = append(results, statement.Results[0])
		}
		_, isNested := node.(*ast.FuncLit)
		return !isNested
	})
	return results
}

var formatVerb = regexp.MustCompile(`%[-+# .\d]*[a-zA-Z]`)

func (p *program) valuesOfCall(call *ast.CallExpr) (values []value) {
	switch types.ExprString(call.Fun) {
	case "append", "cmp.Or", "strings.TrimSpace":
		return p.valuesOfAll(call.Args)
	case "strings.ToLower":
		for _, v := range p.valuesOf(call.Args[0]) {
			v.text = strings.ToLower(v.text)
			values = append(values, v)
		}
	case "fmt.Sprint":
		values = []value{{}}
		for _, argument := range call.Args {
			values = concatenate(values, p.valuesOf(argument))
		}
	case "fmt.Sprintf":
		for _, format := range p.valuesOf(call.Args[0]) {
			values = append(values, p.valuesOfFormat(format, call.Args[1:])...)
		}
	default:
		return p.valuesOf(call.Fun)
	}
	return values
}

func (p *program) valuesOfFormat(format value, arguments []ast.Expr) []value {
	verbs, between := formatVerb.FindAllString(format.text, -1), formatVerb.Split(format.text, -1)
	format.text = between[0]
	values := []value{format}
	for i, verb := range verbs {
		inserted := unknownOnly
		if verb == "%s" && i < len(arguments) {
			inserted = p.valuesOf(arguments[i])
		}
		values = concatenate(concatenate(values, inserted), []value{{text: between[i+1]}})
	}
	return values
}

// concatenate returns each head followed by each tail. It leaves out the pairs whose
// halves were passed by different calls of one function, since those never meet.
func concatenate(heads, tails []value) (values []value) {
	tails = unknownIfAny(tails)
	for _, head := range unknownIfAny(heads) {
		for _, tail := range tails {
			calls := map[types.Object]*ast.CallExpr{}
			maps.Copy(calls, head.calls)
			meet := true
			for function, call := range tail.calls {
				meet = meet && (calls[function] == nil || calls[function] == call)
				calls[function] = call
			}
			if meet {
				text := strings.ReplaceAll(head.text+tail.text, unknown+unknown, unknown)
				values = append(values, value{text, slices.Concat(head.literals, tail.literals), calls})
			}
		}
	}
	return values
}

// unknownIfAny treats a part that can be anything as data, such as a target's name. The
// literals that it can also be are then examples of the data, and not names.
func unknownIfAny(values []value) []value {
	if slices.ContainsFunc(values, func(v value) bool { return v.text == unknown }) {
		return unknownOnly
	}
	return values
}

// placesOf lists the lines on which the parts of a value are written.
func (p *program) placesOf(v value) string {
	var places []string
	for _, literal := range v.literals {
		at := p.positions.Position(literal)
		places = append(places, fmt.Sprintf("%s:%d", strings.TrimPrefix(filepath.ToSlash(at.Filename), "../"), at.Line))
	}
	return strings.Join(slices.Compact(places), ", ")
}
