package session_test

import (
	"bytes"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

// misspell drops, doubles, changes or swaps a letter.
func misspell(random *rand.Rand, word string) string {
	if len(word) < 2 {
		return word
	}
	i := random.IntN(len(word) - 1)
	return word[:i] + []string{
		word[i+1 : i+2], word[i:i+1] + word[i:i+2], string(rune('a'+random.IntN(26))) + word[i+1:i+2], word[i+1:i+2] + word[i:i+1],
	}[random.IntN(4)] + word[i+2:]
}

// mistype returns a command that takes a password, with one to three slips.
func mistype(random *rand.Rand, password string) string {
	names := []string{"login", "session.login", "accounts.add", "add", "accounts.passwd", "passwd"}
	id, name := "2 ", names[random.IntN(len(names))]
	keys, values := []string{"user=", "role=", "password="}, []string{"nobody", "epo", password}
	quotes := 0
	for range 1 + random.IntN(3) {
		i, j := random.IntN(3), random.IntN(3)
		switch random.IntN(11) {
		case 0:
			name = misspell(random, name)
		case 1:
			keys[i] = misspell(random, keys[i])
		case 2:
			keys[i] = ""
		case 3:
			keys = []string{"", "", ""}
		case 4:
			values[i], values[j] = values[j], values[i]
		case 5:
			keys[i], keys[j], values[i], values[j] = keys[j], keys[i], values[j], values[i]
		case 6:
			values[i] = password
		case 7:
			quotes++
		case 8:
			id = ""
		case 9:
			keys[i] = strings.Replace(keys[i], "=", []string{" ", ":", "==", "-"}[random.IntN(4)], 1)
		case 10:
			return id + password
		}
	}
	words := []string{name, keys[0] + values[0], keys[1] + values[1], keys[2] + values[2]}
	for range quotes {
		i := random.IntN(len(words))
		words[i] = []string{`"` + words[i], words[i] + `"`, strings.Replace(words[i], "=", `="`, 1)}[random.IntN(3)]
	}
	return id + strings.Join(words, " ")
}

func TestNoMistypedCommandLeaksAPassword(t *testing.T) {
	rig := start(t)
	watcher, md, to := rig.Login("md"), rig.ConnectAs("md"), rig.ConnectAs("to")
	followed := watcher.Begin("subscribe list=[session_md_md_1.commands session_to_to_2.commands all_commands] trigger=all")
	random := rand.New(rand.NewPCG(16, 3))
	// Every password holds the mark, and then its own number, by which a leak is traced.
	const mark = "7391"
	forms := []string{"Plain-Secret-%s", "hunter%s", "%s", "p@ss.%s!", "$x%s", "Two Words%s", "a=b%s", "x(%s"}
	var lines []string
	for i := range 3000 {
		form := forms[random.IntN(len(forms))]
		line := mistype(random, fmt.Sprintf(form, fmt.Sprint(mark, 10_000+i)))
		lines = append(lines, line)
		wire := []*enginetest.Wire{md, to}[i%2]
		// Nothing tells a plain word in user= from a name, so it is sent by a role that makes no accounts.
		if strings.Contains(strings.ReplaceAll(line, `"`, ""), "user=hunter") {
			wire = to
		}
		if i%30 == 0 { // a failed login is answered late, so each has a connection of its own
			rig.Connect().Send(line + "\n")
		}
		wire.Send(line + "\n")
		for response := (scl.Response{Type: scl.Acknowledged}); !response.Type.Final(); {
			response, _ = scl.ParseResponse(wire.Line())
		}
	}
	watcher.Do("accounts.list")
	rig.Advance(time.Second)
	var reports []byte
	for followed.Cancel(); len(followed.Responses) > 0; {
		reports = append(append(reports, followed.Next().Text...), '\n')
	}
	if err := rig.Close(); err != nil || len(reports) == 0 {
		t.Fatalf("%d bytes were followed: %v", len(reports), err)
	}

	search := func(where string, content []byte) {
		for _, after := range bytes.Split(content, []byte(mark))[1:] {
			var number int
			if _, err := fmt.Sscanf(string(after[:min(len(after), 5)]), "%5d", &number); err == nil && number >= 10_000 && number < 13_000 {
				t.Errorf("%s has the password of: %s", where, lines[number-10_000])
			}
		}
	}
	search("a subscription", reports)
	_ = filepath.WalkDir(rig.Config.DataDir, func(path string, entry fs.DirEntry, _ error) error {
		// An account that was made under such a name has to be stored.
		if content, err := os.ReadFile(path); err == nil && entry.Name() != "users.xml" {
			search(entry.Name(), content)
		}
		return nil
	})
}

func TestOrdinaryCommandsAndMistakesAreLoggedAsTyped(t *testing.T) {
	rig := start(t)
	md := rig.ConnectAs("md")
	for _, command := range []string{
		"ta_pos.sotp", "gte list=role", "get list=[role", "nod.goto a", "get list=$nothing", "ALIVE", "accounts.list",
		"accounts.remove user=gi role=gi", "accounts.add user=eve2 role=epo password=*", "accounts.passwd user=epo password=*",
	} {
		finalOf(md, command)
		if !strings.Contains(rig.Log("cmdlog"), " c 2 "+command+"\n") {
			t.Errorf("%s is not in the log", command)
		}
	}
	for line := range strings.Lines(rig.Login("md").Text("cmd_list")) {
		commandable, commands, _ := strings.Cut(line, ":")
		for command := range strings.FieldsSeq(commands) {
			for _, typed := range []string{command + " a=b", commandable + "." + command + " a=b"} {
				if scl.Redact(typed) != typed && !slices.Contains([]string{"login", "add", "passwd", "log", "join"}, command) {
					t.Errorf("%s shows as %s", typed, scl.Redact(typed))
				}
			}
		}
	}
}
