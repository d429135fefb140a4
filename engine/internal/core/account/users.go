package account

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"regexp"
	"slices"
	"strings"
	"time"

	"mccs/engine/internal/storage/datadir"
	"mccs/engine/internal/text/textfile"
)

const usersFile = "users.xml"

// MaxAccounts keeps users.xml far below the size limit for configuration files. Above that
// limit nobody could log in.
const MaxAccounts = 1000

var (
	validName = regexp.MustCompile(`^[a-z][a-z0-9_-]{0,31}$`)
	// A user's own file is <name>.xml in the configuration folder, so a user cannot have the
	// name of another file there.
	reservedName = regexp.MustCompile(`^(users|units|permissions|global_alias|.*_data|.*_tags)$`)
)

// Name tells one account from another.
type Name struct{ User, Role string }

// Account is a user in one role. Each has its own password.
type Account struct {
	User, Role string
	hash       hash
}

// HasPasswordOf reports whether the password has not been set anew since other was read.
func (a Account) HasPasswordOf(other Account) bool { return bytes.Equal(a.hash.key, other.hash.key) }

// Users is users.xml. It is read anew for each use, so an account that another
// process makes works at once.
type Users struct {
	Config      datadir.Folder
	Permissions *Permissions
}

// CheckName checks that a user's name, in lower case, is fit for paths and logs.
func CheckName(user string) error {
	if !validName.MatchString(user) {
		return fmt.Errorf("'%.40s' is no user name: one starts with a letter and has up to 32 letters, digits, - and _", user)
	}
	if reservedName.MatchString(user) {
		return fmt.Errorf("the user name '%s' is reserved for a configuration file", user)
	}
	return nil
}

// CheckRole checks that a role exists.
func (u Users) CheckRole(role string) error {
	if !u.Permissions.HasRole(role) {
		return fmt.Errorf("'%.40s' is not a role; the roles are %s", role, strings.Join(u.Permissions.Roles(), ", "))
	}
	return nil
}

// List returns the accounts.
func (u Users) List() (accounts []Account, err error) {
	err = u.Config.ReadXML(usersFile, func(root *textfile.Element) error {
		accounts, err = ReadUsers(root)
		return err
	})
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	return accounts, err
}

// ByName returns the accounts that can log in. It reports false if the file is missing or cannot
// be read.
func (u Users) ByName() (map[Name]Account, bool) {
	if _, exists := u.Config.Find(usersFile); !exists {
		return nil, false
	}
	accounts, err := u.List()
	byName := map[Name]Account{}
	for _, a := range slices.Backward(accounts) { // of two with one name, Verify takes the first
		byName[Name{a.User, a.Role}] = a
	}
	return byName, err == nil
}

// ReadUsers returns the accounts of a users.xml.
func ReadUsers(root *textfile.Element) (accounts []Account, err error) {
	if version := root.Attr("version"); version != "" && version != "1" {
		return nil, root.Errorf("its version is %s, and this release reads version 1", version)
	}
	if len(root.Children) > MaxAccounts {
		return nil, root.Errorf("it has %d accounts, and the limit is %d; delete some lines", len(root.Children), MaxAccounts)
	}
	for _, e := range root.Children {
		if err := e.Expect("User", "name", "role", "hash"); err != nil {
			return nil, err
		}
		user := strings.ToLower(e.Attr("name"))
		if err := CheckName(user); err != nil { // the name is used for a folder and in logs
			return nil, e.Errorf("%w", err)
		}
		h, ok := parseHash(e.Attr("hash"))
		if !ok {
			return nil, e.Errorf("the hash is damaged; delete the line and use 'mccs user add'")
		}
		accounts = append(accounts, Account{user, strings.ToLower(e.Attr("role")), h})
	}
	return accounts, nil
}

// Verify reports whether a password is right for a user and role. It takes just as long for an
// unknown user, so that its timing does not reveal which users exist. If ctx ends before the
// hashing starts, it reports false.
func (u Users) Verify(ctx context.Context, user, role, password string) (bool, error) {
	accounts, err := u.List()
	if err != nil {
		return false, err
	}
	h := hash{memoryKiB: memoryKiB, passes: passes, salt: []byte("no such account")}
	if i := slices.IndexFunc(accounts, selector(user, role)); i >= 0 && role != "" {
		h = accounts[i].hash
	}
	return h.matches(ctx, password), nil
}

// selector matches a user's account in one role or, with no role, in any.
func selector(user, role string) func(Account) bool {
	return func(a Account) bool {
		return strings.EqualFold(a.User, user) && (role == "" || strings.EqualFold(a.Role, role))
	}
}

// Add makes an account.
func (u Users) Add(user, role, password string) error {
	user, role = strings.ToLower(user), strings.ToLower(role)
	h, err := newHash(password)
	if err := errors.Join(CheckName(user), u.CheckRole(role), err); err != nil {
		return err
	}
	return u.change(func(accounts []Account) ([]Account, error) {
		if slices.ContainsFunc(accounts, selector(user, role)) {
			return nil, fmt.Errorf("%s already has the role %s; use passwd to change the password", user, role)
		}
		if len(accounts) >= MaxAccounts {
			return nil, fmt.Errorf("there are %d accounts, and the limit is %d; remove some", len(accounts), MaxAccounts)
		}
		return append(accounts, Account{user, role, h}), nil
	})
}

// SetPassword changes a user's password for one role or, with no role, for all.
func (u Users) SetPassword(user, role, password string) error {
	return u.changeExisting(user, role, func(accounts []Account) (_ []Account, err error) {
		for i := 0; i < len(accounts) && err == nil; i++ {
			if selector(user, role)(accounts[i]) {
				accounts[i].hash, err = newHash(password)
			}
		}
		return accounts, err
	})
}

// Remove removes a user's account for one role or, with no role, for all.
func (u Users) Remove(user, role string) error {
	return u.changeExisting(user, role, func(accounts []Account) ([]Account, error) {
		return slices.DeleteFunc(accounts, selector(user, role)), nil
	})
}

func (u Users) changeExisting(user, role string, edit func([]Account) ([]Account, error)) error {
	return u.change(func(accounts []Account) ([]Account, error) {
		if !slices.ContainsFunc(accounts, selector(user, role)) {
			return nil, fmt.Errorf("there is no account for '%s'", strings.TrimSpace(user+" "+role))
		}
		return edit(accounts)
	})
}

func (u Users) change(edit func([]Account) ([]Account, error)) error {
	unlock, err := u.lock()
	if err != nil {
		return err
	}
	defer unlock()
	accounts, err := u.List()
	if err == nil {
		accounts, err = edit(accounts)
	}
	if err != nil {
		return err
	}
	out := bytes.NewBufferString("<?xml version=\"1.0\"?>\n")
	out.WriteString("<!-- Written by 'mccs user' and the accounts commands. -->\n")
	out.WriteString("<Users version=\"1\">\n")
	for _, a := range accounts {
		fmt.Fprintf(out, "  <User name=\"%s\" role=\"%s\" hash=\"%s\"/>\n", textfile.EscapeXML(a.User), textfile.EscapeXML(a.Role), a.hash)
	}
	out.WriteString("</Users>\n")
	return u.Config.Replace(usersFile, out.Bytes(), 0o600)
}

// lock keeps two processes from losing each other's change. A lock that a crash
// left behind is taken over once it is older than any change could take.
func (u Users) lock() (unlock func(), err error) {
	const abandoned = 5 * time.Second
	const retry = 10 * time.Millisecond
	path := u.Config.Path() + string(os.PathSeparator) + "." + usersFile + ".lock"
	for {
		err := os.Mkdir(path, 0o700)
		if !errors.Is(err, fs.ErrExist) {
			return func() { _ = os.Remove(path) }, err // a lock that cannot be removed only delays the next change
		}
		if info, err := os.Stat(path); err == nil && time.Since(info.ModTime()).Abs() > abandoned {
			if err := os.Remove(path); err != nil && !errors.Is(err, fs.ErrNotExist) {
				return nil, err
			}
		}
		time.Sleep(retry)
	}
}
